//! What published drivers sent for texts and glyphs of our choosing, and the screen that the calls
//! ask for. Each driver ran against a mock of its HAL that recorded the bytes.

use charvfd::Glyph;
use charvfd::emulator::Output;
use charvfd::model::{Futaba8MD06, Futaba16SD13, FutabaUS162};

use super::*;

/// Symmetric in neither direction.
const FLAG: Glyph =
    Glyph::new([b"####.", b"#....", b"#....", b"###..", b"#....", b"#....", b"#...#"]);

/// The module after `frames`, under each reading of the datasheet. It must have no complaint.
#[track_caller]
fn after(model: impl Emulated + Copy, frames: &[&[u8]]) -> [Emulator; 2] {
    let modules = [Unknowns::Likely, Unknowns::Contrary].map(|unknowns| {
        let mut module = Emulator::new(model).with_unknowns(unknowns);
        frames.iter().for_each(|frame| module.feed(frame));
        module
    });
    assert_eq!(modules.each_ref().map(Emulator::reports), [[]; 2]);
    modules
}

/// qxzzxq/esp32-vfd-display at f9dae98: `init`, brightness 120, the flag in slot 3, a string from
/// position 1, and slot 3 at position 15.
#[test]
fn qxzzxq_on_the_16sd() {
    let frames: [&[u8]; 8] = [
        b"\xe0\x0f",
        b"\xe4\xff",
        b"\xe4\x78",
        b"\x43\x7f\x09\x09\x01\x40",
        b"\x21Tide 4.2 m",
        b"\xe8",
        b"\x2f\x03",
        b"\xe8",
    ];
    for module in after(Futaba16SD13::new(), &frames) {
        assert_eq!(module.rows(), [" Tide 4.2 m    ▣"]);
        assert_eq!((cell(&module, 0, 15).glyph(), brightness(&module)), (Some(FLAG), (120, 50)));
    }
}

/// 3KUdelta/Futaba-VFD-16bit_ESP32 at f84bc35, built for each tube: `VFD_init` up to its test of
/// the digits, stand-by on and off, "ÄäÖöÜü°", and `!` in the last cell.
#[test]
fn three_ku_delta_on_both_tubes() {
    // Its clear sends E8h as one more character, which must stay out of sight.
    let short: [&[u8]; 9] = [
        b"\xe0\x07",
        b"\xe4\x32",
        b"\xec",
        b"\x20        \xe8",
        b"\xe8",
        b"\xed",
        b"\xec",
        b"\x20\x8e\x84\x99\x94\x9a\x81\xef ",
        b"\x27!",
    ];
    let long: [&[u8]; 9] = [
        b"\xe0\x0f",
        b"\xe4\x32",
        b"\xec",
        b"\x20                \xe8",
        b"\xe8",
        b"\xed",
        b"\xec",
        b"\x20\xc4\xe4\xd6\xf6\xdc\xfc\xb0         ",
        b"\x2f!",
    ];
    let screens = |count| {
        [after(Futaba8MD06::new(), &short[..count]), after(Futaba16SD13::new(), &long[..count])]
            .map(|modules| modules.map(|module| text(&module).concat()))
    };
    assert_eq!(screens(5), [[""; 2]; 2]);
    assert_eq!(screens(9), [["ÄäÖöÜü°!"; 2], ["ÄäÖöÜü°        !"; 2]]);
}

/// Reboot93/MicroPython-8MD-06INKM-display-driver at 698bf7d: the constructor, "old text", a clear,
/// "Tide" from address 1, the flag at address 7, `off` and `on`.
#[test]
fn reboot93_on_the_8md() {
    // It sends an address with each character, and clears with 10h.
    let cells = b"\x20o\x21l\x22d\x23 \x24t\x25e\x26x\x27t\
        \x20\x10\x21\x10\x22\x10\x23\x10\x24\x10\x25\x10\x26\x10\x27\x10\x21T\x22i\x23d\x24e";
    let mut frames: Vec<&[u8]> = vec![b"\xe0\x07", b"\xe4\xff", b"\xe8\0"];
    frames.extend(cells.chunks(2));
    frames.extend([&b"\x47\x7f\x09\x09\x01\x40"[..], b"\x27\x07", b"\xed\0"]);
    for mut module in after(Futaba8MD06::new(), &frames) {
        assert_eq!(module.output(), Output::Standby);
        module.feed(b"\xec\0");
        assert_eq!(module.rows(), [" Tide  ▣"]);
        assert_eq!(cell(&module, 0, 7).glyph(), Some(FLAG));
    }
}

/// Andy4495/FutabaVFD162S at 437774a: `begin`, the flag as character 7, the least brightness,
/// "Tide", "4.2 m" and the flag from column 10 of the second row, and positions 1 and 2 flashing.
#[test]
fn andy4495_on_the_us162() {
    let bytes =
        b"\x05\0\x0a\x08\xff\x13\x13\x03\x81\x04\x01Tide\x02\x1b4.2 m\x1f\x06\x01\x02\x07\x02";
    for module in after(FutabaUS162::new(), &[bytes]) {
        assert_eq!(text(&module), ["Tide".into(), at(10, "4.2 m▣")]);
        assert_eq!((cell(&module, 1, 15).glyph(), brightness(&module)), (Some(FLAG), (0, 10)));
        let flashing = [0, 1, 2].map(|column| cell(&module, 0, column).is_flashing());
        assert_eq!(flashing, [true, true, false]);
    }
}

/// dauphinais/pico-us162sd03cb at 25cf794, after its start-up: "Tide", the move to the second row
/// of its example, and "4.2 m".
#[test]
fn dauphinais_on_the_us162() {
    for module in after(FutabaUS162::new(), &[b"Tide\x02\x114.2 m"]) {
        assert_eq!(text(&module), ["Tide", "4.2 m"]);
    }
}
