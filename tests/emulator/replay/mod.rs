//! Captures, written out by hand from the datasheets' figures. Times are in nanoseconds.

mod channels;
mod clocked;
mod files;
mod hd44780;
mod parallel;
mod serial;

use std::fmt::Write;
use std::time::Duration;

use charvfd::Line;
use charvfd::emulator::{Bench, Capture, CaptureError, Emulated, Finding, Report, Rule};

const US: u64 = 1_000;
const MS: u64 = 1_000_000;

/// The changes of some named channels.
#[derive(Clone)]
struct Waveform {
    names: Vec<&'static str>,
    changes: Vec<(u64, usize, bool)>,
    now: u64,
}

impl Waveform {
    fn new(first_levels: &[(&'static str, bool)]) -> Self {
        let names = first_levels.iter().map(|&(name, _)| name).collect();
        let changes = first_levels.iter().enumerate().map(|(at, &(_, it))| (0, at, it)).collect();
        Self { names, changes, now: 0 }
    }

    /// A channel that the waveform lacks was not captured.
    fn set(&mut self, name: &str, level: bool) -> &mut Self {
        let channel = self.names.iter().position(|&known| known == name);
        self.changes.extend(channel.map(|channel| (self.now, channel, level)));
        self
    }

    fn wait(&mut self, nanos: u64) -> &mut Self {
        self.now += nanos;
        self
    }

    /// The file of an analyser that samples every `period` from `start` on, and notes its rate.
    fn sampled(&self, start: u64, period: u64) -> String {
        let (count, rate) = (self.names.len(), 1_000_000_000 / period);
        let mut file = format!("$comment Acquisition with {count}/16 channels at {rate} Hz $end\n");
        file += "$timescale 1 ns $end\n";
        for (channel, name) in self.names.iter().enumerate() {
            writeln!(file, "$var wire 1 c{channel} {name} $end").unwrap();
        }
        file += "$enddefinitions $end\n";
        let sample_of = |time: u64| time.saturating_sub(start).next_multiple_of(period);
        let mut levels = vec![false; count];
        for changes in self.changes.chunk_by(|one, next| sample_of(one.0) == sample_of(next.0)) {
            changes.iter().for_each(|&(_, channel, level)| levels[channel] = level);
            write!(file, "#{}", sample_of(changes[0].0)).unwrap();
            for (channel, &level) in levels.iter().enumerate() {
                write!(file, " {}c{channel}", u8::from(level)).unwrap();
            }
            file += "\n";
        }
        file + &format!("#{}\n", sample_of(self.now))
    }

    fn file(&self) -> String {
        self.sampled(0, 1)
    }
}

#[derive(Debug, Default)]
struct Outcome {
    top_row: String,
    faults: Vec<(Duration, Report)>,
    unsure: Vec<Report>,
    notes: String,
}

impl Outcome {
    #[track_caller]
    fn assert_clean(&self, top_row: &str) {
        assert_eq!(self.top_row, top_row, "{self:?}");
        assert!(self.faults.is_empty() && self.unsure.is_empty(), "{self:?}");
    }

    fn reports(&self) -> Vec<Report> {
        self.faults.iter().map(|&(_, report)| report).collect()
    }
}

fn play_on(bench: &Bench, capture: Capture<&[u8]>) -> Result<Outcome, CaptureError> {
    let (mut outcome, mut latest) = (Outcome::default(), Duration::ZERO);
    for item in bench.replay(capture)? {
        let (time, finding) = item?;
        assert!(time >= latest, "{finding:?} is out of order");
        latest = time;
        match finding {
            Finding::Fault(report) => outcome.faults.push((time, report)),
            Finding::Unsure(report) => outcome.unsure.push(report),
            Finding::Note(note) => outcome.notes += &note,
            _ => {}
        }
    }
    assert!(outcome.reports().starts_with(&bench.reports()));
    assert_eq!(bench.reports().is_empty(), outcome.faults.is_empty());
    outcome.top_row = bench.emulator().rows()[0].trim_end().into();
    Ok(outcome)
}

#[track_caller]
fn play(model: impl Emulated, file: &str) -> Outcome {
    play_on(&Bench::new(model), Capture::new(file.as_bytes())).unwrap()
}

fn timing(rule: Rule, line: Line, actual: u64, required: u64) -> Report {
    let [actual, required] = [actual, required].map(Duration::from_nanos);
    Report::Timing { rule, line, required, actual }
}
