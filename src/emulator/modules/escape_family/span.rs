//! A run of cells that the cursor does not leave by itself.

use core::ops::Range;

use crate::emulator::panel::{Panel, Stored};

/// The addresses of the first and the last cell. The cursor is between them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    pub first: u8,
    pub last: u8,
}

impl Span {
    pub fn cursors_row(panel: &Panel) -> Self {
        let first = panel.cursor - panel.position().column;
        Self { first, last: first + panel.columns - 1 }
    }

    pub fn whole_display(panel: &Panel) -> Self {
        Self { first: 0, last: panel.last_address() }
    }

    pub fn erase(self, panel: &mut Panel) {
        panel.cells[self.addresses()].fill(Stored::BLANK);
    }

    /// Drops the first cell, and leaves a blank in the last.
    pub fn shift_left(self, panel: &mut Panel) {
        let cells = &mut panel.cells[self.addresses()];
        cells[0] = Stored::BLANK;
        cells.rotate_left(1);
    }

    /// Moves right, but not out of the span. Returns whether the cursor was already at the end.
    pub fn step_right(self, panel: &mut Panel) -> bool {
        let is_at_end = panel.cursor == self.last;
        panel.cursor = self.last.min(panel.cursor + 1);
        is_at_end
    }

    pub fn step_left(self, panel: &mut Panel) {
        panel.cursor = self.first.max(panel.cursor.saturating_sub(1));
    }

    fn addresses(self) -> Range<usize> {
        usize::from(self.first)..usize::from(self.last) + 1
    }
}
