//! A word that comes in several pieces is spelled as if it had come in one.

use super::Region;
use crate::model::Model;
use crate::text::word::{Script, Word, may_be_within_word};
use crate::text::{Joiner, utf8};

/// In bytes. Beyond this, the pieces of a word are spelled apart.
const LONGEST_WORD: usize = 64;

impl<M: Model> Region<'_, M> {
    /// If `text` goes on with the word before the cursor, writes that word again, whole. It gives
    /// what is left of `text`.
    pub(super) fn finish_word<'t>(&mut self, text: &'t [u8]) -> &'t [u8] {
        let Some(script) = utf8::first_char(text).and_then(Script::of) else { return text };
        let mut buffer = [0; LONGEST_WORD];
        let ending = Word::first_of(text, script, true).len();
        let Some((beginning, cells)) = self.read_word(script, &mut buffer) else { return text };
        let Some((ending, rest)) = text.split_at_checked(ending) else { return text };
        let Some(whole) = buffer.get_mut(..beginning + ending.len()) else { return text };
        whole.iter_mut().skip(beginning).zip(ending).for_each(|(place, &byte)| *place = byte);

        let start = self.position.cursor.at.column - cells;
        // The word may come out shorter than its beginning did, if that was taken for a sign.
        self.position.cursor.at.column = start;
        (0..cells).for_each(|_| self.put(b" "));
        self.position.cursor.at.column = start;
        self.put(whole);
        rest
    }

    /// Puts the letters of `script` before the cursor, in its row, at the start of `buffer`. It
    /// gives their length in bytes and in cells.
    fn read_word(&mut self, script: Script, buffer: &mut [u8]) -> Option<(usize, u8)> {
        let at = self.position.cursor.at;
        let Joiner::Open(last) = self.position.joiner else { return None };
        let indent = usize::from(self.indent(self.position.line_length));
        let row = (at.row < self.area.rows).then(|| self.cells(at.row))?;
        let line = row.get(indent..indent + usize::from(at.column))?;
        let is_letter = |character| Script::of(character) == Some(script);

        let mut length = 0;
        if is_letter(last) && line.last()?.ascii().is_some() {
            // The letter was taken for a sign, and spelled out.
            let cells = Word::sign_width(last);
            utf8::put_char(last, buffer, &mut length)?;
            return (cells <= at.column).then_some((length, cells));
        }
        let characters = line.iter().map(|cell| cell.character());
        let within =
            characters.clone().rev().take_while(|&c| is_letter(c) || may_be_within_word(c));
        let word = characters.skip(line.len() - within.count()).skip_while(|&c| !is_letter(c));
        let mut cells = 0;
        for character in word {
            utf8::put_char(character, buffer, &mut length)?;
            cells += 1;
        }
        (cells > 0).then_some((length, cells))
    }
}
