//! The buses, each as the timings that a module gives for it.
//!
//! All times are minima unless they say otherwise. To describe another module, take the bus's `new`
//! or the [`BUS`](super::Accepts::BUS) of a related module, and change fields in a `const` block:
//!
//! ```
//! use charvfd::Nanos;
//! use charvfd::model::bus::ParallelBus;
//! use embedded_hal::digital::PinState;
//!
//! const BUS: ParallelBus = {
//!     let mut bus = ParallelBus::new(PinState::High, Nanos::new(50));
//!     bus.pulse = Nanos::new(250);
//!     bus
//! };
//! ```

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
    pub(crate) select: Select,
}

impl ParallelBus {
    /// A bus with /SEL, on which every time is `time`.
    pub const fn new(strobe_idle: PinState, time: Nanos) -> Self {
        let [setup, pulse, hold, busy_rise, after_busy] = [time; 5];
        Self { strobe_idle, setup, pulse, hold, busy_rise, after_busy, select: Select::WithData }
    }
}

/// When /SEL of the parallel bus may fall.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Select {
    /// The module has no /SEL.
    Absent,
    WithData,
    /// Only once [`ParallelBus::after_busy`] has passed.
    AfterBusy,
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

impl UartBus {
    /// An input without BUSY.
    pub const fn new(
        factory: UartSettings,
        bauds: &'static [u32],
        parities: &'static [Parity],
    ) -> Self {
        Self { factory, bauds, parities, drives_busy: false }
    }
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
    /// The gap after the whole period of a byte's last bit, in I/O mode 1.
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

impl ClockDataBus {
    /// A bus on which every time is `time`, and the period three times that.
    pub const fn new(time: Nanos) -> Self {
        Self {
            period: Nanos::new(time.get().saturating_mul(3)),
            setup: time,
            hold: time,
            low: time,
            byte_gap: time,
            answer: time,
            after_answer: time,
            after_opening: time,
            after_closing: time,
            mode_change: time,
            reset_pulse: time,
            after_reset: time,
        }
    }
}

/// /SEL, SCLK, SDATA and an active-low /RST. SCLK idles high, its rise latches, and bit 0 goes
/// first.
///
/// [`ThreeWireSpi`](crate::transport::ThreeWireSpi) opens with a frame of one byte that changes
/// nothing: 10h with the 16L102DA4's bus, and 20h with that of Futaba's tubes.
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
    pub(crate) harmless_command: u8,
}

impl ThreeWireBus {
    /// A bus on which every time is `time`. The `harmless_command` must change nothing when no data
    /// follow it, even if a stray bit comes first and shifts it left by one.
    pub const fn new(time: Nanos, harmless_command: u8) -> Self {
        Self {
            half_cycle: time,
            select_setup: time,
            byte_gap: time,
            select_hold: time,
            select_high: time,
            reset_pulse: time,
            after_reset: time,
            harmless_command,
        }
    }
}

/// RS, R/W, the strobe E, and four or eight data lines, on pins or behind a backpack. E idles low,
/// and its fall latches.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Hd44780Bus {
    /// From valid RS and R/W to the rise of E.
    pub setup: Nanos,
    /// The high time of E. It covers data set-up.
    pub pulse: Nanos,
    /// The low time of E. It covers the holds, and the execution of a frame that names no time.
    pub gap: Nanos,
}

impl Hd44780Bus {
    /// A bus on which every time is `time`.
    pub const fn new(time: Nanos) -> Self {
        Self { setup: time, pulse: time, gap: time }
    }
}

/// The serial form of an HD44780 type: /STB (here /SEL), SCLK and SDATA. Each low period of /SEL
/// holds a start byte and one more. SCLK idles high, its rise latches, and bit 7 goes first.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Hd44780SerialBus {
    /// Each half of a clock cycle. It covers data set-up and hold.
    pub half_cycle: Nanos,
    /// From the fall of /SEL to the first fall of SCLK.
    pub select_setup: Nanos,
    /// From the last rise of SCLK to the rise of /SEL.
    pub select_hold: Nanos,
    /// The high time of /SEL.
    pub select_high: Nanos,
}

impl Hd44780SerialBus {
    /// A bus on which every time is `time`.
    pub const fn new(time: Nanos) -> Self {
        Self { half_cycle: time, select_setup: time, select_hold: time, select_high: time }
    }
}
