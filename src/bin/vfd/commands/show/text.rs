//! The rows of one `show`, and the ways to draw them.

use anyhow::Result;
use charvfd::{Align, AnyDisplay, Overflow};

#[derive(Clone, Copy)]
pub struct Text<'a> {
    pub rows: &'a [String],
    pub align: Align,
}

/// How digits came out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Size {
    Big,
    Plain,
}

impl Text<'_> {
    pub fn only_row(self, index: usize) -> Self {
        Self { rows: self.rows.get(index..=index).unwrap_or_default(), ..self }
    }

    pub fn draw(self, canvas: &mut dyn AnyDisplay) -> Result<()> {
        canvas.clear();
        for (index, row) in (0..).zip(self.rows) {
            canvas.row(index)?.align(self.align).overflow(Overflow::Clip).print(row);
        }
        Ok(())
    }

    /// Draws with each long row moved by `step` cells.
    pub fn draw_moved(self, canvas: &mut dyn AnyDisplay, step: usize) -> Result<()> {
        canvas.clear();
        for (index, row) in (0..).zip(self.rows) {
            canvas.row(index)?.align(self.align).marquee(row.trim_end(), step);
        }
        Ok(())
    }

    pub fn draw_big(self, canvas: &mut dyn AnyDisplay) -> Result<Size> {
        let text = self.rows.join(" ");
        canvas.region(.., ..)?.align(self.align).print(&text);
        let plain = canvas.to_string();
        canvas.region(.., ..)?.align(self.align).big_digits(&text);
        let has_fallen_back = canvas.to_string() == plain && !text.trim().is_empty();
        Ok(if has_fallen_back { Size::Plain } else { Size::Big })
    }

    /// The rows that do not fit. Only the library knows how many cells a text takes, so this draws
    /// each on `canvas`, and sees whether wrapping changes it.
    pub fn long_rows(self, canvas: &mut dyn AnyDisplay) -> Vec<u8> {
        let mut drawn = |row: &str, overflow| {
            canvas.clear();
            canvas.console().overflow(overflow).print(row.trim_end());
            canvas.to_string()
        };
        ((0..).zip(self.rows))
            .filter(|(_, row)| drawn(row, Overflow::Clip) != drawn(row, Overflow::Wrap))
            .map(|(index, _)| index)
            .collect()
    }
}
