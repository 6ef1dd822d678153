//! `vfd show` and `vfd clear`: one argument a row.

mod row_by_row;
mod rows;
mod scrolling;
mod text;

use std::ffi::OsString;

use anyhow::Result;
use charvfd::{Align, AnyDisplay};

use self::scrolling::Scrolling;
use self::text::{Size, Text};
use crate::arguments::{Arguments, Misuse};
use crate::canvas::Dimming;
use crate::destination::{Session, chosen_model};
use crate::module::Module;
use crate::output;
use crate::picture::Printing;

/// With no `words`, it blanks the rows.
pub fn run<M: Module>(arguments: &Arguments, words: &[OsString]) -> Result<()> {
    let model = chosen_model::<M>(arguments)?;
    let only_row = arguments.row.map(index_of_row::<M>).transpose()?;
    let rows = rows::read::<M>(arguments, words)?;
    let text = Text { rows: &rows, align: arguments.align.map_or(Align::Left, Into::into) };
    let printing = if arguments.scroll { Printing::Every } else { Printing::Last };

    Session::run::<M>(arguments, printing, |session, whole| {
        let dimming = match (only_row, arguments.brightness) {
            (Some(_), None) => Dimming::Leaves,
            _ => Dimming::Sets,
        };
        let mut row_canvases = model.row_canvases(dimming, session.recording());
        for canvas in &mut row_canvases {
            session.adopt(canvas.as_mut())?;
            arguments.brightness.inspect(|&brightness| canvas.set_brightness(brightness));
        }
        let one_row = only_row.and_then(|index| row_canvases.get_mut(usize::from(index)));
        let canvas: &mut dyn AnyDisplay = match one_row {
            Some(canvas) => canvas.as_mut(),
            None => whole,
        };
        if arguments.big {
            if text.draw_big(canvas)? == Size::Plain {
                output::warn(format_args!("the {} cannot show this in big digits", M::NAME));
            }
        } else {
            let long_rows = text.long_rows(canvas);
            if arguments.scroll && !long_rows.is_empty() {
                let pace = session.pace();
                return session.follow(canvas, &mut Scrolling::new(text, long_rows, pace), pace);
            }
            long_rows
                .into_iter()
                .for_each(|index| rows::tell_of_cut::<M>(only_row.unwrap_or(index)));
            text.draw(canvas)?;
        }
        if !canvas.is_exact() {
            output::warn(format_args!("the {} shows stand-ins for some characters", M::NAME));
        }
        let may_part = only_row.is_none() && !arguments.big && arguments.has_real_destination();
        if may_part && row_by_row::is_better(model, text)? {
            row_by_row::flush(&mut row_canvases, text)?;
            return session.send(&session.recording().take());
        }
        session.show(canvas)
    })
}

fn index_of_row<M: Module>(number: u8) -> Result<u8, Misuse> {
    number.checked_sub(1).filter(|&index| index < M::ROWS).ok_or_else(|| {
        let (name, rows) = (M::NAME, M::ROWS);
        Misuse(format!("there is no row {number}: the {name} has {rows}, counted from 1"))
    })
}
