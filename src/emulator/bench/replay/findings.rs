//! The findings of a replay, in order of time.

use core::time::Duration;
use std::collections::VecDeque;
use std::string::String;

use crate::emulator::{Decoded, Report};

/// A longer pause between two characters ends a run of text.
const LONGEST_PAUSE: Duration = Duration::from_millis(20);
/// A run of text also ends when this many findings are queued, which bounds the memory.
const MOST_HELD: usize = 1024;

/// Something that a [`Replay`](super::Replay) came across.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Finding {
    /// A command, timed by its last byte, or a run of text, timed by its first.
    Command(Decoded),
    /// The reset line became active.
    Reset,
    /// The host did something that the datasheet does not allow.
    Fault(Report),
    /// It looks like a fault, but the capture cannot prove it: its samples are too far apart, or
    /// it shows no BUSY. A [`Note`](Self::Note) before the first one says which.
    Unsure(Report),
    /// A remark on the capture itself. The wording is for people and may change.
    Note(String),
}

/// Joins characters into runs of text, and holds later findings back while a run may still grow.
#[derive(Default)]
pub(super) struct Findings {
    queue: VecDeque<(Duration, Finding)>,
    /// The index in the queue of the run that may still grow, and the time of its last character.
    open_run: Option<(usize, Duration)>,
}

impl Findings {
    pub fn push(&mut self, time: Duration, finding: Finding) {
        let is_late = |&(_, last): &(usize, Duration)| time > last + LONGEST_PAUSE;
        if self.open_run.as_ref().is_some_and(is_late) || self.queue.len() >= MOST_HELD {
            self.end_run();
        }
        match &finding {
            Finding::Command(next) if self.extend_run(time, next) => return,
            Finding::Command(next) if next.is_text() => {
                self.open_run = Some((self.queue.len(), time));
            }
            Finding::Command(_) | Finding::Reset => self.end_run(),
            _ => {}
        }
        self.queue.push_back((time, finding));
    }

    pub fn end_run(&mut self) {
        self.open_run = None;
    }

    pub fn pop(&mut self) -> Option<(Duration, Finding)> {
        if let Some((place, _)) = &mut self.open_run {
            *place = place.checked_sub(1)?;
        }
        self.queue.pop_front()
    }

    fn extend_run(&mut self, time: Duration, next: &Decoded) -> bool {
        let Some((place, last)) = &mut self.open_run else { return false };
        *last = time;
        match &mut self.queue[*place] {
            (_, Finding::Command(run)) => run.absorb(next),
            _ => false,
        }
    }
}
