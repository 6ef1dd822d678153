//! The module's end of each bus, which turns edges into bytes and checks their timing.

mod clock_data;
mod parallel;
mod three_wire;

use core::fmt::Debug;
use core::time::Duration;
use std::boxed::Box;
use std::vec::Vec;

use embedded_hal::digital::PinState;

pub(in crate::emulator) use clock_data::{ClockDataLimits, HandshakePace};
pub(in crate::emulator) use parallel::{
    ParallelLimits, SerialBusy, SerialInput, WriteCycle, WritePulse,
};
pub(in crate::emulator) use three_wire::{SelectSetupEnd, ThreeWireLimits};

use super::board::{Board, HostEdge, Wire};
use super::transmitter::UartFrame;
use crate::Line;

/// A module's bus, with its timing limits.
#[derive(Debug)]
pub(in crate::emulator) enum Bus {
    Parallel(ParallelLimits),
    ClockData(ClockDataLimits),
    ThreeWire(ThreeWireLimits),
}

impl Bus {
    pub(super) fn port(&'static self) -> Box<dyn Port> {
        match self {
            Self::Parallel(limits) => Box::new(parallel::Parallel::new(limits)),
            Self::ClockData(limits) => Box::new(clock_data::ClockData::new(limits)),
            Self::ThreeWire(limits) => Box::new(three_wire::ThreeWire::new(limits)),
        }
    }

    /// Every line of the module, with RXD if it has that.
    pub(super) fn lines(&'static self) -> Vec<Line> {
        let wired = self.port().wires().into_iter().map(|wire| wire.line);
        wired.chain(self.serial_input().map(|_| Line::Rxd)).collect()
    }

    pub(super) fn idle_level(&'static self, line: Line) -> PinState {
        match self.port().wires().iter().find(|wire| wire.line == line) {
            Some(wire) if line != Line::Sel => wire.level(),
            _ => PinState::High,
        }
    }

    pub(super) fn serial_input(&self) -> Option<&SerialInput> {
        match self {
            Self::Parallel(limits) => limits.serial.as_ref(),
            Self::ClockData(_) | Self::ThreeWire(_) => None,
        }
    }

    /// The shortest legal pulse on the clock or on WR.
    pub(super) fn shortest_pulse(&self) -> Duration {
        match self {
            Self::Parallel(limits) => limits.pulse_width,
            Self::ClockData(limits) => limits.pulse_width,
            Self::ThreeWire(limits) => limits.pulse_width,
        }
    }

    pub(super) fn clock_and_data(&self) -> Option<(Line, Line)> {
        match self {
            Self::Parallel(_) => None,
            Self::ClockData(_) => Some((Line::Clk, Line::Data)),
            Self::ThreeWire(_) => Some((Line::Sclk, Line::Sdata)),
        }
    }
}

/// The module's end of a bus.
pub(super) trait Port: Debug {
    fn wires(&self) -> Vec<Wire>;

    fn on_edge(&mut self, board: &mut Board, edge: HostEdge);

    fn on_uart_frame(&mut self, _board: &mut Board, _frame: UartFrame) {}

    fn on_captured_busy(&mut self, _board: &mut Board, _level: PinState) {}

    /// Resets the module, releases its outputs and forgets any transfer.
    fn restart(&mut self, board: &mut Board);

    /// When the module will next act without input, such as by lowering BUSY.
    fn next_event(&self) -> Option<Duration> {
        None
    }

    /// Performs the actions of [`next_event`](Self::next_event) that are due.
    fn catch_up(&mut self, _board: &mut Board) {}
}

/// Returns whether `deadline` has been reached, and if so clears it.
fn expires(deadline: &mut Option<Duration>, now: Duration) -> bool {
    deadline.take_if(|deadline| *deadline <= now).is_some()
}
