//! The RESET line, which recovers from a bit slip between host and module.

use embedded_hal::digital::PinState;

use crate::model::bus::ClockDataBus;
use crate::transport::{OptionalOutput, Restart, Step};
use crate::{BusError, Line};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    InStep,
    /// The module may have counted a clock more or less than the host.
    MaybeSlipped,
    Pulsing,
}

#[derive(Debug)]
pub(super) struct ResetLine<Pin> {
    pub(super) pin: Pin,
    state: State,
}

impl<Pin: OptionalOutput> ResetLine<Pin> {
    pub(super) const fn new(pin: Pin) -> Self {
        Self { pin, state: State::InStep }
    }

    pub(super) fn suspect_slip(&mut self) {
        self.state = State::MaybeSlipped;
    }

    pub(super) fn rule_out_slip(&mut self) {
        self.state = State::InStep;
    }

    pub(super) fn is_pulsing(&self) -> bool {
        self.state == State::Pulsing
    }

    pub(super) fn idle(&mut self) -> Result<(), BusError> {
        if self.is_pulsing() {
            self.suspect_slip();
        }
        self.pin.drive(Line::Reset, PinState::Low)
    }

    /// The next step of a pulse, if one is wanted and the line is wired.
    pub(super) fn pulse(
        &mut self,
        restart: Restart,
        bus: &ClockDataBus,
    ) -> Result<Option<Step>, BusError> {
        if !self.pin.is_wired() || (self.state == State::InStep && restart == Restart::Warm) {
            return Ok(None);
        }
        if self.is_pulsing() {
            self.pin.drive(Line::Reset, PinState::Low)?;
            self.state = State::InStep;
            return Ok(Some(Step::Done(bus.after_reset)));
        }
        self.state = State::Pulsing;
        self.pin.drive(Line::Reset, PinState::High)?;
        Ok(Some(Step::Pending(bus.reset_pulse)))
    }
}
