//! Joins a model that is chosen at run time to a transport.

use super::list::with_typed;
use super::{AnyModel, KnownBus, MissingBus};
use crate::driver::{Engine, OnBus, Protocol};
use crate::model::Script;
use crate::transport::Transport;
use crate::{BlockingDelay, Frame, Nanos};

/// A [`Sender`](crate::driver::Sender) that is compiled once per transport, for all models.
pub(crate) type AnySender<T, D> = Engine<Wired<<T as Transport>::Bus>, T, D>;

pub(crate) fn join<T: Transport<Bus: KnownBus>, D: BlockingDelay>(
    model: AnyModel,
    transport: T,
    delay: D,
) -> Result<AnySender<T, D>, MissingBus> {
    Ok(Engine::new(Wired { model, timings: model.bus()? }, transport, delay))
}

/// Gives a boxed sender on the GPIO pins of `$bus`. `$data` gives D0 to D7 and `$nibble` D4 to D7,
/// `$pin` the pin of a needed line, and `$optional` that of an optional one.
///
/// It is a macro because a function cannot return a box that is `Send` only if the pins are.
#[cfg(any(feature = "emulator", all(feature = "linux", target_os = "linux")))]
macro_rules! join_pins {
    (
        $model:expr, $bus:expr, $mode:expr, $delay:expr,
        $data:expr, $nibble:expr, $pin:expr, $optional:expr
    ) => {{
        use $crate::display::sender::join;
        use $crate::transport::*;
        use $crate::{BusKind, IoMode, Line, MissingBus};
        match $bus {
            BusKind::Parallel => {
                let [sel, busy] = [Line::Sel, Line::Busy].map($optional);
                let pins = ParallelPins { data: $data, wr: $pin(Line::Wr), sel, busy };
                Box::new(join($model, Parallel::new(pins), $delay)?)
            }
            BusKind::ClockData => {
                let [clk, data] = [Line::Clk, Line::Data].map($pin);
                let pins = ClockDataPins { clk, data, reset: $optional(Line::Reset) };
                match $mode {
                    IoMode::OneWay => Box::new(join($model, ClockData::new(pins), $delay)?),
                    IoMode::Handshake => {
                        Box::new(join($model, ClockData::with_handshake(pins), $delay)?)
                    }
                }
            }
            BusKind::ThreeWire => {
                let [sel, sclk, sdata] = [Line::Sel, Line::Sclk, Line::Sdata].map($pin);
                let pins = ThreeWirePins { sel, sclk, sdata, rst: $optional(Line::Rst) };
                Box::new(join($model, ThreeWire::new(pins), $delay)?)
            }
            BusKind::FourBit => {
                let [rs, e] = [Line::Rs, Line::E].map($pin);
                let pins = Hd44780Pins { rs, rw: $optional(Line::Rw), e, data: $nibble };
                Box::new(join($model, FourBit::new(pins), $delay)?)
            }
            BusKind::EightBit => {
                let [rs, e] = [Line::Rs, Line::E].map($pin);
                let pins = Hd44780Pins { rs, rw: $optional(Line::Rw), e, data: $data };
                Box::new(join($model, EightBit::new(pins), $delay)?)
            }
            BusKind::Hd44780Serial => {
                let [sel, sclk, sdata] = [Line::Sel, Line::Sclk, Line::Sdata].map($pin);
                let pins = Hd44780SerialPins { sel, sclk, sdata };
                Box::new(join($model, Hd44780Serial::new(pins), $delay)?)
            }
            BusKind::Uart | BusKind::Backpack => {
                Err(MissingBus { model: $model.name(), bus: BusKind::Parallel })?
            }
        }
    }};
}
#[cfg(any(feature = "emulator", all(feature = "linux", target_os = "linux")))]
pub(crate) use join_pins;

/// A model, and its timings on the bus that it is wired by.
pub(crate) struct Wired<B: 'static> {
    pub(super) model: AnyModel,
    pub(super) timings: &'static B,
}

impl<B> OnBus<B> for Wired<B> {
    fn timings(&self) -> &'static B {
        self.timings
    }
}

impl<B> Protocol for Wired<B> {
    fn power_on(&self) -> Nanos {
        with_typed!(self.model, model => model.power_on())
    }

    fn execution(&self) -> Nanos {
        with_typed!(self.model, model => model.execution())
    }

    fn definition_opening(&self) -> Option<[u8; 2]> {
        with_typed!(self.model, model => model.definition_opening())
    }

    fn glyphs_may_wear(&self) -> bool {
        self.model.glyphs_may_wear()
    }

    fn frame_of<'a>(
        &self,
        script: Script,
        index: u8,
        buffer: &'a mut Option<Frame>,
    ) -> Option<&'a Frame> {
        with_typed!(self.model, model => model.frame_of(script, index, buffer))
    }

    fn busy_probe(&self) -> Option<Frame> {
        with_typed!(self.model, model => model.busy_probe())
    }
}
