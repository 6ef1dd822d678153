//! The ways in which a module on each bus can be wired.

use charvfd::Line;
use charvfd::emulator::{Pin, Unknowns};
use charvfd::model::bus::{ClockDataBus, ParallelBus, ThreeWireBus, UartBus};
use charvfd::model::{Accepts, Model};
use charvfd::transport::{
    ClockData, ClockDataPins, ClockDataSpi, DataPins, NoPin, Parallel, ParallelPins, SerialPort,
    ThreeWire, ThreeWirePins, ThreeWireSpi, Uart,
};
use embedded_hal::digital::PinState;
use embedded_hal_bus::spi::ExclusiveDevice;

use super::transports::{
    AnyClockData, AnyParallel, AnySerial, AnyThreeWire, AsyncClockData, AsyncSerial,
    AsyncThreeWire, Device, Handshaking,
};
use super::{Call, Driver, FakePort, Flaky, Form, Module, Rig, Strobe, with_every_model};

type Connect<M> = Box<dyn Fn(&Rig, Form) -> Driver<M>>;

pub struct Wiring<M: Model> {
    pub name: &'static str,
    /// In the async form it uses the async peripheral, if there is one.
    pub connect: Connect<M>,
    /// The levels of the lines that the transport itself drives, between two transfers.
    pub idle: Vec<(Line, PinState)>,
}

impl<M: Module> Wiring<M> {
    /// A module that has been through `init`.
    pub fn start(&self, form: Form, unknowns: Unknowns) -> (Rig, Driver<M>) {
        self.start_on(Rig::new::<M>(unknowns), form)
    }

    pub fn start_on(&self, rig: Rig, form: Form) -> (Rig, Driver<M>) {
        let mut driver = (self.connect)(&rig, form);
        driver.call(Call::Init);
        (rig, driver)
    }

    fn idling(self, idle: &[(Line, PinState)]) -> Self {
        Self { idle: idle.into(), ..self }
    }
}

/// A model in the list, which has the wirings of each of its buses.
pub trait Listed: Model {
    fn wirings_of_its_buses() -> Vec<Wiring<Self>>;
}

macro_rules! listed {
    (() $($name:ident: $model:ident on $first:ident $(+ $other:ident)*,)+) => {$(
        impl Listed for charvfd::model::$model {
            fn wirings_of_its_buses() -> Vec<Wiring<Self>> {
                [listed!($first) $(, listed!($other))*].into_iter().flatten().collect()
            }
        }
    )+};
    (ParallelBus) => { parallel() };
    (UartBus) => { serial() };
    (ClockDataBus) => { clock_data() };
    (ThreeWireBus) => { three_wire() };
    (Hd44780Bus) => { hd44780::parallel() };
    (Hd44780SerialBus) => { hd44780::serial() };
}
with_every_model!(listed!());

macro_rules! wiring {
    ($name:literal, $variant:path, |$rig:ident| $transport:expr) => {
        Wiring {
            name: $name,
            connect: Box::new(move |$rig, form| Driver::new($rig, form, $variant($transport))),
            idle: Vec::new(),
        }
    };
    ($name:literal, $variant:path, |$rig:ident| $transport:expr, $awaited:path, $later:expr) => {
        Wiring {
            name: $name,
            connect: Box::new(move |$rig, form| match form {
                Form::Async => Driver::new_async($rig, $awaited($later)),
                _ => Driver::new($rig, form, $variant($transport)),
            }),
            idle: Vec::new(),
        }
    };
}

// It follows the macro, which it uses.
mod hd44780;

fn parallel<M: Module + Accepts<ParallelBus>>() -> Vec<Wiring<M>> {
    let Strobe { idle, has_select } = M::FACTS.strobe.expect("the facts of its parallel bus");
    let strobe = (Line::Wr, idle);
    // On a module without /SEL, the pin for that is not connected.
    let select = has_select.then_some((Line::Sel, PinState::High));
    vec![
        wiring!("port, SEL, BUSY", AnyParallel::Port, |rig| Parallel::new(ParallelPins {
            data: rig.flaky(Line::DATA_BUS.map(|line| rig.bench.pin(line))),
            wr: rig.pin(Line::Wr),
            sel: rig.pin(Line::Sel),
            busy: rig.busy(),
        }))
        .idling(&[&[strobe], select.as_slice()].concat()),
        wiring!("pins, BUSY", AnyParallel::Pins, |rig| {
            let [d0, d1, d2, d3, d4, d5, d6, d7] = Line::DATA_BUS.map(|line| rig.pin(line));
            let data = DataPins { d0, d1, d2, d3, d4, d5, d6, d7 };
            let (wr, busy) = (rig.pin(Line::Wr), rig.busy());
            Parallel::new(ParallelPins { data, wr, sel: NoPin, busy })
        })
        .idling(&[strobe]),
        wiring!("pins, timed", AnyParallel::Timed, |rig| {
            let data = Line::DATA_BUS.map(|line| rig.pin(line));
            Parallel::new(ParallelPins { data, wr: rig.pin(Line::Wr), sel: NoPin, busy: NoPin })
        })
        .idling(&[strobe]),
    ]
}

