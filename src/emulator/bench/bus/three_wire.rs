//! The 3-wire bus, on which /SEL frames every command.

use core::time::Duration;
use std::vec::Vec;

use embedded_hal::digital::PinState::{High, Low};

use super::{Board, HostEdge, Port, Wire};
use crate::Line::{Rst, Sclk, Sdata, Sel};
use crate::emulator::{Report, Rule};

#[derive(Debug)]
pub(in crate::emulator) struct ThreeWireLimits {
    pub period: Duration,
    pub pulse_width: Duration,
    pub data_setup: Duration,
    pub data_hold: Duration,
    pub select_setup: Duration,
    pub select_setup_end: SelectSetupEnd,
    pub select_hold: Duration,
    pub select_high: Duration,
    pub reset_pulse: Duration,
}

/// The edge of SCLK up to which a datasheet counts the set-up time of /SEL.
#[derive(Debug)]
pub(in crate::emulator) enum SelectSetupEnd {
    FirstEdge,
    FirstRise,
}

#[derive(Debug)]
pub(super) struct ThreeWire {
    limits: &'static ThreeWireLimits,
    state: State,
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
    bits_taken: u8,
    value: u8,
    clock_fell_at: Option<Duration>,
    clock_rose_at: Option<Duration>,
    /// The least gap before the next byte. It is `Some` only between two bytes.
    gap: Option<Duration>,
}

impl ThreeWire {
    pub fn new(limits: &'static ThreeWireLimits) -> Self {
        Self { limits, state: State::Idle }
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
        board.require(Rule::DataSetup, Sdata, limits.data_setup, board.changed_at(Sdata));
        self.clock_rose_at = Some(board.now);
        self.value = self.value >> 1 | u8::from(board.level(Sdata) == High) << 7;
        self.bits_taken = (self.bits_taken + 1) % 8;
        if self.bits_taken == 0 {
            self.gap = Some(board.latch(self.value));
        }
    }
}

impl Port for ThreeWire {
    fn wires(&self) -> Vec<Wire> {
        [Sel, Sclk, Sdata, Rst].map(|line| Wire::to_module(line, High)).into()
    }

    fn on_edge(&mut self, board: &mut Board, HostEdge { line, level, previous }: HostEdge) {
        let limits = self.limits;
        match (line, level, &mut self.state) {
            (Rst, Low, _) => self.restart(board),
            (Rst, High, _) => {
                board.require(Rule::ResetPulse, line, limits.reset_pulse, previous);
                board.started_at = Some(board.now);
            }
            (Sel, Low, _) => {
                board.require(Rule::SelectHigh, line, limits.select_high, previous);
                board.end_frame();
                self.state = match board.not_ready(Rst, Low) {
                    Some(report) => State::TooEarly(report),
                    None => State::Selected(Frame::default()),
                };
            }
            (Sel, High, State::TooEarly(_)) => self.state = State::Idle,
            (Sclk, High, State::TooEarly(report)) => {
                board.emulator.report(*report);
                self.state = State::Idle;
            }
            (_, _, State::Idle | State::TooEarly(_)) => {}
            (Sel, High, State::Selected(frame)) => {
                board.require(Rule::SelectHold, line, limits.select_hold, frame.clock_rose_at);
                board.end_frame();
                self.state = State::Idle;
            }
            (Sclk, Low, State::Selected(frame)) => frame.clock_falls(board, limits),
            (Sclk, High, State::Selected(frame)) => frame.clock_rises(board, limits),
            (_, _, State::Selected(frame)) => {
                board.require(Rule::DataHold, line, limits.data_hold, frame.clock_rose_at);
            }
        }
    }

    fn restart(&mut self, board: &mut Board) {
        self.state = State::Idle;
        board.emulator.power_cycle();
    }
}
