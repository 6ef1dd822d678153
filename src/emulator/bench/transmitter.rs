//! The two registers of the host's UART.

use core::time::Duration;
use std::collections::VecDeque;

use embedded_hal::digital::PinState;

use crate::{Parity, UartSettings};

/// The shift register and the holding register.
const REGISTERS: usize = 2;

/// One byte on RXD.
#[derive(Clone, Copy, Debug)]
pub(super) struct UartFrame {
    pub byte: u8,
    pub settings: UartSettings,
    pub start: Duration,
    /// When the module receives the byte: the middle of the stop bit. `None` once it has.
    arrival: Option<Duration>,
    end: Duration,
}

impl UartFrame {
    /// A frame that was decoded from a capture, and so bypasses the transmitter.
    pub fn captured(byte: u8, settings: UartSettings, start: Duration) -> Self {
        Self { byte, settings, start, arrival: None, end: start }
    }

    /// The changes of RXD, which is high before and after the frame.
    pub fn edges(self) -> impl Iterator<Item = (Duration, PinState)> {
        let is_odd = self.byte.count_ones() % 2 == 1;
        let bit_9 = match self.settings.parity {
            Parity::None => true,
            Parity::Even => is_odd,
            Parity::Odd => !is_odd,
        };
        let bits = 1 << 10 | u16::from(bit_9) << 9 | u16::from(self.byte) << 1;
        let changes = bits ^ (bits << 1 | 1);
        (0..=10).filter(move |bit| changes >> bit & 1 == 1).map(move |bit| {
            (self.start + half_bits(2 * bit, self.settings), PinState::from(bits >> bit & 1 == 1))
        })
    }
}

#[derive(Debug, Default)]
pub(super) struct Transmitter {
    frames: VecDeque<UartFrame>,
}

impl Transmitter {
    /// When the holding register will be free, if it is full.
    pub fn full_until(&self) -> Option<Duration> {
        self.frames.front().filter(|_| self.frames.len() >= REGISTERS).map(|frame| frame.end)
    }

    /// When the last stop bit will end, if there is one to send.
    pub fn sending_until(&self) -> Option<Duration> {
        self.frames.back().map(|frame| frame.end)
    }

    pub fn load(&mut self, now: Duration, byte: u8, settings: UartSettings) {
        let start = self.sending_until().unwrap_or(now);
        let length = if settings.parity == Parity::None { 20 } else { 22 };
        let after = |count| start + half_bits(count, settings);
        let (arrival, end) = (Some(after(length - 1)), after(length));
        self.frames.push_back(UartFrame { byte, settings, start, arrival, end });
    }

    pub fn next_event(&self) -> Option<Duration> {
        self.frames.front().map(|frame| frame.arrival.unwrap_or(frame.end))
    }

    /// Returns the frame that the module has just received, if any.
    pub fn catch_up(&mut self, now: Duration) -> Option<UartFrame> {
        if self.frames.front().is_some_and(|frame| frame.arrival.is_none() && frame.end <= now) {
            self.frames.pop_front();
        }
        let frame = self.frames.front_mut()?;
        frame.arrival.take_if(|arrival| *arrival <= now).map(|_| *frame)
    }
}

fn half_bits(count: u64, settings: UartSettings) -> Duration {
    Duration::from_nanos(count * 500_000_000 / u64::from(settings.baud.max(1)))
}
