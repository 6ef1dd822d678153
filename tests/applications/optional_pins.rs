//! A `MaybePin` gives the very waveform of a pin, or of `NoPin`, and takes the same time.

use std::time::Duration;

use charvfd::emulator::{Bench, Edge, Emulated};
use charvfd::model::{Accepts, FutabaM20SD03, Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::transport::{
    ClockData, ClockDataPins, ClockDataSpi, MaybePin, NoPin, Parallel, ParallelPins, ThreeWire,
    ThreeWirePins, ThreeWireSpi, Transport, Uart,
};
use charvfd::{Line, Parity, UartSettings, Vfd};
use embedded_hal_bus::spi::ExclusiveDevice;

fn waveform<M, T>(model: M, wire: impl FnOnce(&Bench) -> T) -> (Vec<Edge>, Duration)
where
    M: Accepts<T::Bus> + Emulated,
    T: Transport,
{
    let bench = Bench::new(model);
    let mut vfd = Vfd::new(model, wire(&bench), bench.delay());
    bench.record();
    vfd.init().unwrap();
    vfd.print_ascii("Hello").unwrap();
    assert_eq!(bench.emulator().rows()[0].trim_end(), "Hello");
    assert_eq!(bench.reports(), []);
    (bench.edges(), bench.now())
}

/// Makes a test that wires `$line` in all four ways, as the `$pin` of `$transport`.
macro_rules! compare {
    ($test:ident, $model:expr, $line:expr, |$bench:ident, $pin:ident| $transport:expr) => {
        #[test]
        fn $test() {
            macro_rules! with {
                ($make_pin:expr) => {
                    waveform($model, |$bench| {
                        let $pin = $make_pin($bench);
                        $transport
                    })
                };
            }
            let maybe = |is_wired: bool| {
                with!(|bench: &Bench| MaybePin(is_wired.then(|| bench.pin($line))))
            };
            let (wired, unwired) = (with!(|bench: &Bench| bench.pin($line)), with!(|_| NoPin));
            assert!(wired != unwired, "the pin must make a difference");
            assert!(maybe(true) == wired);
            assert!(maybe(false) == unwired);
        }
    };
}

compare!(parallel_busy, Samsung40S203::new(), Line::Busy, |bench, busy| {
    let data = Line::DATA_BUS.map(|line| bench.pin(line));
    Parallel::new(ParallelPins { data, wr: bench.pin(Line::Wr), sel: NoPin, busy })
});

compare!(parallel_sel, Samsung40S203::new(), Line::Sel, |bench, sel| {
    let data = Line::DATA_BUS.map(|line| bench.pin(line));
    Parallel::new(ParallelPins { data, wr: bench.pin(Line::Wr), sel, busy: NoPin })
});

compare!(uart_busy, FutabaM20SD03::new(), Line::Busy, |bench, busy| {
    Uart::new(bench.uart(UartSettings::new(9600, Parity::None))).with_busy(busy)
});

compare!(clock_data_reset, Samsung20T201::new(), Line::Reset, |bench, reset| {
    ClockData::new(ClockDataPins { clk: bench.pin(Line::Clk), data: bench.pin(Line::Data), reset })
});

compare!(spi_bus_reset, Samsung20T201::new(), Line::Reset, |bench, reset| {
    ClockDataSpi::new(bench.spi(Samsung20T201::SPI_MODE, Samsung20T201::SPI_MAX_HZ), reset)
});

compare!(three_wire_rst, Samsung16L102::new(), Line::Rst, |bench, rst| {
    let [sel, sclk, sdata] = [Line::Sel, Line::Sclk, Line::Sdata].map(|line| bench.pin(line));
    ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst })
});

compare!(spi_device_rst, Samsung16L102::new(), Line::Rst, |bench, rst| {
    let bus = bench.spi(Samsung16L102::SPI_MODE, Samsung16L102::SPI_MAX_HZ);
    ThreeWireSpi::new(ExclusiveDevice::new(bus, bench.pin(Line::Sel), bench.delay()).unwrap(), rst)
});

#[test]
fn a_uart_whose_busy_is_left_out_is_paced_as_one_that_was_never_given_it() {
    let uart = |bench: &Bench| Uart::new(bench.uart(UartSettings::new(9600, Parity::None)));
    let absent = MaybePin(None::<charvfd::emulator::Pin>);
    let model = FutabaM20SD03::new();
    assert!(waveform(model, |bench| uart(bench).with_busy(absent)) == waveform(model, uart));
}
