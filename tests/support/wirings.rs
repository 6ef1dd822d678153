//! The ways in which each module can be wired.

use charvfd::emulator::{Emulated, Timer, Unknowns};
use charvfd::model::bus::{ParallelBus, UartBus};
use charvfd::model::{
    Accepts, FutabaM20SD03, Iee03601, Model, Samsung16L102, Samsung20T201, Samsung40S203,
};
use charvfd::transport::{
    ClockData, ClockDataPins, ClockDataSpi, DataPins, NoPin, Parallel, ParallelPins, SerialPort,
    ThreeWire, ThreeWirePins, ThreeWireSpi, Uart,
};
use charvfd::{Line, Parity, UartSettings};
use embedded_hal_bus::spi::ExclusiveDevice;

use super::{Call, Driver, FakePort, Form, Rig};

pub struct Wiring<M: Model> {
    pub name: &'static str,
    /// In the async form it uses the async peripheral, if there is one.
    pub connect: fn(&Rig, Form) -> Driver<M>,
}

impl<M: Module> Wiring<M> {
    /// A module that has been through `init`.
    pub fn start(&self, form: Form, unknowns: Unknowns) -> (Rig, Driver<M>) {
        let rig = Rig::new::<M>(unknowns);
        let mut driver = (self.connect)(&rig, form);
        driver.call(Call::Init);
        (rig, driver)
    }
}

pub trait Module: Model + Emulated + Default + 'static {
    fn wirings() -> Vec<Wiring<Self>>;

    fn wiring(name: &str) -> Wiring<Self> {
        Self::wirings().into_iter().find(|wiring| wiring.name == name).expect(name)
    }

    /// Started, on the first wiring, blocking.
    fn start(unknowns: Unknowns) -> (Rig, Driver<Self>) {
        Self::wirings()[0].start(Form::Blocking, unknowns)
    }
}

macro_rules! wiring {
    ($name:literal, |$rig:ident| $transport:expr) => {
        Wiring { name: $name, connect: |$rig, form| Driver::new($rig, form, $transport) }
    };
    ($name:literal, |$rig:ident| $transport:expr, async $later:expr) => {
        Wiring {
            name: $name,
            connect: |$rig, form| match form {
                Form::Async => Driver::new_async($rig, $later),
                _ => Driver::new($rig, form, $transport),
            },
        }
    };
}

fn parallel<M: Module + Accepts<ParallelBus>>() -> Vec<Wiring<M>> {
    vec![
        wiring!("port, SEL, BUSY", |rig| Parallel::new(ParallelPins {
            data: rig.flaky(Line::DATA_BUS.map(|line| rig.bench.pin(line))),
            wr: rig.pin(Line::Wr),
            sel: rig.pin(Line::Sel),
            busy: rig.pin(Line::Busy),
        })),
        wiring!("pins, BUSY", |rig| {
            let [d0, d1, d2, d3, d4, d5, d6, d7] = Line::DATA_BUS.map(|line| rig.pin(line));
            let data = DataPins { d0, d1, d2, d3, d4, d5, d6, d7 };
            let (wr, busy) = (rig.pin(Line::Wr), rig.pin(Line::Busy));
            Parallel::new(ParallelPins { data, wr, sel: NoPin, busy })
        }),
        wiring!("pins, timed", |rig| {
            let data = Line::DATA_BUS.map(|line| rig.pin(line));
            Parallel::new(ParallelPins { data, wr: rig.pin(Line::Wr), sel: NoPin, busy: NoPin })
        }),
    ]
}

/// Written out, so that the driver's own table is not the witness.
fn factory<M: Model>() -> UartSettings {
    match M::NAME {
        "40S203DA3" => UartSettings::new(19_200, Parity::Even),
        _ => UartSettings::new(9_600, Parity::None),
    }
}

