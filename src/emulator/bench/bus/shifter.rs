//! Bits on SCLK and SDATA, in frames that /SEL marks. Two buses give them a meaning.

use core::time::Duration;

use embedded_hal::digital::PinState::{self, High, Low};

use super::{Board, HostEdge, SelectSetupEnd, ThreeWireLimits};
use crate::Line::{Rst, Sclk, Sdata, Sel};
use crate::emulator::{Report, Rule};

/// Checks the timing of every edge in a frame.
#[derive(Debug)]
pub(super) struct Shifter {
    limits: &'static ThreeWireLimits,
    state: State,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Shifted {
    FrameStart,
    Bit(PinState),
    FrameEnd,
}

#[derive(Debug)]
enum State {
    /// The module ignores the clock and data lines, so other devices may use them.
    Idle,
    /// /SEL fell before the module was ready. That is reported only if the frame carries a bit.
    TooEarly(Report),
    Selected(Frame),
}

#[derive(Debug, Default)]
struct Frame {
    clock_fell_at: Option<Duration>,
    clock_rose_at: Option<Duration>,
    /// The least gap before the next byte. It is `Some` only between two bytes.
    gap: Option<Duration>,
    /// SDATA is the module's output, so the host's limits for it do not apply.
    is_turned_around: bool,
}

impl Shifter {
    pub fn new(limits: &'static ThreeWireLimits) -> Self {
        Self { limits, state: State::Idle }
    }

    pub fn forget_frame(&mut self) {
        self.state = State::Idle;
    }

    /// Requires `gap` between the last bit and the next fall of the clock.
    pub fn require_gap(&mut self, gap: Duration) {
        if let State::Selected(frame) = &mut self.state {
            frame.gap = Some(gap);
        }
    }

    /// Gives SDATA to the module for the rest of the frame.
    pub fn turn_around(&mut self) {
        if let State::Selected(frame) = &mut self.state {
            frame.is_turned_around = true;
        }
    }

    pub fn on_edge(&mut self, board: &mut Board, edge: HostEdge) -> Option<Shifted> {
        let (limits, HostEdge { line, level, previous }) = (self.limits, edge);
        match (line, level, &mut self.state) {
            (Sel, Low, _) => {
                board.require(Rule::SelectHigh, line, limits.select_high, previous);
                self.state = match board.not_ready(Rst, Low) {
                    Some(report) => State::TooEarly(report),
                    None => State::Selected(Frame::default()),
                };
                return Some(Shifted::FrameStart);
            }
            (Sel, High, State::TooEarly(_)) => self.state = State::Idle,
            (Sclk, High, State::TooEarly(report)) => {
                board.emulator.report(*report);
                self.state = State::Idle;
            }
            (_, _, State::Idle | State::TooEarly(_)) => {}
            (Sel, High, State::Selected(frame)) => {
                board.require(Rule::SelectHold, line, limits.select_hold, frame.clock_rose_at);
                self.state = State::Idle;
                return Some(Shifted::FrameEnd);
            }
            (Sclk, Low, State::Selected(frame)) => frame.clock_falls(board, limits),
            (Sclk, High, State::Selected(frame)) => {
                frame.clock_rises(board, limits);
                return Some(Shifted::Bit(board.level(Sdata)));
            }
            (_, _, State::Selected(frame)) => {
                // The last bit of a start byte is the host's, and must still be held.
                if !frame.is_turned_around || frame.gap.is_some() {
                    board.require(Rule::DataHold, line, limits.data_hold, frame.clock_rose_at);
                }
            }
        }
        None
    }
}

impl Frame {
    fn check_select_setup(&self, board: &mut Board, limits: &ThreeWireLimits) {
        let ends_now = match limits.select_setup_end {
            SelectSetupEnd::FirstEdge => self.clock_fell_at.or(self.clock_rose_at).is_none(),
            SelectSetupEnd::FirstRise => self.clock_rose_at.is_none() && board.level(Sclk) == High,
        };
        if ends_now {
            board.require(Rule::SelectSetup, Sel, limits.select_setup, board.changed_at(Sel));
        }
    }

    fn clock_falls(&mut self, board: &mut Board, limits: &ThreeWireLimits) {
        self.check_select_setup(board, limits);
        board.require(Rule::ClockHigh, Sclk, limits.pulse_width, self.clock_rose_at);
        board.require(Rule::ClockPeriod, Sclk, limits.period, self.clock_fell_at);
        if let Some(gap) = self.gap.take() {
            board.require(Rule::ByteGap, Sclk, gap, self.clock_rose_at);
        }
        self.clock_fell_at = Some(board.now);
    }

    fn clock_rises(&mut self, board: &mut Board, limits: &ThreeWireLimits) {
        self.check_select_setup(board, limits);
        board.require(Rule::ClockLow, Sclk, limits.pulse_width, self.clock_fell_at);
        if !self.is_turned_around {
            board.require(Rule::DataSetup, Sdata, limits.data_setup, board.changed_at(Sdata));
        }
        self.clock_rose_at = Some(board.now);
    }
}
