//! The buses, each as the timings that a module gives for it.
//!
//! All times are minima unless they say otherwise. To describe another module, copy the
//! [`BUS`](super::Accepts::BUS) of its nearest relative in a `const` block and change the fields.

use embedded_hal::digital::PinState;

use crate::{Nanos, Parity, UartSettings};

/// Eight data lines, the strobe WR, BUSY, and on some modules /SEL.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ParallelBus {
    /// The level of WR between bytes.
    pub strobe_idle: PinState,
    /// From valid data and /SEL to the start of the pulse.
    pub setup: Nanos,
    /// The width of the pulse.
    pub pulse: Nanos,
    /// From the end of the pulse to a change of data or /SEL.
    pub hold: Nanos,
    /// The longest from the end of the pulse until BUSY is high.
    pub busy_rise: Nanos,
    /// From the fall of BUSY to the next pulse.
    pub after_busy: Nanos,
    pub(crate) delays: AfterBusy,
}

/// The first edge that must wait for [`ParallelBus::after_busy`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AfterBusy {
    Strobe,
    Select,
}

/// An asynchronous serial input at 5 V logic levels, idle high.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct UartBus {
    /// The settings as shipped.
    pub factory: UartSettings,
    /// The speeds that the jumpers offer.
    pub bauds: &'static [u32],
    /// The parities that the jumpers offer.
    pub parities: &'static [Parity],
    /// Whether BUSY works in serial mode.
    pub drives_busy: bool,
}

/// CLK, DATA and an active-high RESET. CLK idles high, its fall latches, and bit 7 goes first.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ClockDataBus {
    /// From one fall of CLK to the next.
    pub period: Nanos,
    /// From valid data to the fall.
    pub setup: Nanos,
    /// From the fall to a change of data.
    pub hold: Nanos,
    /// The low time of CLK.
    pub low: Nanos,
    /// What follows the whole period of a byte's last bit, in I/O mode 1.
    pub byte_gap: Nanos,
    /// The longest from the fall of a handshake until the module pulls DATA low.
    pub answer: Nanos,
    /// From that answer to the rise of CLK.
    pub after_answer: Nanos,
    /// From the release of DATA in the opening handshake to bit 7.
    pub after_opening: Nanos,
    /// From the release of DATA in the closing handshake to the next byte.
    pub after_closing: Nanos,
    /// The wait after a change of I/O mode.
    pub mode_change: Nanos,
    /// The high time of RESET.
    pub reset_pulse: Nanos,
    /// From the fall of RESET to the first clock.
    pub after_reset: Nanos,
}

/// /SEL, SCLK, SDATA and an active-low /RST. SCLK idles high, its rise latches, and bit 0 goes
/// first.
///
/// [`ThreeWireSpi`](crate::transport::ThreeWireSpi) opens with a frame of one byte that changes
/// nothing: 10h with the 16L102DA4's bus, and 20h with that of Futaba's tubes. For another module,
/// copy the bus whose byte is harmless on it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ThreeWireBus {
    /// Each half of a clock cycle. It covers data set-up and hold.
    pub half_cycle: Nanos,
    /// From the fall of /SEL to the first fall of SCLK.
    pub select_setup: Nanos,
    /// From a byte's last rise to the next byte's first fall.
    pub byte_gap: Nanos,
    /// From the last rise to the rise of /SEL.
    pub select_hold: Nanos,
    /// The high time of /SEL.
    pub select_high: Nanos,
    /// The low time of /RST.
    pub reset_pulse: Nanos,
    /// From the rise of /RST to the first frame.
    pub after_reset: Nanos,
    /// A command that changes nothing when no data follow it, even if a stray bit comes first and
    /// shifts it left by one.
    pub(crate) harmless_command: u8,
}
