//! The modules with the HD44780's instructions, and what sets each maker's apart.

mod glyph_ram;
mod instructions;
mod interpreter;
mod rom;
mod text_ram;

use core::time::Duration;
use std::boxed::Box;

use super::Variant;
use crate::emulator::Emulated;
use crate::emulator::bench::Bus;
use crate::emulator::panel::{Panel, Setup};
use crate::emulator::profile::{Controller, Profile, Sealed, emulated};
use crate::model::hd44780::{Dimming, Rom};
use crate::model::{FutabaM202MD15, Hd44780, MatrixOrbitalAV204, NoritakeCU16025, Samsung20T202};
use glyph_ram::EighthRow;
use interpreter::Interpreter;

emulated!(Samsung20T202, SAMSUNG, |model| variant(Dimming::FunctionSet, model.rom()));
emulated!(FutabaM202MD15, FUTABA, |model| variant(Dimming::FunctionSet, model.rom()));
emulated!(NoritakeCU16025, NORITAKE, |model| variant(Dimming::DataByteTo200, model.rom()));
emulated!(MatrixOrbitalAV204, MATRIX_ORBITAL, |model| variant(Dimming::DataByte, model.rom()));

impl<const COLUMNS: usize, const ROWS: usize> Emulated for Hd44780<COLUMNS, ROWS> {}

impl<const COLUMNS: usize, const ROWS: usize> Sealed for Hd44780<COLUMNS, ROWS> {
    fn profile(&self) -> &'static Profile {
        &const {
            let power_on: PowerOn = |setup| match setup.variant.dimming {
                Dimming::FunctionSet => Part::PT6314.power_on(setup, ROWS as u8, COLUMNS as u8),
                _ => Part::NORITAKE.power_on(setup, ROWS as u8, COLUMNS as u8),
            };
            profile(power_on, NORITAKE_START_UP, Bus::OLDER_HD44780)
        }
    }

    fn variant(&self) -> Variant {
        variant(self.dimming(), self.rom())
    }
}

static SAMSUNG: Profile = profile(
    |setup| Part::SAMSUNG.power_on(setup, 2, 20),
    Duration::from_micros(100),
    Bus::SAMSUNG_20T202,
);
static FUTABA: Profile = profile(
    |setup| Part::FUTABA.power_on(setup, 2, 20),
    Duration::from_millis(100),
    Bus::FUTABA_M202MD15,
);
static NORITAKE: Profile = profile(
    |setup| Part::NORITAKE.power_on(setup, 2, 16),
    NORITAKE_START_UP,
    Bus::NORITAKE_CU16025,
);
static MATRIX_ORBITAL: Profile = profile(
    |setup| Part::MATRIX_ORBITAL.power_on(setup, 4, 20),
    Duration::from_millis(40),
    Bus::MATRIX_ORBITAL_AV204,
);

const NORITAKE_START_UP: Duration = Duration::from_millis(260);

type PowerOn = fn(Setup) -> (Panel, Box<dyn Controller>);

/// The interpreter supplies the characters and the execution times.
const fn profile(power_on: PowerOn, start_up_time: Duration, bus: Bus) -> Profile {
    Profile { power_on, rom: |_, _| None, execution_time: |_| Duration::ZERO, start_up_time, bus }
}

fn variant(dimming: Dimming, rom: Rom) -> Variant {
    Variant { dimming, rom, ..Variant::default() }
}

/// The points on which the makers' datasheets differ.
#[derive(Clone, Copy, Debug)]
struct Part {
    eighth_row: EighthRow,
    needs_function_set_first: bool,
    /// The datasheet says that the address runs on from one line to the other.
    surely_runs_on: bool,
    shift_moves_address: bool,
    /// Whether it takes Noritake's execution times. The others are never busy.
    can_be_busy: bool,
}

impl Part {
    const NORITAKE: Self = Self {
        eighth_row: EighthRow::OneSegment,
        needs_function_set_first: true,
        surely_runs_on: false,
        shift_moves_address: false,
        can_be_busy: true,
    };
    /// The module around the controller is unknown, so it keeps the slower times.
    const PT6314: Self = Self { eighth_row: EighthRow::FiveDots, ..Self::NORITAKE };
    const SAMSUNG: Self = Self { can_be_busy: false, ..Self::NORITAKE };
    const FUTABA: Self = Self {
        eighth_row: EighthRow::FiveDots,
        needs_function_set_first: false,
        surely_runs_on: true,
        shift_moves_address: true,
        can_be_busy: false,
    };
    /// Its datasheet gives no execution times, so Noritake's are a guess.
    const MATRIX_ORBITAL: Self =
        Self { eighth_row: EighthRow::Absent, needs_function_set_first: false, ..Self::NORITAKE };

    fn power_on(self, setup: Setup, rows: u8, columns: u8) -> (Panel, Box<dyn Controller>) {
        let (panel, interpreter) = Interpreter::power_on(self, setup, rows, columns);
        (panel, Box::new(interpreter))
    }
}
