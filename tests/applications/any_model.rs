//! A model from its name, and a display from a model and a wiring.

use charvfd::emulator::Bench;
use charvfd::model::Samsung20T201;
use charvfd::model::bus::{ParallelBus, UartBus};
use charvfd::model::samsung_20t201::SlotBytes;
use charvfd::transport::{Outgoing, Step, Transport, Wire};
use charvfd::{AnyDisplay, AnyModel, AnyVfd, BusError, Nanos, Parity, UartSettings};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;
use embedded_hal_mock::eh1::delay::NoopDelay;

use crate::support::{Bus, Facts, Module, at, glyph, of_every_module};
use crate::wiring::connect;

const fn facts<M: Module>() -> Facts {
    M::FACTS
}

const MODULES: &[Facts] = &of_every_module!(facts);

fn part_numbers() -> Vec<&'static str> {
    MODULES.iter().map(|facts| facts.part_number).collect()
}

fn named(name: &str) -> AnyModel {
    name.parse().unwrap()
}

#[test]
fn every_model_is_listed_and_found_in_any_case() {
    let names: Vec<_> = AnyModel::ALL.iter().map(AnyModel::to_string).collect();
    assert_eq!(names, part_numbers());
    for &model in AnyModel::ALL {
        assert_eq!(named(model.name()), model);
        assert_eq!(named(&format!(" {}\n", model.name().to_lowercase())), model);
    }
}

#[test]
fn an_unknown_name_gets_the_list() {
    for name in ["", "hd44780", "20T201", "20T201DA2x", "20Т201DA2"] {
        assert_eq!(
            name.parse::<AnyModel>().unwrap_err().to_string(),
            format!("no model has that name: give one of {}", part_numbers().join(", "))
        );
    }
}

#[test]
fn each_model_works_on_its_buses_and_is_refused_on_the_others() {
    for &Facts { part_number: name, columns, rows, buses, .. } in MODULES {
        for (bus, words) in [
            (Bus::Parallel, "parallel bus"),
            (Bus::Uart, "serial input"),
            (Bus::ClockData, "clock-and-data bus"),
            (Bus::ThreeWire, "3-wire bus"),
            (Bus::Hd44780, "bus with RS and E"),
            (Bus::Hd44780Serial, "serial bus of the HD44780 types"),
        ] {
            let bench = Bench::with_emulator(named(name).emulator());
            let outcome = connect(named(name), bus, &bench);
            if !buses.contains(&bus) {
                assert_eq!(outcome.unwrap_err().to_string(), format!("the {name} has no {words}"));
                continue;
            }
            let mut display = outcome.unwrap();
            assert_eq!((display.name(), display.columns(), display.rows()), (name, columns, rows));
            display.init().unwrap();
            display.region(rows - 1.., columns - 2..).unwrap().print("OK");
            display.flush().unwrap();
            assert!(bench.emulator().rows().concat().ends_with(" OK"), "{name} {bus:?}");
            assert_eq!(bench.reports(), []);
        }
    }
}

#[test]
fn a_model_tells_how_to_set_its_pins_and_uart_up() {
    let strobe = |name| named(name).bus::<ParallelBus>().unwrap().strobe_idle;
    assert_eq!([strobe("40s203da3"), strobe("03601-86-080")], [PinState::High, PinState::Low]);
    let factory = named("40s203da3").bus::<UartBus>().unwrap().factory;
    assert_eq!(factory, UartSettings::new(19_200, Parity::Even));
}

#[test]
fn a_model_keeps_its_settings() {
    let model = AnyModel::from(Samsung20T201::new().with_slot_bytes(SlotBytes::From18));
    let bench = Bench::with_emulator(model.emulator());
    let mut display = connect(model, Bus::ClockData, &bench).unwrap();
    display.init().unwrap();
    display.set_glyph(at(0, 0), glyph(1), '*').unwrap();
    bench.record();
    display.flush().unwrap();
    assert_eq!(bench.received().concat()[..2], [0x0A, 0x18]);
}

#[test]
fn a_port_is_refused_for_the_module_before_it_is_looked_for() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/no-such-port");
    let refusal = |name, settings| named(name).open_port(path, settings).unwrap_err().to_string();
    assert_eq!(refusal("20t201da2", None), "the 20T201DA2 has no serial input");
    let too_fast = refusal("m20sd03gs", "19200 8N1".parse().ok());
    assert!(too_fast.starts_with("the M20SD03GS cannot take 19200 8N1"), "{too_fast}");
    assert!(refusal("m20sd03gs", None).starts_with("there is no serial port"));
}

struct Recorder(Vec<u8>);

impl Transport for Recorder {
    type Bus = UartBus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        _: &mut Wire<'_, UartBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        self.0.push(outgoing.byte());
        Ok(Step::Done(Nanos::ZERO))
    }
}

#[test]
fn a_display_can_go_to_another_thread_and_gives_its_transport_back() {
    let mut display = AnyVfd::new(named("m20sd03gs"), Recorder(Vec::new()), NoopDelay).unwrap();
    display.init().unwrap();
    display.region(.., ..2).unwrap().print("Hi");
    let lent: &mut (dyn AnyDisplay + Send) = &mut display;
    std::thread::scope(|scope| {
        scope.spawn(|| {
            lent.region(.., 2..).unwrap().print("!");
            lent.flush().unwrap();
        });
    });
    assert!(display.release().0.0.ends_with(b"Hi!"));
}
