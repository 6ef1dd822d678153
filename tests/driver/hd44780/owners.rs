//! Troubles that owners of these modules have reported with other drivers.

use std::time::Duration;

use charvfd::emulator::{Bench, Edge, Precision, Report, Unknowns};
use charvfd::model::{
    FutabaM202MD15, Hd44780_40x2, MatrixOrbitalAV204, NoritakeCU16025, Samsung20T202,
};
use charvfd::transport::Hd44780Spi;
use charvfd::{Brightness, Glyph, Line, Nanos, Screen, Vfd};
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::MODE_0;
use embedded_hal_bus::spi::ExclusiveDevice;

use super::stray_strobe;
use crate::support::{Call, Form, Module, Rig, at};

fn edges_of_e(rig: &Rig) -> Vec<Edge> {
    rig.bench.edges().into_iter().filter(|edge| edge.line == Line::E).collect()
}

/// A CU20029ECPB showed stray characters, and a CU20025ECPB failed with a fast host.
#[test]
fn no_pulse_on_e_is_too_short_for_an_older_module() {
    let microsecond = Nanos::from_micros(1);
    for name in ["4-bit", "8-bit", "backpack"] {
        for (form, precision) in [
            (Form::Exact, Precision::Exact),
            (Form::Blocking, Precision::RoundsDown(microsecond)),
            (Form::Nb, Precision::CountsTicks(microsecond)),
        ] {
            let mut rig = Rig::new::<Hd44780_40x2>(Unknowns::Likely);
            rig.precision = precision;
            let (rig, mut driver) = Hd44780_40x2::wiring(name).start_on(rig, form);
            rig.bench.record();
            driver.call(Call::Print("Hello"));
            let times = Vec::from_iter(edges_of_e(&rig).iter().map(|edge| edge.time));
            let high = times.chunks(2).map(|pulse| pulse[1] - pulse[0]).min();
            let cycle = times.windows(3).map(|edges| edges[2] - edges[0]).min();
            assert!(high >= Some(Duration::from_nanos(450)), "{name}, {form:?}: {high:?}");
            assert!(cycle >= Some(Duration::from_nanos(1_000)), "{name}, {form:?}: {cycle:?}");
        }
    }
}

/// The CU20029ECPB was dead until R/W was grounded.
#[test]
fn a_pin_on_rw_is_driven_low() {
    let rig = Rig::new::<Hd44780_40x2>(Unknowns::Likely);
    rig.bench.pin(Line::Rw).set_high().unwrap();
    let (rig, mut driver) = Hd44780_40x2::wiring("4-bit").start_on(rig, Form::Blocking);
    driver.call(Call::Print("Alive"));
    assert_eq!((rig.rows().concat(), rig.bench.reports()), ("Alive".into(), vec![]));
}

#[test]
fn both_kinds_are_dimmed_through_a_backpack_and_print_nothing() {
    fn check<M: Module>(bytes: &[u8], percent: u8) {
        let (rig, mut driver) = M::wiring("backpack").start(Form::Blocking, Unknowns::Likely);
        assert_eq!(rig.bytes_of(|| driver.call(Call::Dim(Brightness::MIN))), bytes);
        assert_eq!(rig.bench.emulator().brightness().percent(), percent);
        assert_eq!(rig.rows().concat(), "");
    }
    check::<FutabaM202MD15>(b"\xF8\x2B", 25);
    check::<MatrixOrbitalAV204>(b"\xF8\x28\xFA\x03", 25);
    check::<NoritakeCU16025>(b"\xF8\x28\xFA\x03", 50);
}

/// A CU20045SCPB showed garbage after power-on, and was right after a restart of the host.
#[test]
fn nothing_is_latched_in_the_first_260_ms() {
    for name in ["4-bit", "8-bit", "backpack"] {
        let rig = Rig::new::<Hd44780_40x2>(Unknowns::Contrary);
        let mut driver = (Hd44780_40x2::wiring(name).connect)(&rig, Form::Exact);
        rig.bench.record();
        driver.call(Call::Init);
        driver.call(Call::Print("Cold"));
        assert!(edges_of_e(&rig)[0].time >= Duration::from_millis(260), "{name}");
        assert_eq!((rig.rows().concat(), rig.bench.reports()), ("Cold".into(), vec![]));
    }
}

/// A CU20045-UW5J was scrambled by the start-up for an LCD.
#[test]
fn the_4_bit_start_up_works_from_either_mode_and_from_any_half_byte() {
    fn check<M: Module>() {
        // The open D0 to D3 read high, so a 2 is a whole Function Set while the bus has 8 bits.
        let halves = (0..32).map(|bits| vec![(false, 2), (bits >= 16, bits % 16)]);
        for nibbles in halves.chain([vec![], vec![(false, 2)]]) {
            for unknowns in [Unknowns::Likely, Unknowns::Contrary] {
                let rig = Rig::new::<M>(unknowns);
                rig.pass(Nanos::from_millis(500));
                for &(is_data, nibble) in &nibbles {
                    stray_strobe(&rig.bench, is_data, &Line::NIBBLE_BUS, nibble);
                }
                let (rig, mut driver) = M::wiring("4-bit").start_on(rig, Form::Exact);
                driver.call(Call::Print("one\ntwo"));
                assert_eq!(rig.rows()[..2], ["one", "two"], "{unknowns:?}, {nibbles:X?}");
                assert_eq!(rig.bench.emulator().brightness().percent(), 100, "{nibbles:X?}");
            }
        }
    }
    check::<FutabaM202MD15>();
    check::<MatrixOrbitalAV204>();
}

/// On a 20T202DA2JA text worked in another mode, but commands for the cursor did not.
#[test]
fn the_models_spi_mode_is_the_one_that_the_module_takes() {
    let reports_in = |mode| {
        let (model, bench) = (Samsung20T202::new(), Bench::new(Samsung20T202::new()));
        let bus = bench.spi(mode, Samsung20T202::SPI_MAX_HZ);
        let device = ExclusiveDevice::new(bus, bench.pin(Line::Sel), bench.delay()).unwrap();
        let mut vfd = Vfd::new(model, Hd44780Spi::new(device), bench.delay());
        vfd.init().and_then(|()| vfd.move_to(at(1, 3))).unwrap();
        (bench.emulator().cursor(), bench.reports())
    };
    assert_eq!(reports_in(Samsung20T202::SPI_MODE), (at(1, 3), vec![]));
    assert!(reports_in(MODE_0).1.contains(&Report::ClockIdlesLow));
}

/// On a PT6314 it lit a comma or the cursor.
#[test]
fn the_eighth_row_of_every_glyph_is_dark() {
    fn check<M: Module>() {
        // In this reading a row is lit until it is written.
        let (rig, mut driver) = M::start(Unknowns::Contrary);
        let mut screen = Screen::new(M::default());
        let glyph = |column| Glyph::from_rows([column, 31, 31, 31, 31, 31, 31]);
        (0..8).for_each(|column| screen.set_glyph(at(0, column), glyph(column), '#').unwrap());
        driver.call(Call::Flush(&mut screen));
        for column in 0..8 {
            let cell = rig.bench.emulator().cell(at(0, column)).unwrap();
            assert_eq!((cell.glyph(), cell.is_underlined()), (Some(glyph(column)), false));
        }
    }
    check::<FutabaM202MD15>();
    check::<NoritakeCU16025>();
}
