//! A UART receiver, which turns the edges on RXD into bytes.

use core::time::Duration;

use embedded_hal::digital::PinState::{self, High, Low};

use crate::{Parity, UartSettings};

/// One frame, read to the middle of its stop bit.
#[derive(Clone, Copy, Debug)]
pub(super) struct Received {
    pub start: Duration,
    pub arrival: Duration,
    /// `None` if the parity or the stop bit is wrong.
    pub byte: Option<u8>,
    /// How long RXD had already been high when the stop bit began.
    pub high_tail: Duration,
}

#[derive(Clone, Copy, Debug)]
struct Frame {
    start: Duration,
    /// The start bit is bit 0.
    bits: u16,
    taken: u32,
}

#[derive(Clone, Debug)]
pub(super) struct Receiver {
    pub settings: UartSettings,
    level: PinState,
    changed_at: Duration,
    frame: Option<Frame>,
}

impl Receiver {
    pub fn new(settings: UartSettings) -> Self {
        Self { settings, level: High, changed_at: Duration::ZERO, frame: None }
    }

    pub fn bit_time(&self) -> Duration {
        self.half_bits(2)
    }

    pub fn frame_time(&self) -> Duration {
        self.half_bits(2 * self.frame_bits())
    }

    pub fn is_in_frame(&self) -> bool {
        self.frame.is_some()
    }

    /// Handles an edge. Call [`read_until`](Self::read_until) with its `time` first.
    pub fn on_edge(&mut self, time: Duration, level: PinState) {
        (self.level, self.changed_at) = (level, time);
        if level == Low {
            self.frame.get_or_insert(Frame { start: time, bits: 0, taken: 0 });
        }
    }

    /// Reads each bit whose middle comes before `time`, and returns the frame that they complete.
    pub fn read_until(&mut self, time: Duration) -> Option<Received> {
        loop {
            let Frame { start, bits, taken } = self.frame?;
            let middle = start + self.half_bits(2 * taken + 1);
            if middle >= time {
                return None;
            }
            let bits = bits | u16::from(self.level == High) << taken;
            let (is_glitch, is_whole) = (bits & 1 == 1, taken + 1 == self.frame_bits());
            self.frame =
                (!is_glitch && !is_whole).then_some(Frame { start, bits, taken: taken + 1 });
            if is_whole {
                let stop_bit = start + self.half_bits(2 * taken);
                let high_tail = stop_bit.saturating_sub(self.changed_at);
                return Some(Received {
                    start,
                    arrival: middle,
                    byte: self.check(bits),
                    high_tail,
                });
            }
        }
    }

    /// Reads what is left when the capture ends at `end`.
    pub fn finish(&mut self, end: Duration) -> Option<Received> {
        // A file that ends at its last edge says nothing of what follows: assume an idle line.
        let rests = self.level == High && self.changed_at == end;
        self.read_until(end + if rests { self.frame_time() } else { self.half_bits(1) })
    }

    fn check(&self, bits: u16) -> Option<u8> {
        let has_stop_bit = bits >> (self.frame_bits() - 1) == 1;
        let is_even = (bits >> 1 & 0x1FF).count_ones() % 2 == 0;
        let has_parity = match self.settings.parity {
            Parity::None => true,
            Parity::Even => is_even,
            Parity::Odd => !is_even,
        };
        (has_stop_bit && has_parity).then_some((bits >> 1) as u8)
    }

    fn frame_bits(&self) -> u32 {
        if self.settings.parity == Parity::None { 10 } else { 11 }
    }

    fn half_bits(&self, count: u32) -> Duration {
        Duration::from_millis(500) * count / self.settings.baud.max(1)
    }
}
