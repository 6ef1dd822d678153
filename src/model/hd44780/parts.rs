//! The modules: their sizes, dimming, waits and buses.

use embedded_hal::spi::{MODE_3, Mode};

use super::family::family_member;
use super::{Dimming, Rom};
use crate::Nanos;
use crate::model::bus::{Hd44780Bus, Hd44780SerialBus};
use crate::model::{Accepts, Script};

/// Noritake's application note gives these for all its CU-U modules.
const NORITAKE_POWER_ON: Nanos = Nanos::from_millis(260);
const NORITAKE_CLEAR: Nanos = Nanos::from_micros(2_300);
/// Samsung and Futaba are never busy, so this is only a margin.
const SHORT_CLEAR: Nanos = Nanos::from_micros(100);

const PARALLEL: &Hd44780Bus =
    &Hd44780Bus { setup: Nanos::new(20), pulse: Nanos::new(230), gap: Nanos::new(270) };
/// Pulse and gap together also cover the 666 ns in which the module executes a byte.
const NORITAKE_PARALLEL: &Hd44780Bus = &Hd44780Bus { gap: Nanos::new(440), ..*PARALLEL };
/// Older modules need a cycle of 1 us, and work on a byte for up to two cycles.
const OLDER_PARALLEL: &Hd44780Bus =
    &Hd44780Bus { setup: Nanos::new(140), pulse: Nanos::new(450), gap: Nanos::new(2_000) };
const SERIAL: &Hd44780SerialBus = &Hd44780SerialBus {
    half_cycle: Nanos::new(250),
    select_setup: Nanos::new(100),
    select_hold: Nanos::new(500),
    select_high: Nanos::new(500),
};

