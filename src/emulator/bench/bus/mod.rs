//! The module's end of each bus, which turns edges into bytes and checks their timing.

mod clock_data;
mod hd44780;
mod parallel;
mod shifter;
mod three_wire;
mod uart;
mod work;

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

use self::hd44780::Hd44780Limits;
use super::board::{Board, HostEdge, Wire};
use super::transmitter::UartFrame;
use crate::{Line, Parity, UartSettings};

/// A module's bus, with its timing limits.
#[derive(Debug)]
pub(in crate::emulator) enum Bus {
    Parallel(ParallelLimits),
    ClockData(ClockDataLimits),
    ThreeWire(ThreeWireLimits),
    Hd44780(Hd44780Limits),
    /// A buffered UART input and nothing else, with its factory settings.
    Uart(UartSettings),
}

impl Bus {
    /// The default of the LD220 (section 3.1) and of the CD5220 (section 4.1.1).
    pub const POLE: Self = Self::Uart(UartSettings::new(9600, Parity::None));

    pub(super) fn port(&'static self) -> Box<dyn Port> {
        match self {
            Self::Parallel(limits) => Box::new(parallel::Parallel::new(limits)),
            Self::ClockData(limits) => Box::new(clock_data::ClockData::new(limits)),
            Self::ThreeWire(limits) => Box::new(three_wire::ThreeWire::new(limits)),
            Self::Hd44780(limits) => Box::new(hd44780::Hd44780::new(limits)),
            Self::Uart(_) => Box::new(uart::BufferedUart),
        }
    }

    /// Every line of the module, with RXD if it has that.
    pub(super) fn lines(&'static self) -> Vec<Line> {
        let mut lines: Vec<_> = self.port().wires().iter().map(|wire| wire.line).collect();
        lines.extend(self.factory_settings().map(|_| Line::Rxd));
        lines.dedup();
        lines
    }

    pub(super) fn idle_level(&'static self, line: Line) -> PinState {
        match self.port().wires().iter().find(|wire| wire.line == line) {
            Some(wire) if line != Line::Sel => wire.level(),
            _ => PinState::High,
        }
    }

    /// What the module's UART expects as it is shipped, if it has one.
    pub(super) fn factory_settings(&self) -> Option<UartSettings> {
        match self {
            Self::Parallel(limits) => limits.serial.as_ref().map(|serial| serial.factory),
            Self::Uart(factory) => Some(*factory),
            Self::ClockData(_) | Self::ThreeWire(_) | Self::Hd44780(_) => None,
        }
    }

    /// The shortest legal pulse on the clock or strobe of a host that `uses` some of the lines.
    pub(super) fn shortest_pulse(&self, uses: impl Fn(Line) -> bool) -> Duration {
        match self {
            Self::Parallel(limits) => limits.pulse_width,
            Self::ClockData(limits) => limits.pulse_width,
            Self::ThreeWire(limits) => limits.pulse_width,
            Self::Hd44780(limits) => limits.shortest_pulse(uses(Line::E)),
            Self::Uart(_) => Duration::ZERO,
        }
    }

    pub(super) fn clock_and_data(&self) -> Option<(Line, Line)> {
        match self {
            Self::Parallel(_) | Self::Uart(_) => None,
            Self::ClockData(_) => Some((Line::Clk, Line::Data)),
            Self::ThreeWire(_) => Some((Line::Sclk, Line::Sdata)),
            Self::Hd44780(limits) => limits.has_serial().then_some((Line::Sclk, Line::Sdata)),
        }
    }
}

/// The module's end of a bus.
pub(super) trait Port: Debug {
    fn wires(&self) -> Vec<Wire>;

    fn on_edge(&mut self, board: &mut Board, edge: HostEdge);

    fn on_uart_frame(&mut self, _board: &mut Board, _frame: UartFrame) {}

    fn on_captured_busy(&mut self, _board: &mut Board, _level: PinState) {}

    /// Acts as if an earlier host had left an M68 bus in 4-bit mode, between two bytes.
    fn assume_four_bits(&mut self) {}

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
