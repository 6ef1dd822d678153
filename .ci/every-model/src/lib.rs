//! Uses every model on each of its buses, since building the library alone compiles none of its
//! generic code.

#![no_std]

use core::convert::Infallible;

use charvfd::model::Accepts;
use charvfd::transport::{
    ClockData, ClockDataPins, FourBit, Hd44780Pins, Hd44780Serial, Hd44780SerialPins, NoPin,
    Parallel, ParallelPins, ThreeWire, ThreeWirePins, Transport, Uart,
};
use charvfd::{Error, Screen, Vfd, with_every_model};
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

/// The transport of a bus.
macro_rules! transport {
    (ParallelBus, $pins:ident, $tx:ident) => {{
        let [data @ .., wr] = $pins.each_mut();
        Parallel::new(ParallelPins { data, wr, sel: NoPin, busy: NoPin })
    }};
    (UartBus, $pins:ident, $tx:ident) => {
        Uart::new(&mut *$tx)
    };
    (ClockDataBus, $pins:ident, $tx:ident) => {{
        let [clk, data, reset, ..] = $pins.each_mut();
        ClockData::new(ClockDataPins { clk, data, reset })
    }};
    (ThreeWireBus, $pins:ident, $tx:ident) => {{
        let [sel, sclk, sdata, rst, ..] = $pins.each_mut();
        ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst })
    }};
    (Hd44780Bus, $pins:ident, $tx:ident) => {{
        let [data @ .., rs, rw, e, _, _] = $pins.each_mut();
        FourBit::new(Hd44780Pins { rs, rw, e, data })
    }};
    (Hd44780SerialBus, $pins:ident, $tx:ident) => {{
        let [sel, sclk, sdata, ..] = $pins.each_mut();
        Hd44780Serial::new(Hd44780SerialPins { sel, sclk, sdata })
    }};
}

macro_rules! show_on_its_buses {
    (($job:ident, $pins:ident, $tx:ident)
        $($name:ident: $model:ident on $first:ident $(+ $other:ident)*,)+
    ) => {$(
        let model = charvfd::model::$model::new();
        $job.show(model, transport!($first, $pins, $tx))?;
        $($job.show(model, transport!($other, $pins, $tx))?;)*
    )+};
}

impl Job<'_> {
    #[inline(never)]
    pub fn on_every_model(&mut self, mut pins: [Pin; 9], tx: Tx) -> Result<(), Error> {
        with_every_model!(show_on_its_buses!(self, pins, tx));
        Ok(())
    }

    #[inline(never)]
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
