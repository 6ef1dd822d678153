//! The time that a module spends on a byte.

use core::time::Duration;

use super::Board;
use crate::Line;
use crate::emulator::{Report, Rule};

#[derive(Debug, Default)]
pub(super) struct Work {
    pub from: Duration,
    /// `None` before the first byte.
    pub until: Option<Duration>,
}

impl Work {
    pub fn is_unfinished(&self, board: &Board, time: Duration) -> bool {
        self.until > Some(time + board.slack())
    }

    /// A module may finish sooner than its worst-case execution time. So if the capture has no BUSY
    /// to prove otherwise, a byte that comes early on `line` is reported, but not lost.
    pub fn tolerate_early_byte(&mut self, board: &mut Board, line: Line, time: Duration) {
        let latest = time + board.slack();
        if let Some(end) = self.until.take_if(|end| *end > latest) {
            let (required, actual) = (end - self.from, time.saturating_sub(self.from));
            let rule = Rule::ExecutionTime;
            board.emulator.report(Report::Timing { rule, line, required, actual });
        }
    }
}
