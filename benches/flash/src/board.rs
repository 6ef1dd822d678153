//! Ten outputs, one input and a timer. Each pin has its own type, as the HAL hands them out.

use charvfd::Vfd;
use charvfd::model::Samsung40S203;
use charvfd::model::bus::ParallelBus;
use charvfd::transport::{DataPins, Parallel, ParallelPins, Transport};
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

    /// A 40S203DA3 on the parallel bus, with /SEL and BUSY.
    #[inline(always)]
    pub fn into_vfd(self) -> Vfd<Samsung40S203, impl Transport<Bus = ParallelBus>, Delay> {
        let Self { data, strobe, select, busy, delay } = self;
        let bus = Parallel::new(ParallelPins { data, wr: strobe, sel: select, busy });
        Vfd::new(Samsung40S203::new(), bus, delay)
    }
}
