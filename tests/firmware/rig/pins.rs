//! Plays what a chip did with its pins to an emulated module.

use std::time::Duration;

use charvfd::Line;
use charvfd::emulator::Bench;
use embedded_hal::digital::{OutputPin, PinState};

/// The line that each of a chip's pins leads to, by the pin's number.
pub type Wiring = [(u8, Line)];

#[derive(Clone, Copy, Debug)]
pub struct PinChange {
    /// Since power-on.
    pub time: Duration,
    pub pin: u8,
    pub level: PinState,
}

/// Makes each change of a wired pin at its time, and then calls `observe`.
pub fn replay(bench: &Bench, wiring: &Wiring, changes: &[PinChange], mut observe: impl FnMut()) {
    for change in changes {
        let Some(&(_, line)) = wiring.iter().find(|(pin, _)| *pin == change.pin) else { continue };
        bench.advance_to(change.time);
        bench.pin(line).set_state(change.level).unwrap();
        observe();
    }
}
