//! Uses every model, since building the library alone compiles none of its generic code.

#![no_std]

use core::convert::Infallible;

use charvfd::model::{
    Accepts, Futaba8MD06, Futaba16SD13, FutabaM20SD03, FutabaUS162, Iee03601, NoritakeCU40026,
    Samsung16L102, Samsung20S401, Samsung20T201, Samsung40S203,
};
use charvfd::transport::{
    ClockData, ClockDataPins, NoPin, Parallel, ParallelPins, ThreeWire, ThreeWirePins, Transport,
    Uart,
};
use charvfd::{Error, Screen, Vfd};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal_nb::serial::Write;

type Pin<'a> = &'a mut dyn OutputPin<Error = Infallible>;
type Tx<'a> = &'a mut dyn Write<Error = Infallible>;

pub struct Job<'a> {
    pub delay: &'a mut dyn DelayNs,
    pub text: &'a str,
    pub value: u32,
}

impl Job<'_> {
    #[inline(never)]
    pub fn on_uart(&mut self, tx: Tx) -> Result<(), Error> {
        self.show(Samsung40S203::new(), Uart::new(&mut *tx))?;
        self.show(NoritakeCU40026::new(), Uart::new(&mut *tx))?;
        self.show(Samsung20S401::new(), Uart::new(&mut *tx))?;
        self.show(FutabaM20SD03::new(), Uart::new(tx))
    }

    #[inline(never)]
    pub fn on_parallel(&mut self, data: [Pin; 8], wr: Pin) -> Result<(), Error> {
        self.show(
            Iee03601::new(),
            Parallel::new(ParallelPins { data, wr, sel: NoPin, busy: NoPin }),
        )
    }

    #[inline(never)]
    pub fn on_clock_data(&mut self, [clk, data, reset]: [Pin; 3]) -> Result<(), Error> {
        let pins = ClockDataPins { clk: &mut *clk, data: &mut *data, reset: NoPin };
        self.show(FutabaUS162::new(), ClockData::new(pins))?;
        self.show(Samsung20T201::new(), ClockData::new(ClockDataPins { clk, data, reset }))
    }

    #[inline(never)]
    pub fn on_three_wire(&mut self, [sel, sclk, sdata, rst]: [Pin; 4]) -> Result<(), Error> {
        self.show(Samsung16L102::new(), ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst }))
    }

    #[inline(never)]
    pub fn on_bare_tubes(&mut self, [first, second, sclk, sdata]: [Pin; 4]) -> Result<(), Error> {
        let pins = ThreeWirePins { sel: first, sclk: &mut *sclk, sdata: &mut *sdata, rst: NoPin };
        self.show(Futaba8MD06::new(), ThreeWire::new(pins))?;
        let pins = ThreeWirePins { sel: second, sclk, sdata, rst: NoPin };
        self.show(Futaba16SD13::new(), ThreeWire::new(pins))
    }

    fn show<M: Accepts<T::Bus>, T: Transport>(&mut self, model: M, bus: T) -> Result<(), Error> {
        let mut vfd = Vfd::new(model, bus, &mut *self.delay);
        vfd.init()?;
        vfd.print(self.text)?;

        let mut screen = Screen::new(model);
        write!(screen.console(), "{} {}", self.text, self.value)?;
        screen.region(0..1, 0..2)?.bar(self.value, u32::MAX);
        screen.region(0..1, 2..4)?.sparkline(&[self.value], u32::MAX);
        screen.region(0..1, 4..6)?.marquee(self.text, self.text.len());
        screen.region(0..M::ROWS, 6..M::COLUMNS)?.big_digits(self.text);
        vfd.flush(&mut screen)
    }
}
