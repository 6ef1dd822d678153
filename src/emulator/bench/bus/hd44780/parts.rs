//! The limits in each part's datasheet.

use core::time::Duration;

use embedded_hal::digital::PinState::{High, Low};

use super::{Hd44780Limits, M68Limits};
use crate::emulator::bench::bus::{Bus, SelectSetupEnd, ThreeWireLimits};

/// Futaba's table 5 and Noritake's section 10.3 agree.
const M68: M68Limits = M68Limits {
    cycle: Duration::from_nanos(500),
    cycle_edge: High,
    high: Duration::from_nanos(230),
    low: Duration::from_nanos(230),
    address_setup: Duration::from_nanos(20),
    address_hold: Duration::from_nanos(10),
    data_setup: Duration::from_nanos(80),
    data_hold: Duration::from_nanos(10),
    first_waits: &[],
};

/// Samsung's figure 2, Futaba's table 7 and Noritake's section 10.5 agree.
const SERIAL: ThreeWireLimits = ThreeWireLimits {
    period: Duration::from_nanos(500),
    pulse_width: Duration::from_nanos(200),
    data_setup: Duration::from_nanos(100),
    data_hold: Duration::from_nanos(100),
    select_setup: Duration::from_nanos(100),
    select_setup_end: SelectSetupEnd::FirstEdge,
    select_hold: Duration::from_nanos(500),
    select_high: Duration::from_nanos(500),
    // This bus has no reset line.
    reset_pulse: Duration::ZERO,
};

/// Figures 3 to 6.
const MATRIX_ORBITAL: M68Limits = M68Limits {
    cycle: Duration::from_nanos(666),
    cycle_edge: Low,
    high: Duration::from_nanos(300),
    low: Duration::from_nanos(300),
    address_setup: Duration::from_nanos(20),
    address_hold: Duration::from_nanos(10),
    data_setup: Duration::from_nanos(100),
    data_hold: Duration::from_nanos(17),
    first_waits: &[Duration::from_micros(4100), Duration::from_micros(100)],
};

/// The CU20025ECPB's one page gives these two times and the hold. The rest are its successors'.
const OLDER: M68Limits =
    M68Limits { cycle: Duration::from_nanos(1000), high: Duration::from_nanos(450), ..M68 };

impl Bus {
    pub const SAMSUNG_20T202: Self =
        Self::Hd44780(Hd44780Limits { m68: None, serial: Some(SERIAL) });
    pub const FUTABA_M202MD15: Self =
        Self::Hd44780(Hd44780Limits { m68: Some(M68), serial: Some(SERIAL) });
    pub const NORITAKE_CU16025: Self = Self::FUTABA_M202MD15;
    pub const MATRIX_ORBITAL_AV204: Self =
        Self::Hd44780(Hd44780Limits { m68: Some(MATRIX_ORBITAL), serial: None });
    pub const OLDER_HD44780: Self =
        Self::Hd44780(Hd44780Limits { m68: Some(OLDER), serial: Some(SERIAL) });
}
