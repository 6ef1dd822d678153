//! The flashing field. The bytes are those of the 20T201DA2's datasheet: `01` clears, `02 n` moves,
//! `06 first last` marks positions from 1, `06 00 00` unmarks all, and `07 02` and `07 01` switch
//! flashing on and off.

use std::ops::RangeInclusive;

use charvfd::emulator::{Emulator, Unknowns};
use charvfd::model::{FutabaM20SD03, Samsung20T201};
use charvfd::transport::Uart;
use charvfd::{Nanos, Parity, Screen, UartSettings, Vfd};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::support::{Fault, Rig, at, for_any};
use crate::wiring::{Vfd20T201, started};

/// The flashing cells, counted from 0 in reading order.
fn flashing(module: &Emulator) -> Vec<u8> {
    (0..40).filter(|cell| module.cell(at(cell / 20, cell % 20)).unwrap().is_flashing()).collect()
}

struct Display {
    rig: Rig,
    vfd: Vfd20T201,
    screen: Screen<Samsung20T201>,
}

impl Display {
    fn new(unknowns: Unknowns) -> Self {
        let (rig, vfd) = started(unknowns);
        Self { rig, vfd, screen: Screen::new(Samsung20T201::new()) }
    }

    /// Shows `text`, with cells 6 and 7 flashing.
    fn showing(text: &str) -> Self {
        let mut display = Self::new(Unknowns::Contrary);
        display.screen.console().print(text);
        display.screen.set_flashing(0..1, 6..8).unwrap();
        display.flush();
        display
    }

    fn flush(&mut self) -> Vec<u8> {
        self.rig.bytes_of(|| self.vfd.flush(&mut self.screen).unwrap())
    }

    fn flashing(&self) -> Vec<u8> {
        flashing(&self.rig.bench.emulator())
    }
}

#[test]
fn a_field_starts_moves_and_stops_with_the_datasheets_bytes() {
    let mut display = Display::new(Unknowns::Contrary);
    display.screen.set_flashing(0..1, 6..8).unwrap();
    assert_eq!(display.flush(), b"\x06\x00\x00\x06\x07\x08\x07\x02");
    display.screen.set_flashing(0..1, 6..8).unwrap();
    assert_eq!(display.flush(), []);
    display.screen.set_flashing(.., 18..).unwrap();
    assert_eq!(display.flush(), b"\x06\x00\x00\x06\x13\x14\x06\x27\x28\x07\x02");
    assert_eq!(display.flashing(), [18, 19, 38, 39]);
    display.screen.stop_flashing();
    assert_eq!(display.flush(), b"\x07\x01");
}

#[test]
fn new_text_in_the_field_costs_only_the_text() {
    let mut display = Display::showing("Alarm 06:30");
    display.screen.row(0).unwrap().print("Alarm 07:30");
    assert_eq!(display.flush(), b"\x02\x087");
    assert_eq!(display.flashing(), [6, 7]);
}

#[test]
fn the_field_is_sent_again_after_the_planners_clear() {
    let mut display = Display::showing(&"x".repeat(40));
    display.screen.clear();
    assert_eq!(display.flush(), b"\x01\x06\x00\x00\x06\x07\x08\x07\x02");
}

#[test]
fn the_planner_does_not_clear_if_the_field_makes_that_dearer() {
    let mut display = Display::showing("abc");
    display.screen.clear();
    assert_eq!(display.flush(), b"\x02\x01   ");
}

#[test]
fn a_refresh_interrupts_the_flashing_only_from_unmarking_to_marking() {
    let Display { rig, mut vfd, mut screen } = Display::showing("Alarm 06:30");
    let mut module = rig.bench.emulator();
    let bytes = rig.bytes_of(|| vfd.refresh(&mut screen).unwrap());
    let mut steady_bytes = 0;
    for byte in bytes {
        module.feed(&[byte]);
        assert!(module.modes().flashing);
        steady_bytes += usize::from(flashing(&module) != [6, 7]);
    }
    // On the contrary reading the first 00h unmarks: so after `00 00 06 07`, until `08` has come.
    assert_eq!(steady_bytes, 4);
}