/// Defines the type of a module with a part number, and so with a known kind of dimming.
macro_rules! part {
    ($(#[$doc:meta])+ $part:ident, dimming: $dimming:ident, $($facts:tt)+) => {
        $(#[$doc])+
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub struct $part {
            rom: Rom,
        }

        impl $part {
            /// Creates the model, with the ROM that the module ships with.
            pub const fn new() -> Self {
                Self { rom: Rom::Japanese }
            }

            /// How the module is dimmed.
            pub const fn dimming(&self) -> Dimming {
                Dimming::$dimming
            }

            const fn dimming_in(self, _: Script) -> Dimming {
                self.dimming()
            }

            fn dimmed_by(self, dimming: Dimming) -> Option<Self> {
                (dimming == self.dimming()).then_some(self)
            }
        }

        family_member!([] $part, $($facts)+);
    };
}

macro_rules! with_serial_bus {
    ([$($generics:tt)*] $part:ty) => {
        impl<$($generics)*> $part {
            /// The mode for a hardware SPI peripheral, most significant bit first.
            pub const SPI_MODE: Mode = MODE_3;
            /// The fastest clock that the module takes, in hertz.
            ///
            /// Some HALs round a rate up, and so overclock the module. Ask those for half of this,
            /// and check the rate that you receive.
            pub const SPI_MAX_HZ: u32 = 2_000_000;
        }

        impl<$($generics)*> Accepts<Hd44780SerialBus> for $part {
            const BUS: &'static Hd44780SerialBus = SERIAL;
        }
    };
}

part! {
    /// The Samsung 20T202DA2JA: 20x2 cells, serial only.
    Samsung20T202,
    dimming: FunctionSet,
    name: "Samsung" "20T202DA2JA",
    size: 20 x 2,
    // The module needs 100 us once its supply is steady, which the host cannot see.
    power_on: Nanos::from_millis(100),
    execution: SHORT_CLEAR,
}
with_serial_bus!([] Samsung20T202);

part! {
    /// The Futaba M202MD15FA: 20x2 cells, parallel or, by a jumper, serial.
    FutabaM202MD15,
    dimming: FunctionSet,
    name: "Futaba" "M202MD15FA",
    size: 20 x 2,
    power_on: Nanos::from_millis(100),
    execution: SHORT_CLEAR,
}
with_serial_bus!([] FutabaM202MD15);

impl Accepts<Hd44780Bus> for FutabaM202MD15 {
    const BUS: &'static Hd44780Bus = PARALLEL;
}

part! {
    /// The Noritake CU16025-UX6J: 16x2 cells, parallel or, by a jumper, serial.
    NoritakeCU16025,
    dimming: DataByteTo200,
    name: "Noritake" "CU16025-UX6J",
    size: 16 x 2,
    power_on: NORITAKE_POWER_ON,
    execution: NORITAKE_CLEAR,
}
with_serial_bus!([] NoritakeCU16025);

impl Accepts<Hd44780Bus> for NoritakeCU16025 {
    const BUS: &'static Hd44780Bus = NORITAKE_PARALLEL;
}

part! {
    /// The Matrix Orbital MOP-AV204A: 20x4 cells, parallel only.
    MatrixOrbitalAV204,
    dimming: DataByte,
    name: "Matrix Orbital" "MOP-AV204A",
    size: 20 x 4,
    // Its sheet gives no execution times, and it is probably a Noritake CU20045.
    power_on: NORITAKE_POWER_ON,
    execution: NORITAKE_CLEAR,
    only_cursor: crate::CursorStyle::BlinkingBlock,
}

impl Accepts<Hd44780Bus> for MatrixOrbitalAV204 {
    const BUS: &'static Hd44780Bus = OLDER_PARALLEL;
}

/// Any other HD44780-compatible VFD, with the slowest timings of its kind: 16 to 40 `COLUMNS` in
/// two `ROWS`, or up to 20 in four. Another size does not compile.
///
/// **Name the [`Dimming`] of a Noritake module.** Until then it cannot be dimmed. The start-up sets
/// a -UX to 100 % and any other to 50 %, but without one a -UX stays at 200 %.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hd44780<const COLUMNS: usize, const ROWS: usize> {
    dimming: Dimming,
    rom: Rom,
}

impl<const COLUMNS: usize, const ROWS: usize> Hd44780<COLUMNS, ROWS> {
    const SIZED_NAME: &'static [u8] = &{
        let mut name = *b"HD44780-00x0";
        (name[8], name[9]) = (b'0' + COLUMNS as u8 / 10, b'0' + COLUMNS as u8 % 10);
        name[11] = b'0' + ROWS as u8;
        name
    };

    /// Creates the model, with [`Dimming::FunctionSet`] and [`Rom::Japanese`].
    pub const fn new() -> Self {
        const {
            let exists = matches!((COLUMNS, ROWS), (16..=40, 2) | (16..=20, 4));
            assert!(exists, "an HD44780 type is 16x2 to 40x2, or 16x4 to 20x4");
        }
        Self { dimming: Dimming::FunctionSet, rom: Rom::Japanese }
    }

    /// Names how the module is dimmed.
    #[must_use]
    pub const fn with_dimming(mut self, dimming: Dimming) -> Self {
        self.dimming = dimming;
        self
    }

    /// How the module is dimmed.
    pub const fn dimming(&self) -> Dimming {
        self.dimming
    }

    /// The default may stand for a -UX whose owner has not named its dimming, so the start-up takes
    /// that to 100 %. The default kind prints the data byte, and the clear erases it.
    const fn dimming_in(self, script: Script) -> Dimming {
        match (self.dimming, script) {
            (Dimming::FunctionSet, Script::StartUp) => Dimming::DataByteTo200,
            (dimming, _) => dimming,
        }
    }

    fn dimmed_by(self, dimming: Dimming) -> Option<Self> {
        Some(self.with_dimming(dimming))
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Default for Hd44780<COLUMNS, ROWS> {
    fn default() -> Self {
        Self::new()
    }
}

family_member! {
    [const COLUMNS: usize, const ROWS: usize] Hd44780<COLUMNS, ROWS>,
    name: "any" match core::str::from_utf8(Self::SIZED_NAME) {
        Ok(name) => name,
        Err(_) => "HD44780",
    },
    size: COLUMNS x ROWS,
    power_on: NORITAKE_POWER_ON,
    execution: NORITAKE_CLEAR,
}
with_serial_bus!([const COLUMNS: usize, const ROWS: usize] Hd44780<COLUMNS, ROWS>);

impl<const COLUMNS: usize, const ROWS: usize> Accepts<Hd44780Bus> for Hd44780<COLUMNS, ROWS> {
    const BUS: &'static Hd44780Bus = OLDER_PARALLEL;
}

/// The crate's list of models needs a plain name for each of the sizes that it offers.
macro_rules! listed_sizes {
    ($($alias:ident: $columns:literal x $rows:literal),+) => {
        $(
            #[doc(hidden)]
            pub type $alias = Hd44780<$columns, $rows>;
        )+
    };
}
listed_sizes! {
    Hd44780_16x2: 16 x 2,
    Hd44780_20x2: 20 x 2,
    Hd44780_24x2: 24 x 2,
    Hd44780_40x2: 40 x 2,
    Hd44780_20x4: 20 x 4
}
