//! What only Futaba's two tubes have: a stand-by, underlines, and a disputed order of addresses.

use charvfd::emulator::{Bench, Emulator, Output, Unknowns};
use charvfd::model::futaba_cig::AddressOrder;
use charvfd::model::{Futaba8MD06, Futaba16SD13};
use charvfd::transport::{NoPin, ThreeWire, ThreeWirePins};
use charvfd::{Brightness, Line, Screen, Vfd};
use embedded_hal::delay::DelayNs;
use proptest::collection::vec;

use crate::meaning::Meaning;
use crate::support::{Call, Form, Module, Rig, any_position, at, for_any, glyph};
use crate::vocabulary::{Speaks, any_run};

const REVERSED: Futaba16SD13 = Futaba16SD13::new().with_address_order(AddressOrder::RightToLeft);

fn is_underlined_anywhere(module: &Emulator) -> bool {
    (0..16).filter_map(|column| module.cell(at(0, column))).any(|cell| cell.is_underlined())
}

fn assert_flush_lights_it<M: Module>(left_behind: &[&[u8]]) {
    for wiring in M::wirings() {
        for unknowns in [Unknowns::Likely, Unknowns::Contrary] {
            let rig = Rig::new::<M>(unknowns);
            rig.delay().delay_ms(2);
            left_behind.iter().for_each(|frame| rig.bench.feed(frame));
            let mut screen = Screen::new(M::default());
            screen.row(0).unwrap().print("Awake");
            screen.set_glyph(at(0, 7), glyph(1), ' ').unwrap();
            screen.set_brightness(Brightness::MIN);
            (wiring.connect)(&rig, Form::Blocking).call(Call::Flush(&mut screen));

            let module = rig.bench.emulator();
            assert_eq!(rig.rows(), ["Awake  ▣"], "{}", wiring.name);
            assert_eq!(module.cell(at(0, 7)).unwrap().glyph(), Some(glyph(1)));
            assert_eq!((module.output(), module.brightness().level()), (Output::Normal, 1));
            assert_eq!(module.modes().digits, M::FACTS.columns);
            assert!(!is_underlined_anywhere(&module));
            assert_eq!(rig.bench.reports(), []);
        }
    }
}

#[test]
fn a_flush_with_no_init_lights_a_tube_that_has_just_got_power() {
    assert_flush_lights_it::<Futaba8MD06>(&[]);
    assert_flush_lights_it::<Futaba16SD13>(&[]);
}

#[test]
fn a_flush_with_no_init_lights_a_tube_that_was_left_in_stand_by() {
    assert_flush_lights_it::<Futaba8MD06>(Futaba8MD06::FACTS.leftovers);
    assert_flush_lights_it::<Futaba16SD13>(Futaba16SD13::FACTS.leftovers);
}

/// A started tube, and its driver.
macro_rules! started {
    ($model:expr) => {{
        let bench = Bench::new($model);
        let [sel, sclk, sdata] = [Line::Sel, Line::Sclk, Line::Sdata].map(|line| bench.pin(line));
        let transport = ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst: NoPin });
        let mut vfd = Vfd::new($model, transport, bench.delay());
        vfd.init().unwrap();
        (bench, vfd)
    }};
}

#[test]
fn typed_commands_mean_the_same_in_the_datasheets_order() {
    for_any(24, any_run::<Futaba16SD13>(40), |commands| {
        let (bench, mut vfd) = started!(REVERSED);
        let mut meaning = Meaning::new::<Futaba16SD13>();
        for command in &commands {
            vfd.send(command).unwrap();
            Futaba16SD13::mean(command, &mut meaning);
            meaning.assert_shown_by(&bench.emulator(), &format!("after {command:?}"));
        }
        assert_eq!(bench.reports(), []);
    });
}

#[test]
fn text_reads_from_left_to_right_in_the_datasheets_order() {
    let (bench, mut vfd) = started!(REVERSED);
    vfd.print("Cafe\u{301} ").unwrap();
    vfd.print_ascii("au").unwrap();
    vfd.move_to(at(0, 12)).unwrap();
    vfd.print("lait").unwrap();
    assert_eq!(bench.emulator().rows(), ["Café au     lait"]);
}

#[test]
fn any_text_and_any_screen_look_the_same_in_both_orders() {
    let edits = vec((any_position::<Futaba16SD13>(), "[a-cЖł \u{301}\r\t]{0,20}"), 1..8);
    for_any(48, edits, |edits| {
        let [plain, reversed] = [Futaba16SD13::new(), REVERSED].map(|model| {
            let (bench, mut vfd) = started!(model);
            let (mut screen, mut pictures) = (Screen::new(model), Vec::new());
            for (first, text) in &edits {
                screen.region(0..1, first.column..16).unwrap().print(text);
                vfd.flush(&mut screen).unwrap();
                pictures.push(bench.emulator().rows());
            }
            for (first, text) in &edits {
                vfd.move_to(*first).unwrap();
                vfd.print(text).unwrap();
                pictures.push(bench.emulator().rows());
            }
            assert_eq!(bench.reports(), []);
            pictures
        });
        assert_eq!(reversed, plain);
    });
}
