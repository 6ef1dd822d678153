//! Bytes and the waits that go with them: all that a transport knows of a command.

use core::fmt;

use crate::{Nanos, RangeError};

/// The bytes of one command, and the time that the module needs for them.
///
/// On the 3-wire bus a frame is one low period of /SEL.
#[derive(Clone, Copy)]
// A fixed order keeps the times whole words when a `Result` lays an error over them.
#[repr(C)]
pub struct Frame {
    store: Store,
    len: u8,
    io_mode: Option<IoMode>,
    execution: Nanos,
    pause: Nanos,
}

/// Most commands are short. Leaving the rest of their room unset keeps `memset` out of firmware.
#[derive(Clone, Copy)]
#[repr(u8)]
enum Store {
    Short([u8; SHORT]),
    Long([u8; Frame::CAPACITY]),
}

const SHORT: usize = 3;

#[inline(always)]
const fn padded<const N: usize>(bytes: &[u8]) -> [u8; N] {
    let mut padded = [0; N];
    if let Some((start, _)) = padded.split_at_mut_checked(bytes.len()) {
        start.copy_from_slice(bytes);
    }
    padded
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

    /// Not a constant, because copying one links `memcpy`.
    #[inline(always)]
    pub(crate) const fn empty() -> Self {
        Self::new([])
    }

    /// A frame of `bytes`, with no waits. More than [`CAPACITY`](Self::CAPACITY) do not compile.
    #[inline(always)]
    pub const fn new<const N: usize>(bytes: [u8; N]) -> Self {
        const { assert!(N <= Self::CAPACITY, "too many bytes for one frame") };
        Self {
            store: match *bytes.as_slice() {
                [] => Store::Short([0; SHORT]),
                [a] => Store::Short([a, 0, 0]),
                [a, b] => Store::Short([a, b, 0]),
                [a, b, c] => Store::Short([a, b, c]),
                _ => Store::Long(padded(&bytes)),
            },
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
        let mut frame = Self::empty();
        bytes.iter().for_each(|&byte| frame.push(byte));
        Ok(frame)
    }

    /// Sets the [`execution`](Self::execution) time.
    #[inline(always)]
    #[must_use]
    pub const fn with_execution(mut self, execution: Nanos) -> Self {
        self.execution = execution;
        self
    }

    /// Sets the [`pause`](Self::pause).
    #[inline(always)]
    #[must_use]
    pub const fn with_pause(mut self, pause: Nanos) -> Self {
        self.pause = pause;
        self
    }

    /// Sets the [`io_mode`](Self::io_mode).
    #[inline(always)]
    #[must_use]
    pub const fn with_io_mode(mut self, io_mode: IoMode) -> Self {
        self.io_mode = Some(io_mode);
        self
    }

    /// The bytes, in the order they are sent.
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        self.room().get(..self.len()).unwrap_or(&[])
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
        self.room().get(index).copied().unwrap_or(0)
    }

    #[inline]
    const fn room(&self) -> &[u8] {
        match &self.store {
            Store::Short(bytes) => bytes,
            Store::Long(bytes) => bytes,
        }
    }

    /// The byte of a frame that has just one, and nothing to it but the time `execution`.
    pub(crate) const fn lone_byte(&self, execution: Nanos) -> Option<u8> {
        let is_plain = self.pause.get() == 0 && self.io_mode.is_none();
        match self.len == 1 && self.execution.get() == execution.get() && is_plain {
            true => Some(self.room()[0]),
            false => None,
        }
    }

    /// A loop is smaller than `memcmp`.
    pub(crate) fn has_bytes_of(&self, other: &Self) -> bool {
        self.bytes().iter().eq(other.bytes())
    }

    pub(crate) const fn is_full(&self) -> bool {
        self.len() >= Self::CAPACITY
    }

    /// Callers make sure of the room.
    #[inline]
    pub(crate) const fn push(&mut self, byte: u8) {
        if let Store::Short([a, b, c]) = self.store {
            // Built in place, it needs no `memcpy`.
            self.store = Store::Long([0; _]);
            if let Store::Long(bytes) = &mut self.store {
                (bytes[0], bytes[1], bytes[2]) = (a, b, c);
            }
        }
        if let Store::Long(bytes) = &mut self.store
            && (self.len as usize) < Self::CAPACITY
        {
            bytes[self.len as usize] = byte;
            self.len += 1;
        }
    }

    /// Joins two commands of a byte stream, which saves a frame's worth of flash.
    pub(crate) const fn and(mut self, next: &Self) -> Self {
        let mut index = 0;
        while index < next.len() {
            self.push(next.room()[index]);
            index += 1;
        }
        self
    }

    pub(crate) fn pop(&mut self) {
        self.len = self.len.saturating_sub(1);
    }
}

impl PartialEq for Frame {
    fn eq(&self, other: &Self) -> bool {
        self.has_bytes_of(other)
            && (self.io_mode, self.execution, self.pause)
                == (other.io_mode, other.execution, other.pause)
    }
}

impl Eq for Frame {}

#[cfg(feature = "defmt")]
impl defmt::Format for Frame {
    fn format(&self, formatter: defmt::Formatter<'_>) {
        defmt::write!(formatter, "Frame({=[u8]:02X})", self.bytes());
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
