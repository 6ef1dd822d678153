//! Works out how far apart a capture's samples are, which a VCD file does not say.

use core::time::Duration;
use std::vec::Vec;

use super::header::{FEMTOS_A_SECOND, Header};

pub(super) const FEMTOS_A_NANO: u128 = 1_000_000;

/// Common sample rates in MHz whose periods are not whole ticks, so their timestamps are rounded.
const ROUNDED_RATES: [u128; 6] = [3, 6, 12, 16, 24, 48];
/// With fewer ticks in a period, any interval would be within rounding of a multiple of it.
const FEWEST_TICKS: u128 = 8;

/// All times are in femtoseconds.
pub(super) enum Resolution {
    Known {
        period: u128,
    },
    /// The longest period that fits every interval so far.
    Inferred {
        tick: u128,
        common_divisor: u128,
        candidates: Vec<u128>,
    },
}

impl Resolution {
    pub fn new(header: &Header) -> Self {
        let tick = header.femtos_a_tick;
        match header.samples_a_second {
            _ if header.is_exact => Self::Known { period: 0 },
            Some(rate) => Self::Known { period: tick.max(FEMTOS_A_SECOND / rate) },
            None => {
                let periods = ROUNDED_RATES.iter().map(|rate| FEMTOS_A_SECOND / 1_000_000 / rate);
                let candidates = periods.filter(|&period| period >= tick * FEWEST_TICKS).collect();
                Self::Inferred { tick, common_divisor: 0, candidates }
            }
        }
    }

    /// Refines the inferred period with the `interval` between two timestamps.
    pub fn observe(&mut self, interval: u128) {
        let Self::Inferred { tick, common_divisor, candidates } = self else { return };
        let mut rest = interval;
        while rest != 0 {
            (*common_divisor, rest) = (rest, *common_divisor % rest);
        }
        candidates.retain(|&period| {
            // `period` is rounded down by up to a femtosecond, and the error grows with each one.
            let (off, allowed) = (interval % period, *tick + interval / period);
            off.min(period - off) <= allowed
        });
    }

    /// The time between two samples, which is zero if the times are exact.
    pub fn period(&self) -> Duration {
        let femtos = match self {
            Self::Known { period } => *period,
            Self::Inferred { common_divisor, candidates, .. } => {
                candidates.iter().copied().fold(*common_divisor, u128::max)
            }
        };
        Duration::from_nanos(femtos.div_ceil(FEMTOS_A_NANO).try_into().unwrap_or(u64::MAX))
    }
}
