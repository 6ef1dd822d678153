//! Read-only queries about a screen's text.

use core::fmt::{self, Write};

use super::Screen;
use super::cell::{Cell, Content};
use super::drawing::drawing;
use super::line::{Line, Place};
use super::slots::Slots;
use crate::model::Model;
use crate::model::grid::has_marks;
use crate::text::unicode::shape;
use crate::text::{FontIndex, Normalised, TAB_WIDTH};
use crate::{Punctuation, RangeError, Separators};

/// What a cell with a user glyph reads as.
const GLYPH: char = '▣';

impl<M: Model> Screen<M> {
    /// Whether every cell will be shown as written: no stand-in, fallback, replacement or lost
    /// accent. Text that was clipped does not count.
    pub fn is_exact(&self) -> bool {
        // An update under way must keep its rendering.
        let mut rendering = self.rendering.clone();
        rendering.begin(&self.model, &self.picture);
        rendering.complete(&self.model, &self.picture, &self.mirror);
        rendering.is_exact() && !self.picture.cells().iter().any(Cell::is_degraded)
    }

    /// Whether `text` would be shown exactly if it had the font and all slots to itself.
    pub fn can_show(&self, text: &str) -> bool {
        let normalised = Normalised::of(text);
        let cells = Line::alone(self.model, normalised.or(text)).cells(Place::START);
        FontIndex::all(&self.model).any(|font| {
            let mut slots = Slots::<M>::new();
            cells.clone().all(|cell| match cell.content() {
                Content::Character(character) if !cell.is_degraded() => {
                    font.code::<M>(shape(character)).is_some()
                        || drawing::<M>(shape(character)).is_some_and(|glyph| {
                            slots.claim_equal(&glyph).is_some()
                                || slots.claim_free(&glyph, &[], 0).is_some()
                        })
                }
                _ => false,
            })
        })
    }

    /// How many cells the longest line of `text` takes when it is printed with the glyph slots to
    /// itself. A tab reaches to the next stop, and CR and backspace are ignored.
    ///
    /// ```
    /// use charvfd::Screen;
    /// use charvfd::model::{Iee03601, Samsung16L102};
    ///
    /// assert_eq!(Screen::new(Iee03601::new()).text_width("Maß 1.5"), "Mass 1.5".len());
    /// assert_eq!(Screen::new(Samsung16L102::new()).text_width("1.5"), 2);
    /// ```
    pub fn text_width(&self, text: &str) -> usize {
        let normalised = Normalised::of(text);
        let separators =
            if has_marks(&self.model) { Separators::Joined } else { Separators::OwnCell };
        let (mut widest, mut start) = (0, 0);
        for piece in normalised.or(text).split_inclusive(['\n', '\t']) {
            let text = piece.trim_end_matches(['\n', '\t']);
            let line =
                Line { model: self.model, text, separators, window: M::COLUMNS, others: &[] };
            let end = start + line.cells(Place::START).count();
            start = if piece.ends_with('\t') { (end | usize::from(TAB_WIDTH - 1)) + 1 } else { 0 };
            widest = widest.max(end).max(start);
        }
        widest
    }

    /// The text of `row`, to its last cell. `{}` formats all rows, with a line break between two.
    ///
    /// It returns the cells: what was written, after wrapping, clipping, alignment and any spelling
    /// out in Latin letters. Stand-ins and capitals that `flush` chooses are not in it. Marks read
    /// as `.` and `,`, a user glyph as `▣`, a widget as its block characters, and an emoji as
    /// U+FFFD or U+FFFC. A voiced kana may read as a katakana and its mark.
    ///
    /// ```
    /// use charvfd::model::Iee03601;
    /// use charvfd::Screen;
    ///
    /// let mut screen = Screen::new(Iee03601::new());
    /// screen.row(1)?.print("Größe ±2");
    /// assert_eq!(String::from_iter(screen.text(1)?).trim_end(), "Grösse +/-2");
    /// # Ok::<(), charvfd::RangeError>(())
    /// ```
    ///
    /// # Errors
    /// The module has no such row.
    pub fn text(&self, row: u8) -> Result<impl Iterator<Item = char> + Clone + '_, RangeError> {
        RangeError::check("row", row, 0..=M::ROWS - 1)?;
        Ok(self.characters(row))
    }

    fn characters(&self, row: u8) -> impl Iterator<Item = char> + Clone + '_ {
        let columns = usize::from(M::COLUMNS);
        self.picture.cells().iter().skip(usize::from(row) * columns).take(columns).flat_map(read)
    }

    fn write_rows(&self, formatter: &mut fmt::Formatter<'_>, between: char) -> fmt::Result {
        (0..M::ROWS).try_for_each(|row| {
            let mut text = (row > 0).then_some(between).into_iter().chain(self.characters(row));
            text.try_for_each(|character| formatter.write_char(character))
        })
    }
}

/// The character of `cell`, followed by `.` or `,` if it has a mark.
fn read(cell: &Cell) -> impl Iterator<Item = char> + Clone + use<> {
    let character = match cell.content() {
        Content::Character(symbol) => symbol.to_char(),
        Content::Glyph(_) => GLYPH,
    };
    let mark = match cell.marks() {
        Punctuation::COMMA => Some(','),
        Punctuation::DOT => Some('.'),
        _ => None,
    };
    core::iter::once(character).chain(mark)
}

impl<M: Model> fmt::Display for Screen<M> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_rows(formatter, '\n')
    }
}

impl<M: Model> fmt::Debug for Screen<M> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Screen({}, \"", M::NAME)?;
        self.write_rows(formatter, '|')?;
        formatter.write_str("\")")
    }
}
