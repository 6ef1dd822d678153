//! The Samsung 40S203DA3.

use core::time::Duration;
use std::boxed::Box;

use super::commands::{self, ESC, START_UP_TIME};
use super::rom::rom;
use crate::emulator::bench::{
    Bus, ParallelLimits, SerialBusy, SerialInput, WriteCycle, WritePulse,
};
use crate::emulator::panel::{Panel, Setup};
use crate::emulator::profile::{Controller, Effect, Profile, emulated};
use crate::model::Samsung40S203;
use crate::{CursorStyle, Parity, UartSettings};

emulated!(Samsung40S203, PROFILE);

static PROFILE: Profile = Profile {
    power_on: |setup| (fresh_panel(setup), Box::new(Interpreter)),
    rom,
    execution_time: |command| {
        Duration::from_micros(if command == [ESC, b'I'] { 1400 } else { 750 })
    },
    start_up_time: START_UP_TIME,
    bus: BUS,
};

pub(super) const BUS: Bus = Bus::Parallel(ParallelLimits {
    pulse: WritePulse::Low,
    cycle: WriteCycle::AroundLatch,
    pulse_width: Duration::from_nanos(50),
    data_setup: Duration::from_nanos(50),
    data_hold: Duration::from_nanos(50),
    select_margin: Some(Duration::from_nanos(50)),
    busy_delay: Duration::from_nanos(50),
    busy_recovery: Duration::from_nanos(50),
    serial: Some(SerialInput {
        factory: UartSettings::new(19_200, Parity::Even),
        busy: SerialBusy::StaysLow,
    }),
});

fn fresh_panel(setup: Setup) -> Panel {
    commands::fresh_panel(setup, 2, 40, CursorStyle::Underline)
}

#[derive(Clone, Debug)]
struct Interpreter;

impl Controller for Interpreter {
    fn execute(&mut self, panel: &mut Panel, command: &[u8]) -> Effect {
        commands::execute(panel, command, fresh_panel)
    }
}
