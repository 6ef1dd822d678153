//! A [`Charset`] in a form that is smaller and faster to search, and stays out of an AVR's RAM.
//!
//! It lists runs: consecutive shapes that have consecutive codes.

use super::Charset;
use super::charset::LISTED;
use crate::Code;
use crate::table::{Entry, Run, Symbol, Table, sorted, values_of};

/// Gives the [`Table`] of the runs of `$charset`, a constant. A shape's number is its code.
macro_rules! runs {
    ($charset:expr) => {{
        use $crate::model::font_runs::{count, sorted_runs};
        use $crate::table::{Run, table};
        const RUNS: [Run; count(&$charset)] = sorted_runs(&$charset);
        table!(Run, RUNS)
    }};
}
pub(super) use runs;

/// The code of `shape`, from the table that [`runs!`] gave.
pub(super) fn find_code(runs: Table<Run>, shape: Symbol) -> Option<Code> {
    runs.number_of(shape).map(|code| Code(code as u8))
}

/// How many runs `charset` has.
pub(super) const fn count(charset: &Charset) -> usize {
    write_runs(charset, &mut [NO_RUN; LISTED])
}

/// The runs of `charset`, whose [`count`] is `N`.
pub(super) const fn sorted_runs<const N: usize>(charset: &Charset) -> [Run; N] {
    let mut runs = [NO_RUN; N];
    write_runs(charset, &mut runs);
    values_of(&sorted(runs))
}

const NO_RUN: Entry<Run> = (0, Run::new(0, 0, 0));

/// Writes each run with its first shape, and returns their number.
const fn write_runs(charset: &Charset, runs: &mut [Entry<Run>]) -> usize {
    let (mut count, mut place) = (0, 0);
    while place < LISTED {
        let (shape, Code(code)) = charset.listed(place);
        place += 1;
        if shape < 0x80 || !is_chosen(charset, shape, code) {
            continue;
        }
        let last = if count > 0 { runs[count - 1].1 } else { NO_RUN.1 };
        let (first, length, number) = (last.first(), last.length(), last.number());
        if shape == first + length && code as u16 == number + length && length < Run::LONGEST {
            runs[count - 1].1 = Run::new(first, length + 1, number);
        } else {
            runs[count] = (shape, Run::new(shape, 1, code as u16));
            count += 1;
        }
    }
    count
}

/// Whether text uses `code` for `shape`. A font may hold a shape twice.
const fn is_chosen(charset: &Charset, shape: u16, code: u8) -> bool {
    let Some(shape) = char::from_u32(shape as u32) else { return false };
    matches!(charset.code_of_shape(shape), Some(Code(chosen)) if chosen == code)
}

#[cfg(test)]
mod tests {
    use crate::model::*;
    use crate::table::Symbol;

    fn assert_runs_match_charsets<M: Model>() {
        for (font, charset) in (0..).zip(M::FONTS) {
            for shape in '\u{80}'..='\u{FFFF}' {
                assert_eq!(
                    M::code_of_shape(font, Symbol::of(shape)),
                    charset.code_of_shape(shape),
                    "{shape}"
                );
            }
        }
    }

    #[test]
    fn the_runs_of_each_font_give_the_codes_of_its_charset() {
        macro_rules! assert_all {
            (() $($name:ident: $model:ident on $bus:ident $(+ $more:ident)*,)+) => {
                $(assert_runs_match_charsets::<$model>();)+
            };
        }
        crate::with_every_model!(assert_all!());
    }
}
