//! The clock-and-data bus on GPIO.

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin, PinState};

use super::handshake::Search;
use super::reset::ResetLine;
use super::shifter::{Remainder, Shifter};
use crate::model::bus::ClockDataBus;
use crate::transport::{NoPin, OptionalOutput, Outgoing, Restart, Step, Transport, Wire, kind};
use crate::{BusError, IoMode, Line, Nanos};

/// The pins of [`ClockData`].
#[derive(Debug)]
pub struct ClockDataPins<Clk, Data, Reset = NoPin> {
    /// The clock. Configure it to start high, because a stray falling edge clocks in a bit.
    pub clk: Clk,
    /// The data.
    pub data: Data,
    /// RESET, or [`NoPin`] if the board resets itself at power-on.
    pub reset: Reset,
}

/// The clock-and-data bus on GPIO, in I/O mode 1 or 2.
///
/// If a byte is interrupted, the next call finishes it. If CLK itself failed, or a handshake went
/// unanswered, that call pulses RESET instead, which clears the module. Before you leave RESET
/// unwired, read "A slipped bit" in the manual's page `docs/modules/20t201da2.md`.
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
    /// The opening handshake of the first byte since mode 2 was selected.
    FirstOpening,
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

    fn handshake(
        &mut self,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<(), BusError> {
        if self.shifter.handshake(wire)? {
            return Ok(());
        }
        // The module is in mode 1, and has taken this clock as a bit.
        self.shifter.remainder = match self.stage {
            // The module missed the command for mode 2, so its byte boundary is not the host's. Not
            // counting this clock shifts the host's boundary by one bit for the next try.
            Stage::FirstOpening => Remainder::of(0),
            // The module has lost power, and restarted its count of bits.
            _ => Remainder::of(0).after_bit(),
        };
        self.shifter.reset.suspect_slip();
        Err(BusError::Timeout(Line::Data))
    }
}

impl<Clk: OutputPin, Data: OutputPin, Reset: OptionalOutput, K> ClockData<Clk, Data, Reset, K> {
    fn of(ClockDataPins { clk, data, reset }: ClockDataPins<Clk, Data, Reset>) -> Self {
        let (reset, remainder) = (ResetLine::new(reset), Remainder::of(0));
        Self {
            shifter: Shifter { clk, data, reset, remainder },
            mode: IoMode::OneWay,
            stage: Stage::FirstOpening,
            search: Search::NEW,
            kind: PhantomData,
        }
    }

    /// Gives the pins back.
    pub fn release(self) -> ClockDataPins<Clk, Data, Reset> {
        let Shifter { clk, data, reset, .. } = self.shifter;
        ClockDataPins { clk, data, reset: reset.pin }
    }

    #[inline(always)]
    fn send_bits(
        &mut self,
        outgoing: Outgoing<'_>,
        gap: Nanos,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        if !self.shifter.remainder.is_mid_byte() {
            self.shifter.remainder = Remainder::of(outgoing.byte());
        }
        self.shifter.send_bits(gap, wire)
    }
}

impl<Clk, Data, Reset> Transport for ClockData<Clk, Data, Reset>
where
    Clk: OutputPin,
    Data: OutputPin,
    Reset: OptionalOutput,
{
    type Bus = ClockDataBus;

    #[inline(always)]
    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        self.send_bits(outgoing, wire.bus().byte_gap, wire)
    }

    fn idle(&mut self, wire: &mut Wire<'_, ClockDataBus, impl DelayNs>) -> Result<(), BusError> {
        self.shifter.idle(wire)
    }

    fn holds_a_line(&self) -> bool {
        self.shifter.reset.is_pulsing()
    }

    #[inline]
    fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let bus = wire.bus();
        if let Some(step) = self.shifter.reset(restart, bus)? {
            return Ok(step);
        }
        if !self.shifter.remainder.is_mid_byte() {
            // The interrupted byte may have changed the I/O mode.
            return Ok(Step::Done(bus.mode_change));
        }
        self.shifter.latch_bit(bus.setup, wire)?;
        wire.hold(bus.low);
        self.shifter.clock(PinState::High)?;
        Ok(Step::Pending(bus.period))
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

    #[inline(always)]
    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, ClockDataBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let bus = wire.bus();
        let step = match (self.mode, self.stage) {
            (IoMode::OneWay, _) => self.send_bits(outgoing, bus.byte_gap, wire)?,
            (IoMode::Handshake, Stage::FirstOpening | Stage::Opening) => {
                self.handshake(wire)?;
                self.stage = Stage::Bits;
                Step::Pending(bus.after_opening - bus.setup)
            }
            (IoMode::Handshake, Stage::Bits) => {
                match self.send_bits(outgoing, Nanos::ZERO, wire)? {
                    Step::Done(rest) => {
                        self.stage = Stage::Closing;
                        Step::Pending(rest)
                    }
                    step => step,
                }
            }
            (IoMode::Handshake, Stage::Closing) => {
                self.handshake(wire)?;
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
        (self.mode, self.stage, self.search) = (IoMode::OneWay, Stage::FirstOpening, Search::NEW);
        self.shifter.idle(wire)
    }

    fn holds_a_line(&self) -> bool {
        self.shifter.reset.is_pulsing()
    }

    #[inline]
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
