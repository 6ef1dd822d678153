//! The 16L102DA4 against tables 12 to 20 of its datasheet.

use charvfd::model::samsung_16l102::Command::{self, DefineGlyph, Dim, Length, Text};
use charvfd::model::samsung_16l102::{Digits, Level, Output};
use charvfd::model::{Model, Samsung16L102};
use charvfd::{Frame, Glyph, Nanos, Punctuation, Slot};

use crate::support::{assert_bytes, assert_refused, assert_takes_cells_to, assert_takes_only, at};

const MODEL: Samsung16L102 = Samsung16L102::new();

/// Table 14.2.
const POUND: Glyph =
    Glyph::new([b"..##.", b".#..#", b".#...", b"####.", b".#...", b".#...", b"#####"]);

const NO_MARKS: &[u8] = b"\x30\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";
const NO_TEXT: &[u8] = b"\x10                ";

fn frames(script: &[Frame]) -> Vec<&[u8]> {
    script.iter().map(Frame::bytes).collect()
}

#[test]
fn text_follows_its_address() {
    assert_bytes(
        MODEL,
        &[
            (Text(at(0, 0), b""), &[0x10]),
            (Text(at(0, 9), b"Hi"), &[0x19, 0x48, 0x69]),
            (Text(at(0, 15), &[0x00, 0x0A, 0xFF]), &[0x1F, 0x00, 0x0A, 0xFF]),
            (Text(at(0, 0), b"0123456789ABCDEF"), b"\x100123456789ABCDEF"),
        ],
    );
}

#[test]
fn the_pound_sign_loads_into_every_slot() {
    for (slot, &opening) in (0..).map(Slot).zip(b"\x20\x21\x22\x23\x24\x25\x26\x27") {
        let bytes = [opening, 0x48, 0x7E, 0x49, 0x49, 0x42];
        assert_bytes(MODEL, &[(DefineGlyph(slot, POUND), &bytes)]);
    }
}

#[test]
fn marks_follow_their_address() {
    let all = [Punctuation::empty(), Punctuation::DOT, Punctuation::TAIL, Punctuation::COMMA];
    assert_bytes(
        MODEL,
        &[
            (Command::Punctuation(at(0, 0), &all), &[0x30, 0x00, 0x01, 0x02, 0x03]),
            (Command::Punctuation(at(0, 2), &[Punctuation::DOT]), &[0x32, 0x01]),
            (Command::Punctuation(at(0, 15), &[Punctuation::COMMA]), &[0x3F, 0x03]),
            (Command::Punctuation(at(0, 0), &[Punctuation::from_bits_retain(0xFD)]), &[0x30, 0x01]),
        ],
    );
}

#[test]
fn every_setting_has_the_datasheets_byte() {
    assert_bytes(
        MODEL,
        &[
            (Dim(Level(0)), &[0x50]),
            (Dim(Level(1)), &[0x51]),
            (Dim(Level(2)), &[0x52]),
            (Dim(Level(3)), &[0x53]),
            (Dim(Level(4)), &[0x54]),
            (Dim(Level(5)), &[0x55]),
            (Dim(Level(6)), &[0x56]),
            (Dim(Level(7)), &[0x57]),
            (Length(Digits(16)), &[0x60]),
            (Length(Digits(9)), &[0x61]),
            (Length(Digits(10)), &[0x62]),
            (Length(Digits(11)), &[0x63]),
            (Length(Digits(12)), &[0x64]),
            (Length(Digits(13)), &[0x65]),
            (Length(Digits(14)), &[0x66]),
            (Length(Digits(15)), &[0x67]),
            (Command::Output(Output::Normal), &[0x70]),
            (Command::Output(Output::AllOff), &[0x71]),
            (Command::Output(Output::AllOn), &[0x72]),
        ],
    );
}

#[test]
fn values_out_of_range_are_refused() {
    assert_takes_only(MODEL, |slot| DefineGlyph(Slot(slot), POUND), "glyph slot", 0..=7);
    assert_takes_only(MODEL, |level| Dim(Level(level)), "brightness level", 0..=7);
    assert_takes_only(MODEL, |digits| Length(Digits(digits)), "number of digits", 9..=16);
    assert_takes_cells_to(MODEL, |first| Text(first, b"a"), at(0, 15));
    assert_takes_cells_to(MODEL, |first| Command::Punctuation(first, &[]), at(0, 15));
}

#[test]
fn a_run_of_more_than_sixteen_cells_is_refused() {
    let (codes, marks) = ([b'a'; 256], [Punctuation::DOT; 256]);
    let text = |cells: usize| Text(at(0, 0), &codes[..cells]);
    let punctuation = |cells: usize| Command::Punctuation(at(0, 0), &marks[..cells]);
    assert_takes_only(MODEL, |cells| text(cells.into()), "number of cells", 0..=16);
    assert_takes_only(MODEL, |cells| punctuation(cells.into()), "number of cells", 0..=16);
    // As a byte, this length would be 0.
    assert_refused(MODEL, text(256), "number of cells", 256, 0..=16);
    assert_refused(MODEL, punctuation(256), "number of cells", 256, 0..=16);
}

#[test]
fn start_up_is_table_20_with_all_ram_written() {
    let expected: [&[u8]; 13] = [
        &[0x60],
        &[0x57],
        &[0x20, 0, 0, 0, 0, 0],
        &[0x21, 0, 0, 0, 0, 0],
        &[0x22, 0, 0, 0, 0, 0],
        &[0x23, 0, 0, 0, 0, 0],
        &[0x24, 0, 0, 0, 0, 0],
        &[0x25, 0, 0, 0, 0, 0],
        &[0x26, 0, 0, 0, 0, 0],
        &[0x27, 0, 0, 0, 0, 0],
        NO_MARKS,
        NO_TEXT,
        &[0x70],
    ];
    assert_eq!(Samsung16L102::POWER_ON, Nanos::from_millis(100));
    assert_eq!(frames(Samsung16L102::START_UP), expected);
    assert_eq!(Samsung16L102::RESYNC, []);
}

#[test]
fn clearing_overwrites_marks_and_text() {
    assert_eq!(frames(Samsung16L102::CLEAR), [NO_MARKS, NO_TEXT]);
}
