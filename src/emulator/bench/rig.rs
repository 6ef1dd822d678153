//! Advances the virtual clock, and runs the events of module, UART and SPI in order of time.

use core::time::Duration;
use std::boxed::Box;
use std::collections::VecDeque;

use embedded_hal::digital::PinState;

use super::Edge;
use super::backpack::Backpack;
use super::board::Board;
use super::bus::Port;
use super::transmitter::{Transmitter, UartFrame};
use crate::Line;
use crate::emulator::Emulator;

/// After this many polls with no time passing and no edge, the host must be busy-waiting.
const BUSY_WAIT_POLLS: u32 = 1000;

/// The module and the host's peripherals. When a method returns, every event up to the present
/// time has been run.
#[derive(Debug)]
pub(super) struct Rig {
    pub board: Board,
    pub transmitter: Transmitter,
    /// The edges that the SPI master has still to make, earliest first.
    pub spi_edges: VecDeque<Edge>,
    pub spi_done_at: Duration,
    pub backpack: Option<Backpack>,
    pub i2c_bytes: u64,
    /// While the bench's executor polls a future: when each pending timer ends, and whom it wakes.
    #[cfg(feature = "async")]
    pub alarms: Option<std::vec::Vec<(Duration, core::task::Waker)>>,
    /// The polls since time last passed or the host made an edge.
    polls: u32,
    port: Box<dyn Port>,
}

impl Rig {
    pub fn new(emulator: Emulator) -> Self {
        let port = emulator.profile().bus.port();
        Self {
            board: Board::new(emulator, port.wires()),
            transmitter: Transmitter::default(),
            spi_edges: VecDeque::new(),
            spi_done_at: Duration::ZERO,
            backpack: None,
            i2c_bytes: 0,
            #[cfg(feature = "async")]
            alarms: None,
            polls: 0,
            port,
        }
    }

    pub fn drive(&mut self, line: Line, level: PinState) {
        if let Some(edge) = self.board.host_drives(line, level) {
            self.polls = 0;
            self.port.on_edge(&mut self.board, edge);
        }
    }

    pub fn receive(&mut self, frame: UartFrame) {
        self.port.on_uart_frame(&mut self.board, frame);
    }

    /// Applies an edge on BUSY that comes from a capture.
    pub fn follow_busy(&mut self, level: PinState) {
        self.port.on_captured_busy(&mut self.board, level);
    }

    pub fn assume_four_bits(&mut self) {
        self.port.assume_four_bits();
    }

    pub fn power_cycle(&mut self) {
        self.port.restart(&mut self.board);
        if let Some(backpack) = &mut self.backpack {
            *backpack = Backpack::powered_on(&mut self.board, backpack.address, backpack.wiring);
        }
        self.board.started_at = Some(self.board.now);
    }

    /// Counts a poll, and returns whether the host is busy-waiting.
    pub fn is_spinning(&mut self) -> bool {
        self.polls = self.polls.saturating_add(1);
        self.polls > BUSY_WAIT_POLLS
    }

    /// Counts a poll of a pin or the UART. If the host is busy-waiting, skips to the next event.
    pub fn note_poll(&mut self) {
        if self.is_spinning() {
            self.run_until(self.next_event().unwrap_or_default());
        }
    }

    pub fn run_for(&mut self, nanos: u32) {
        self.run_until(self.board.now.saturating_add(Duration::from_nanos(nanos.into())));
    }

    /// Runs every event up to `time`, and sets the clock to it. The clock never goes back.
    pub fn run_until(&mut self, time: Duration) {
        let end = time.max(self.board.now);
        if end > self.board.now {
            self.polls = 0;
        }
        while let Some(due) = self.next_event().filter(|&due| due <= end) {
            self.board.now = due.max(self.board.now);
            // The module goes first, so that input which meets its deadline exactly is in time.
            self.port.catch_up(&mut self.board);
            if let Some(frame) = self.transmitter.catch_up(self.board.now) {
                self.receive(frame);
            }
            if let Some(&edge) = self.spi_edges.front().filter(|edge| edge.time <= due) {
                self.spi_edges.pop_front();
                self.drive(edge.line, edge.level);
            }
        }
        self.board.now = end;
    }

    #[inline]
    fn next_event(&self) -> Option<Duration> {
        let spi = self.spi_edges.front().map(|edge| edge.time);
        earlier(earlier(self.port.next_event(), self.transmitter.next_event()), spi)
    }
}

/// This runs for every wait of the host, and `Iterator::min` is slow in test builds.
#[inline]
fn earlier(first: Option<Duration>, second: Option<Duration>) -> Option<Duration> {
    match (first, second) {
        (Some(first), Some(second)) => Some(first.min(second)),
        (only, None) | (None, only) => only,
    }
}
