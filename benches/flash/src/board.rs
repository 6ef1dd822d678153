//! Ten outputs, one input and a timer. Each pin has its own type, as the HAL hands them out.

use charvfd::Vfd;
use charvfd::model::bus::{ClockDataBus, Hd44780Bus, ParallelBus, ThreeWireBus};
use charvfd::model::{Accepts, FutabaM202MD15, Samsung16L102, Samsung20T201};
use charvfd::transport::{
    ClockData, ClockDataPins, DataPins, EightBit, Hd44780Pins, NoPin, Parallel, ParallelPins,
    ThreeWire, ThreeWirePins, Transport,
};
use nrf51_hal::gpio::{Floating, Input, Level, Output, PushPull, p0};
use nrf51_hal::{Timer, pac};

use crate::delay::Delay;

type Out = Output<PushPull>;

type Data = DataPins<
    p0::P0_00<Out>,
    p0::P0_01<Out>,
    p0::P0_02<Out>,
    p0::P0_03<Out>,
    p0::P0_04<Out>,
    p0::P0_05<Out>,
    p0::P0_06<Out>,
    p0::P0_07<Out>,
>;

pub struct Board {
    pub data: Data,
    /// WR, or the HD44780's E.
    pub strobe: p0::P0_08<Out>,
    /// /SEL, or the HD44780's RS.
    pub select: p0::P0_09<Out>,
    pub busy: p0::P0_10<Input<Floating>>,
    pub delay: Delay,
}

impl Board {
    /// Never inlined, so that it is the same code in every image.
    #[inline(never)]
    pub(crate) fn take() -> Option<Self> {
        let peripherals = pac::Peripherals::take()?;
        let port = p0::Parts::new(peripherals.GPIO);
        Some(Self {
            data: DataPins {
                d0: port.p0_00.into_push_pull_output(Level::Low),
                d1: port.p0_01.into_push_pull_output(Level::Low),
                d2: port.p0_02.into_push_pull_output(Level::Low),
                d3: port.p0_03.into_push_pull_output(Level::Low),
                d4: port.p0_04.into_push_pull_output(Level::Low),
                d5: port.p0_05.into_push_pull_output(Level::Low),
                d6: port.p0_06.into_push_pull_output(Level::Low),
                d7: port.p0_07.into_push_pull_output(Level::Low),
            },
            strobe: port.p0_08.into_push_pull_output(Level::High),
            select: port.p0_09.into_push_pull_output(Level::High),
            busy: port.p0_10.into_floating_input(),
            delay: Delay(Timer::new(peripherals.TIMER0)),
        })
    }

    /// `model` on the parallel bus, with /SEL and BUSY.
    #[inline(always)]
    pub fn parallel<M>(self, model: M) -> Vfd<M, impl Transport<Bus = ParallelBus>, Delay>
    where
        M: Accepts<ParallelBus>,
    {
        let Self { data, strobe, select, busy, delay } = self;
        Vfd::new(model, Parallel::new(ParallelPins { data, wr: strobe, sel: select, busy }), delay)
    }

    /// An M202MD15FA on eight data lines, with R/W tied low.
    #[inline(always)]
    pub fn eight_bit(self) -> Vfd<FutabaM202MD15, impl Transport<Bus = Hd44780Bus>, Delay> {
        let pins = Hd44780Pins { rs: self.select, rw: NoPin, e: self.strobe, data: self.data };
        Vfd::new(FutabaM202MD15::new(), EightBit::new(pins), self.delay)
    }

    /// A 20T201DA2 in I/O mode 1, with RESET.
    #[inline(always)]
    pub fn clock_data(self) -> Vfd<Samsung20T201, impl Transport<Bus = ClockDataBus>, Delay> {
        let DataPins { d0: clk, d1: data, d2: reset, .. } = self.data;
        let bus = ClockData::new(ClockDataPins { clk, data, reset });
        Vfd::new(Samsung20T201::new(), bus, self.delay)
    }

    /// A 16L102DA4, with /RST.
    #[inline(always)]
    pub fn three_wire(self) -> Vfd<Samsung16L102, impl Transport<Bus = ThreeWireBus>, Delay> {
        let DataPins { d0: sel, d1: sclk, d2: sdata, d3: rst, .. } = self.data;
        let bus = ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst });
        Vfd::new(Samsung16L102::new(), bus, self.delay)
    }
}
