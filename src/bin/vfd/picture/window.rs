//! The terminal's window.

use terminal_size::{Height, Width, terminal_size};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Window {
    pub columns: usize,
    pub lines: usize,
}

impl Window {
    /// For a terminal that does not tell its size, such as one on a serial line.
    pub const USUAL: Self = Self { columns: 80, lines: 24 };

    pub fn measure() -> Option<Self> {
        let (Width(columns), Height(lines)) = terminal_size()?;
        Some(Self { columns: columns.into(), lines: lines.into() })
    }
}
