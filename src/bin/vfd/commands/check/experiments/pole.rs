//! The pole displays: which command set, code pages and order of dots a display has.

use charvfd::model::pole::{CodePage, GlyphOrder, escpos, logic_controls};
use charvfd::model::{Cd5220, Cd5220Glyphs, EscPos, LogicControls, Model, Setting};
use charvfd::{AnyModel, Frame, Glyph, Slot};

use crate::commands::check::step::Step;

/// No two pages agree on all four.
const TELLING_CODES: &[u8] = b"\xA8\xA9\xAF\xD5";

const SAMPLES: [(CodePage, &str); 10] = [
    (CodePage::Cp437, "¿⌐»╒"),
    (CodePage::Katakana, "ｨｩｯﾕ"),
    (CodePage::Cp850, "¿®»ı"),
    (CodePage::Cp852, "Ęę»Ň"),
    (CodePage::Cp858, "¿®»€"),
    (CodePage::Cp860, "¿Ò»╒"),
    (CodePage::Cp863, "Î⌐»╒"),
    (CodePage::Cp865, "¿⌐¤╒"),
    (CodePage::Cp866, "ийп╒"),
    (CodePage::Windows1252, "¨©¯Õ"),
];

/// The numbers at which some maker has one of those pages.
const ESCPOS_NUMBERS: &[u8] = &[0, 1, 2, 3, 4, 5, 6, 7, 9, 11, 16, 17, 18, 19];
const CD5220_NUMBERS: &[u8] = b"AJLPRW";

pub fn is_one(model: AnyModel) -> bool {
    model.with(Setting::CodePage(CodePage::Cp437)).is_some()
}

pub fn steps(model: AnyModel) -> Vec<Step> {
    let (maker, numbers): (AnyModel, _) = match model.name() {
        Cd5220::NAME | Cd5220Glyphs::NAME => (Cd5220::new().into(), CD5220_NUMBERS),
        _ if model.with(Setting::PageNumber(0)).is_none() => (model, &[]),
        _ => (EscPos::new().into(), ESCPOS_NUMBERS),
    };
    let mut steps = vec![command_set(model), code_page(model)];
    steps.extend(numbers.iter().map(|&number| page_number(model, maker, number)));
    steps
}

/// Gives other programs the ASCII signs back, on a display whose reset keeps its glyphs.
pub fn hide_glyphs(model: AnyModel) -> Option<Frame> {
    model.with(Setting::GlyphOrder(GlyphOrder::default())).map(|_| Frame::new(*b"\x1B\x25\x00"))
}

/// The same bytes leave each set's own name in the top row. What a set takes for text lands in the
/// bottom row, which is then erased.
fn command_set(model: AnyModel) -> Step {
    const SELECT_DISPLAY: &[u8] = b"\x1B\x3D\x02";
    const BOTTOM_ROW: &[u8] = b"\x0B\x0A";
    const HOME_ON_CD5220: &[u8] = b"\x1B\x5B\x48";
    const SELECT_LOGIC_CONTROLS: &[u8] = b"\x21\x23\x02";
    const CLEAR_ROW_UNLESS_LOGIC_CONTROLS: &[u8] = b"\x18";

    let step = Step::new(model, "the command set")
        .frames_of(Cd5220::RESYNC.iter().copied())
        .raw(&[SELECT_DISPLAY, b"\x0C"].concat())
        .send_for(EscPos::new(), escpos::Command::Reset)
        .raw(&[SELECT_DISPLAY, b"\x0C\x0B", b"escpos", BOTTOM_ROW].concat())
        .raw(&[HOME_ON_CD5220, b"cd5220", BOTTOM_ROW, SELECT_LOGIC_CONTROLS].concat())
        .send_for(LogicControls::new(), logic_controls::Command::Reset)
        // ESC/POS takes the first 11h for the rest of a command that the reset began.
        .raw(&[b"\x11\x11\x10\x00logic-controls", CLEAR_ROW_UNLESS_LOGIC_CONTROLS].concat());
    ["escpos", "cd5220", "logic-controls"]
        .into_iter()
        .fold(step, |step, name| match model.name().to_lowercase().starts_with(name) {
            true if takes_selection(model) => step.shows(
                &[name],
                "--model is right. If step 1 stayed blank or was printed, give --select-display.",
            ),
            true => step.shows(&[name], "--model is right."),
            false => step.shows(&[name], format!("End the check, and run it with --model {name}.")),
        })
        .otherwise("Check the speed and the RS-232 levels, and set the display to one of these.")
        .tells_kinds_apart()
}

fn takes_selection(model: AnyModel) -> bool {
    model.with(Setting::SelectDisplay).is_some()
}

/// Shows the page that the present options select.
fn code_page(model: AnyModel) -> Step {
    let selection = model.encode_font(0);
    let number = selection.and_then(|frame| frame.bytes().last().copied());
    let number = number.map(|number| format!(" --page-number {number}")).unwrap_or_default();
    let step = Step::new(model, "the code page").frames_of(selection).write(0, 0, TELLING_CODES);
    SAMPLES
        .into_iter()
        .fold(step, |step, (page, _)| match model.with(Setting::CodePage(page)) == Some(model) {
            true => step.shows(
                &[sample(model, page)],
                format!("Page {page}, as the driver takes it to be."),
            ),
            false => {
                step.shows(&[sample(model, page)], format!("Give --code-page {page}{number}."))
            }
        })
        .otherwise("The driver lacks this page. Keep to ASCII, or choose another.")
        .tells_kinds_apart()
}

