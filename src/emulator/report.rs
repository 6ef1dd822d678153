//! What a host did wrong.

use core::fmt;
use core::time::Duration;

use crate::{Line, UartSettings};

/// Something that the module's datasheet does not allow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Report {
    /// A byte that has no meaning where it stood. The emulator skips it; a module might not.
    UndefinedByte {
        /// The byte.
        byte: u8,
    },
    /// A command was ignored because of its parameter.
    ParameterOutOfRange {
        /// The command's first byte.
        command: u8,
        /// The byte at fault.
        parameter: u8,
    },
    /// A byte came while the module worked on the one before, and was lost. On a UART, a byte
    /// comes with its start bit on the M20SD03GS, and with its stop bit on the others.
    Overrun {
        /// The lost byte.
        byte: u8,
    },
    /// An edge came too soon. The emulator still acts on it.
    Timing {
        /// The limit that was broken.
        rule: Rule,
        /// The line that the limit is for.
        line: Line,
        /// The least time allowed.
        required: Duration,
        /// The time given.
        actual: Duration,
    },
    /// A UART byte was lost because its speed or parity is not the module's.
    Framing {
        /// The host's settings.
        sent: UartSettings,
        /// The module's jumpers.
        expected: UartSettings,
    },
    /// A byte, clock edge or frame was lost because it came too soon after power-on or a reset.
    NotReady {
        /// The time that the module needs.
        required: Duration,
        /// The time given, which is zero while the reset line is active.
        actual: Duration,
    },
    /// CLK was low when the 20T201DA2's RESET ended, where its datasheet draws it high. The module
    /// may or may not count that low as a bit, so every later byte may be one bit off.
    ClockLowAtReset,
    /// A byte on RXD in a capture was lost, because its parity bit or its stop bit was wrong.
    Garbled {
        /// The module's jumpers.
        expected: UartSettings,
    },
    /// A command, or a form of it, that the datasheet describes and says not to use. The emulator
    /// still acts on it, as far as the datasheet tells how.
    Forbidden {
        /// The command's first byte.
        command: u8,
    },
    /// A delay that [rounds down](super::Precision::RoundsDown) was asked for less than a tick.
    /// A HAL's timer may then wait until it wraps, which takes 71 minutes on nrf-hal.
    ZeroDelay {
        /// The time that was asked for.
        asked: Duration,
    },
    /// RS or RW changed while E was high. The emulator takes its level at the fall of E.
    ChangedInPulse {
        /// Which of the two.
        line: Line,
    },
    /// RS or RW differed between the two nibbles of a byte. A strobe was lost or added, so the
    /// module pairs the wrong nibbles.
    MixedNibbles,
    /// A strobe of an HD44780 type's serial bus did not hold 16 clocks. The emulator drops a
    /// shorter one, and takes the first 16 bits of a longer one. A lone 00h draws no report.
    StrobeLength {
        /// The rises of SCLK while /SEL was low.
        clocks: u32,
    },
    /// Such a strobe was lost, because it began with none of F8h, FAh, FCh and FEh.
    BadStartByte {
        /// Its first byte.
        byte: u8,
    },
    /// SCLK was low as such a strobe ended, where the datasheets draw it high. The emulator still
    /// takes the byte.
    ClockIdlesLow,
}

