//! The steps that every module gets, and the clean-up after them.

use charvfd::{AnyModel, Brightness, Frame, Glyph, Slot};

use super::experiments;
use super::step::Step;

/// One test character for each slot. None looks the same mirrored or upside down.
const ASYMMETRIC: &str = "FGJLPQR2457abefk";

pub fn steps(model: AnyModel) -> Vec<Step> {
    let mut steps = vec![corners(model)];
    steps.extend(experiments::identifying_steps(model));
    steps.extend((0..model.font_count()).flat_map(|font| font_pages(model, font)));
    steps.extend(brightness_levels(model));
    steps.extend(glyphs(model));
    steps.extend(redefined_glyph(model).filter(|_| experiments::may_keep_old_dots(model)));
    steps.extend(experiments::steps(model));
    steps
}

pub fn clean_up(model: AnyModel) -> Vec<Frame> {
    [model.encode_start_up(), experiments::clean_up(model)].concat()
}

fn corners(model: AnyModel) -> Step {
    let mut step = Step::new(model, "corners");
    let mut rows = Vec::new();
    for (row, [left, right]) in (0..model.rows()).zip([*b"12", *b"34", *b"56", *b"78"]) {
        step = step.write(row, 0, &[left]).write(row, model.columns() - 1, &[right]);
        let gap = " ".repeat(usize::from(model.columns()) - 2);
        rows.push(format!("{}{gap}{}", char::from(left), char::from(right)));
    }
    step.shows(&rows.iter().map(String::as_str).collect::<Vec<_>>(), "Wiring and size are right.")
        .otherwise(experiments::wiring_advice(model))
}

fn font_pages(model: AnyModel, font: u8) -> Vec<Step> {
    // The fonts agree below 80h.
    let codes: Vec<u8> =
        experiments::rom_codes(model).filter(|&code| font == 0 || code >= 0x80).collect();
    let page = |codes: &[u8]| {
        let (first, last) = (codes[0], codes[codes.len() - 1]);
        let mut step =
            Step::new(model, format!("font {}, codes {first:02X}h to {last:02X}h", font + 1))
                .frames_of(model.encode_font(font));
        for (row, codes) in (0..).zip(codes.chunks(model.columns().into())) {
            step = step.write(row, 0, codes);
        }
        let rows = step.emulated_rows();
        let meaning = if rows.concat().contains(char::REPLACEMENT_CHARACTER) {
            "The table is right. \u{FFFD} stands for a shape that is not known."
        } else {
            "The table is right."
        };
        step.shows(&rows.iter().map(String::as_str).collect::<Vec<_>>(), meaning)
            .otherwise("Other shapes mean another table; missing ones, that bytes come too fast.")
    };
    codes.chunks(usize::from(model.columns() * model.rows())).map(page).collect()
}

fn brightness_levels(model: AnyModel) -> impl Iterator<Item = Step> {
    let dim = |level| model.encode_brightness(Brightness::new(level));
    let mut levels: Vec<Frame> = [0, 85, 170, 255].into_iter().filter_map(dim).collect();
    // A module may have fewer than four.
    levels.dedup();
    (1..).zip(levels).map(move |(number, dim)| {
        let text = format!("Level {number}");
        let meaning = match number {
            1 => "It is as dim as the module goes, and still lit.",
            _ => "It is brighter than in the step before.",
        };
        let step = Step::new(model, "brightness").frames_of([dim]).write(0, 0, text.as_bytes());
        step.shows(&[&text], meaning)
    })
}

fn glyphs(model: AnyModel) -> Option<Step> {
    let codes: Vec<u8> = model.glyph_codes().iter().map(|code| code.0).collect();
    let letters = ASYMMETRIC.get(..codes.len()).filter(|letters| !letters.is_empty())?;
    let definitions = (0..)
        .map(Slot)
        .zip(letters.chars())
        .filter_map(|(slot, letter)| model.encode_glyph(slot, Glyph::of(letter)?));
    Some(
        Step::new(model, "user glyphs, one in each slot")
            .frames_of(definitions)
            .write(0, 0, &codes)
            .shows(&[letters], "Every slot loads, and the dots are in the right order.")
            .otherwise("Mirrored letters mean another bit order; blanks, that slots do not load."),
    )
}

/// Writes a slot that holds F, stores G in it, and writes it to a second cell.
fn redefined_glyph(model: AnyModel) -> Option<Step> {
    let code = model.glyph_codes().first()?.0;
    let define = |letter| model.encode_glyph(Slot(0), Glyph::of(letter)?);
    Some(
        Step::new(model, "a glyph redefined while it is on show")
            .frames_of(define('F'))
            .write(0, 0, &[code])
            .frames_of(define('G'))
            .write(0, 2, &[code])
            .shows(&["G G"], "Cells change as soon as their glyph does.")
            .shows(&["F G"], "Cells keep the old dots until they are written again."),
    )
}
