//! The 20T201DA2 and its transport agree on the I/O mode.

use charvfd::emulator::Unknowns;
use charvfd::model::Samsung20T201;
use charvfd::model::samsung_20t201::Command;
use charvfd::{BusError, Error, IoMode, Line, Nanos, Screen};
use embedded_hal::digital::OutputPin;

use crate::support::{Call, Failure, Fault, Form, Module, Rig};

const FORMS: [Form; 3] = [Form::Blocking, Form::Nb, Form::Async];

fn start(wiring: &str) -> (Rig, crate::support::Driver<Samsung20T201>) {
    Samsung20T201::wiring(wiring).start(Form::Blocking, Unknowns::Likely)
}

fn mode(rig: &Rig) -> IoMode {
    rig.bench.emulator().modes().io_mode
}

#[test]
fn the_transport_follows_each_change_and_each_reset() {
    for wiring in ["mode 2", "mode 2, RESET"] {
        let (rig, mut driver) = start(wiring);
        for expected in [IoMode::OneWay, IoMode::Handshake, IoMode::Handshake, IoMode::OneWay] {
            driver.call(Call::Send(&Command::IoMode(expected)));
            driver.call(Call::Print("a"));
            assert_eq!(mode(&rig), expected);
        }
        assert_eq!(rig.rows()[0], "aaaa");
        for _ in 0..2 {
            driver.call(Call::Init);
            driver.call(Call::Print("b"));
            assert_eq!((mode(&rig), rig.rows()[0].as_str()), (IoMode::Handshake, "b"));
        }
        assert_eq!(rig.bench.reports(), []);
    }
}

#[test]
fn a_transport_that_cannot_read_refuses_mode_2_before_a_byte_leaves() {
    for wiring in ["mode 1", "SPI bus"] {
        let (rig, mut driver) = start(wiring);
        let sent = rig.bytes_of(|| {
            let outcome = driver.try_to(Call::Send(&Command::IoMode(IoMode::Handshake)));
            assert_eq!(outcome, Err(Failure::Error(Error::NoHandshake)));
        });
        assert_eq!((sent, mode(&rig)), (vec![], IoMode::OneWay));
    }
}

#[test]
fn a_module_that_lost_power_times_out_once_and_is_found_again() {
    for wiring in ["mode 2", "mode 2, RESET"] {
        let (rig, mut driver) = start(wiring);
        let mut screen = Screen::new(Samsung20T201::new());
        screen.row(0).unwrap().print("back");
        rig.bench.power_cycle();
        rig.pass(Nanos::from_millis(500));
        let timeout = Failure::Error(BusError::Timeout(Line::Data).into());
        assert_eq!(driver.try_to(Call::Flush(&mut screen)), Err(timeout));
        driver.call(Call::Flush(&mut screen));
        assert_eq!((mode(&rig), rig.rows().concat().as_str()), (IoMode::Handshake, "back"));
        assert_eq!(rig.bench.reports(), []);
    }
}

fn slip(rig: &Rig, clocks: usize) {
    for _ in 0..clocks {
        for level in [false, true] {
            rig.bench.pin(Line::Clk).set_state(level.into()).unwrap();
            rig.pass(Nanos::from_micros(50));
        }
    }
}

#[test]
fn a_slipped_bit_is_mended_by_reset_or_by_the_handshakes() {
    for wiring in ["mode 1, RESET", "SPI bus, RESET", "mode 2, RESET", "mode 2"] {
        for clocks in 1..10 {
            let (rig, mut driver) = start(wiring);
            slip(&rig, clocks);
            driver.call(Call::Init);
            driver.call(Call::Print("mended"));
            assert_eq!(rig.rows().concat(), "mended", "{wiring}, {clocks} clocks");
        }
    }
}

#[test]
fn in_mode_1_nothing_else_mends_it() {
    let (rig, mut driver) = start("mode 1");
    slip(&rig, 1);
    driver.call(Call::Init);
    driver.call(Call::Print("mended"));
    assert_ne!(rig.rows().concat(), "mended");
}

/// The module is then in mode 1, where no handshake shows the start of a byte.
#[test]
fn stray_clocks_before_the_first_init_are_mended_without_reset() {
    for (clocks, form) in (1..8).flat_map(|clocks| FORMS.map(|form| (clocks, form))) {
        let rig = Rig::new::<Samsung20T201>(Unknowns::Likely);
        let mut driver = (Samsung20T201::wiring("mode 2").connect)(&rig, form);
        rig.pass(Nanos::from_millis(500));
        slip(&rig, clocks);
        driver.call(Call::Init);
        driver.call(Call::Print("mended"));
        assert_eq!((mode(&rig), rig.rows().concat().as_str()), (IoMode::Handshake, "mended"));
    }
}

#[test]
fn a_power_cycle_at_any_point_of_a_flush_is_mended_without_reset() {
    for step in 0..100 {
        let (rig, mut driver) =
            Samsung20T201::wiring("mode 2").start(Form::Async, Unknowns::Likely);
        let mut screen = Screen::new(Samsung20T201::new());
        screen.row(0).unwrap().print("back in step again");
        rig.arm(Fault::Drop, step);
        assert_eq!(driver.try_to(Call::Flush(&mut screen)), Err(Failure::Dropped));
        rig.bench.power_cycle();
        rig.pass(Nanos::from_millis(500));

        let timeout = Failure::Error(BusError::Timeout(Line::Data).into());
        assert_eq!(driver.try_to(Call::Flush(&mut screen)), Err(timeout), "step {step}");
        assert_eq!(driver.try_to(Call::Flush(&mut screen)), Ok(()), "step {step}");
        assert_eq!(rig.rows().concat(), "back in step again", "step {step}");
    }
}

#[test]
fn a_missing_module_is_reported_after_a_few_tries() {
    let rig = Rig::new::<Samsung20T201>(Unknowns::Likely);
    let mut driver = (Samsung20T201::wiring("mode 2").connect)(&rig, Form::Blocking);
    rig.arm(Fault::Stuck, 0);
    let timeout = Failure::Error(BusError::Timeout(Line::Data).into());
    assert_eq!(driver.try_to(Call::Init), Err(timeout));
    assert!(rig.bench.now().as_millis() < 500 + 250, "{:?}", rig.bench.now());
}
