//! Every legal pair of module and transport, on the emulator, in every form of the driver.

#![allow(dead_code, unused_imports, unused_macros, reason = "each binary uses a part")]

mod busy_pin;
mod facts;
mod fake_port;
mod forms;
mod looks;
mod modules;
mod rig;
pub mod sweep;
mod transports;
mod wirings;

pub use busy_pin::{BusyPin, Polling};
pub use charvfd::emulator::{Fault, Flaky};
use charvfd::{Glyph, Position};
pub use facts::{Bus, Commands, Cursor, Facts, Framing, Marks, Strobe};
pub use fake_port::FakePort;
pub use forms::{Call, Driver, Failure, Form};
pub use looks::Looks;
pub use modules::Module;
pub(crate) use modules::{of_every_module, on_chosen_modules, on_modules, with_every_model};
use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngSeed, TestRunner};
pub use rig::Rig;
pub use wirings::Wiring;

/// Runs `test` on so many seeded `cases`.
pub fn for_any<S: Strategy>(cases: u32, values: S, test: impl Fn(S::Value)) {
    let rng_seed = RngSeed::Fixed(0x5EED);
    let config = Config { cases, rng_seed, failure_persistence: None, ..Config::default() };
    let outcome = TestRunner::new(config).run(&values, |value| {
        test(value);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

pub const fn at(row: u8, column: u8) -> Position {
    Position { row, column }
}

pub fn any_position<M: Module>() -> impl Strategy<Value = Position> + Clone {
    (0..M::ROWS, 0..M::COLUMNS).prop_map(|(row, column)| at(row, column))
}

/// A different glyph for each number, with no symmetry, and like no character.
pub const fn glyph(number: u8) -> Glyph {
    Glyph::from_rows([0b10101, number, number >> 5, 0b00011, 0, 0b11000, 0b01011])
}
