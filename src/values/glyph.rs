//! A 5x7 dot picture.

use core::fmt::{self, Write};

/// A picture of 5 by 7 dots. Each model packs it in its own bit order.
///
/// ```
/// use charvfd::Glyph;
///
/// const BELL: Glyph = Glyph::new([
///     b"..#..",
///     b".###.",
///     b".###.",
///     b".###.",
///     b"#####",
///     b".....",
///     b"..#..",
/// ]);
/// assert_eq!(BELL.rows()[4], 0b11111);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph {
    columns: [u8; WIDTH],
}

const WIDTH: usize = 5;
const HEIGHT: usize = 7;
/// The bits of a column that are dots.
const DOTS: u8 = (1 << HEIGHT) - 1;

impl Glyph {
    /// No dot lit.
    pub const BLANK: Self = Self { columns: [0; WIDTH] };
    /// Every dot lit.
    pub const FULL: Self = Self { columns: [DOTS; WIDTH] };

    /// Reads a picture, top row first. `.` and space are dark; any other byte is lit.
    pub const fn new(picture: [&[u8; WIDTH]; HEIGHT]) -> Self {
        let mut columns = [0; WIDTH];
        let mut dot = 0;
        while dot < WIDTH * HEIGHT {
            let (row, column) = (dot / WIDTH, dot % WIDTH);
            if !matches!(picture[row][column], b'.' | b' ') {
                columns[column] |= 1 << row;
            }
            dot += 1;
        }
        Self { columns }
    }

    /// Takes rows as HD44780 glyph editors give them: top row first, bit 4 the left dot.
    /// Higher bits are ignored.
    pub const fn from_rows(rows: [u8; HEIGHT]) -> Self {
        let mut columns = [0; WIDTH];
        let mut dot = 0;
        while dot < WIDTH * HEIGHT {
            let (row, column) = (dot / WIDTH, dot % WIDTH);
            columns[column] |= (rows[row] >> (WIDTH - 1 - column) & 1) << row;
            dot += 1;
        }
        Self { columns }
    }

    /// Takes columns, left first, bit 0 the top dot. Bit 7 is ignored.
    pub const fn from_columns([a, b, c, d, e]: [u8; WIDTH]) -> Self {
        Self { columns: [a & DOTS, b & DOTS, c & DOTS, d & DOTS, e & DOTS] }
    }

    /// The rows, in the form that [`from_rows`](Self::from_rows) takes.
    pub fn rows(&self) -> [u8; HEIGHT] {
        core::array::from_fn(|row| {
            self.columns.iter().fold(0, |dots, column| dots << 1 | (column >> row & 1))
        })
    }

    /// The columns, in the form that [`from_columns`](Self::from_columns) takes.
    pub const fn columns(&self) -> [u8; WIDTH] {
        self.columns
    }

    /// As `*self = *other`, but without linking `memcpy`.
    pub(crate) fn copy_from(&mut self, other: &Self) {
        (0..WIDTH).for_each(|column| self.columns[column] = other.columns[column]);
    }
}

impl fmt::Debug for Glyph {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Glyph(")?;
        for (row, dots) in self.rows().into_iter().enumerate() {
            if row > 0 {
                formatter.write_char('/')?;
            }
            for bit in (0..WIDTH).rev() {
                formatter.write_char(if dots >> bit & 1 == 1 { '#' } else { '.' })?;
            }
        }
        formatter.write_char(')')
    }
}
