//! What one run of an image gave, on either chip.

use std::time::Duration;

use crate::mark::Mark;
use crate::rig::pins::PinChange;

#[derive(Default)]
pub struct Run {
    pub changes: Vec<PinChange>,
    /// Each mark's number, and its time since power-on.
    pub marks: Vec<(u8, Duration)>,
    /// When BUSY fell after the last byte. It is zero where BUSY is not wired.
    pub module_ready_at: Duration,
    pub peak_stack: usize,
}

/// Both the AVR and the micro:bit's timer count at 16 MHz.
pub fn time_of_cycles(cycles: u64) -> Duration {
    Duration::from_nanos(cycles * 1_000 / 16)
}

impl Run {
    pub fn time_of(&self, mark: Mark) -> Option<Duration> {
        self.times_of(mark).next()
    }

    /// From the first timed call until the last has returned and the module is no longer busy.
    pub fn time(&self) -> Option<Duration> {
        let end = self.time_of(Mark::Stop)?.max(self.module_ready_at);
        end.checked_sub(self.time_of(Mark::Start)?)
    }

    /// What it took to draw into the `Screen`, before the timed `flush`.
    pub fn drawing_time(&self) -> Option<Duration> {
        self.time_of(Mark::Start)?.checked_sub(self.time_of(Mark::Draw)?)
    }

    pub fn longest_call(&self) -> Option<Duration> {
        let calls = self.times_of(Mark::Call).zip(self.times_of(Mark::Return));
        calls.map(|(called, returned)| returned.saturating_sub(called)).max()
    }

    fn times_of(&self, mark: Mark) -> impl Iterator<Item = Duration> {
        self.marks.iter().filter(move |(number, _)| *number == mark as u8).map(|&(_, time)| time)
    }
}