fn serial<M: Module + Accepts<UartBus>>() -> Vec<Wiring<M>> {
    let wirings = [
        wiring!("UART", |rig| Uart::new(rig.flaky(rig.bench.uart(factory::<M>())))),
        wiring!("UART, BUSY", |rig| {
            Uart::new(rig.flaky(rig.bench.uart(factory::<M>()))).with_busy(rig.pin(Line::Busy))
        }),
        wiring!(
            "embedded-io",
            |rig| Uart::new_io(rig.flaky(rig.bench.uart(factory::<M>()))),
            async Uart::new_async(rig.flaky(rig.bench.uart(factory::<M>())))
        ),
        wiring!(
            "embedded-io, BUSY",
            |rig| Uart::new_io(rig.flaky(rig.bench.uart(factory::<M>()))).with_busy(rig.pin(Line::Busy)),
            async Uart::new_async(rig.flaky(rig.bench.uart(factory::<M>()))).with_busy(rig.pin(Line::Busy))
        ),
        wiring!("serial port", |rig| SerialPort::new(FakePort::open(rig, factory::<M>()))),
        wiring!("serial port, CTS", |rig| {
            SerialPort::new(FakePort::open(rig, factory::<M>())).with_cts_as_busy()
        }),
    ];
    wirings.into()
}

impl Module for Samsung40S203 {
    fn wirings() -> Vec<Wiring<Self>> {
        parallel().into_iter().chain(serial()).collect()
    }
}

impl Module for FutabaM20SD03 {
    fn wirings() -> Vec<Wiring<Self>> {
        parallel().into_iter().chain(serial()).collect()
    }
}

impl Module for Iee03601 {
    fn wirings() -> Vec<Wiring<Self>> {
        parallel()
    }
}

impl Module for Samsung20T201 {
    fn wirings() -> Vec<Wiring<Self>> {
        fn pins<R>(rig: &Rig, reset: R) -> ClockDataPins<Pin, Pin, R> {
            ClockDataPins { clk: rig.pin(Line::Clk), data: rig.pin(Line::Data), reset }
        }
        fn bus(rig: &Rig) -> Spi {
            rig.flaky(rig.bench.spi(Samsung20T201::SPI_MODE, Samsung20T201::SPI_MAX_HZ))
        }
        vec![
            wiring!("mode 1, RESET", |rig| ClockData::new(pins(rig, rig.pin(Line::Reset)))),
            wiring!("mode 1", |rig| ClockData::new(pins(rig, NoPin))),
            wiring!("mode 2, RESET", |rig| ClockData::with_handshake(pins(
                rig,
                rig.pin(Line::Reset)
            ))),
            wiring!("mode 2", |rig| ClockData::with_handshake(pins(rig, NoPin))),
            wiring!(
                "SPI bus, RESET",
                |rig| ClockDataSpi::new(bus(rig), rig.pin(Line::Reset)),
                async ClockDataSpi::new_async(bus(rig), rig.pin(Line::Reset))
            ),
            wiring!(
                "SPI bus",
                |rig| ClockDataSpi::new(bus(rig), NoPin),
                async ClockDataSpi::new_async(bus(rig), NoPin)
            ),
        ]
    }
}

impl Module for Samsung16L102 {
    fn wirings() -> Vec<Wiring<Self>> {
        fn pins<R>(rig: &Rig, rst: R) -> ThreeWirePins<Pin, Pin, Pin, R> {
            let [sel, sclk, sdata] = [Line::Sel, Line::Sclk, Line::Sdata].map(|line| rig.pin(line));
            ThreeWirePins { sel, sclk, sdata, rst }
        }
        fn device(rig: &Rig) -> ExclusiveDevice<Spi, Pin, Timer> {
            let bus = rig.flaky(rig.bench.spi(Samsung16L102::SPI_MODE, Samsung16L102::SPI_MAX_HZ));
            ExclusiveDevice::new(bus, rig.pin(Line::Sel), rig.delay()).unwrap()
        }
        vec![
            wiring!("3-wire, RST", |rig| ThreeWire::new(pins(rig, rig.pin(Line::Rst)))),
            wiring!("3-wire", |rig| ThreeWire::new(pins(rig, NoPin))),
            wiring!(
                "SPI device, RST",
                |rig| ThreeWireSpi::new(device(rig), rig.pin(Line::Rst)),
                async ThreeWireSpi::new_async(device(rig), rig.pin(Line::Rst))
            ),
            wiring!(
                "SPI device",
                |rig| ThreeWireSpi::new(device(rig), NoPin),
                async ThreeWireSpi::new_async(device(rig), NoPin)
            ),
        ]
    }
}

type Pin = super::Flaky<charvfd::emulator::Pin>;
type Spi = super::Flaky<charvfd::emulator::Spi>;
