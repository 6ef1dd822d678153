//! Brightness, blanking and the cursor.

use charvfd::model::{Samsung16L102, Samsung40S203};
use charvfd::{Brightness, CursorStyle};

use super::Display;
use crate::support::{Module, at, on_chosen_modules};

on_chosen_modules!(blanking_keeps_the_picture, the_cursor_is_hidden_unless_asked_for);

fn blanking_keeps_the_picture<M: Module>() {
    let mut display = Display::<M>::showing(&["burn-in"]);
    display.screen.set_blanked(true);
    display.show(&["later"]);
    assert_eq!(display.rows().concat(), "");
    display.screen.set_blanked(false);
    assert_eq!(display.rows().concat(), "later");
}

fn the_cursor_is_hidden_unless_asked_for<M: Module>() {
    assert_eq!(
        Display::<M>::showing(&["x"]).rig.bench.emulator().cursor_style(),
        CursorStyle::Hidden
    );
}

#[test]
fn the_16l102_blanks_with_its_own_command() {
    let mut display = Display::<Samsung16L102>::showing(&["1.5"]);
    display.screen.set_blanked(true);
    assert_eq!(display.flush(), [0x71]);
    display.screen.set_blanked(false);
    assert_eq!(display.flush(), [0x70]);
}

#[test]
fn the_cursor_returns_to_its_cell_after_each_update() {
    let mut display = Display::<Samsung40S203>::new();
    display.screen.set_cursor(at(1, 5), CursorStyle::BlinkingUnderline).unwrap();
    assert_eq!(display.flush(), b"\x1B\x48\x2D\x17");
    assert_eq!(display.show(&["x"]), b"\x0Cx\x1B\x48\x2D");
}

#[test]
fn brightness_is_sent_only_when_the_level_changes() {
    let mut display = Display::<Samsung40S203>::new();
    for (value, bytes) in [(200, &b""[..]), (100, b"\x1B\x4C\x7F"), (70, b"")] {
        display.screen.set_brightness(Brightness::new(value));
        assert_eq!(display.flush(), bytes);
    }
}
