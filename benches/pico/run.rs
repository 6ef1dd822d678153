//! What one run of an image gave.

use std::time::Duration;

use crate::protocol::Mark;

pub struct Run {
    /// Each mark, and its time since power-on.
    pub marks: Vec<(Mark, Duration)>,
    /// A VCD file in nanoseconds.
    pub waveform: String,
}

impl Run {
    pub fn times_of(&self, wanted: Mark) -> impl Iterator<Item = Duration> {
        self.marks.iter().filter(move |&&(mark, _)| mark == wanted).map(|&(_, time)| time)
    }

    /// The time of the slowest of the calls that ended with the mark `end`.
    pub fn longest_call(&self, end: Mark) -> Option<Duration> {
        let time = |pair: &[_]| match *pair {
            [(Mark::Start, started), (mark, ended)] if mark == end => Some(ended - started),
            _ => None,
        };
        self.marks.windows(2).filter_map(time).max()
    }

    /// The VCD file as it would be if the run had ended at `end`.
    pub fn waveform_until(&self, end: Duration) -> String {
        let is_later = |line: &str| {
            let nanos = line.strip_prefix('#').and_then(|digits| digits.parse().ok());
            nanos.is_some_and(|nanos| Duration::from_nanos(nanos) > end)
        };
        let lines: Vec<_> = self.waveform.lines().take_while(|line| !is_later(line)).collect();
        format!("{}\n#{}\n", lines.join("\n"), end.as_nanos())
    }
}
