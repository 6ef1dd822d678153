//! The HD44780 types. Page numbers are those of each maker's PDF.

mod addresses;
mod characters;
mod times;

use charvfd::CursorStyle;
use charvfd::emulator::Output;
use charvfd::emulator::Unknowns::{Contrary, Likely};
use charvfd::model::hd44780::Dimming;
use charvfd::model::{FutabaM202MD15, Hd44780, MatrixOrbitalAV204, NoritakeCU16025, Samsung20T202};

use super::*;

fn pairs(start: u8, bytes: &[u8]) -> Vec<u8> {
    bytes.iter().flat_map(|&byte| [start, byte]).collect()
}

fn instruct(module: &mut Emulator, instructions: &[u8]) {
    module.feed(&pairs(0xF8, instructions));
}

/// Sends instructions, and then data.
fn send(module: &mut Emulator, instructions: &[u8], data: &[u8]) {
    instruct(module, instructions);
    module.feed(&pairs(0xFA, data));
}

/// A module after Function Set and Display On.
fn lit(model: impl Emulated, unknowns: Unknowns) -> Emulator {
    fed(model, unknowns, b"\xf8\x38\xf8\x0c")
}

fn futaba() -> Emulator {
    lit(FutabaM202MD15::new(), Likely)
}

/// Futaba 18, Noritake 13.
#[test]
fn they_wake_blank_and_off_at_their_brightest() {
    for (mut module, percent) in [
        (Emulator::new(Samsung20T202::new()), 100),
        (Emulator::new(FutabaM202MD15::new()), 100),
        (Emulator::new(NoritakeCU16025::new()), 200),
        (Emulator::new(MatrixOrbitalAV204::new()), 100),
    ] {
        assert_eq!((module.output(), brightness(&module)), (Output::AllOff, (3, percent)));
        assert_eq!((module.cursor_style(), cursor(&module)), (CursorStyle::Hidden, (0, 0)));
        send(&mut module, &[0x0C, 0xC1], b"b");
        assert_eq!(text(&module)[..2], ["", " b"]);
    }
}

/// Samsung 14 and Noritake 9 ask for it. Futaba does not.
#[test]
fn function_set_must_come_first() {
    let (bytes, forbidden) = (b"\xfc\xf8\x0c\xf8\x01", [Report::Forbidden { command: 0x0C }]);
    assert_eq!(fed(Samsung20T202::new(), Likely, bytes).reports(), forbidden);
    assert_eq!(fed(NoritakeCU16025::new(), Likely, bytes).reports(), forbidden);
    assert_eq!(fed(FutabaM202MD15::new(), Likely, bytes).reports(), []);
    assert_eq!(lit(Samsung20T202::new(), Likely).reports(), []);
}

/// Samsung 14, Futaba 17.
#[test]
fn one_kind_dims_by_function_set_and_prints_the_next_byte() {
    for mut module in [futaba(), lit(Samsung20T202::new(), Likely)] {
        for (instruction, level) in [(0x3B, (0, 25)), (0x3A, (1, 50)), (0x39, (2, 75))] {
            send(&mut module, &[instruction], b"0");
            assert_eq!(brightness(&module), level);
        }
        assert_eq!(text(&module), ["000", ""]);
    }
}

/// Noritake 10, Matrix Orbital 6.
#[test]
fn the_other_kind_dims_by_the_data_byte_after_function_set() {
    let generic = |dimming| lit(Hd44780::<24, 2>::new().with_dimming(dimming), Likely);
    for (mut module, percents) in [
        (lit(NoritakeCU16025::new(), Likely), [200, 150, 100, 50]),
        (generic(Dimming::DataByteTo200), [200, 150, 100, 50]),
        (lit(MatrixOrbitalAV204::new(), Likely), [100, 75, 50, 25]),
        (generic(Dimming::DataByte), [100, 75, 50, 25]),
    ] {
        for (data, percent) in (0xFC..=0xFF).zip(percents) {
            send(&mut module, &[0x30], &[data]);
            assert_eq!(module.brightness().percent(), percent);
        }
        send(&mut module, &[0x30, 0xC0], b"0");
        assert_eq!(module.brightness().percent(), percents[3]);
        assert_eq!(text(&module)[..2], ["", "0"]);
    }
}

#[test]
fn the_brightness_byte_may_follow_a_status_read_and_may_move_the_address() {
    for (unknowns, shown) in [(Likely, "a"), (Contrary, " a")] {
        let mut module = lit(NoritakeCU16025::new(), unknowns);
        module.feed(b"\xf8\x38\xfc\xfa\x02\xfaa");
        assert_eq!((brightness(&module), text(&module)[0].as_str()), ((1, 100), shown));
    }
}

/// Futaba 16. Matrix Orbital 6 has no underline.
#[test]
fn display_control_keeps_the_text_and_sets_the_cursor() {
    use CursorStyle::{BlinkingBlock, Hidden, Underline};
    let (mut module, mut four_rows) = (futaba(), lit(MatrixOrbitalAV204::new(), Likely));
    send(&mut module, &[0x08], b"a");
    assert_eq!(text(&module), ["", ""]);
    for (instruction, styles) in
        [(0x0E, [Underline, Hidden]), (0x0D, [BlinkingBlock; 2]), (0x0C, [Hidden; 2])]
    {
        instruct(&mut module, &[instruction]);
        instruct(&mut four_rows, &[instruction]);
        assert_eq!([module.cursor_style(), four_rows.cursor_style()], styles);
        assert_eq!(text(&module), ["a", ""]);
    }
}

/// Futaba 11.
#[test]
fn there_are_four_start_bytes_and_no_instruction_zero() {
    let defined = [0xF8, 0xFA, 0xFC, 0xFE];
    let others: Vec<u8> = (0..=0xFF).filter(|byte| !defined.contains(byte)).collect();
    assert_eq!(undefined_bytes(FutabaM202MD15::new()), others);
    let module = fed(FutabaM202MD15::new(), Likely, b"\xf8\x00");
    assert_eq!(module.reports(), [Report::UndefinedByte { byte: 0 }]);
}

#[test]
fn the_log_names_instructions_and_joins_text_across_status_reads() {
    let mut module = Emulator::new(FutabaM202MD15::new()).with_log();
    module.feed(b"\xf8\x2a\xf8\x0e\xf8\x49\xfa\x15\xf8\xd4\xfaH\xfc\xfai\xfe");
    let log: Vec<String> = module.take_log().iter().map(ToString::to_string).collect();
    let expected = [
        "Function Set: 4-bit, two lines, brightness 50%",
        "Display Control: display on, cursor on, blink off",
        "CGRAM address: glyph 1, row 1",
        "glyph 1, row 1: #.#.#",
        "DDRAM address: move to row 1, column 20 (hidden)",
        "text \"Hi\"",
        "read data, which moves the address",
    ];
    assert_eq!(log, expected);
}
