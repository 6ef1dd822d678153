//! What one run of an image gave, on either chip.

use std::collections::BTreeMap;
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

/// The cycles spent at each address. On the Cortex-M0 each instruction counts as one.
pub type Profile = BTreeMap<u64, u64>;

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

    /// How often the timed calls made `mark`.
    pub fn count(&self, mark: Mark) -> usize {
        self.times_of(mark).filter(|&time| Some(time) >= self.time_of(Mark::Start)).count()
    }

    pub fn longest_call(&self) -> Option<Duration> {
        longest_call(&self.marks)
    }

    /// The longest call from each [`Mark::Draw`] to the next.
    pub fn longest_calls(&self) -> impl Iterator<Item = Duration> {
        let parts = self.marks.split(|&(mark, _)| mark == Mark::Draw as u8).skip(1);
        parts.map(|marks| longest_call(marks).unwrap_or_default())
    }

    fn times_of(&self, mark: Mark) -> impl Iterator<Item = Duration> {
        self.marks.iter().filter(move |(number, _)| *number == mark as u8).map(|&(_, time)| time)
    }
}

fn longest_call(marks: &[(u8, Duration)]) -> Option<Duration> {
    let calls = marks.windows(2).filter(|pair| pair[0].0 == Mark::Call as u8);
    calls.map(|pair| pair[1].1.saturating_sub(pair[0].1)).max()
}
