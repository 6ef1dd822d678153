//! The changes in a VCD file, as edges on the module's lines.

use core::mem;
use core::time::Duration;
use std::collections::VecDeque;
use std::format;
use std::io::{self, BufRead};
use std::vec::Vec;

use embedded_hal::digital::PinState::{self, High, Low};
use vcd::{Command, IdCode, ParseError, Parser, Value};

use super::CaptureError;
use super::channels::Tap;
use super::header::Header;
use super::resolution::{FEMTOS_A_NANO, Resolution};
use super::tidy::Tidy;
use crate::Line;
use crate::emulator::bench::{Bus, Edge};

/// How many edges are read before the first is played: enough to tell the sample rate, and where
/// the first whole byte begins.
const PREVIEW: usize = 4096;
/// The most changes of one timestamp that are buffered together, which bounds the memory.
const MOST_AT_ONCE: usize = 4096;

/// The start of a capture.
pub(super) struct Preview<'a> {
    pub time: Duration,
    /// Each captured line, with its first level.
    pub levels: Vec<(Line, PinState)>,
    pub edges: &'a mut VecDeque<Edge>,
    pub sample_period: Duration,
}

impl Preview<'_> {
    /// `None` if `line` was not captured.
    pub fn first_level(&self, line: Line) -> Option<PinState> {
        self.levels.iter().find(|&&(each, _)| each == line).map(|&(_, level)| level)
    }

    pub fn edges_of(&self, line: Line) -> impl Iterator<Item = &Edge> + Clone {
        self.edges.iter().filter(move |edge| edge.line == line)
    }
}

struct Track {
    tap: Tap,
    /// The level that the line's resistor gives it when nothing drives it.
    idle: PinState,
    level: PinState,
    /// `None` until the line has had a value at the start of the capture.
    first_level: Option<PinState>,
}

/// An iterator of edges. It ends at an error too, which is then in [`Self::error`].
pub(super) struct Edges<R> {
    parser: Parser<Tidy<R>>,
    lines_before: u64,
    femtos_a_tick: u128,
    is_exact: bool,
    resolution: Resolution,
    tracks: Vec<Track>,
    ticks: Option<u64>,
    /// The last timestamp that was read.
    pub time: Duration,
    /// When the first of our lines had a value.
    began_at: Option<(u64, Duration)>,
    /// The edges at the present timestamp.
    sample: Vec<Edge>,
    ready: VecDeque<Edge>,
    has_ended: bool,
    pub error: Option<CaptureError>,
}

impl<R: BufRead> Edges<R> {
    pub fn new(reader: R, header: &Header, bus: &'static Bus, taps: Vec<Tap>) -> Self {
        let track = |tap: Tap| {
            let idle = bus.idle_level(tap.line);
            Track { tap, idle, level: idle, first_level: None }
        };
        Self {
            parser: Parser::new(Tidy::new(reader)),
            lines_before: header.last_line - 1,
            femtos_a_tick: header.femtos_a_tick,
            is_exact: header.is_exact,
            resolution: Resolution::new(header),
            tracks: taps.into_iter().map(track).collect(),
            ticks: None,
            time: Duration::ZERO,
            began_at: None,
            sample: Vec::new(),
            ready: VecDeque::new(),
            has_ended: false,
            error: None,
        }
    }

