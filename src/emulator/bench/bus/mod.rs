//! One file a bus: the module's end of it, which turns edges into bytes and checks their timing.

mod clock_data;
mod parallel;
mod three_wire;

use core::fmt::Debug;
use core::time::Duration;
use std::boxed::Box;
use std::vec::Vec;

pub(in crate::emulator) use clock_data::{ClockDataLimits, HandshakePace};
pub(in crate::emulator) use parallel::{ParallelLimits, SerialBusy, SerialInput, WritePulse};
pub(in crate::emulator) use three_wire::ThreeWireLimits;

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

    /// Resets the module, releases its outputs and forgets any transfer.
    fn restart(&mut self, board: &mut Board);

    /// When the module next acts by itself, as by lowering BUSY.
    fn next_event(&self) -> Option<Duration> {
        None
    }

    /// Performs each such action whose time has come.
    fn catch_up(&mut self, _board: &mut Board) {}
}

/// Returns whether `deadline` has been reached, and if so clears it.
fn expires(deadline: &mut Option<Duration>, now: Duration) -> bool {
    deadline.take_if(|deadline| *deadline <= now).is_some()
}
