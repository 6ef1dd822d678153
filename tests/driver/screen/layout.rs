//! Rows, regions and the console.

use charvfd::model::{FutabaM20SD03, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::{Align, CursorStyle, Glyph, Overflow, Screen};

use super::Display;
use crate::print::is_displaced;
use crate::support::{Module, at, on_chosen_modules};

on_chosen_modules!(a_full_screen_neither_scrolls_nor_erases, the_console_keeps_the_last_lines);

#[test]
fn a_region_is_blanked_and_aligned_and_leaves_its_neighbours() {
    let mut display = Display::<Samsung20T201>::showing(&[&"-".repeat(20), &"-".repeat(20)]);
    for (align, expected) in [
        (Align::Left, ["--ab     -----------", "--12.5   -----------"]),
        (Align::Center, ["--  ab   -----------", "-- 12.5  -----------"]),
        (Align::Right, ["--     ab-----------", "--   12.5-----------"]),
    ] {
        write!(display.screen.region(0..2, 2..9).unwrap().align(align), "ab\n{}", 12.5).unwrap();
        assert_eq!(display.rows(), expected);
    }
}

#[test]
fn a_long_line_is_wrapped_or_clipped_as_chosen() {
    let mut display = Display::<Iee03601>::new();
    display.screen.region(0..2, 0..4).unwrap().print("abcdefghijk");
    assert_eq!(display.rows(), ["abcd", "efgh"]);
    let region = display.screen.region(0..2, 0..4).unwrap();
    region.overflow(Overflow::Clip).align(Align::Right).print("abcde\u{301}f\ng");
    assert_eq!(display.rows(), ["abcd", "   g"]);
}

#[test]
fn a_place_outside_the_module_is_refused_and_nothing_is_lost() {
    let mut display = Display::<FutabaM20SD03>::showing(&["kept"]);
    let screen = &mut display.screen;
    let refusals = [
        screen.row(1).unwrap_err(),
        screen.region(0..1, 0..21).unwrap_err(),
        screen.region(0..1, 3..3).unwrap_err(),
        screen.set_glyph(at(0, 20), Glyph::FULL, '#').unwrap_err(),
        screen.set_cursor(at(255, 0), CursorStyle::Underline).unwrap_err(),
    ];
    assert_eq!(
        refusals.map(|refusal| refusal.to_string()),
        [
            "row 1 is outside 0..=0",
            "end of columns 21 is outside 1..=20",
            "end of columns 3 is outside 4..=20",
            "column 20 is outside 0..=19",
            "row 255 is outside 0..=0",
        ]
    );
    assert_eq!(display.rows(), ["kept"]);
}

/// The same however the text is cut into writes, and whether or not each is flushed.
fn console<M: Module>(text: &str) -> Vec<String> {
    let (mut whole, mut pieces) = (Display::<M>::new(), Display::<M>::new());
    whole.screen.console().print(text);
    for character in text.chars() {
        write!(pieces.screen.console(), "{character}").unwrap();
        pieces.flush();
    }
    assert_eq!(whole.rows(), pieces.rows());
    whole.rows()
}

#[test]
fn the_console_obeys_the_controls_of_a_terminal() {
    fn check<M: Module>() {
        let full = "r".repeat(M::COLUMNS.into());
        assert_eq!(console::<M>("a\nb"), ["a", "b"]);
        assert_eq!(console::<M>("abc\rx\tz\u{8}y\u{7}\u{1B}"), ["xbc     y", ""]);
        assert_eq!(console::<M>(&format!("{full}\r\nx")), [&full, "x"]);
        assert_eq!(console::<M>(&format!("{full}\n\nx")), ["", "x"]);
        assert_eq!(console::<M>(&format!("a\n{full}x")), [&full, "x"]);
        assert_eq!(console::<M>("a\nb\n\n"), ["b", ""]);
        assert_eq!(console::<M>("\t\t\t\t\t\t\tx")[0].len(), M::COLUMNS.into());
    }
    check::<Samsung40S203>();
    check::<Iee03601>();
    check::<Samsung20T201>();
    assert_eq!(console::<FutabaM20SD03>("long line\r\ncafe\u{301}\r\n"), ["café"]);
    assert_eq!(console::<Samsung16L102>("50%\r100%"), ["100%"]);
}

fn the_console_keeps_the_last_lines<M: Module>() {
    let text: String = (0..600).map(|line| format!("line {line}\n")).collect();
    let mut display = Display::<M>::new();
    display.screen.console().print(&text);
    let last_lines = (600 - u16::from(M::ROWS)..600).map(|line| format!("line {line}"));
    assert_eq!(display.rows(), Vec::from_iter(last_lines));
    display.screen.clear();
    display.screen.console().print("top");
    assert_eq!(display.rows()[0], "top");
}

fn a_full_screen_neither_scrolls_nor_erases<M: Module>() {
    let mut display = Display::<M>::new();
    for first in ['/', '0', 'A'] {
        let own = (first..='z').filter(|&it| !is_displaced::<M>(it));
        let text: String = own.cycle().take(usize::from(M::COLUMNS * M::ROWS)).collect();
        write!(display.screen.region(0..M::ROWS, 0..M::COLUMNS).unwrap(), "{text} and more")
            .unwrap();
        assert_eq!(display.rows().concat(), text);
    }
}

#[test]
fn the_largest_screen_fits_its_memory_and_can_be_a_static() {
    static SCREEN: Screen<Samsung40S203> = Screen::new(Samsung40S203::new());
    // The feature `font` adds 48 bytes to those that the benchmark `flash` allows.
    assert!(size_of_val(&SCREEN) <= 768 + 48, "{}", size_of_val(&SCREEN));
}

#[test]
fn a_carriage_return_works_after_a_long_last_line() {
    let mut display = Display::<FutabaM20SD03>::new();
    display.screen.region(0..1, 0..4).unwrap().print("too long\rT");
    assert_eq!(display.rows(), ["Too"]);
}

#[test]
fn an_aligned_console_moves_only_its_own_line() {
    let mut display = Display::<FutabaM20SD03>::showing(&["old text"]);
    display.screen.console().align(Align::Right).print("ab");
    assert_eq!(display.rows(), ["old text          ab"]);
}
