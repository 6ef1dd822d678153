//! The clock-and-data bus on GPIO.

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};

use super::handshake::Search;
use super::reset::ResetLine;
use super::shifter::{Remainder, Shifter};
use crate::model::bus::ClockDataBus;
use crate::transport::{NoPin, OptionalOutput, Outgoing, Restart, Step, Transport, Wire, kind};
use crate::{BusError, IoMode};

/// The pins of [`ClockData`].
#[derive(Debug)]
pub struct ClockDataPins<Clk, Data, Reset = NoPin> {
    /// The clock. Set it up high: a stray fall is a bit.
    pub clk: Clk,
    /// The data.
    pub data: Data,
    /// RESET, or [`NoPin`] if the board resets itself at power-on.
    pub reset: Reset,
}

/// The clock-and-data bus on GPIO, in I/O mode 1 or 2.
///
/// A byte that breaks off is finished by the next call. If CLK itself failed, or a handshake went
/// unanswered, that call pulses RESET instead, which clears the module. **In mode 1 without the
/// RESET wire, only a power cycle mends a slipped bit.**
#[derive(Debug)]
pub struct ClockData<Clk, Data, Reset = NoPin, Kind = kind::Hal> {
    shifter: Shifter<Clk, Data, Reset>,
    mode: IoMode,
    stage: Stage,
    search: Search,
    kind: PhantomData<Kind>,
}

/// The part of a byte that comes next in mode 2.
#[derive(Clone, Copy, Debug)]
enum Stage {
    Opening,
    Bits,
    Closing,
}

impl<Clk: OutputPin, Data: OutputPin, Reset: OptionalOutput> ClockData<Clk, Data, Reset> {
    /// Mode 1, in which the module only listens.
    pub fn new(pins: ClockDataPins<Clk, Data, Reset>) -> Self {
        Self::of(pins)
    }
}

impl<Clk, Data, Reset> ClockData<Clk, Data, Reset, kind::OpenDrain>
where
    Clk: OutputPin,
    Data: OutputPin + InputPin,
    Reset: OptionalOutput,
{
    /// Mode 2, in which the module answers each byte. DATA **must be open-drain**, with a pull-up.
    ///
    /// Start-up and every resynchronisation find the module's mode, and then select mode 2.
    pub fn with_handshake(pins: ClockDataPins<Clk, Data, Reset>) -> Self {
        Self::of(pins)
    }
}

impl<Clk: OutputPin, Data: OutputPin, Reset: OptionalOutput, K> ClockData<Clk, Data, Reset, K> {
    fn of(ClockDataPins { clk, data, reset }: ClockDataPins<Clk, Data, Reset>) -> Self {
        let (reset, remainder) = (ResetLine::new(reset), Remainder::of(0));
        Self {
            shifter: Shifter { clk, data, reset, remainder },
            mode: IoMode::OneWay,
            stage: Stage::Opening,
            search: Search::NEW,
            kind: PhantomData,
        }
    }

    /// Gives the pins back.
    pub fn release(self) -> ClockDataPins<Clk, Data, Reset> {
        let Shifter { clk, data, reset, .. } = self.shifter;
        ClockDataPins { clk, data, reset: reset.pin }
    }

    fn send_bit(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        if !self.shifter.remainder.is_mid_byte() {
            self.shifter.remainder = Remainder::of(outgoing.byte());
        }
        let rest = self.shifter.send_bit(wire)?;
        Ok(if self.shifter.remainder.is_mid_byte() {
            Step::Pending(rest)
        } else {
            Step::Done(rest + wire.bus().byte_gap)
        })
    }
}

impl<Clk, Data, Reset> Transport for ClockData<Clk, Data, Reset>
where
    Clk: OutputPin,
    Data: OutputPin,
    Reset: OptionalOutput,
{
    type Bus = ClockDataBus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        self.send_bit(outgoing, wire)
    }

    fn idle(&mut self, wire: &mut Wire<'_, ClockDataBus, impl DelayNs>) -> Result<(), BusError> {
        self.shifter.idle(wire)
    }

    fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        if let Some(step) = self.shifter.reset(restart, wire.bus())? {
            Ok(step)
        } else if self.shifter.remainder.is_mid_byte() {
            self.shifter.send_bit(wire).map(Step::Pending)
        } else {
            // The byte just finished may have set the mode.
            Ok(Step::Done(wire.bus().mode_change))
        }
    }
}

impl<Clk, Data, Reset> Transport for ClockData<Clk, Data, Reset, kind::OpenDrain>
where
    Clk: OutputPin,
    Data: OutputPin + InputPin,
    Reset: OptionalOutput,
{
    type Bus = ClockDataBus;

    const HANDSHAKES: bool = true;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let bus = wire.bus();
        let step = match (self.mode, self.stage) {
            (IoMode::OneWay, _) => self.send_bit(outgoing, wire)?,
            (IoMode::Handshake, Stage::Opening) => {
                self.shifter.handshake(wire)?;
                self.stage = Stage::Bits;
                Step::Pending(bus.after_opening - bus.setup)
            }
            (IoMode::Handshake, Stage::Bits) => match self.send_bit(outgoing, wire)? {
                Step::Done(rest) => {
                    self.stage = Stage::Closing;
                    Step::Pending(rest)
                }
                step => step,
            },
            (IoMode::Handshake, Stage::Closing) => {
                self.shifter.handshake(wire)?;
                self.stage = Stage::Opening;
                Step::Done(bus.after_closing - bus.setup)
            }
        };
        if matches!(step, Step::Done(_)) && outgoing.is_last() {
            self.mode = outgoing.frame().io_mode().unwrap_or(self.mode);
        }
        Ok(step)
    }

    fn idle(&mut self, wire: &mut Wire<'_, ClockDataBus, impl DelayNs>) -> Result<(), BusError> {
        (self.mode, self.stage, self.search) = (IoMode::OneWay, Stage::Opening, Search::NEW);
        self.shifter.idle(wire)
    }

    fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let bus = wire.bus();
        if let Some(step) = self.shifter.reset(restart, bus)? {
            return Ok(step);
        }
        let answered = self.shifter.probe(wire)?;
        let remainder = self.shifter.remainder;
        // Any byte may have changed the mode.
        let wait = if remainder.is_mid_byte() { bus.period } else { bus.mode_change };
        Ok(match self.search.note(answered, remainder)? {
            Some(mode) => {
                self.mode = mode;
                Step::Done(wait)
            }
            None => Step::Pending(wait),
        })
    }
}
