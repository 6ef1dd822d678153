//! Bytes and the waits that go with them: all that a transport knows of a command.

use core::fmt;

use crate::{Nanos, RangeError};

/// The bytes of one command, and the time that the module needs for them.
///
/// On the 3-wire bus a frame is one low period of /SEL.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Frame {
    execution: Nanos,
    len: u8,
    room: Room,
    role: Role,
    pause: Nanos,
}

/// What a transport must know of a frame beside its bytes. No module has both I/O modes and
/// registers, so one byte holds either.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    Data,
    SelectsOneWay,
    SelectsHandshake,
    InstructionThenData,
    Instructions,
}

/// A frame's byte storage. Most commands are short, and their own variant avoids zeroing the unused
/// bytes, which would link `memset`.
#[derive(Clone, Copy)]
enum Room {
    Short([u8; 3]),
    Long([u8; Frame::CAPACITY]),
}

impl Room {
    /// `bytes`, followed by zeros.
    #[inline(always)]
    const fn long<const N: usize>(bytes: [u8; N]) -> Self {
        let mut room = [0; Frame::CAPACITY];
        if let Some(start) = room.first_chunk_mut() {
            *start = bytes;
        }
        Self::Long(room)
    }

    #[inline]
    const fn all(&self) -> &[u8] {
        match self {
            Self::Short(bytes) => bytes,
            Self::Long(bytes) => bytes,
        }
    }
}

/// The result of one piece of work towards the next frame.
///
/// Looking characters up and planning an update are slow on a small chip. So they are done in
/// short pieces, between which `NbVfd` can return.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Produced {
    /// A frame, which must be sent next.
    Frame,
    /// Nothing yet: ask again.
    NotYet,
    /// There is nothing more to send.
    End,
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

/// The register of an HD44780 type that a byte is for, as the line RS selects it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// RS is low.
    Instruction,
    /// RS is high. On modules without RS, every byte counts as data.
    Data,
}

impl Frame {
    /// The most bytes that a frame holds: an address and sixteen cells.
    pub const CAPACITY: usize = 17;

    pub(crate) const fn empty() -> Self {
        Self::new([])
    }

    /// A frame of `bytes`, with no waits. More than [`CAPACITY`](Self::CAPACITY) do not compile.
    #[inline(always)]
    pub const fn new<const N: usize>(bytes: [u8; N]) -> Self {
        const { assert!(N <= Self::CAPACITY, "too many bytes for one frame") };
        let room = match *bytes.as_slice() {
            [] => Room::Short([0; 3]),
            [a] => Room::Short([a, 0, 0]),
            [a, b] => Room::Short([a, b, 0]),
            [a, b, c] => Room::Short([a, b, c]),
            _ => Room::long(bytes),
        };
        Self { room, len: N as u8, role: Role::Data, execution: Nanos::ZERO, pause: Nanos::ZERO }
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
    #[must_use]
    pub const fn with_execution(mut self, execution: Nanos) -> Self {
        self.execution = execution;
        self
    }

    /// Sets the [`pause`](Self::pause).
    #[must_use]
    pub const fn with_pause(mut self, pause: Nanos) -> Self {
        self.pause = pause;
        self
    }

    /// Sets the [`io_mode`](Self::io_mode), and makes every byte data.
    #[must_use]
    pub const fn with_io_mode(mut self, io_mode: IoMode) -> Self {
        self.role = match io_mode {
            IoMode::OneWay => Role::SelectsOneWay,
            IoMode::Handshake => Role::SelectsHandshake,
        };
        self
    }

    /// Sends every byte to [`Register::Instruction`]. The frame then selects no I/O mode.
    #[must_use]
    pub const fn as_instructions(mut self) -> Self {
        self.role = Role::Instructions;
        self
    }

    /// Sends the first byte to [`Register::Instruction`], and the others as data. The frame then
    /// selects no I/O mode.
    #[must_use]
    pub const fn with_leading_instruction(mut self) -> Self {
        self.role = Role::InstructionThenData;
        self
    }

    /// The bytes, in the order they are sent.
    pub fn bytes(&self) -> &[u8] {
        self.room.all().get(..self.len()).unwrap_or(&[])
    }

    /// The longest that the module works on each byte. If BUSY is wired, it replaces this wait.
    pub const fn execution(&self) -> Nanos {
        self.execution
    }

    /// The wait after the whole frame, whatever BUSY says.
    pub const fn pause(&self) -> Nanos {
        self.pause
    }

    /// The protocol that the module changes to after this frame, if it changes.
    pub const fn io_mode(&self) -> Option<IoMode> {
        match self.role {
            Role::SelectsOneWay => Some(IoMode::OneWay),
            Role::SelectsHandshake => Some(IoMode::Handshake),
            Role::Data | Role::InstructionThenData | Role::Instructions => None,
        }
    }

    /// The register that the byte at `index` is for.
    #[inline]
    pub const fn register(&self, index: usize) -> Register {
        match (self.role, index) {
            (Role::Instructions, _) | (Role::InstructionThenData, 0) => Register::Instruction,
            _ => Register::Data,
        }
    }

    /// The byte at `index`, after the start byte that names its register on the serial bus.
    #[inline]
    pub(crate) fn serial_pair(&self, index: usize) -> [u8; 2] {
        let start = match self.register(index) {
            Register::Instruction => 0xF8,
            Register::Data => 0xFA,
        };
        [start, self.byte(index)]
    }

    #[inline]
    pub(crate) fn bytes_mut(&mut self) -> &mut [u8] {
        let room: &mut [u8] = match &mut self.room {
            Room::Short(bytes) => bytes,
            Room::Long(bytes) => bytes,
        };
        room.get_mut(..self.len.into()).unwrap_or(&mut [])
    }

    pub(crate) const fn len(&self) -> usize {
        self.len as usize
    }

    #[inline]
    pub(crate) fn byte(&self, index: usize) -> u8 {
        self.room.all().get(index).copied().unwrap_or(0)
    }

    /// The frame's only byte, if the frame is just like a character that takes `execution`.
    pub(crate) const fn lone_byte(&self, execution: Nanos) -> Option<u8> {
        let is_plain = self.pause.get() == 0 && matches!(self.role, Role::Data);
        match self.len == 1 && self.execution.get() == execution.get() && is_plain {
            true => Some(self.room.all()[0]),
            false => None,
        }
    }

    pub(crate) const fn is_full(&self) -> bool {
        self.len() >= Self::CAPACITY
    }

    /// Appends `byte`. A full frame stays as it is.
    #[inline]
    pub(crate) const fn push(&mut self, byte: u8) {
        let len = self.len();
        if let (Room::Short(bytes), 3..) = (self.room, len) {
            self.room = Room::long(bytes);
        }
        match &mut self.room {
            Room::Short(bytes) if len < bytes.len() => bytes[len] = byte,
            Room::Long(bytes) if len < bytes.len() => bytes[len] = byte,
            _ => return,
        }
        self.len += 1;
    }

    /// Joins two commands of a byte stream, which saves a frame's worth of flash. The result has
    /// the waits and the role of the first.
    pub(crate) const fn and(mut self, next: &Self) -> Self {
        let mut index = 0;
        while index < next.len() {
            self.push(next.room.all()[index]);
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
        self.bytes() == other.bytes()
            && (0..self.len()).all(|index| self.register(index) == other.register(index))
            && (self.io_mode(), self.execution, self.pause)
                == (other.io_mode(), other.execution, other.pause)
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
            .field("role", &self.role)
            .finish()
    }
}
