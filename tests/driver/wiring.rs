//! What a board may hand to the driver, and get back.

use std::convert::Infallible;

use charvfd::emulator::{Bench, Pin, Unknowns};
use charvfd::model::{FutabaM20SD03, Iee03601, Samsung16L102};
use charvfd::transport::{DataPins, NoPin, Parallel, ParallelPins, ThreeWireSpi, Uart};
use charvfd::{Line, Parity, UartSettings, Vfd};
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use embedded_hal::spi::{Operation, SpiDevice};

use crate::support::{Fault, Module, Rig, with_every_model};

/// A pin type without `Debug`.
struct Plain(Pin);

impl ErrorType for Plain {
    type Error = Infallible;
}

impl OutputPin for Plain {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.set_high()
    }
}

#[test]
fn mixed_pins_and_a_lent_delay_come_back_after_an_error() {
    let rig = Rig::new::<Iee03601>(Unknowns::Likely);
    let [d0, d1, d2, mut d3] =
        [Line::D0, Line::D1, Line::D2, Line::D3].map(|line| rig.bench.pin(line));
    let [d4, d5, d6, d7] = [Line::D4, Line::D5, Line::D6, Line::D7].map(|line| rig.pin(line));
    let data = DataPins { d0: Plain(d0), d1, d2, d3: &mut d3, d4, d5, d6, d7 };
    let pins = ParallelPins {
        data,
        wr: Plain(rig.bench.pin(Line::Wr)),
        sel: NoPin,
        busy: rig.pin(Line::Busy),
    };
    let mut delay = rig.bench.delay();

    let mut vfd = Vfd::new(Iee03601::new(), Parallel::new(pins), &mut delay);
    rig.arm(Fault::Refused, 3);
    assert!(vfd.init().is_err());
    let (transport, delay) = vfd.release();
    let mut pins = transport.release();
    assert_eq!(pins.wr.0.is_low(), Ok(true));

    let mut lent = Parallel::new(pins);
    let mut vfd = Vfd::new(Iee03601::new(), &mut lent, delay);
    vfd.init().and_then(|()| vfd.print("again")).unwrap();
    assert_eq!(rig.rows(), ["again", ""]);
}

#[test]
fn a_driver_without_init_carries_on_with_a_running_module() {
    let (model, bench) = (FutabaM20SD03::new(), Bench::new(FutabaM20SD03::new()));
    let connect = || {
        Vfd::new(
            model,
            Uart::new(bench.uart(UartSettings::new(9_600, Parity::None))),
            bench.delay(),
        )
    };
    let mut first = connect();
    first.init().and_then(|()| first.print("old text")).unwrap();
    bench.feed(&[0x10]);
    connect().print("new").unwrap();
    assert_eq!(bench.emulator().rows()[0].trim_end(), "new text");
}

#[test]
fn every_jumper_speed_works_whether_or_not_the_transport_is_told() {
    for (baud, told) in [(1_200, true), (1_200, false), (4_800, true), (4_800, false)] {
        let (model, settings) = (FutabaM20SD03::new(), UartSettings::new(baud, Parity::None));
        let bench = Bench::new(model).with_jumpers(settings);
        let uart = Uart::new(bench.uart(settings)).with_busy(bench.pin(Line::Busy));
        let mut vfd =
            Vfd::new(model, if told { uart.with_settings(settings) } else { uart }, bench.delay());
        vfd.init().and_then(|()| vfd.print("slow")).unwrap();
        assert_eq!((bench.emulator().rows()[0].trim_end(), bench.reports()), ("slow", vec![]));
    }
}

/// Rounds each delay down to microseconds, as Linux does.
struct Spidev<D>(D);

impl<D: SpiDevice> embedded_hal::spi::ErrorType for Spidev<D> {
    type Error = D::Error;
}

impl<D: SpiDevice> SpiDevice for Spidev<D> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), D::Error> {
        for operation in operations.iter_mut() {
            if let Operation::DelayNs(nanos) = operation {
                *nanos -= *nanos % 1_000;
            }
        }
        self.0.transaction(operations)
    }
}

#[test]
fn spi_works_on_a_shared_bus_that_rounds_delays_down() {
    let (model, bench) = (Samsung16L102::new(), Bench::new(Samsung16L102::new()));
    let bus =
        std::cell::RefCell::new(bench.spi(Samsung16L102::SPI_MODE, Samsung16L102::SPI_MAX_HZ));
    let device = |select| {
        embedded_hal_bus::spi::RefCellDevice::new(&bus, bench.pin(select), bench.delay()).unwrap()
    };
    let (display, mut neighbour) = (device(Line::Sel), device(Line::D0));
    let mut vfd = Vfd::new(model, ThreeWireSpi::new(Spidev(display), NoPin), bench.delay());
    vfd.init().unwrap();
    for word in ["sha", "red"] {
        neighbour.write(b"\x08not for the display").unwrap();
        vfd.print(word).unwrap();
    }
    assert_eq!((bench.emulator().rows()[0].trim_end(), bench.reports()), ("shared", vec![]));
}

/// The shared wirings take these from the facts, so the emulator does not judge the constants.
#[test]
fn the_spi_constants_are_the_datasheets() {
    macro_rules! check {
        (() $($name:ident: $model:ident on $first:ident $(+ $other:ident)*,)+) => {$({
            type M = charvfd::model::$model;
            let constants = check!($first)$(.or(check!($other)))*;
            assert_eq!(constants, M::FACTS.spi, "{}", M::FACTS.part_number);
        })+};
        (ParallelBus) => { None };
        (UartBus) => { None };
        (Hd44780Bus) => { None };
        ($clocked:ident) => { Some((M::SPI_MODE, M::SPI_MAX_HZ)) };
    }
    with_every_model!(check!());
}