#[test]
fn a_refused_field_leaves_the_old_one() {
    let mut display = Display::showing("Alarm 06:30");
    let error = display.screen.set_flashing(0..1, 18..=20).unwrap_err();
    assert_eq!(error.to_string(), "last column 20 is outside 18..=19");
    assert!(display.screen.set_flashing(1..1, ..).is_err());
    assert_eq!(display.flush(), []);
}

#[test]
fn a_module_that_cannot_flash_is_sent_only_the_text() {
    let (model, rig) = (FutabaM20SD03::new(), Rig::new::<FutabaM20SD03>(Unknowns::Likely));
    let uart = Uart::new(rig.bench.uart(UartSettings::new(9600, Parity::None)));
    let (mut vfd, mut screen) = (Vfd::new(model, uart, rig.delay()), Screen::new(model));
    vfd.init().unwrap();
    screen.row(0).unwrap().print("06:30");
    screen.set_flashing(.., ..2).unwrap();
    assert_eq!(rig.bytes_of(|| vfd.flush(&mut screen).unwrap()), b"06:30");
}

#[derive(Clone, Debug)]
enum Event {
    Flash(RangeInclusive<u8>, RangeInclusive<u8>),
    Stop,
    Text(String),
    CopyToNewScreen,
    Init,
    DriversClear,
    /// A pin fails at this call of a refresh.
    Fault(usize),
    PowerCycle,
    StrayFlashing,
}

fn any_event() -> impl Strategy<Value = Event> {
    let span = |length: u8| (0..length, 0..length).prop_map(|(a, b)| a.min(b)..=a.max(b));
    prop_oneof![
        3 => (span(2), span(20)).prop_map(|(rows, columns)| Event::Flash(rows, columns)),
        1 => Just(Event::Stop),
        4 => "x{40}|[a-c ]{0,6}".prop_map(Event::Text),
        1 => Just(Event::CopyToNewScreen),
        1 => Just(Event::Init),
        1 => Just(Event::DriversClear),
        2 => (0..1700_usize).prop_map(Event::Fault),
        1 => Just(Event::PowerCycle),
        1 => Just(Event::StrayFlashing),
    ]
}

#[test]
fn after_any_events_just_the_field_flashes() {
    for_any(150, (any::<bool>(), vec(any_event(), 1..12)), |(is_likely, events)| {
        let unknowns = if is_likely { Unknowns::Likely } else { Unknowns::Contrary };
        let Display { rig, mut vfd, mut screen } = Display::new(unknowns);
        let (mut field, mut text) = (Vec::new(), String::new());
        for event in events {
            match event {
                Event::Flash(rows, columns) => {
                    screen.set_flashing(rows.clone(), columns.clone()).unwrap();
                    let is_in =
                        |cell: &u8| rows.contains(&(cell / 20)) && columns.contains(&(cell % 20));
                    field = (0..40).filter(is_in).collect();
                }
                Event::Stop => {
                    screen.stop_flashing();
                    field.clear();
                }
                Event::Text(new) => {
                    screen.region(.., ..).unwrap().print(&new);
                    text = new;
                }
                Event::CopyToNewScreen => {
                    let old = std::mem::replace(&mut screen, Screen::new(Samsung20T201::new()));
                    screen.copy_from(&old);
                }
                Event::Init => vfd.init().unwrap(),
                Event::DriversClear => vfd.clear().unwrap(),
                Event::Fault(after) => {
                    rig.arm(Fault::Refused, after);
                    assert_eq!(vfd.refresh(&mut screen).is_err(), rig.disarm());
                }
                Event::PowerCycle => {
                    rig.bench.power_cycle();
                    rig.pass(Nanos::from_millis(500));
                    vfd.refresh(&mut screen).unwrap();
                }
                Event::StrayFlashing => {
                    rig.bench.feed(b"\x06\x01\x28\x07\x02");
                    vfd.refresh(&mut screen).unwrap();
                }
            }
            vfd.flush(&mut screen).unwrap();
            assert_eq!(flashing(&rig.bench.emulator()), field);
            assert_eq!(rig.rows().concat(), text.trim_end());
        }
    });
}
