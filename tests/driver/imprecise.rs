//! The delays that HALs really have, which may be short.

use charvfd::emulator::{Bench, Precision, Report, Unknowns};
use charvfd::model::{Futaba16SD13, Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::transport::{
    ClockData, ClockDataPins, NoPin, ThreeWire, ThreeWirePins, ThreeWireSpi, Uart,
};
use charvfd::{
    AsyncVfd, BlockingDelay, CoarseDelay, ExactDelay, Line, Nanos, Parity, Screen, UartSettings,
    Vfd,
};
use embedded_hal_bus::spi::ExclusiveDevice;

use crate::support::{Call, Form, Rig, at, for_any, glyph, on_chosen_modules, sweep};
use crate::vocabulary::{Speaks, any_run, send};

const MICROSECOND: Nanos = Nanos::from_micros(1);
const IMPRECISE: [Precision; 2] =
    [Precision::CountsTicks(MICROSECOND), Precision::RoundsDown(MICROSECOND)];

on_chosen_modules!(every_least_time_is_kept_with_no_setting);

fn every_least_time_is_kept_with_no_setting<M: Speaks>() {
    for_any(sweep::cases(3), (any_run::<M>(12), "[a-z]{8}"), |(commands, text)| {
        for (wiring, precision) in M::wirings().iter().flat_map(|it| IMPRECISE.map(|p| (it, p))) {
            for form in [Form::Blocking, Form::Nb, Form::Async] {
                let mut rig = Rig::new::<M>(Unknowns::Likely);
                rig.precision = precision;
                let mut driver = (wiring.connect)(&rig, form);
                let mut screen = Screen::new(M::default());
                screen.row(0).unwrap().print(&text);
                screen.set_glyph(at(0, 0), glyph(1), '*').unwrap();

                driver.call(Call::Init);
                commands.iter().for_each(|command| send(wiring, &mut driver, command));
                driver.call(Call::Init);
                driver.call(Call::Flush(&mut screen));
                driver.call(Call::Refresh(&mut screen));
                let context = format!("{}, {form:?}, {precision:?}", wiring.name);
                assert!(rig.rows()[0].ends_with(&text[1..]), "{context}");
                assert_eq!(rig.bench.reports(), [], "{context}");
            }
        }
    });
}

/// The reports on a greeting to a 16L102DA4, and the nanoseconds that its text takes.
fn greet<D: BlockingDelay>(delay: impl FnOnce(&Bench) -> D) -> (Vec<Report>, u128) {
    let bench = Bench::new(Samsung16L102::new());
    let [sel, sclk, sdata] = [Line::Sel, Line::Sclk, Line::Sdata].map(|line| bench.pin(line));
    let bus = ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst: NoPin });
    let mut vfd = Vfd::new(Samsung16L102::new(), bus, delay(&bench));
    vfd.init().unwrap();
    let start = bench.now();
    vfd.print("A").unwrap();
    (bench.reports(), (bench.now() - start).as_nanos())
}

#[test]
fn an_exact_delay_is_asked_for_just_the_least_times() {
    // Set-up, two bytes, and the gap, the hold and the high time, which begin at a rise of SCLK.
    let least = 300 + 2 * 8_000 + (8_000 - 500) + (16_000 - 500) + 300;
    assert_eq!(greet(|bench| ExactDelay(bench.delay())), (vec![], least));
}

#[test]
fn a_delay_that_is_wrongly_called_exact_is_reported() {
    let [counting, rounding] = IMPRECISE
        .map(|precision| greet(|bench| ExactDelay(bench.delay().with_precision(precision))).0);
    assert!(counting.iter().any(|report| matches!(report, Report::Timing { .. })));
    assert!(rounding.iter().any(|report| matches!(report, Report::ZeroDelay { .. })));
}

#[test]
fn a_coarse_tick_can_be_stated() {
    let tick = Nanos::new(30_518);
    for precision in [Precision::CountsTicks(tick), Precision::RoundsDown(tick)] {
        assert_ne!(greet(|bench| bench.delay().with_precision(precision)).0, []);

        let (model, bench) = (Samsung20T201::new(), Bench::new(Samsung20T201::new()));
        let coarse = || CoarseDelay::new(bench.timer().with_precision(precision), tick);
        let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(|line| bench.pin(line));
        let mut vfd = Vfd::new(model, ClockData::new(ClockDataPins { clk, data, reset }), coarse());
        vfd.init().and_then(|()| vfd.print("one ")).unwrap();
        bench.block_on(vfd.into_async(coarse()).print("two")).unwrap();
        assert_eq!(bench.emulator().rows()[0].trim_end(), "one two");
        assert_eq!(bench.reports(), []);
    }
}

#[test]
fn a_coarse_delay_is_not_short_at_the_longest_time() {
    use embedded_hal::delay::DelayNs;

    let (bench, tick) = (Bench::new(Samsung20T201::new()), Nanos::from_millis(10));
    let delay = bench.delay().with_precision(Precision::CountsTicks(tick));
    CoarseDelay::new(delay, tick).delay_ns(u32::MAX);
    assert!(bench.now().as_nanos() >= u32::MAX.into());
}

#[test]
fn an_async_spi_device_on_a_timer_of_100_hertz_is_slow_but_right() {
    let (model, bench) = (Futaba16SD13::new(), Bench::new(Futaba16SD13::new()));
    let tick = Nanos::from_millis(10);
    let counting = bench.timer().with_precision(Precision::CountsTicks(tick));
    // Each wait takes two ticks, as on a timer that rounds up and then adds one.
    let timer = || CoarseDelay::new(CoarseDelay::new(counting.clone(), tick), tick);
    let spi = bench.spi(Futaba16SD13::SPI_MODE, Futaba16SD13::SPI_MAX_HZ);
    let device = ExclusiveDevice::new(spi, bench.pin(Line::Sel), timer()).unwrap();
    let bus = ThreeWireSpi::new_async(device, NoPin);
    let mut vfd = AsyncVfd::new(model, bus, bench.delay(), timer());
    bench.block_on(vfd.init()).unwrap();
    bench.block_on(vfd.print("sixteen in a row")).unwrap();
    assert_eq!(
        (bench.emulator().rows().concat(), bench.reports()),
        ("sixteen in a row".into(), vec![])
    );
}

#[test]
fn a_function_serves_as_a_uart() {
    use embedded_hal_nb::serial::Write;

    let settings = UartSettings::new(9_600, Parity::None);
    let bench = Bench::new(Samsung40S203::new()).with_jumpers(settings);
    let (mut serial, mut calls) = (bench.uart(settings), 0);
    let uart = Uart::from_fn(|byte| {
        calls += 1;
        match byte {
            b'!' => Err(nb::Error::Other(())),
            _ if calls % 3 == 0 => Err(nb::Error::WouldBlock),
            _ => serial.write(byte).map_err(|error| error.map(drop)),
        }
    });
    let mut vfd = Vfd::new(Samsung40S203::new(), uart.with_settings(settings), bench.delay());
    vfd.init().and_then(|()| vfd.print("Hello")).unwrap();
    assert_eq!(vfd.print("!"), Err(charvfd::BusError::Uart.into()));
    assert_eq!((bench.emulator().rows()[0].trim_end(), bench.reports()), ("Hello", vec![]));
}
