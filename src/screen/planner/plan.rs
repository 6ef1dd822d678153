//! The remaining work for the text of an update.

use super::cost::Cost;
use crate::model::{Model, ScrollMode};

/// A command that changes many cells at once, before the sweep.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum BulkEdit {
    None,
    /// The model's `erase`, which leaves the cursor alone.
    Erase,
    /// The frames of the model's `CLEAR`. `sent` counts those that have gone out.
    Clear {
        sent: u8,
    },
    ScrollUp,
    /// Shifts the row left by writing its last `cells` characters at the right edge.
    ShiftLeft {
        cells: u8,
    },
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Plan {
    pub(super) bulk_edit: BulkEdit,
    /// The scrolling mode during the sweep. `On` is chosen only if the mode is on already.
    pub(super) sweep_mode: ScrollMode,
    /// The cell at which the sweep continues.
    pub(super) next_cell: u8,
}

impl Plan {
    pub(super) const PLAIN: Self =
        Self { bulk_edit: BulkEdit::None, sweep_mode: ScrollMode::Off, next_cell: 0 };
}

/// Whether the model's `CLEAR` can ever beat an erase and a move home.
pub(super) const fn clear_may_be_cheaper<M: Model>() -> bool {
    let erase = Cost::of_optional::<M>(M::EDITING.erase.as_ref());
    let home = Cost::of_optional::<M>(M::EDITING.home.as_ref());
    let has_clear = M::EDITING.has_cursor() && !M::CLEAR.is_empty();
    has_clear && Cost::of_all::<M>(M::CLEAR).is_below(erase.plus(home))
}
