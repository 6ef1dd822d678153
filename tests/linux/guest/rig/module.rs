//! An emulated module, to which the kernel's trace is played with its times.

use std::collections::HashMap;
use std::time::Duration;

use charvfd::emulator::{Bench, Emulator, Output, Pin};
use charvfd::{AnyModel, Line};
use embedded_hal::digital::{InputPin, OutputPin};

use super::trace::{Action, Event};

/// The trace rounds its times down to this.
const TICK: Duration = Duration::from_micros(1);
/// Longer than any module's power-on wait or command.
const SETTLED: Duration = Duration::from_secs(1);

/// Each line with its pin on the guest's chip.
pub type Wires = [(Line, u32)];

/// The options that tell `vfd` of `wires`.
pub fn gpio_options(wires: &Wires) -> String {
    let pins: Vec<_> = wires.iter().map(|(line, pin)| format!("{line}={pin}")).collect();
    format!("--gpio gpiochip0 --pins {}", pins.join(","))
}

pub struct Module {
    bench: Bench,
    pins: HashMap<u32, Pin>,
}

impl Module {
    /// It gets power at the first event, so the host must wait for it.
    pub fn just_switched_on(model: &str, wires: &Wires) -> Self {
        let bench = Bench::with_emulator(model.parse::<AnyModel>().unwrap().emulator());
        let pins = wires.iter().map(|&(line, pin)| (pin, bench.pin(line))).collect();
        Self { bench, pins }
    }

    /// It has had power for a while, and no byte.
    pub fn ready(model: &str, wires: &Wires) -> Self {
        let module = Self::just_switched_on(model, wires);
        module.bench.advance_to(SETTLED);
        module
    }

    #[track_caller]
    pub fn play(&mut self, events: &[Event]) -> &mut Self {
        let mut previous = Duration::ZERO;
        for event in events {
            self.bench.advance_to(self.bench.now() + event.time - previous + TICK);
            previous = event.time;
            let pin = self.pins.get_mut(&event.pin).expect("a pin moved that is not wired");
            match event.action {
                Action::Drive(level) => pin.set_state(level).unwrap(),
                Action::Release => {}
                // The simulated BUSY is always low, so here the host waits for the emulated one.
                Action::Read => {
                    while pin.is_high().unwrap() {
                        self.bench.advance_to(self.bench.now() + TICK);
                    }
                }
            }
        }
        self.bench.advance_to(self.bench.now() + SETTLED);
        self
    }

    /// The rows and the percentage of light, which is 0 while the display is off.
    pub fn look(&self) -> (Vec<String>, u32) {
        let emulator = self.bench.emulator();
        let is_lit = emulator.output() == Output::Normal;
        (trimmed_rows(&emulator), u32::from(emulator.brightness().percent()) * u32::from(is_lit))
    }

    /// The rows without their trailing blanks, if no rule of the datasheet was broken.
    #[track_caller]
    pub fn rows(&self) -> Vec<String> {
        let emulator = self.bench.emulator();
        assert_eq!(emulator.reports(), []);
        assert_eq!(emulator.pending(), [], "the last command is unfinished");
        trimmed_rows(&emulator)
    }
}

pub fn trimmed_rows(emulator: &Emulator) -> Vec<String> {
    emulator.rows().iter().map(|row| row.trim_end().into()).collect()
}
