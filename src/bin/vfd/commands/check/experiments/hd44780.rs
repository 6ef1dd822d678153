//! The HD44780 types: which kind of dimming and which ROM a module has. No step here takes a
//! Noritake -UX above 100 %.

use charvfd::model::hd44780::{Command, Dimming, Level, Rom};
use charvfd::model::{Encode, FutabaM202MD15, NoritakeCU16025, Setting};
use charvfd::{AnyModel, Frame, Position};

use crate::commands::check::step::Step;

pub fn is_one(model: AnyModel) -> bool {
    model.with(Setting::Rom(Rom::default())).is_some()
}

pub fn steps(model: AnyModel) -> Vec<Step> {
    vec![dimming(model), rom(model)]
}

/// Takes a -UX to 100 %, whatever the settings say. That is 50 % on its relatives, and the other
/// kind prints a glyph, so a clear follows.
pub fn end_boost() -> [Frame; 2] {
    [Command::SetBrightness(Level::Percent100), Command::Clear]
        .map(|command| command.encode(&NoritakeCU16025::new()).expect("a -UX has this level"))
}

/// Sends Function Set and a letter, whose low bits mean 100 % to a -UX.
///
/// The levels of both kinds of data byte are in the same ratios, so no eye can tell those apart.
fn dimming(model: AnyModel) -> Step {
    let give = |dimming, name| match model.with(Setting::Dimming(dimming)) {
        Some(_) => format!("--dimming {name}"),
        None => format!("--model hd44780-{}x{} --dimming {name}", model.columns(), model.rows()),
    };
    let by_function_set = give(Dimming::FunctionSet, "function-set");
    let (by_byte, to_200) =
        (give(Dimming::DataByte, "data-byte"), give(Dimming::DataByteTo200, "data-byte-200"));
    let futaba = FutabaM202MD15::new();
    Step::new(model, "the kind of dimming")
        .write(0, 0, b"Dimming [ ]")
        .send_for(futaba, Command::MoveTo(Position::new(0, 9)))
        .send_for(futaba, Command::SetBrightness(Level::Percent100))
        .raw(b"F")
        .shows(&["Dimming [F]"], format!("Function Set dims it: give {by_function_set}."))
        .shows(
            &["Dimming [ ]"],
            format!(
                "A data byte dims it. If its part number has -UX, give {to_200};\n\
                 if not, give {by_byte}."
            ),
        )
        .tells_kinds_apart()
}

fn rom(model: AnyModel) -> Step {
    Step::new(model, "the character ROM")
        .write(0, 0, b"ROM [\x5C\x7E\x8A]")
        .shows(&["ROM [¥→Ü]"], "It is the Japanese one, the default: give --rom japanese.")
        .shows(&["ROM [\\~Ч]"], "It is the European one: give --rom european.")
        .shows(&["ROM [\\→Б]"], "It is Noritake's international one: give --rom international.")
        .otherwise("It is another. Only ASCII other than \\ and ~ is safe on it.")
        .tells_kinds_apart()
}
