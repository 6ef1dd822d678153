//! One terminal line, with an entry for each column however wide the display is.

use std::iter;

use super::action::{Extent, LineEdit};

pub const TAB_WIDTH: usize = 8;
pub const WIDEST_TERMINAL: usize = 512;
/// Room for the 30 marks that Unicode's stream-safe format allows on a letter.
const MOST_MARK_BYTES: usize = 120;

#[derive(Clone, Default, PartialEq, Eq)]
enum Place {
    #[default]
    Empty,
    /// A tab has passed over it.
    Tabbed,
    /// A character, and the zero-width characters that followed it.
    Written(char, String),
    /// The second column of a wide character.
    Covered,
}

#[derive(Clone, Default)]
pub struct Line {
    places: Vec<Place>,
    /// Whether text was overwritten. Trailing blanks then only erase older text, and are trimmed.
    is_rewritten: bool,
    /// Whether a program has positioned text on it. Wrapping would shift that, so it is clipped.
    pub is_pinned: bool,
}

impl Line {
    pub fn length(&self) -> usize {
        self.places.len()
    }

    pub fn write(&mut self, column: usize, character: char, width: usize) {
        if column < self.length() {
            self.is_rewritten = true;
            self.blank(column, column + width);
        }
        if self.length() < column + width {
            self.places.resize(column + width, Place::Empty);
        }
        self.places[column] = Place::Written(character, String::new());
        self.places[column + 1..column + width].fill(Place::Covered);
    }

    /// Joins `mark` to the character that ends at `column`, if one does.
    pub fn join(&mut self, column: usize, mark: char) {
        let before = self.places.get_mut(..column).unwrap_or_default();
        if let Some(Place::Written(_, marks)) = before.iter_mut().rfind(|it| **it != Place::Covered)
        {
            if marks.len() < MOST_MARK_BYTES {
                marks.push(mark);
            }
        }
    }

    /// Extends the line with a tab to `stop`, if it is shorter than that.
    pub fn tab(&mut self, stop: usize) {
        if self.length() < stop {
            self.places.resize(stop, Place::Tabbed);
        }
    }

    pub fn edit(&mut self, column: usize, edit: LineEdit) {
        let length = self.length();
        match edit {
            LineEdit::Erase(Extent::ToEnd) => self.blank(column, length),
            LineEdit::Erase(Extent::FromStart) => self.blank(0, column + 1),
            LineEdit::Erase(Extent::All) => self.blank(0, length),
            LineEdit::Blank(count) => self.blank(column, column + count),
            LineEdit::Insert(_) | LineEdit::Delete(_) if column >= length => {}
            LineEdit::Insert(count) => {
                let width = length.max(WIDEST_TERMINAL);
                self.erase_if_split(column);
                self.places.splice(column..column, iter::repeat_n(Place::Empty, count.min(width)));
                self.places.truncate(width);
            }
            LineEdit::Delete(count) => {
                self.blank(column, column + count);
                self.places.drain(column..length.min(column + count));
            }
        }
        let end = self.places.iter().rposition(|it| *it != Place::Empty).map_or(0, |last| last + 1);
        self.places.truncate(end);
    }

    pub fn forget_first(&mut self, count: usize) {
        self.places.drain(..count.min(self.length()));
    }

    /// Tabs are kept, so that columns line up even if an earlier character takes several cells.
    pub fn text(&self) -> String {
        let mut text = String::with_capacity(self.length());
        for field in self.places.chunks(TAB_WIDTH) {
            let tabbed = match field.len() {
                TAB_WIDTH => field.iter().rev().take_while(|it| **it == Place::Tabbed).count(),
                _ => 0,
            };
            for place in &field[..field.len() - tabbed] {
                match place {
                    Place::Empty | Place::Tabbed => text.push(' '),
                    Place::Written(character, marks) => {
                        text.push(*character);
                        text.push_str(marks);
                    }
                    Place::Covered => {}
                }
            }
            text.extend((tabbed > 0).then_some('\t'));
        }
        if self.is_rewritten {
            text.truncate(text.trim_end_matches([' ', '\t']).len());
        }
        text
    }

    fn blank(&mut self, start: usize, end: usize) {
        let end = end.min(self.length());
        if start < end {
            self.erase_if_split(start);
            self.erase_if_split(end);
            self.places[start..end].fill(Place::Empty);
        }
    }

    /// Erases the wide character that an edit at `column` would cut in two, if there is one.
    fn erase_if_split(&mut self, column: usize) {
        if column > 0 && self.places.get(column) == Some(&Place::Covered) {
            self.places[column - 1..=column].fill(Place::Empty);
        }
    }
}
