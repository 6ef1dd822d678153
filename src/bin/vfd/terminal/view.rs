//! What the terminal shows, before it is laid out in cells.

use charvfd::Overflow;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ViewLine {
    pub text: String,
    pub overflow: Overflow,
}

#[derive(Clone, Debug, Default)]
pub struct View {
    /// At most one line for each row. If some wrap, the display shows the last rows that result.
    pub lines: Vec<ViewLine>,
    /// How many lines have scrolled away above them.
    pub scrolled: u64,
}

impl View {
    pub fn is_blank(&self) -> bool {
        self.lines.iter().all(|line| line.text.trim().is_empty())
    }

    /// The lines that were appended since `earlier`, on a display of `rows` rows. `None` if
    /// anything else has changed.
    pub fn lines_added_to(&self, earlier: &Self, rows: usize) -> Option<&[ViewLine]> {
        let gone = usize::try_from(self.scrolled.checked_sub(earlier.scrolled)?).ok()?;
        let pushes_them_off = gone == 0 || self.lines.len() == rows;
        self.lines.strip_prefix(earlier.lines.get(gone..)?).filter(|_| pushes_them_off)
    }
}
