//! What is particular to pole displays: code pages, a printer on the port, and glyphs that wear.

use charvfd::emulator::Unknowns;
use charvfd::model::pole::CodePage;
use charvfd::model::{Cd5220, EscPosGlyphs, LogicControlsGlyphs, Setting};
use charvfd::{Brightness, Nanos, Screen};

use crate::support::{Call, Driver, Fault, Form, Module, Rig, at, glyph};

#[test]
fn every_wiring_carries_the_manuals_bytes() {
    fn check<M: Module>(expected: &[u8]) {
        for wiring in M::wirings() {
            for form in [Form::Blocking, Form::Nb, Form::Async] {
                let (rig, mut driver) = wiring.start(form, Unknowns::Contrary);
                let calls = [Call::Dim(Brightness::MIN), Call::MoveTo(at(1, 2)), Call::Print("é")];
                let bytes = rig.bytes_of(|| calls.into_iter().for_each(|call| driver.call(call)));
                assert_eq!(bytes, expected, "{}, {form:?}", wiring.name);
            }
        }
    }
    check::<EscPosGlyphs>(b"\x1FX\x01\x1F$\x03\x02\x82");
    check::<Cd5220>(b"\x1B*\x01\x1Bl\x03\x02\x82");
    check::<LogicControlsGlyphs>(b"\x04\x20\x10\x16\x82");
}

#[test]
fn print_has_its_page_after_a_start_up_and_after_a_fault() {
    fn check<M: Module>(page: CodePage, text: &str) {
        let rig = Rig::with_settings::<M>(&[Setting::CodePage(page)], Unknowns::Contrary);
        let (rig, mut driver) = M::wiring("UART").start_on(rig, Form::Blocking);
        driver.call(Call::Print(text));
        assert_eq!(rig.rows().concat(), text, "{page}");

        // It wakes with another page, and a national set that has letters at the brackets.
        rig.bench.power_cycle();
        rig.arm(Fault::Refused, 0);
        assert!(driver.try_to(Call::MoveTo(at(0, 0))).is_err());
        driver.call(Call::Print(text));
        assert_eq!(rig.rows().concat(), text, "{page}, after a fault");
    }
    for (page, text) in [
        (CodePage::Cp437, "[¥5 Größe]"),
        (CodePage::Cp858, "[5 € Øre]"),
        (CodePage::Cp866, "[Щи 5]"),
        (CodePage::Katakana, "[ｶﾞﾗｽ]"),
    ] {
        check::<EscPosGlyphs>(page, text);
        check::<Cd5220>(page, text);
    }
}

#[test]
fn the_display_is_selected_again_after_a_printer() {
    let rig = Rig::with_settings::<Cd5220>(&[Setting::SelectDisplay], Unknowns::Contrary);
    rig.bench.feed(b"\x1B=\x01");
    let (rig, mut driver) = Cd5220::wiring("UART").start_on(rig, Form::Blocking);
    let mut screen = Screen::new(rig.model::<Cd5220>());
    for text in ["Total", "Change"] {
        screen.row(0).unwrap().print(text);
        driver.call(Call::Refresh(&mut screen));
        assert_eq!(rig.rows().concat(), text);
        rig.bench.feed(b"\x1B=\x01");
    }
}

#[test]
fn a_start_up_ends_the_string_mode_that_another_program_has_left() {
    for leftovers in [&b"\x1BQAold text\r"[..], b"\x1BQBcut o"] {
        let rig = Rig::new::<Cd5220>(Unknowns::Contrary);
        rig.bench.feed(leftovers);
        let (rig, mut driver) = Cd5220::wiring("UART").start_on(rig, Form::Blocking);
        driver.call(Call::Print("one\ntwo"));
        assert_eq!(rig.rows(), ["one", "two"]);
    }
}

#[test]
fn text_never_shows_the_glyph_that_has_its_code() {
    let (rig, mut driver) = EscPosGlyphs::start(Unknowns::Likely);
    let mut screen = Screen::new(EscPosGlyphs::new());
    (0..8).for_each(|slot| screen.set_glyph(at(1, slot), glyph(slot), '*').unwrap());
    driver.call(Call::Flush(&mut screen));
    driver.call(Call::MoveTo(at(0, 0)));
    driver.call(Call::Print(r"\^_`{|}~"));
    driver.call(Call::PrintAscii(r"\^_`{|}~"));
    assert_eq!(rig.rows()[0], "/'-'(!)¬????????");
}

/// How many glyphs `calls` define in ESC/POS.
fn definitions(rig: &Rig, calls: impl FnOnce()) -> usize {
    rig.bytes_of(calls).windows(2).filter(|bytes| bytes == b"\x1B&").count()
}

fn showing_a_glyph(form: Form) -> (Rig, Driver<EscPosGlyphs>, Screen<EscPosGlyphs>) {
    let (rig, mut driver) = EscPosGlyphs::wiring("UART").start(form, Unknowns::Likely);
    let mut screen = Screen::new(EscPosGlyphs::new());
    screen.set_glyph(at(0, 0), glyph(1), '*').unwrap();
    assert_eq!(definitions(&rig, || driver.call(Call::Flush(&mut screen))), 1);
    (rig, driver, screen)
}

#[test]
fn a_refresh_sends_only_a_glyph_that_is_new() {
    for form in [Form::Blocking, Form::Nb, Form::Async] {
        let (rig, mut driver, mut screen) = showing_a_glyph(form);
        let count = definitions(&rig, || {
            for minute in 0..3 {
                driver.call(Call::Refresh(&mut screen));
                write!(screen.row(1).unwrap(), "12:0{minute}").unwrap();
                driver.call(Call::Flush(&mut screen));
                driver.call(Call::Dim(Brightness::new(100 * minute)));
                driver.call(Call::Refresh(&mut screen));
            }
        });
        assert_eq!(count, 0, "{form:?}");
        screen.set_glyph(at(0, 1), glyph(2), '*').unwrap();
        assert_eq!(definitions(&rig, || driver.call(Call::Refresh(&mut screen))), 1, "{form:?}");
        assert_eq!(rig.rows(), ["▣▣", "12:02"]);
    }
}

#[test]
fn nor_do_refreshes_that_overtake_each_other_resend_one() {
    for form in [Form::Nb, Form::Async] {
        for interval in [100, 3_000, 20_000].map(Nanos::from_micros) {
            let (rig, mut driver, mut screen) = showing_a_glyph(form);
            let count = definitions(&rig, || {
                rig.interrupt_every(Some(interval));
                (0..100).for_each(|_| drop(driver.try_to(Call::Refresh(&mut screen))));
                rig.interrupt_every(None);
                driver.call(Call::Flush(&mut screen));
            });
            assert_eq!((count, rig.rows().concat()), (0, "▣".into()), "{form:?}, {interval:?}");
        }
    }
}

#[test]
fn a_start_up_or_a_fault_resends_the_glyphs() {
    for form in [Form::Blocking, Form::Nb, Form::Async] {
        let (rig, mut driver, mut screen) = showing_a_glyph(form);
        driver.call(Call::Init);
        assert_eq!(definitions(&rig, || driver.call(Call::Flush(&mut screen))), 1, "{form:?}");

        rig.bench.power_cycle();
        rig.arm(Fault::Refused, 0);
        assert!(driver.try_to(Call::Refresh(&mut screen)).is_err());
        assert_eq!(definitions(&rig, || driver.call(Call::Refresh(&mut screen))), 1, "{form:?}");
        assert_eq!(rig.bench.emulator().cell(at(0, 0)).unwrap().glyph(), Some(glyph(1)));
    }
}