/// Selects page 437 and then `number`, which a display that lacks it ignores.
fn page_number(model: AnyModel, maker: AnyModel, number: u8) -> Step {
    let selection = |setting| maker.with(setting)?.encode_font(0);
    let by_number = selection(Setting::PageNumber(number));
    let usual =
        CodePage::ALL.iter().copied().find(|&page| selection(Setting::CodePage(page)) == by_number);
    let meaning = match usual {
        Some(page) => format!("For this page, give --code-page {page}."),
        None => "The display has no such page.".into(),
    };
    let label = format!("Number {number}");
    Step::new(model, format!("page number {number}"))
        .frames_of(maker.encode_font(0))
        .frames_of(by_number)
        .write(0, 0, TELLING_CODES)
        .write(1, 0, label.as_bytes())
        .shows(&[sample(maker, usual.unwrap_or_default()), &label], meaning)
        .otherwise(
            "Find the row under \"the code page\", and give that page with this --page-number.",
        )
}

fn sample(model: AnyModel, page: CodePage) -> &'static str {
    match SAMPLES.iter().find(|(own, _)| *own == page) {
        // Its Russian page has only letters.
        _ if page == CodePage::Cp866 && model.name().starts_with(Cd5220::NAME) => "ийп",
        Some((_, sample)) => sample,
        None => "",
    }
}

/// Only for a model with glyphs, since a display may write the glyph to its EEPROM. It follows
/// the font's pages, because a reset may keep the glyph.
pub fn glyph_order(model: AnyModel) -> Option<Step> {
    let top_first = model.with(Setting::GlyphOrder(GlyphOrder::TopFirst))?;
    let step = Step::new(model, "the order of a glyph's dots")
        .frames_of(model.encode_glyph(Slot(0), Glyph::of('F')?))
        .write(0, 0, &[model.glyph_codes().first()?.0])
        .shows(&["F"], "The order is right.");
    Some(step.otherwise(match model == top_first {
        true => "If F is upside down, give --glyph-order bottom-first. \\ means no glyphs.",
        false => "If F is upside down, give --glyph-order top-first. \\ means no glyphs.",
    }))
}

#[cfg(test)]
mod tests {
    use charvfd::emulator::{Emulator, Unknowns};

    use super::*;
    use crate::commands::check::common;
    use crate::picture::plain_text;

    fn poles() -> impl Iterator<Item = AnyModel> {
        AnyModel::ALL.iter().copied().filter(|&model| is_one(model))
    }

    fn rows_after(display: &mut Emulator, step: &Step) -> Vec<String> {
        step.frames.iter().for_each(|frame| display.feed(frame.bytes()));
        plain_text(display).lines().map(String::from).collect()
    }

    /// What `step` says of the screen that it leaves on `display`.
    fn advice(display: &mut Emulator, step: &Step) -> String {
        let rows = rows_after(display, step);
        let (text, screen) = (step.to_string(), format!("|{}|\n    |{}|\n", rows[0], rows[1]));
        let (_, rest) = text.split_once(&screen).unwrap_or_else(|| panic!("{rows:?} in {text}"));
        rest.lines().next().unwrap().trim().into()
    }

    #[test]
    fn the_command_set_is_told_whichever_model_was_named() {
        for (named, real) in poles().flat_map(|named| poles().map(move |real| (named, real))) {
            for unknowns in [Unknowns::Likely, Unknowns::Contrary] {
                let mut display = real.emulator().with_unknowns(unknowns);
                rows_after(&mut display, &common::steps(named)[0]);
                let set = real.name().trim_end_matches("-glyphs");
                let expected = match named.name().starts_with(set) {
                    true => "--model is right".into(),
                    false => format!("--model {}.", set.to_lowercase()),
                };
                let advice = advice(&mut display, &command_set(named));
                assert!(advice.contains(&expected), "{named} on {real}: {advice}");
            }
        }
    }

    #[test]
    fn a_display_that_was_deselected_names_its_set_too() {
        for model in poles().filter(|&model| takes_selection(model)) {
            let mut display = model.emulator();
            display.feed(b"\x1B\x3D\x01");
            assert!(advice(&mut display, &command_set(model)).contains("--select-display"));
        }
    }

    #[test]
    fn each_page_is_told_with_the_number_that_selected_it() {
        let named = EscPos::new().with_page_number(6);
        for &page in &CodePage::ALL[1..] {
            let mut display = Emulator::new(named.with_page(page));
            let advice = advice(&mut display, &code_page(named.into()));
            assert_eq!(advice, format!("Give --code-page {page} --page-number 6."));

            let mut display = Emulator::new(LogicControls::new().with_page(page));
            let advice = self::advice(&mut display, &code_page(LogicControls::new().into()));
            assert_eq!(advice, format!("Give --code-page {page}."));
        }
    }

    #[test]
    fn no_step_stores_a_setting_in_any_set() {
        for model in poles() {
            let frames = common::steps(model).into_iter().flat_map(|step| step.frames);
            let frames: Vec<_> = frames.chain(common::clean_up(model)).collect();
            let bytes: Vec<u8> = frames.iter().flat_map(|it| it.bytes()).copied().collect();
            let stores = |pair: &[u8]| matches!(pair, b"\x1B\x73" | b"\x1F\x73" | b"\x1F\x28");
            assert!(!bytes.windows(2).any(stores), "{model}");
        }
    }
}
