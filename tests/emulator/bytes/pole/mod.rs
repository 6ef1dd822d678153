//! Pole displays. Page numbers are those of the manuals' PDFs.

mod cd5220;
mod characters;
mod escpos;
mod logic_controls;

use charvfd::emulator::Unknowns::{Contrary, Likely};
use charvfd::emulator::WriteMode;
use charvfd::model::{Cd5220, EscPos, LogicControls};
use charvfd::{CursorStyle, Glyph};

use super::*;

const FULL_ROW: &str = "ABCDEFGHIJKLMNOPQRST";

fn escpos(bytes: &[u8]) -> Emulator {
    fed(EscPos::new(), Likely, bytes)
}

#[test]
fn stored_defaults_differ_between_units_and_return_at_a_reset() {
    let likely = (WriteMode::Increment, CursorStyle::Hidden, (3, 100));
    let contrary = (WriteMode::VerticalScroll, CursorStyle::Underline, (0, 20));
    for (unknowns, state, shown) in [(Likely, likely, "[╒"), (Contrary, contrary, "Ä€")] {
        assert_eq!(text(&fed(EscPos::new(), unknowns, b"[\xd5"))[0], shown);
        for (module, shown) in [
            (fed(EscPos::new(), unknowns, b"\x1f\x03\x1fX\x01old\x1b@[\xd5"), shown),
            (fed(Cd5220::new(), unknowns, b"\x1b\x13\x1b*\x01old\x1b@[\xd5"), shown),
            (fed(LogicControls::new(), unknowns, b"\x11\x04\x20old\x1f[\xd5"), "[╒"),
        ] {
            let (mode, style) = (module.modes().write_mode, module.cursor_style());
            assert_eq!((mode, style, brightness(&module)), state);
            assert_eq!(text(&module), [shown, ""]);
        }
    }
}

#[test]
fn overwrite_mode_wraps_or_sticks_at_the_edges_and_never_scrolls() {
    for (bytes, likely, contrary) in [
        (&b"\x1f$\x14\x01a"[..], (1, 0), (0, 19)),
        (b"\x1f$\x14\x02a", (0, 0), (1, 19)),
        (b"\x1f$\x14\x01\t", (1, 0), (0, 19)),
        (b"\x1f$\x05\x02\n", (0, 4), (1, 4)),
        (b"\x1f$\x05\x01\x1f\n", (1, 4), (0, 4)),
        (b"\x0b\x08", (1, 19), (0, 0)),
        (b"\x1f$\x05\x02\x18", (1, 0), (1, 4)),
    ] {
        for (unknowns, place) in [(Likely, likely), (Contrary, contrary)] {
            let module = fed(EscPos::new(), unknowns, &[b"\x1f\x01x", bytes].concat());
            assert_eq!((cursor(&module), cell(&module, 0, 0).code()), (place, Some(b'x')));
        }
    }
}

#[test]
fn the_scroll_modes_move_the_text() {
    let mut module = escpos(format!("\x1f\x02top\r\n{FULL_ROW}u").as_bytes());
    assert_eq!(text(&module), [FULL_ROW, "u"]);
    module.feed(b"\x0b\x1f\n");
    assert_eq!(text(&module), ["", FULL_ROW]);

    let mut module = escpos(format!("\x1f\x03{FULL_ROW}").as_bytes());
    assert_eq!(text(&module), [FULL_ROW, ""]);
    module.feed(b"uv");
    assert_eq!(text(&module), ["CDEFGHIJKLMNOPQRSTuv", ""]);
    module.feed(b"\r\x08");
    assert_eq!(text(&module), [" CDEFGHIJKLMNOPQRSTu", ""]);
}

/// LD220 13, CD5220 10.
#[test]
fn a_deselected_display_ignores_all_but_its_selection() {
    let bytes = b"a\x1b=\x01b\x0c\x1b@\x1dV\x1b=\x02c\x1b=1d\x1b=\x03e";
    for module in [escpos(bytes), fed(Cd5220::new(), Likely, bytes)] {
        assert_eq!((text(&module)[0].as_str(), module.reports()), ("ace", &[][..]));
    }
}

/// CD5220 10 and 14.
#[test]
fn commands_that_write_the_eeprom_are_forbidden() {
    for (module, command) in [
        (fed(Cd5220::new(), Likely, b"\x1bs\x01a"), 0x1B),
        (escpos(b"\x1fs\x01a"), 0x1F),
        (escpos(b"\x1f(E\x03\x00\x01INa"), 0x1F),
    ] {
        assert_eq!(module.reports(), [Report::Forbidden { command }]);
        assert_eq!(text(&module)[0], "a");
    }
}

/// LD220 12, 19 and 22.
#[test]
fn each_set_has_its_own_control_codes() {
    let others = |known: &[u8]| (1..0x20).filter(|code| !known.contains(code)).collect::<Vec<_>>();
    assert_eq!(undefined_bytes(EscPos::new()), others(b"\x08\t\n\x0b\x0c\r\x18\x1b\x1f"));
    assert_eq!(undefined_bytes(Cd5220::new()), others(b"\x08\t\n\x0b\x0c\r\x18\x1b"));
    let logic_controls = b"\x03\x04\x08\t\n\r\x10\x11\x12\x13\x14\x1f";
    assert_eq!(undefined_bytes(LogicControls::new()), others(logic_controls));
}
