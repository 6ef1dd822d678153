//! Spells a word that is printed in several pieces as if it had been printed in one.

use super::Region;
use crate::model::Model;
use crate::screen::cell::Cell;
use crate::table::Symbol;
use crate::text::Joiner;
use crate::text::word::{Script, Word, first_symbol, may_be_within_word, sign_width};

/// Room for a word in UTF-8. The pieces of a longer word are spelled separately.
struct Buffer {
    bytes: [u8; 64],
    length: usize,
}

impl Buffer {
    fn push(&mut self, bytes: &[u8]) -> Option<()> {
        for &byte in bytes {
            *self.bytes.get_mut(self.length)? = byte;
            self.length += 1;
        }
        Some(())
    }

    fn push_symbol(&mut self, symbol: Symbol) -> Option<()> {
        self.push(symbol.to_char().encode_utf8(&mut [0; 4]).as_bytes())
    }
}

impl<M: Model> Region<'_, M> {
    /// If `text` continues the word before the cursor, rewrites that whole word, and returns the
    /// rest of `text`.
    pub(super) fn finish_word<'t>(&mut self, text: &'t [u8]) -> Option<&'t [u8]> {
        let script = Script::of(first_symbol(text)?)?;
        let ending = Word::first_of(text, script, true);
        let mut end = ending;
        end.by_ref().for_each(drop);
        let (ending, rest) = text.split_at_checked(ending.bytes_before(end))?;
        let mut word = Buffer { bytes: [0; 64], length: 0 };
        let cells = self.read_word(script, &mut word)?;
        let start = self.position.cursor.at.column.checked_sub(cells)?;
        word.push(ending)?;

        // Blank the old cells: if they were spelled as a sign, the whole word may be shorter.
        self.position.cursor.at.column = start;
        (0..cells).for_each(|_| self.put(b" "));
        self.position.cursor.at.column = start;
        self.put(word.bytes.get(..word.length)?);
        Some(rest)
    }

    /// Reads the letters of `script` before the cursor, in its row, and returns their cell count.
    fn read_word(&mut self, script: Script, word: &mut Buffer) -> Option<u8> {
        let at = self.position.cursor.at;
        let Joiner::Open(last) = self.position.joiner else { return None };
        let indent = usize::from(self.indent(self.position.line_length));
        let row = (at.row < self.area.rows).then(|| self.cells(at.row))?;
        let line = row.get(indent..indent + usize::from(at.column))?;
        let is_letter = |symbol| Script::of(symbol) == Some(script);

        if is_letter(last) && line.last()?.ascii().is_some() {
            return word.push_symbol(last).map(|()| sign_width(last));
        }
        let symbols = line.iter().map(Cell::symbol);
        let within =
            symbols.clone().rev().take_while(|&it| is_letter(it) || may_be_within_word(it));
        let mut cells = 0;
        for symbol in symbols.skip(line.len() - within.count()).skip_while(|&it| !is_letter(it)) {
            word.push_symbol(symbol)?;
            cells += 1;
        }
        (cells > 0).then_some(cells)
    }
}
