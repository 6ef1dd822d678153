//! One address counter serves text and glyphs, and the ROMs differ even in ASCII.

use charvfd::emulator::Unknowns;
use charvfd::model::hd44780::{Command, Rom};
use charvfd::model::{FutabaM202MD15, NoritakeCU16025, Setting};
use charvfd::{Brightness, Code, Screen, Slot};

use crate::support::{Call, Form, Module, Rig, at, glyph};

#[test]
fn text_after_a_glyph_or_a_level_goes_on_in_its_own_cell() {
    fn check<M: Module>()
    where
        Command: charvfd::model::Encode<M>,
    {
        for wiring in M::wirings() {
            let (rig, mut driver) = wiring.start(Form::Blocking, Unknowns::Contrary);
            driver.call(Call::Send(&Command::DefineGlyph(Slot(1), glyph(1))));
            driver.call(Call::Print("a"));
            // Text that followed this glyph's rows would overwrite the first glyph.
            driver.call(Call::Send(&Command::DefineGlyph(Slot(0), glyph(0))));
            driver.call(Call::PrintAscii("b"));
            driver.call(Call::Dim(Brightness::MIN));
            driver.call(Call::Print("c"));
            driver.call(Call::Send(&Command::Print(Code(0))));
            driver.call(Call::Send(&Command::Print(Code(1))));
            let module = rig.bench.emulator();
            let glyphs = [3, 4].map(|column| module.cell(at(0, column)).unwrap().glyph());
            assert_eq!(rig.rows().concat(), "abc▣▣", "{}", wiring.name);
            assert_eq!(glyphs, [Some(glyph(0)), Some(glyph(1))], "{}", wiring.name);
        }
    }
    check::<FutabaM202MD15>();
    check::<NoritakeCU16025>();
}

#[test]
fn so_does_text_after_a_flush_that_only_loads_a_glyph() {
    let (rig, mut driver) = FutabaM202MD15::start(Unknowns::Contrary);
    let mut screen = Screen::new(FutabaM202MD15::new());
    for number in [1, 2] {
        screen.set_glyph(at(0, 0), glyph(number), '*').unwrap();
        driver.call(Call::Flush(&mut screen));
    }
    driver.call(Call::Print("text"));
    assert_eq!(rig.rows().concat(), "▣text");
    assert_eq!(rig.bench.emulator().cell(at(0, 0)).unwrap().glyph(), Some(glyph(2)));
}

/// What `print`, `print_ascii` and a screen show of `text`.
fn each_way(rom: Rom, text: &str) -> [String; 3] {
    let rig = || Rig::with_settings::<NoritakeCU16025>(&[Setting::Rom(rom)], Unknowns::Contrary);
    let mut screen = Screen::new(rig().model::<NoritakeCU16025>());
    screen.row(0).unwrap().print(text);
    [Call::Print(text), Call::PrintAscii(text), Call::Flush(&mut screen)].map(|call| {
        let (rig, mut driver) = NoritakeCU16025::wiring("8-bit").start_on(rig(), Form::Blocking);
        driver.call(call);
        rig.rows().concat()
    })
}

#[test]
fn the_backslash_the_tilde_and_the_yen_sign_are_found_in_each_rom() {
    for rom in [Rom::Japanese, Rom::European] {
        assert_eq!(each_way(rom, r"\~¥"), [r"\~¥", r"\~?", r"\~¥"], "{rom:?}");
    }
    // It has an arrow at 7Eh, and neither a tilde nor a yen sign.
    let drawn = if cfg!(feature = "font") { r"\▣▣" } else { r"\?Y" };
    assert_eq!(each_way(Rom::International, r"\~¥"), [r"\?Y", r"\??", drawn]);
}

#[test]
fn print_takes_no_code_from_another_rom() {
    for (rom, expected) in
        [(Rom::Japanese, "ä e l ｱ"), (Rom::European, "ä é l a"), (Rom::International, "ä é ł a")]
    {
        let printed = &each_way(rom, "ä é ł ｱ")[0];
        // Without tables for other scripts, a kana gets the replacement.
        assert_eq!(printed.replace('?', "a"), expected, "{rom:?}");
    }
}