    pub fn preview(&mut self) -> Preview<'_> {
        self.read_ahead(PREVIEW);
        let first_level = |track: &Track| (track.tap.line, track.first_level.unwrap_or(track.idle));
        Preview {
            time: self.began_at.map_or(Duration::ZERO, |(_, time)| time),
            levels: self.tracks.iter().map(first_level).collect(),
            sample_period: self.sample_period(),
            edges: &mut self.ready,
        }
    }

    pub fn sample_period(&self) -> Duration {
        self.resolution.period()
    }

    fn read_ahead(&mut self, count: usize) {
        while self.ready.len() < count && !self.has_ended {
            match self.parser.next() {
                Some(Ok(command)) => self.error = self.apply(command).err(),
                Some(Err(error)) => self.error = Some(self.explain(error)),
                None => self.has_ended = true,
            }
            self.has_ended |= self.error.is_some();
            if self.has_ended || self.sample.len() >= MOST_AT_ONCE {
                self.end_sample();
            }
        }
    }

    fn apply(&mut self, command: Command) -> Result<(), CaptureError> {
        match command {
            Command::Timestamp(ticks) => self.move_to(ticks)?,
            Command::ChangeScalar(code, value) => self.change(code, &[value]),
            Command::ChangeVector(code, bits) => self.change(code, &Vec::from_iter(bits.iter())),
            _ => {}
        }
        Ok(())
    }

    fn move_to(&mut self, ticks: u64) -> Result<(), CaptureError> {
        let before = self.ticks.unwrap_or_default();
        if ticks < before {
            return Err(self.malformed(&format!("time goes backwards, from #{before} to #{ticks}")));
        }
        let femtos = u128::from(ticks).saturating_mul(self.femtos_a_tick);
        let Ok(nanos) = u64::try_from(femtos / FEMTOS_A_NANO) else {
            return Err(self.malformed(&format!("#{ticks} is over 500 years into the capture")));
        };
        if ticks > before {
            self.end_sample();
        }
        if self.ticks.replace(ticks).is_some() {
            self.resolution.observe(u128::from(ticks - before) * self.femtos_a_tick);
        }
        self.time = Duration::from_nanos(nanos);
        Ok(())
    }

    /// `bits` has the leftmost bit first.
    fn change(&mut self, code: IdCode, bits: &[Value]) {
        // The bits that a value leaves out on its left are 0, or else x or z like the leftmost.
        let left_out = bits.first().filter(|&&bit| bit != Value::V1).unwrap_or(&Value::V0);
        let now = (self.ticks.unwrap_or_default(), self.time);
        for track in self.tracks.iter_mut().filter(|track| track.tap.signal.code == code) {
            let is_start = *self.began_at.get_or_insert(now) == now;
            let level = match bits.iter().rev().nth(track.tap.signal.place).unwrap_or(left_out) {
                Value::V0 => Low,
                Value::V1 => High,
                Value::Z => track.idle,
                Value::X => continue,
            };
            let before = mem::replace(&mut track.level, level);
            if is_start && track.first_level.is_none() {
                track.first_level = Some(level);
            } else if level != before {
                self.sample.push(Edge { time: self.time, line: track.tap.line, level });
            }
        }
    }

    fn end_sample(&mut self) {
        // An analyser lists the changes in a sample by channel, not by time, so sort them. But if a
        // line changes twice at one timestamp, the file's order is the real one.
        let sample = &mut self.sample;
        let repeats =
            |(at, edge): (usize, &Edge)| sample[..at].iter().any(|it| it.line == edge.line);
        if !self.is_exact && !sample.iter().enumerate().any(repeats) {
            sample.sort_by_key(likely_order);
        }
        self.ready.extend(sample.drain(..));
    }

    fn explain(&self, error: io::Error) -> CaptureError {
        match error.get_ref().and_then(|inner| inner.downcast_ref::<ParseError>()) {
            Some(error) => self.malformed(&format!("this is not VCD: {}", error.kind())),
            None if error.kind() == io::ErrorKind::UnexpectedEof => {
                // The parser has gone past the last line.
                let line = self.lines_before + self.parser.line() - 1;
                CaptureError::malformed(line, "the file is cut off")
            }
            None => error.into(),
        }
    }

    fn malformed(&self, reason: &str) -> CaptureError {
        CaptureError::malformed(self.lines_before + self.parser.line(), reason)
    }
}

impl<R: BufRead> Iterator for Edges<R> {
    type Item = Edge;

    fn next(&mut self) -> Option<Edge> {
        self.read_ahead(1);
        self.ready.pop_front()
    }
}

/// The order in which a correct host and module would make edges that fall into one sample.
fn likely_order(edge: &Edge) -> u8 {
    use Line::{Busy, Clk, Data, E, Reset, Rst, Sclk, Sel, Wr};

    match (edge.line, edge.level) {
        (Busy, Low) | (Rst, High) => 0,
        (Wr | Sclk | E, Low) => 1,
        (Sel, Low) => 2,
        // A handshake is DATA low, CLK high and then DATA high.
        (Clk, High) => 4,
        (Data, High) => 5,
        // These edges latch the data, or the address.
        (Wr | Sclk | E, High) | (Clk, Low) => 6,
        (Sel | Busy, High) | (Reset, _) | (Rst, Low) => 7,
        _ => 3,
    }
}
