//! What a command that keeps running shows: a picture that its input changes.

use std::time::Duration;

use anyhow::Result;
use charvfd::AnyDisplay;

/// How far [`Feed::advance`] came.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    /// It took some input, and more may be waiting.
    Took,
    /// It took input up to the end of a line or a screen.
    Update,
    /// No input came in time.
    Quiet,
    /// No input will ever come. The last line or screen has been given as an update.
    End,
}

/// How a picture compares with the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drawn {
    New,
    /// What changed does not show, as in the part of a line that is cut off.
    Same,
}

/// A source of pictures. [`Session::follow`](crate::destination::Session::follow) chooses which of
/// them are sent, and when.
pub trait Feed {
    /// Takes a bounded amount of input, and waits for it for at most `patience`.
    fn advance(&mut self, patience: Duration) -> Result<Progress>;

    /// Whether [`draw`](Self::draw) may give another picture than it last did.
    fn has_changed(&self) -> bool;

    /// Draws the whole of the newest picture.
    fn draw(&mut self, display: &mut dyn AnyDisplay) -> Result<Drawn>;
}
