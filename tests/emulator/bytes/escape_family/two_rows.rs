//! The edges of the 40S203DA3, which the CU40026-TW200A shares in DC1 and DC2.

use super::*;

fn both(bytes: &[u8]) -> impl Iterator<Item = Emulator> + use<> {
    let modules = [family(Likely, bytes), family(Contrary, bytes)];
    modules.into_iter().flat_map(|[samsung, noritake, _]| [samsung, noritake])
}

#[test]
fn cursor_moves_keep_to_the_edge_rules() {
    for (mode, from, control, to) in [
        (0x11, 0x00, 0x08, (0, 0)),
        (0x11, 0x28, 0x08, (0, 39)),
        (0x12, 0x28, 0x08, (0, 39)),
        (0x11, 0x27, 0x09, (1, 0)),
        (0x12, 0x27, 0x09, (1, 0)),
        (0x11, 0x4F, 0x09, (0, 0)),
        (0x12, 0x4F, 0x09, (1, 0)),
        (0x11, 0x03, 0x0A, (1, 3)),
        (0x12, 0x03, 0x0A, (1, 3)),
        (0x11, 0x2B, 0x0A, (0, 3)),
        (0x12, 0x2B, 0x0A, (1, 3)),
        (0x11, 0x2B, 0x0C, (0, 0)),
        (0x11, 0x2B, 0x0D, (1, 0)),
        (0x11, 0x2B, 0x0E, (1, 3)),
    ] {
        for module in both(&[mode, 0x1B, 0x48, from, control]) {
            assert_eq!(cursor(&module), to, "{control:02X}h at {from:02X}h after {mode:02X}h");
        }
    }
}

#[test]
fn the_last_cell_wraps_in_dc1_and_scrolls_at_once_in_dc2() {
    for (bytes, rows) in [
        (&b"\x12\x11\x1bH\x4fab"[..], ["b", &at(39, "a")]),
        (b"top\x12\x1bH\x4fa", [&at(39, "a"), ""]),
        (b"top\x12\x1bH\x28low\n", ["low", ""]),
        (b"top\x12\x1bH\x28low\x1bH\x4f\t", ["low", ""]),
    ] {
        both(bytes).for_each(|module| assert_eq!(text(&module), rows));
    }
}