fn serial<M: Module + Accepts<UartBus>>() -> Vec<Wiring<M>> {
    let factory = M::FACTS.factory_uart.expect("the facts of its serial input");
    let uart = move |rig: &Rig| rig.flaky(rig.bench.uart(factory));
    vec![
        wiring!("UART", AnySerial::Hal, |rig| Uart::new(uart(rig))),
        wiring!("UART, BUSY", AnySerial::HalBusy, |rig| Uart::new(uart(rig)).with_busy(rig.busy())),
        wiring!(
            "embedded-io",
            AnySerial::Io,
            |rig| Uart::new_io(uart(rig)),
            AsyncSerial::Io,
            Uart::new_async(uart(rig))
        ),
        wiring!(
            "embedded-io, BUSY",
            AnySerial::IoBusy,
            |rig| Uart::new_io(uart(rig)).with_busy(rig.busy()),
            AsyncSerial::IoBusy,
            Uart::new_async(uart(rig)).with_busy(rig.busy())
        ),
        wiring!("serial port", AnySerial::Port, |rig| SerialPort::new(FakePort::open(
            rig, factory
        ))),
        wiring!("serial port, CTS", AnySerial::Port, |rig| {
            SerialPort::new(FakePort::open(rig, factory)).with_cts_as_busy()
        }),
    ]
}

fn clock_data<M: Module + Accepts<ClockDataBus>>() -> Vec<Wiring<M>> {
    fn pins<R>(rig: &Rig, reset: R) -> ClockDataPins<Flaky<Pin>, Flaky<Pin>, R> {
        ClockDataPins { clk: rig.pin(Line::Clk), data: rig.pin(Line::Data), reset }
    }
    let (mode, hertz) = M::FACTS.spi.expect("the facts of its clocked bus");
    let reset = |rig: &Rig| rig.pin(Line::Reset);
    let bus = move |rig: &Rig| rig.flaky(rig.bench.spi(mode, hertz));
    let idle = &[(Line::Clk, PinState::High), (Line::Reset, PinState::Low)];
    vec![
        wiring!("mode 1, RESET", AnyClockData::PinsReset, |rig| ClockData::new(pins(
            rig,
            reset(rig)
        )))
        .idling(idle),
        wiring!("mode 1", AnyClockData::Pins, |rig| ClockData::new(pins(rig, NoPin))).idling(idle),
        wiring!("mode 2, RESET", Handshaking::PinsReset, |rig| ClockData::with_handshake(pins(
            rig,
            reset(rig)
        )))
        .idling(idle),
        wiring!("mode 2", Handshaking::Pins, |rig| ClockData::with_handshake(pins(rig, NoPin)))
            .idling(idle),
        wiring!(
            "SPI bus, RESET",
            AnyClockData::SpiReset,
            |rig| ClockDataSpi::new(bus(rig), reset(rig)),
            AsyncClockData::SpiReset,
            ClockDataSpi::new_async(bus(rig), reset(rig))
        ),
        wiring!(
            "SPI bus",
            AnyClockData::Spi,
            |rig| ClockDataSpi::new(bus(rig), NoPin),
            AsyncClockData::Spi,
            ClockDataSpi::new_async(bus(rig), NoPin)
        ),
    ]
}

fn spi_device<M: Module>(rig: &Rig) -> Device {
    let (mode, hertz) = M::FACTS.spi.expect("the facts of its clocked bus");
    let bus = rig.flaky(rig.bench.spi(mode, hertz));
    ExclusiveDevice::new(bus, rig.pin(Line::Sel), rig.delay()).unwrap()
}

fn three_wire<M: Module + Accepts<ThreeWireBus>>() -> Vec<Wiring<M>> {
    fn pins<R>(rig: &Rig, rst: R) -> ThreeWirePins<Flaky<Pin>, Flaky<Pin>, Flaky<Pin>, R> {
        let [sel, sclk, sdata] = [Line::Sel, Line::Sclk, Line::Sdata].map(|line| rig.pin(line));
        ThreeWirePins { sel, sclk, sdata, rst }
    }
    let device = spi_device::<M>;
    let idle = &[Line::Sel, Line::Sclk, Line::Rst].map(|line| (line, PinState::High));
    vec![
        wiring!("3-wire, RST", AnyThreeWire::PinsReset, |rig| ThreeWire::new(pins(
            rig,
            rig.pin(Line::Rst)
        )))
        .idling(idle),
        wiring!("3-wire", AnyThreeWire::Pins, |rig| ThreeWire::new(pins(rig, NoPin))).idling(idle),
        wiring!(
            "SPI device, RST",
            AnyThreeWire::SpiReset,
            |rig| ThreeWireSpi::new(device(rig), rig.pin(Line::Rst)),
            AsyncThreeWire::SpiReset,
            ThreeWireSpi::new_async(device(rig), rig.pin(Line::Rst))
        ),
        wiring!(
            "SPI device",
            AnyThreeWire::Spi,
            |rig| ThreeWireSpi::new(device(rig), NoPin),
            AsyncThreeWire::Spi,
            ThreeWireSpi::new_async(device(rig), NoPin)
        ),
    ]
}
