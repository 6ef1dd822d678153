//! The steps that every module gets, and the tidying after them.

use charvfd::emulator::Emulator;
use charvfd::{Brightness, Frame, Slot};

use crate::module::{Module, Step};
use crate::picture::{plain_text, typeface};

/// One for each slot. None looks the same mirrored or upside down.
const LOPSIDED: &str = "FGJLPQR2457abefk";

pub fn steps<M: Module>(model: M) -> Vec<Step<M>> {
    let mut steps = vec![corners(model)];
    steps.extend((0..M::FONTS.len() as u8).flat_map(|font| font_pages(model, font)));
    steps.extend(brightness_levels(model));
    steps.extend(glyphs(model));
    steps.extend(redefined_glyph(model));
    steps.extend(model.experiments());
    steps
}

pub fn tidying<M: Module>(model: M) -> Vec<Frame> {
    Step::<M>::new("").frames_of(model.blank_glyphs()).frames().into()
}

fn corners<M: Module>(model: M) -> Step<M> {
    let mut step = Step::on(model, "corners");
    let mut rows = Vec::new();
    for (row, [left, right]) in (0..M::ROWS).zip([*b"12", *b"34", *b"56", *b"78"]) {
        step = step.write(row, 0, &[left]).write(row, M::COLUMNS - 1, &[right]);
        let gap = " ".repeat(usize::from(M::COLUMNS) - 2);
        rows.push(format!("{}{gap}{}", char::from(left), char::from(right)));
    }
    step.shows(&rows.iter().map(String::as_str).collect::<Vec<_>>(), "Wiring and size are right.")
        .otherwise("Check the supply, ground, levels, reset and jumpers by the module's page.")
}

fn font_pages<M: Module>(model: M, font: u8) -> Vec<Step<M>> {
    // The fonts agree below 80h.
    let codes: Vec<u8> = M::CODES.filter(|&code| font == 0 || code >= 0x80).collect();
    let page = |codes: &[u8]| {
        let (first, last) = (codes[0], codes[codes.len() - 1]);
        let mut step =
            Step::on(model, format!("font {}, codes {first:02X}h to {last:02X}h", font + 1))
                .frames_of(model.select_font(font));
        for (row, codes) in (0..).zip(codes.chunks(M::COLUMNS.into())) {
            step = step.write(row, 0, codes);
        }
        let mut emulator = Emulator::new(model);
        step.frames().iter().for_each(|frame| emulator.feed(frame.bytes()));
        let text = plain_text(&emulator);
        let meaning = if text.contains(char::REPLACEMENT_CHARACTER) {
            "The table is right. \u{FFFD} stands for a shape that is not known."
        } else {
            "The table is right."
        };
        step.shows(&text.lines().collect::<Vec<_>>(), meaning)
            .otherwise("Other shapes mean another table; missing ones, that bytes come too fast.")
    };
    codes.chunks(usize::from(M::COLUMNS * M::ROWS)).map(page).collect()
}

fn brightness_levels<M: Module>(model: M) -> impl Iterator<Item = Step<M>> {
    (1..).zip([0, 85, 170, 255]).filter_map(move |(number, level)| {
        let text = format!("Level {number}");
        let meaning = match number {
            1 => "It is as dim as the module goes, and still lit.",
            _ => "It is brighter than in the step before.",
        };
        let dim = model.set_brightness(Brightness::new(level))?;
        let step = Step::on(model, "brightness").frames_of([dim]).write(0, 0, text.as_bytes());
        Some(step.shows(&[&text], meaning))
    })
}

fn glyphs<M: Module>(model: M) -> Option<Step<M>> {
    let codes: Vec<u8> = M::SCREEN_GLYPH_CODES.iter().map(|code| code.0).collect();
    let letters = LOPSIDED.get(..codes.len()).filter(|letters| !letters.is_empty())?;
    let definitions = (0..)
        .map(Slot)
        .zip(letters.chars())
        .filter_map(|(slot, letter)| model.define_screen_glyph(slot, typeface::drawing(letter)?));
    Some(
        Step::on(model, "user glyphs, one in each slot")
            .frames_of(definitions)
            .write(0, 0, &codes)
            .shows(&[letters], "Every slot loads, and the dots are in the right order.")
            .otherwise("Mirrored letters mean another bit order; blanks, that slots do not load."),
    )
}

/// Writes a slot that holds F, stores G in it, and writes it to a second cell.
fn redefined_glyph<M: Module>(model: M) -> Option<Step<M>> {
    let code = M::GLYPH_CODES.first()?.0;
    let define = |letter| model.define_glyph(Slot(0), typeface::drawing(letter)?);
    Some(
        Step::on(model, "a glyph redefined while it is on show")
            .frames_of(define('F'))
            .write(0, 0, &[code])
            .frames_of(define('G'))
            .write(0, 2, &[code])
            .shows(&["G G"], "Cells change as soon as their glyph does.")
            .shows(&["F G"], "Cells keep the old dots until they are written again."),
    )
}
