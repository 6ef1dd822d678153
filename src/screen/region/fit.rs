//! Prints text, and reports whether it was cut.

use super::Region;
use crate::model::{Blank, Model};
use crate::screen::cell::Cell;
use crate::screen::picture::shift_left;
use crate::text::{CellEdit, Normalised, Speller, Token};

/// Whether a text was cut: see [`Region::print_to_fit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Fit {
    /// All of it has got cells, except perhaps blanks at its end. A console may have scrolled.
    Whole,
    /// It has more characters than there are cells, and is cut.
    TooLong,
    /// It is cut earlier than its length alone would cause, as some characters take several cells.
    PushedOff,
}

impl<M: Model> Region<'_, M> {
    /// As [`print`](Self::print), and tells whether the text was cut.
    ///
    /// If a character that takes several cells, such as `EUR` for `€`, would push text off the end
    /// of its row, the widest gaps in that row first give up blanks. One blank stays in each gap.
    ///
    /// Give it whole words: unlike `print`, it does not respell a word that an earlier call began.
    ///
    /// ```
    /// use charvfd::model::FutabaM20SD03;
    /// use charvfd::{Fit, Screen};
    ///
    /// let mut screen = Screen::new(FutabaM20SD03::new());
    /// assert_eq!(screen.row(0)?.print_to_fit("Coffee        €12.50"), Fit::Whole);
    /// assert_eq!(screen.to_string(), "Coffee      EUR12.50");
    /// # Ok::<(), charvfd::RangeError>(())
    /// ```
    pub fn print_to_fit(&mut self, text: &str) -> Fit {
        let normalised = Normalised::of(text);
        let text = normalised.or(text);
        let (words, blanks) = text.split_at_checked(text.trim_end().len()).unwrap_or((text, ""));
        let (mut rest, mut speller, mut fit) = (words.as_bytes(), Speller::NEW, Fit::Whole);
        // The extra cells that spellings take in this line, or `None` once the line is cut.
        let mut added = Some(0_u8);
        loop {
            added = added.map(|added| added.saturating_add(speller.is_spelling().into()));
            let Some(token) = self.next_token(&mut speller, &mut rest) else { break };
            if matches!(token, Token::Edit(CellEdit::New(..))) {
                if added > Some(0) && self.narrow_gap().is_some() {
                    added = added.map(|added| added - 1);
                } else if !self.has_room() {
                    fit = match (added.take(), fit) {
                        (Some(1..), _) | (_, Fit::PushedOff) => Fit::PushedOff,
                        _ => Fit::TooLong,
                    };
                }
            }
            let before = self.position.cursor.at;
            self.take(token);
            if self.position.cursor.at.row != before.row || self.position.cursor.at.column == 0 {
                added = Some(0);
            }
        }
        self.put(blanks.as_bytes());
        fit
    }

    /// Whether the next character gets a cell.
    fn has_room(&self) -> bool {
        let mut cursor = self.position.cursor;
        cursor.find_cell(self.layout) && (self.console.is_some() || cursor.at.row < self.area.rows)
    }

    /// Removes a blank from the widest gap in the cursor's row, if that is full and has a wide gap.
    fn narrow_gap(&mut self) -> Option<()> {
        let at = self.position.cursor.at;
        let is_full = at.row < self.area.rows
            && [at.column, self.position.line_length] == [self.area.columns; 2];
        let cells = is_full.then(|| self.cells(at.row))?;
        let (mut width, mut widest, mut spare) = (0, 1, None);
        for (column, cell) in cells.iter().enumerate() {
            width =
                if cell.ascii() == Some(b' ') && cell.marks().is_empty() { width + 1 } else { 0 };
            if width > widest {
                (widest, spare) = (width, Some(column));
            }
        }
        shift_left(cells.get_mut(spare?..)?, 1, Cell::BLANK);
        self.position.cursor.at.column -= 1;
        Some(())
    }
}
