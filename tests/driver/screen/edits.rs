//! Random edits, and the picture that they ask for, kept beside the screen.

use charvfd::emulator::{Emulator, Output};
use charvfd::{
    Brightness, CursorStyle, Glyph, Overflow, Position, Punctuation, Screen, Separators,
};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::Display;
use crate::support::{Marks, Module, any_position, at, glyph};

/// Letters from both fonts and from none, each with what may stand in for it in one cell: the start
/// of its Latin letters, or the replacement once later edits have taken its font or its slot.
const LETTERS: [(char, &str); 6] =
    [('é', "e"), ('Ж', "Z?"), ('ｱ', "a?"), ('€', "E?"), ('ł', "l"), ('Ω', "O?")];

#[derive(Clone, Debug)]
pub enum Edit {
    Text(Position, String),
    Glyph(Position, u8),
    /// A digit with a decimal point, where the module has one.
    Point(Position),
    ScrollUp,
    ShiftLeft(char),
    Clear,
    Dim(u8),
    Blank(bool),
    Cursor(Position, CursorStyle),
}

pub fn any_edits<M: Module>() -> impl Strategy<Value = Vec<Edit>> {
    let position =
        prop_oneof![4 => any_position::<M>(), 1 => Just(at(M::ROWS - 1, M::COLUMNS - 1))];
    let letter = prop_oneof![
        12 => select(&['a', 'b', ' ', '.', 'Z'][..]),
        1 => select(LETTERS.map(|(letter, _)| letter).to_vec()),
    ];
    let text = vec(letter.clone(), 0..45).prop_map(String::from_iter);
    let style = select(&[CursorStyle::Hidden, CursorStyle::BlinkingBlock][..]);
    let edit = prop_oneof![
        8 => (position.clone(), text).prop_map(|(at, text)| Edit::Text(at, text)),
        6 => (position.clone(), 0..20_u8).prop_map(|(at, number)| Edit::Glyph(at, number)),
        2 => position.clone().prop_map(Edit::Point),
        3 => Just(Edit::ScrollUp),
        4 => letter.prop_map(Edit::ShiftLeft),
        1 => Just(Edit::Clear),
        1 => any::<u8>().prop_map(Edit::Dim),
        1 => proptest::bool::weighted(0.3).prop_map(Edit::Blank),
        1 => (position, style).prop_map(|(at, style)| Edit::Cursor(at, style)),
    ];
    prop_oneof![3 => vec(edit.clone(), 0..3), 1 => vec(edit, 0..25)]
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Want {
    Letter(char),
    Glyph(u8),
    Point,
}

pub struct Wanted {
    cells: Vec<Want>,
    brightness: u8,
    blanked: bool,
    cursor: (Position, CursorStyle),
}

impl Wanted {
    pub fn new<M: Module>() -> Self {
        let cells = vec![Want::Letter(' '); usize::from(M::COLUMNS * M::ROWS)];
        Self { cells, brightness: 255, blanked: false, cursor: (at(0, 0), CursorStyle::Hidden) }
    }

    pub fn apply<M: Module>(&mut self, edits: &[Edit], screen: &mut Screen<M>) {
        let columns = usize::from(M::COLUMNS);
        let index = |at: &Position| usize::from(at.row) * columns + usize::from(at.column);
        for edit in edits {
            let before = self.cells.clone();
            match edit {
                Edit::Text(at, text) => {
                    let rest = &mut self.cells[index(at)..(usize::from(at.row) + 1) * columns];
                    rest.iter_mut()
                        .zip(text.chars())
                        .for_each(|(cell, new)| *cell = Want::Letter(new));
                }
                Edit::Glyph(at, number) => self.cells[index(at)] = Want::Glyph(*number),
                Edit::Point(at) => self.cells[index(at)] = Want::Point,
                Edit::ScrollUp => {
                    self.cells.drain(..columns);
                    self.cells.extend(vec![Want::Letter(' '); columns]);
                }
                Edit::ShiftLeft(letter) => {
                    self.cells.remove(0);
                    self.cells.push(Want::Letter(*letter));
                }
                Edit::Clear => {
                    self.cells.fill(Want::Letter(' '));
                    screen.clear();
                }
                Edit::Dim(level) => {
                    self.brightness = *level;
                    screen.set_brightness(Brightness::new(*level));
                }
                Edit::Blank(blanked) => {
                    self.blanked = *blanked;
                    screen.set_blanked(*blanked);
                }
                Edit::Cursor(at, style) => {
                    self.cursor = (*at, *style);
                    screen.set_cursor(*at, *style).unwrap();
                }
            }
            for (position, (&old, &new)) in positions::<M>().zip(before.iter().zip(&self.cells)) {
                if old != new {
                    draw(screen, position, new);
                }
            }
        }
    }

    /// Every cell is as wanted. Only a screen that says it is inexact may show stand-ins.
    pub fn assert_shown<M: Module>(&self, screen: &Screen<M>, module: &Emulator) {
        assert_eq!(module.brightness().level(), (M::FACTS.level)(self.brightness));
        let style = if self.blanked { CursorStyle::Hidden } else { self.cursor.1 };
        assert_eq!(module.cursor_style(), M::FACTS.cursor.shown(style));
        assert!(module.cursor_style() == CursorStyle::Hidden || module.cursor() == self.cursor.0);
        if self.blanked {
            return assert_eq!(module.rows().concat().trim(), "");
        }
        assert_eq!((module.output(), module.modes().digits), (Output::Normal, M::COLUMNS));

        let mut exact = true;
        for (position, &want) in positions::<M>().zip(&self.cells) {
            let cell = module.cell(position).unwrap();
            let has_point = want == Want::Point && M::FACTS.marks == Marks::DotAndComma;
            assert_eq!(
                cell.punctuation(),
                Some(if has_point { Punctuation::DOT } else { Punctuation::empty() })
            );
            assert!(!cell.is_flashing());
            let (right, stand_in) = match want {
                Want::Point => (cell.character() == Some('7'), ""),
                Want::Glyph(number) => (cell.glyph() == Some(glyph(number)), "*"),
                Want::Letter(letter) => (
                    cell.character() == Some(letter)
                        || (cell.glyph().is_some() && cell.glyph() == drawing(letter)),
                    LETTERS.iter().find(|entry| entry.0 == letter).map_or("", |entry| entry.1),
                ),
            };
            let stands_in = cell.character().is_some_and(|shown| stand_in.contains(shown));
            assert!(right || stands_in, "{position:?} wants {want:?}:\n{module}");
            exact &= right;
        }
        assert_eq!(screen.is_exact(), exact, "\n{module}");
    }
}

fn positions<M: Module>() -> impl Iterator<Item = Position> {
    (0..M::ROWS).flat_map(|row| (0..M::COLUMNS).map(move |column| at(row, column)))
}

fn draw<M: Module>(screen: &mut Screen<M>, at: Position, want: Want) {
    let cell = screen.region(at.row..at.row + 1, at.column..at.column + 1).unwrap();
    match want {
        Want::Letter(letter) => write!(cell.separators(Separators::OwnCell), "{letter}").unwrap(),
        Want::Point => cell.overflow(Overflow::Clip).print("7."),
        Want::Glyph(number) => screen.set_glyph(at, glyph(number), '*').unwrap(),
    }
}

/// The crate's drawing of a letter, as it looks when it is alone on some module.
fn drawing(letter: char) -> Option<Glyph> {
    use charvfd::model::Samsung16L102;
    thread_local! {
        static DRAWINGS: [Option<Glyph>; 6] = LETTERS
            .map(|(letter, _)| Display::<Samsung16L102>::showing(&[&letter.to_string()]).cell(0, 0).dots());
    }
    DRAWINGS.with(|drawings| drawings[LETTERS.iter().position(|entry| entry.0 == letter)?])
}
