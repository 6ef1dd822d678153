//! The 8-MD-06INKM and the 16-SD-13GINK, and what their datasheets leave open or drivers dispute.

use charvfd::model::bus::ThreeWireBus;
use charvfd::model::futaba_cig::{AddressOrder, Command, Output, Power, Underline, Underlines};
use charvfd::model::{Encode, Futaba8MD06, Futaba16SD13};
use charvfd::{Glyph, Position, Slot};

use super::{Experiments, Module, Step};

const LETTER_F: Glyph =
    Glyph::new([b"#####", b"#....", b"#....", b"####.", b"#....", b"#....", b"#...."]);

impl Module for Futaba8MD06 {
    type Bus = ThreeWireBus;

    const MAKER: &str = "Futaba";
}

impl Experiments for Futaba8MD06 {
    fn experiments(self) -> Vec<Step<Self>> {
        darkening(self)
    }
}

impl Module for Futaba16SD13 {
    type Bus = ThreeWireBus;

    const MAKER: &str = "Futaba";

    fn reversed(self) -> Option<Self> {
        Some(self.with_address_order(AddressOrder::RightToLeft))
    }
}

impl Experiments for Futaba16SD13 {
    fn experiments(self) -> Vec<Step<Self>> {
        let backwards = match self.address_order() {
            AddressOrder::LeftToRight => {
                "If it reads backwards, give --reversed, or choose AddressOrder::RightToLeft."
            }
            AddressOrder::RightToLeft => "If it reads backwards, leave --reversed out.",
        };
        let mut steps = vec![
            Step::on(self, "the order of the addresses")
                .write(0, 0, b"Left to right")
                .shows(&["Left to right"], "The addresses begin at the end that was chosen.")
                .otherwise(backwards),
            Step::on(self, "the underlines")
                .write(0, 0, b"Under here only")
                .send(Underlines::new(Position { row: 0, column: 6 }, &[Underline::On; 4]))
                .shows(&["Under here only"], "The word \"here\" is underlined, and no other.")
                .otherwise("If the glass has bars below its cells, they are not on AD1."),
        ];
        steps.extend(darkening(self));
        steps
    }
}

fn darkening<M: Experiments>(model: M) -> Vec<Step<M>>
where
    for<'a> Command<'a>: Encode<M>,
{
    let filled = |title| {
        Step::on(model, title).send(Command::DefineGlyph(Slot(0), LETTER_F)).write(0, 0, b"Kept \0")
    };
    vec![
        filled("the light off, by EAh")
            .send(Command::Output(Output::AllOff))
            .shows(&[""], "EAh darkens the tube."),
        filled("stand-by, by EDh")
            .send(Command::Power(Power::Standby))
            .shows(&[""], "The tube is dark in stand-by.")
            .otherwise("It is not. Go on at once: one digit that stays lit wears out."),
        filled("after stand-by")
            .send(Command::Power(Power::Standby))
            .send(Command::Power(Power::On))
            .shows(&["Kept F"], "Stand-by keeps the text, the glyphs and the settings.")
            .otherwise("It loses some of them. Refresh the screen after it."),
    ]
}
