//! The 20T201DA2 and the US162SD03CB, and what is unknown of them.
//!
//! Any parameter that the module might read as a separate byte is printable, and so harmless.

use charvfd::model::Samsung20T201;
use charvfd::model::samsung_20t201::{Command, Flashing, Font};
use charvfd::{AnyModel, IoMode, Position};

use crate::commands::check::step::{Step, recovery};

pub fn steps(model: AnyModel) -> Vec<Step> {
    let own = [
        block("a glyph loaded with slot byte 01h", 0x01, 0xFF, 0x18)
            .shows(&["[█]"], "Slots are numbered from 01h, which is the driver's default.")
            .otherwise("They are not. If the next step works, choose SlotBytes::From18."),
        block("a glyph loaded with slot byte 19h", 0x19, 0xFF, 0x19)
            .shows(&["[█]"], "Slots can be numbered from 18h, as the datasheet has it.")
            .otherwise("They cannot. Keep the driver's default."),
        block("a glyph whose columns have bit 0 clear", 0x03, 0xFE, 0x1A)
            .shows(&["[█]"], "Bit 0 does not matter.")
            .otherwise("If slot byte 01h worked, bit 0 must be set, as the driver does."),
    ];
    own.into_iter().chain(of_the_family(model)).collect()
}

pub fn of_the_family(model: AnyModel) -> Vec<Step> {
    vec![
        Step::new(model, "two fonts on one screen")
            .write(0, 0, b"\x80")
            .send(Command::Font(Font::Katakana))
            .write(0, 2, b"\x80")
            .shows(&["Ç α"], "Cells keep their font, so both fonts can share the screen.")
            .shows(&["α α"], "A change of font repaints the cells on show."),
        flash_cells_cleared(model),
        flash_cells_rewritten(model),
        Step::new(model, "00h inside a flash range")
            .raw(b"[\x06\x00A]")
            .shows(&["[]"], "00h counts as one parameter.")
            .shows(&["[A]"], "00h ends the command."),
        Step::new(model, "00h inside a glyph")
            .raw(b"[\x0A\x04\xFF\x00ACE]")
            .shows(&["[]"], "00h counts as one column.")
            .shows(&["[ACE]"], "00h ends the command."),
        recovery(model, b"\x0A"),
    ]
}

pub fn both_io_modes(model: AnyModel) -> Step {
    Step::new(model, "from I/O mode 2 to mode 1, and back")
        .send(Command::IoMode(IoMode::OneWay))
        .write(0, 0, b"Mode 1")
        .send(Command::IoMode(IoMode::Handshake))
        .write(1, 0, b"Mode 2")
        .shows(&["Mode 1", "Mode 2"], "Both modes work, and the module answers in mode 2.")
        .otherwise("With only the top row wrong, 1 ms is too short for a change of mode.")
}

/// Loads a glyph of five equal columns, and prints it by its `code`.
fn block(title: &str, slot_byte: u8, column: u8, code: u8) -> Step {
    Step::new(Samsung20T201::new(), title).raw(&[0x0A, slot_byte]).raw(&[column; 5]).write(
        0,
        0,
        &[b'[', code, b']'],
    )
}

/// Makes two words flash, clears the flashing positions, and makes the second word flash again.
fn flash_cells_cleared(model: AnyModel) -> Step {
    let flash = |first, last| Command::FlashCells {
        first: Position { row: 0, column: first },
        last: Position { row: 0, column: last },
    };
    Step::new(model, "clearing the flashing positions")
        .write(0, 0, b"Steady Flashing")
        .send(flash(0, 14))
        .send(Command::Flashing(Flashing::On))
        .send(Command::ClearFlashCells)
        .send(flash(7, 14))
        .send(Command::Flashing(Flashing::On))
        .shows(&["Steady Flashing"], "Only the second word flashes: 06 00 00 cleared the first.")
        .otherwise("If both flash, 06 00 00 does not clear the positions.")
}

/// Makes two cells flash, and then writes other characters to them.
fn flash_cells_rewritten(model: AnyModel) -> Step {
    let [first, last] = [6, 7].map(|column| Position { row: 0, column });
    Step::new(model, "text written over flashing positions")
        .write(0, 0, b"Alarm 06:30")
        .send(Command::FlashCells { first, last })
        .send(Command::Flashing(Flashing::On))
        .write(0, 6, b"12")
        .shows(&["Alarm 12:30"], "12 flashes: the positions outlast their text.")
        .otherwise("If 12 is steady, new text in a screen's flashing field needs a refresh.")
}
