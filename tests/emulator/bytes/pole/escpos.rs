//! ESC/POS: LD220 12 and 13.

use std::time::Duration;

use charvfd::emulator::Output;

use super::*;

#[test]
fn it_moves_and_erases() {
    let mut module = escpos(b"\x1f$\x03\x02a\x1f\nb\x1f\rc\x0bd\x1fB\x08e");
    assert_eq!(text(&module), ["d  b               c", "  a               e"]);
    module.feed(b"\x18");
    assert_eq!(text(&module), ["d  b               c", ""]);
    module.feed(b"\x0cf");
    assert_eq!(text(&module), ["f", ""]);
}

#[test]
fn a_parameter_out_of_range_is_reported_and_changes_nothing() {
    for bytes in [
        &b"\x1f$\x01\x00"[..],
        b"\x1f$\x01\x03",
        b"\x1fX\x00",
        b"\x1fX\x05",
        b"\x1fC\x02",
        b"\x1bt\x0f",
        b"\x1bR\x0d",
        b"\x1b=\x04",
        b"\x1bW\x05",
        b"\x1bW\x01\x01\x05\x01\x06\x03",
        b"\x1f#\x01\x15",
        b"\x1fT\x17\x3c",
        b"\x1b&\x02",
        b"\x1b&\x01BA",
        b"\x1b&\x01AA\x06",
    ] {
        let module = escpos(&[b"a", bytes, b"b"].concat());
        assert_eq!(module.reports(), out_of_range(bytes[0], *bytes.last().unwrap()));
        assert_eq!((text(&module)[0].as_str(), brightness(&module)), ("ab", (3, 100)));
    }
    assert_eq!(escpos(b"\x1f$\x15\x01").reports(), out_of_range(0x1F, 21));
    assert_eq!(escpos(b"\x1f$01").reports(), out_of_range(0x1F, b'0'));
}

#[test]
fn it_dims_blinks_and_shows_a_cursor() {
    let mut module = escpos(b"\x1fX\x02\x1fC\x01\x1fE\x0aa");
    assert_eq!((module.brightness().level(), module.cursor_style()), (1, CursorStyle::Underline));
    assert_eq!(module.modes().blink_period, Some(Duration::from_secs(1)));
    assert!(cell(&module, 0, 0).is_flashing());
    module.feed(b"\x1fE\xff");
    assert_eq!(module.output(), Output::AllOff);
    module.feed(b"\x1fE\x00");
    assert_eq!((text(&module)[0].as_str(), cell(&module, 0, 0).is_flashing()), ("a", false));
}

#[test]
fn a_window_holds_the_cursor_until_it_is_cancelled() {
    let mut module = escpos(b"left\x1bW\x01\x01\x06\x01\x08\x02\x1f$\x06\x01abcde");
    assert_eq!(text(&module), ["left abc", "     de"]);
    module.feed(b"\x0c\x1bW\x01\x00wxyz");
    assert_eq!(text(&module), ["left wxyz", ""]);
}

#[test]
fn the_rarer_commands_take_their_parameters() {
    let mut module = escpos(b"\x1fr\x01\x1f#\x01\x03\x1f:\x1f.1\x1f,2\x1f:3");
    assert_eq!(module.to_string().trim_end(), "1.2,3");
    module.feed(b"\x1fT\x17\x05");
    assert_eq!(text(&module), [at(0, ""), at(12, "23:05:00")]);
    module.feed(b"\x1fU\x1f^\x05\x60\x1f@a");
    assert_eq!((text(&module), module.reports()), (vec!["a".into(), String::new()], &[][..]));
}
