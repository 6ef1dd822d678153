//! The 16L102DA4, and what is known of it only from its controller's sheet or from other drivers.

use charvfd::model::Samsung16L102;
use charvfd::model::samsung_16l102::{Command, Digits, Output};
use charvfd::{Position, Punctuation};

use crate::commands::check::step::Step;

const FULL_LINE: &[u8] = b"0123456789ABCDEF";

pub fn steps() -> Vec<Step> {
    let marks = [Punctuation::DOT, Punctuation::TAIL, Punctuation::COMMA];
    let all_lit = "█,".repeat(FULL_LINE.len());
    let last = Position { row: 0, column: 15 };
    vec![
        filled("the marks beside the cells")
            .send(Command::Punctuation(Position::HOME, &marks))
            .shows(&["0.1,2,3456789ABCDEF"], "A dot after 0, a bare tail after 1, both after 2.")
            .otherwise("With a tail after 0 and a dot after 1, the two bits are swapped."),
        step("text and marks past the last cell")
            .send(Command::Text(last, b"ab"))
            .send(Command::Punctuation(last, &[Punctuation::DOT; 2]))
            .shows(&["b.              a."], "Both addresses wrap to the first cell.")
            .otherwise("One of them does not wrap."),
        filled("nine digits")
            .send(Command::Length(Digits(9)))
            .shows(&["012345678"], "The digits are counted from the left.")
            .otherwise("They are counted from the right."),
        filled("all off, by 71h")
            .send(Command::Output(Output::AllOff))
            .shows(&[""], "71h darkens the tube, as the controller's datasheet says."),
        filled("all on, by 72h")
            .send(Command::Output(Output::AllOn))
            .shows(&[&all_lit], "72h lights every dot and mark. A dark one is a fault."),
        filled("all on, by 73h").raw(&[0x73]).shows(&[&all_lit], "73h does as 72h does."),
    ]
}

fn filled(title: &str) -> Step {
    step(title).write(0, 0, FULL_LINE)
}

fn step(title: impl Into<String>) -> Step {
    Step::new(Samsung16L102::new(), title)
}
