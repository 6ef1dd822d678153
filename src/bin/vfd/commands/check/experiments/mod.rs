//! The steps that test what a module's sources leave open. A module need not have any.

mod futaba_cig;
mod futaba_m20sd03;
mod hd44780;
mod iee_03601;
mod noritake_cu40026;
mod pole;
mod samsung_16l102;
mod samsung_20s401;
mod samsung_20t201;
mod samsung_40s203;

use charvfd::model::{
    Futaba8MD06, Futaba16SD13, FutabaM20SD03, FutabaUS162, Iee03601, Model, NoritakeCU40026,
    Samsung16L102, Samsung20S401, Samsung20T201, Samsung40S203,
};
use charvfd::{AnyModel, Code, Frame, Glyph, Slot};
pub use samsung_20t201::both_io_modes;

use super::step::Step;
use crate::destination::is_framed;

/// The steps that tell an owner which options their module needs. The later steps rely on those.
pub fn identifying_steps(model: AnyModel) -> Vec<Step> {
    match model {
        _ if hd44780::is_one(model) => hd44780::steps(model),
        _ if pole::is_one(model) => pole::steps(model),
        _ => Vec::new(),
    }
}

/// What to look at if the first step fails.
pub fn wiring_advice(model: AnyModel) -> &'static str {
    if hd44780::is_one(model) {
        "Check the supply, levels, bus jumpers and size, that R/W is low, and each line's pin."
    } else if pole::is_one(model) {
        "Go on: the next step tells whether the display is set to other commands."
    } else {
        "Check the supply, ground, levels, reset and jumpers by the module's page."
    }
}

pub fn steps(model: AnyModel) -> Vec<Step> {
    match model.name() {
        Samsung40S203::NAME => samsung_40s203::of_both_samsungs(model),
        FutabaM20SD03::NAME => futaba_m20sd03::steps(),
        Iee03601::NAME => iee_03601::steps(),
        Samsung20T201::NAME => samsung_20t201::steps(model),
        Samsung16L102::NAME => samsung_16l102::steps(),
        Futaba8MD06::NAME => futaba_cig::darkening(model),
        Futaba16SD13::NAME => futaba_cig::of_the_16_sd(model),
        FutabaUS162::NAME => samsung_20t201::of_the_family(model),
        NoritakeCU40026::NAME => noritake_cu40026::steps(),
        Samsung20S401::NAME => samsung_20s401::steps(),
        _ if pole::is_one(model) => pole::glyph_order(model).into_iter().collect(),
        _ => Vec::new(),
    }
}

/// The codes of the characters in the module's ROM.
pub fn rom_codes(model: AnyModel) -> impl Iterator<Item = u8> {
    let codes = match model.name() {
        Iee03601::NAME => 0x20..=0x7F,
        _ if hd44780::is_one(model) => 0x10..=0xFF,
        // No code is needed for a command, so only the glyph slots come before the characters.
        _ if is_framed(model) => 0x08..=0xFF,
        _ => 0x20..=0xFF,
    };
    // Glyphs that may wear are never blanked, so their codes may show those of an earlier run.
    let kept = if model.glyphs_may_wear() { model.glyph_codes() } else { &[] };
    codes.filter(move |&code| !kept.contains(&Code(code)))
}

/// Whether it is unknown if cells change with their glyph. An HD44780 type draws from its RAM.
pub fn may_keep_old_dots(model: AnyModel) -> bool {
    !hd44780::is_one(model)
}

/// What a start-up leaves undone at the end of the check.
pub fn clean_up(model: AnyModel) -> Vec<Frame> {
    let mut frames = if model.glyphs_may_wear() { Vec::new() } else { blank_glyphs(model) };
    if hd44780::is_one(model) {
        frames.extend(hd44780::end_boost());
    }
    frames.extend(pole::hide_glyphs(model));
    frames
}

/// Blanks every glyph slot, which also pushes out any glyph that a step stored elsewhere.
fn blank_glyphs(model: AnyModel) -> Vec<Frame> {
    // The fifteen slots of the 20S401DA1 would leave one other glyph in its store.
    let model =
        if model.name() == Samsung20S401::NAME { Samsung40S203::new().into() } else { model };
    (0..).map_while(|slot| model.encode_glyph(Slot(slot), Glyph::BLANK)).collect()
}