/// A minimum time between two edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// From a change of data to the edge that takes it.
    DataSetup,
    /// From that edge, or the end of the write pulse, to the next change of data.
    DataHold,
    /// From the fall of /SEL to the rise of WR, or to the first edge of SCLK. On the
    /// CU40026-TW200A it must span the whole pulse. On the 8-MD-06INKM and the 16-SD-13GINK it ends
    /// at the first rise of SCLK.
    SelectSetup,
    /// From the last rise of WR or SCLK to the rise of /SEL.
    SelectHold,
    /// /SEL high between two frames.
    SelectHigh,
    /// The length of the pulse on WR.
    WritePulse,
    /// From the fall of BUSY to the next rise of WR. On the CU40026-TW200A, to the next fall of
    /// /SEL, or of WR if /SEL stays low.
    BusyRecovery,
    /// From one fall of the clock to the next. On E only the MOP-AV204A counts so; the others
    /// count from rise to rise.
    ClockPeriod,
    /// The time low of the clock, or of E.
    ClockLow,
    /// The time high of the clock, or of E.
    ClockHigh,
    /// From a byte's last clock rise, or the end of its closing handshake, to the next clock fall.
    /// The 20T201DA2 in mode 1 has a second limit, which counts from the byte's last clock fall.
    /// On an HD44780 type: the wait within a serial read, and after the MOP-AV204A's first two
    /// Function Sets.
    ByteGap,
    /// From the start of a handshake to the module's answer, with the clock low.
    HandshakeAnswer,
    /// From the module's answer to the rise of the clock.
    HandshakeHold,
    /// From the end of the opening handshake to the first bit.
    HandshakeGap,
    /// From the last bit of an I/O mode command to the next byte.
    IoModeChange,
    /// The length of the pulse on RESET or /RST.
    ResetPulse,
    /// From one byte to the next, in a capture that shows no BUSY: the module's slowest time.
    ExecutionTime,
    /// From a change of RS or RW to the rise of E.
    AddressSetup,
    /// From the fall of E to the next change of RS or RW.
    AddressHold,
}

impl fmt::Display for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UndefinedByte { byte } => write!(formatter, "byte {byte:02X}h is undefined"),
            Self::ParameterOutOfRange { command, parameter } => {
                write!(
                    formatter,
                    "command {command:02X}h ignored: {parameter:02X}h is out of range"
                )
            }
            Self::Forbidden { command } => {
                write!(formatter, "command {command:02X}h: the datasheet forbids this use")
            }
            Self::ZeroDelay { asked } => {
                write!(formatter, "a delay of {asked:?} rounds down to zero, and may hang")
            }
            Self::Overrun { byte } => {
                write!(formatter, "byte {byte:02X}h lost: the module was still busy")
            }
            Self::Timing { rule, line, required, actual } => {
                write!(formatter, "{rule} on {line}: {actual:?}, needs {required:?}")
            }
            Self::Framing { sent, expected } => {
                write!(formatter, "byte lost: sent as {sent} to a module set to {expected}")
            }
            Self::NotReady { required, actual } => {
                write!(
                    formatter,
                    "input lost: {actual:?} after power-on or reset, needs {required:?}"
                )
            }
            Self::ClockLowAtReset => formatter.write_str(
                "CLK was low at the end of RESET, needs to be high: later bytes may be one bit off",
            ),
            Self::Garbled { expected } => {
                write!(formatter, "byte lost: its parity or stop bit does not fit {expected}")
            }
            Self::ChangedInPulse { line } => write!(formatter, "{line} changed while E was high"),
            Self::MixedNibbles => formatter.write_str(
                "RS or RW changed between the nibbles of a byte: a pulse on E was lost or added",
            ),
            Self::StrobeLength { clocks } => {
                write!(formatter, "a strobe on SEL has {clocks} clocks, needs 16")
            }
            Self::BadStartByte { byte } => {
                write!(
                    formatter,
                    "strobe lost: it starts with {byte:02X}h, needs F8h, FAh, FCh or FEh"
                )
            }
            Self::ClockIdlesLow => {
                formatter.write_str("SCLK was low as SEL rose, needs to be high: use SPI mode 3")
            }
        }
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::DataSetup => "data set-up",
            Self::DataHold => "data hold",
            Self::SelectSetup => "select set-up",
            Self::SelectHold => "select hold",
            Self::SelectHigh => "select high time",
            Self::WritePulse => "write pulse",
            Self::BusyRecovery => "wait after BUSY",
            Self::ClockPeriod => "clock period",
            Self::ClockLow => "clock low time",
            Self::ClockHigh => "clock high time",
            Self::ByteGap => "gap between bytes",
            Self::HandshakeAnswer => "wait for the handshake's answer",
            Self::HandshakeHold => "hold after the handshake's answer",
            Self::HandshakeGap => "gap after the opening handshake",
            Self::IoModeChange => "wait after setting the I/O mode",
            Self::ResetPulse => "reset pulse",
            Self::ExecutionTime => "time since the last byte",
            Self::AddressSetup => "address set-up",
            Self::AddressHold => "address hold",
        })
    }
}
