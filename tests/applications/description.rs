//! What an `AnyModel` tells of its module, against the datasheets.

use charvfd::model::bus::{ParallelBus, ThreeWireBus, UartBus};
use charvfd::model::futaba_cig::AddressOrder;
use charvfd::model::samsung_20t201::SlotBytes;
use charvfd::model::{Futaba16SD13, Samsung20T201, Setting};
use charvfd::{
    AnyModel, Brightness, BusKind, Frame, Glyph, Line, Nanos, Parity, Position, Slot, UartSettings,
};
use embedded_hal::digital::PinState;

use crate::support::{Facts, Marks, Module, of_every_module};

fn named(name: &str) -> AnyModel {
    name.parse().unwrap()
}

fn bytes(frames: impl IntoIterator<Item = Frame>) -> Vec<u8> {
    frames.into_iter().flat_map(|frame| frame.bytes().to_vec()).collect()
}

#[test]
fn each_model_has_the_size_and_the_abilities_of_its_datasheet() {
    fn facts<M: Module>() -> Facts {
        M::FACTS
    }
    for facts in of_every_module!(facts) {
        let model = named(facts.part_number);
        assert_eq!((model.columns(), model.rows()), (facts.columns, facts.rows), "{model}");
        assert_eq!(model.has_marks(), facts.marks == Marks::DotAndComma, "{model}");
        assert_eq!(model.can_dim(), facts.percents[0] < facts.percents[2], "{model}");
        let makers =
            "Samsung, Futaba, IEE, Noritake, Matrix Orbital, Epson, Partner, Logic Controls, any";
        assert!(makers.split(", ").any(|maker| maker == model.maker()), "{model}");
    }
}

#[test]
fn a_model_has_its_own_optional_lines() {
    use BusKind::{ClockData, Parallel, ThreeWire, Uart};
    for (name, bus, lines) in [
        ("40s203da3", Parallel, &[Line::Sel, Line::Busy][..]),
        ("40s203da3", Uart, &[]),
        ("m20sd03gs", Uart, &[Line::Busy]),
        ("03601-86-080", Parallel, &[Line::Busy]),
        ("20t201da2", ClockData, &[Line::Reset]),
        ("20t201da2", ThreeWire, &[]),
        ("8-md-06inkm", ThreeWire, &[Line::Rst]),
    ] {
        assert_eq!(named(name).optional_lines(bus), lines, "{name} {bus}");
    }
    assert_eq!(named("m20sd03gs").buses(), [Parallel, Uart]);
}

#[test]
fn a_setting_changes_only_the_model_that_has_it() {
    let having = |setting| Vec::from_iter(AnyModel::ALL.iter().filter_map(|it| it.with(setting)));
    let (bytes, order) = (SlotBytes::From18, AddressOrder::RightToLeft);
    let slots = Samsung20T201::new().with_slot_bytes(bytes);
    assert_eq!(having(Setting::SlotBytes(bytes)), [slots.into()]);
    let reversed = Futaba16SD13::new().with_address_order(order);
    assert_eq!(having(Setting::AddressOrder(order)), [reversed.into()]);
}

#[test]
fn common_commands_have_the_bytes_of_the_datasheets() {
    let (model, tube) = (named("40s203da3"), named("16-sd-13gink"));
    assert_eq!(bytes(model.encode_text(Position::new(1, 2), b"Hi").unwrap()), b"\x1BH\x2AHi");
    assert_eq!(bytes(model.encode_font(1)), [0x19]);
    assert_eq!(bytes(model.encode_brightness(Brightness::MAX)), b"\x1BL\xFF");
    assert_eq!(bytes(model.encode_glyph(Slot(0), Glyph::BLANK)), b"\x1BC\x01\0\0\0\0\0");
    assert_eq!(bytes(model.encode_raw(&[b'x'; 40])), [b'x'; 40]);
    assert_eq!(bytes(named("03601-86-080").encode_start_up()), [0x15, 0x15, 0x0E]);

    let reversed = tube.with(Setting::AddressOrder(AddressOrder::RightToLeft)).unwrap();
    assert_eq!(bytes(tube.encode_text(Position::HOME, b"AB").unwrap()), b"\x20AB");
    assert_eq!(bytes(reversed.encode_text(Position::HOME, b"AB").unwrap()), b"\x2EBA");
}

#[test]
fn what_a_module_lacks_is_not_encoded() {
    let model = named("40s203da3");
    assert_eq!((model.encode_font(2), model.encode_glyph(Slot(16), Glyph::FULL)), (None, None));
    assert_eq!(named("03601-86-080").encode_brightness(Brightness::MAX), None);
    assert!(model.encode_text(Position::new(2, 0), b"x").is_err());
    assert!(named("16l102da4").encode_text(Position::HOME, &[b'x'; 17]).is_err());
}

#[test]
fn a_line_parses_from_its_name() {
    for model in AnyModel::ALL {
        for &bus in model.buses() {
            for &line in bus.needed_lines().iter().chain(model.optional_lines(bus)) {
                assert_eq!(format!("/{line}").to_lowercase().parse(), Ok(line));
            }
        }
    }
    assert_eq!((" cts".parse(), Line::Cts.to_string()), (Ok(Line::Cts), "CTS".into()));
    let message = "MOSI".parse::<Line>().unwrap_err().to_string();
    assert!(message.starts_with("the signals are D0 to D7, WR, SEL,"), "{message}");
}

#[test]
fn a_new_bus_has_the_given_times() {
    let time = Nanos::new(70);
    let bus = ParallelBus::new(PinState::Low, time);
    assert_eq!([bus.setup, bus.pulse, bus.hold, bus.busy_rise, bus.after_busy], [time; 5]);
    let bus = ThreeWireBus::new(time, 0x10);
    assert_eq!([bus.half_cycle, bus.byte_gap, bus.select_hold, bus.reset_pulse], [time; 4]);
    let bus = UartBus::new(UartSettings::new(9600, Parity::None), &[9600], &[Parity::None]);
    assert_eq!((bus.factory.baud, bus.drives_busy), (9600, false));
}
