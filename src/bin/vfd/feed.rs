//! The input of a long-running command, as a picture that changes.

use std::time::Duration;

use anyhow::Result;
use charvfd::AnyDisplay;

/// The result of [`Feed::advance`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    /// It took some input, and more may be waiting.
    Took,
    /// It took input up to the end of a line or a screen.
    Update,
    /// No input came in time.
    Quiet,
    /// The input has ended. The last line or screen has already been reported as an update.
    End,
}

/// How a picture compares with the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drawn {
    New,
    /// The change is invisible, as in the part of a line that is cut off.
    Same,
}

/// A source of pictures. [`Session::follow`](crate::destination::Session::follow) chooses which of
/// them are sent, and when.
pub trait Feed {
    /// Reads a bounded amount of input, waiting for at most `timeout`.
    fn advance(&mut self, timeout: Duration) -> Result<Progress>;

    /// Whether [`draw`](Self::draw) may give another picture than it last did.
    fn has_changed(&self) -> bool;

    /// Draws the whole of the newest picture.
    fn draw(&mut self, display: &mut dyn AnyDisplay) -> Result<Drawn>;
}
