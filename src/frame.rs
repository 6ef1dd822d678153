//! Bytes and the waits that go with them: all that a transport knows of a command.

use core::fmt;

use crate::{Nanos, RangeError};

/// The bytes of one command, and the time that the module needs for them.
///
/// On the 3-wire bus a frame is one low period of /SEL.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Frame {
    bytes: [u8; Self::CAPACITY],
    len: u8,
    io_mode: Option<IoMode>,
    execution: Nanos,
    pause: Nanos,
}

/// The two protocols of the clock-and-data bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum IoMode {
    /// Mode 1: the module only listens.
    OneWay,
    /// Mode 2: the module answers a handshake before and after each byte.
    Handshake,
}

impl Frame {
    /// The most bytes that a frame holds: an address and sixteen cells.
    pub const CAPACITY: usize = 17;

    pub(crate) const EMPTY: Self = Self::new([]);

    /// A frame of `bytes`, with no waits. More than [`CAPACITY`](Self::CAPACITY) do not compile.
    #[inline]
    pub const fn new<const N: usize>(bytes: [u8; N]) -> Self {
        const { assert!(N <= Self::CAPACITY, "too many bytes for one frame") };
        let mut padded = [0; Self::CAPACITY];
        let mut index = 0;
        while index < N {
            padded[index] = bytes[index];
            index += 1;
        }
        Self {
            bytes: padded,
            len: N as u8,
            io_mode: None,
            execution: Nanos::ZERO,
            pause: Nanos::ZERO,
        }
    }

    /// A frame of `bytes`, with no waits.
    ///
    /// # Errors
    /// More than [`CAPACITY`](Self::CAPACITY) bytes.
    pub fn from_slice(bytes: &[u8]) -> Result<Self, RangeError> {
        RangeError::check("frame length", bytes.len(), 0..=Self::CAPACITY as u8)?;
        let mut frame = Self::EMPTY;
        bytes.iter().for_each(|&byte| frame.push(byte));
        Ok(frame)
    }

    /// Sets the [`execution`](Self::execution) time.
    #[inline]
    #[must_use]
    pub const fn with_execution(mut self, execution: Nanos) -> Self {
        self.execution = execution;
        self
    }

    /// Sets the [`pause`](Self::pause).
    #[inline]
    #[must_use]
    pub const fn with_pause(mut self, pause: Nanos) -> Self {
        self.pause = pause;
        self
    }

    /// Sets the [`io_mode`](Self::io_mode).
    #[inline]
    #[must_use]
    pub const fn with_io_mode(mut self, io_mode: IoMode) -> Self {
        self.io_mode = Some(io_mode);
        self
    }

    /// The bytes, in the order they are sent.
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        self.bytes.get(..self.len()).unwrap_or(&[])
    }

    /// The longest that the module works on each byte. BUSY, where wired, stands in for it.
    pub const fn execution(&self) -> Nanos {
        self.execution
    }

    /// The wait after the whole frame, whatever BUSY says.
    pub const fn pause(&self) -> Nanos {
        self.pause
    }

    /// The protocol that the module changes to after this frame, if it changes.
    pub const fn io_mode(&self) -> Option<IoMode> {
        self.io_mode
    }

    pub(crate) const fn len(&self) -> usize {
        self.len as usize
    }

    #[inline]
    pub(crate) fn byte(&self, index: usize) -> u8 {
        self.bytes.get(index).copied().unwrap_or(0)
    }

    pub(crate) const fn is_full(&self) -> bool {
        self.len() >= Self::CAPACITY
    }

    /// Callers make sure of the room.
    #[inline]
    pub(crate) const fn push(&mut self, byte: u8) {
        if !self.is_full() {
            self.bytes[self.len as usize] = byte;
            self.len += 1;
        }
    }

    /// Joins two commands of a byte stream, which saves a frame's worth of flash.
    pub(crate) const fn and(mut self, next: &Self) -> Self {
        let mut index = 0;
        while index < next.len() {
            self.push(next.bytes[index]);
            index += 1;
        }
        self
    }

    pub(crate) fn pop(&mut self) {
        self.len = self.len.saturating_sub(1);
    }
}

impl fmt::Debug for Frame {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Frame")
            .field("bytes", &format_args!("{:02X?}", self.bytes()))
            .field("execution", &self.execution)
            .field("pause", &self.pause)
            .field("io_mode", &self.io_mode)
            .finish()
    }
}
