//! The 8-MD-06INKM and the 16-SD-13GINK, and what their datasheets leave open or drivers dispute.

use charvfd::model::futaba_cig::{AddressOrder, Command, Output, Power, Underline, Underlines};
use charvfd::model::{Futaba8MD06, Futaba16SD13};
use charvfd::{AnyModel, Glyph, Position, Slot};

use crate::commands::check::step::Step;

const TUBE: Futaba8MD06 = Futaba8MD06::new();
const LETTER_F: Glyph =
    Glyph::new([b"#####", b"#....", b"#....", b"####.", b"#....", b"#....", b"#...."]);

pub fn of_the_16_sd(model: AnyModel) -> Vec<Step> {
    let (order, backwards) = if model == Futaba16SD13::new().into() {
        let advice = "If it reads backwards, give --reversed, or choose AddressOrder::RightToLeft.";
        (AddressOrder::LeftToRight, advice)
    } else {
        (AddressOrder::RightToLeft, "If it reads backwards, leave --reversed out.")
    };
    let underlines = Underlines::new(Position::new(0, 6), &[Underline::On; 4]);
    let mut steps = vec![
        Step::new(model, "the order of the addresses")
            .write(0, 0, b"Left to right")
            .shows(&["Left to right"], "The addresses begin at the end that was chosen.")
            .otherwise(backwards),
        Step::new(model, "the underlines")
            .write(0, 0, b"Under here only")
            .send_for(Futaba16SD13::new().with_address_order(order), underlines)
            .shows(&["Under here only"], "The word \"here\" is underlined, and no other.")
            .otherwise("If the glass has bars below its cells, they are not on AD1."),
    ];
    steps.extend(darkening(model));
    steps
}

/// These commands have the same bytes on both tubes.
pub fn darkening(model: AnyModel) -> Vec<Step> {
    let filled = |title| {
        Step::new(model, title)
            .send_for(TUBE, Command::DefineGlyph(Slot(0), LETTER_F))
            .write(0, 0, b"Kept \0")
    };
    vec![
        filled("the light off, by EAh")
            .send_for(TUBE, Command::Output(Output::AllOff))
            .shows(&[""], "EAh darkens the tube."),
        filled("stand-by, by EDh")
            .send_for(TUBE, Command::Power(Power::Standby))
            .shows(&[""], "The tube is dark in stand-by.")
            .otherwise("It is not. Go on at once: one digit that stays lit wears out."),
        filled("after stand-by")
            .send_for(TUBE, Command::Power(Power::Standby))
            .send_for(TUBE, Command::Power(Power::On))
            .shows(&["Kept F"], "Stand-by keeps the text, the glyphs and the settings.")
            .otherwise("It loses some of them. Refresh the screen after it."),
    ]
}
