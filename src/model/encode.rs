//! From a typed command to its frame.

use crate::{Brightness, Frame, Position, RangeError};

/// A command of the module `M`.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a command of the module `{M}`")]
pub trait Encode<M> {
    /// The command's bytes and waits.
    ///
    /// # Errors
    /// A value that the module cannot take.
    fn encode(&self, model: &M) -> Result<Frame, RangeError>;

    /// The command's effect on the driver's state, so that a later `print` continues from it.
    fn effect(&self) -> Effect {
        Effect::None
    }
}

impl<M, E: Encode<M> + ?Sized> Encode<M> for &E {
    #[inline(always)]
    fn encode(&self, model: &M) -> Result<Frame, RangeError> {
        E::encode(self, model)
    }

    #[inline(always)]
    fn effect(&self) -> Effect {
        E::effect(self)
    }
}

/// How a command changes the state that the driver tracks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Effect {
    /// The tracked state does not change.
    None,
    /// The cursor goes to this cell.
    MoveTo(Position),
    /// The cursor goes one cell on, as after a character.
    Forward,
    /// The cursor goes one cell back.
    Back,
    /// The cursor goes to the start of its row.
    RowStart,
    /// The cursor goes to the row below, as [`Editing`](super::Editing) describes.
    LineFeed,
    /// Writing the last cell may now shift or erase the picture.
    ScrollOn,
    /// Writing the last cell is now harmless.
    ScrollOff,
    /// The font at this index of [`Model::FONTS`](super::Model::FONTS) is selected.
    Font(u8),
    /// This brightness is selected, and nothing else changes.
    Brightness(Brightness),
    /// The module returns to its power-on state.
    Reset,
    /// Cells are blanked, and the cursor stays.
    Erase,
    /// The position must be sent again before the next character.
    LosesCursor,
}
