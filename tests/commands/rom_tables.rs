//! The models' character tables against the emulator's. The two are typed apart.

use std::collections::BTreeSet;

use charvfd::emulator::{Emulated, Emulator};
use charvfd::model::hd44780::Rom;
use charvfd::model::{
    Charset, Futaba8MD06, Futaba16SD13, FutabaM20SD03, FutabaUS162, Iee03601, Model,
    NoritakeCU16025, NoritakeCU40026, Samsung16L102, Samsung20S401, Samsung20T201, Samsung40S203,
};
use charvfd::{Code, Position};

/// What the emulator shows in the first cell after `opening` and `code`.
fn shown(model: impl Emulated, opening: &[u8], code: u8) -> Option<char> {
    let mut module = Emulator::new(model);
    module.feed(&[opening, &[code]].concat());
    let cell = module.cell(Position::HOME).unwrap();
    let character = cell.character().filter(|_| cell.code() == Some(code))?;
    // A `Charset` holds nothing above U+FFFF, so it names these two bars by their neighbours.
    Some(match character {
        '🮇' => '▕',
        '🮉' => '▐',
        other => other,
    })
}

/// `doubtful` lists exactly the codes whose character the emulator shows and text may not use.
#[track_caller]
fn assert_agree(model: impl Emulated + Copy, opening: &[u8], charset: &Charset, doubtful: &[u8]) {
    let mapped: BTreeSet<u8> =
        ('\0'..='\u{FFFF}').filter_map(|character| Some(charset.code(character)?.0)).collect();
    for code in mapped {
        let character = shown(model, opening, code);
        let back = character.and_then(|character| charset.code(character));
        assert_eq!(back, Some(Code(code)), "{code:02X}h shows {character:?}");
    }

    let is_unmapped = |&code: &u8| {
        shown(model, opening, code).is_some_and(|character| charset.code(character).is_none())
    };
    let unmapped: Vec<u8> = (0..=0xFF).filter(is_unmapped).collect();
    assert_eq!(unmapped, doubtful, "unmapped: {unmapped:02X?}");
}

#[test]
fn samsung_40s203_and_its_relatives_european() {
    // 80h and 95h are doubtful too, but the characters shown there have codes of their own.
    let doubtful = [0x83, 0x84, 0x96, 0x9E];
    assert_agree(Samsung40S203::new(), &[0x18], &Samsung40S203::FONTS[0], &doubtful);
    assert_agree(Samsung20S401::new(), &[0x18], &Samsung20S401::FONTS[0], &doubtful);
    assert_agree(NoritakeCU40026::new(), &[0x18, 0x1A], &NoritakeCU40026::FONTS[0], &doubtful);
}

#[test]
fn samsung_40s203_and_its_relatives_katakana() {
    // F5h and F7h are certain, but Unicode has those bars only above U+FFFF.
    let doubtful = [0x9D, 0xF5, 0xF7];
    assert_agree(Samsung40S203::new(), &[0x19], &Samsung40S203::FONTS[1], &doubtful);
    assert_agree(Samsung20S401::new(), &[0x19], &Samsung20S401::FONTS[1], &doubtful);
    assert_agree(NoritakeCU40026::new(), &[0x19], &NoritakeCU40026::FONTS[1], &doubtful);
}

#[test]
fn futaba_m20sd03() {
    let doubtful = [0x7F, 0xC6, 0xC7, 0xC8, 0xF4, 0xF5, 0xFB, 0xFC];
    assert_agree(FutabaM20SD03::new(), &[], &FutabaM20SD03::FONTS[0], &doubtful);
}

#[test]
fn iee_03601() {
    assert_agree(Iee03601::new(), &[], &Iee03601::FONTS[0], &[]);
}

#[test]
fn samsung_20t201_and_futaba_us162_western() {
    assert_agree(Samsung20T201::new(), &[0x09, 0x01], &Samsung20T201::FONTS[0], &[]);
    assert_agree(FutabaUS162::new(), &[0x09, 0x01], &FutabaUS162::FONTS[0], &[]);
}

#[test]
fn samsung_20t201_and_futaba_us162_katakana() {
    assert_agree(Samsung20T201::new(), &[0x09, 0x02], &Samsung20T201::FONTS[1], &[0x9C]);
    assert_agree(FutabaUS162::new(), &[0x09, 0x02], &FutabaUS162::FONTS[1], &[0x9C]);
}

#[test]
fn samsung_16l102() {
    let doubtful = [0xA9, 0xAA, 0xCB, 0xCD, 0xD0, 0xD9, 0xDA, 0xDC, 0xEE, 0xF2, 0xF7, 0xF9, 0xFE];
    assert_agree(Samsung16L102::new(), &[0x10], &Samsung16L102::FONTS[0], &doubtful);
}

#[test]
fn futaba_8md06() {
    assert_agree(Futaba8MD06::new(), &[0x20], &Futaba8MD06::FONTS[0], &[0xC8, 0xF4]);
}

#[test]
fn futaba_16sd13() {
    assert_agree(Futaba16SD13::new(), &[0x20], &Futaba16SD13::FONTS[0], &[]);
}

#[test]
fn hd44780_types() {
    // Function Set, display on, and the start byte for data.
    let opening = [0xF8, 0x38, 0xF8, 0x0C, 0xFA];
    // 15h and 17h are certain, but Unicode has those bars only above U+FFFF.
    let japanese = [0x15, 0x17, 0x82, 0x85, 0x9A, 0xED];
    let doubtful: [(Rom, &[u8]); 3] =
        [(Rom::Japanese, &japanese), (Rom::European, &[0xA0]), (Rom::International, &[])];
    for ((rom, doubtful), charset) in doubtful.into_iter().zip(NoritakeCU16025::FONTS) {
        assert_agree(NoritakeCU16025::new().with_rom(rom), &opening, charset, doubtful);
    }
}
