//! Gathers characters, so that the library is given whole words: it spells each as a whole.

use std::mem;

use unicode_normalization::char::is_combining_mark;

/// The most bytes that wait. A longer line is passed on in pieces.
const LONGEST_PIECE: usize = 4096;

#[derive(Default)]
pub struct LineBuffer(String);

impl LineBuffer {
    /// Adds `character`, and gives a first piece of the line if that has grown too long.
    pub fn push(&mut self, character: char) -> Option<String> {
        self.0.push(character);
        if self.0.len() < LONGEST_PIECE {
            return None;
        }
        // A blank is the safest place, since a word may hold an apostrophe or a hyphen.
        let end = (self.end_of_last(char::is_whitespace))
            .or_else(|| self.end_of_last(|it| !it.is_alphabetic() && !is_combining_mark(it)))
            .unwrap_or(self.0.len());
        Some(self.0.drain(..end).collect())
    }

    /// Takes all that waits.
    pub fn take(&mut self) -> String {
        mem::take(&mut self.0)
    }

    fn end_of_last(&self, is_wanted: impl Fn(char) -> bool) -> Option<usize> {
        self.0.rmatch_indices(is_wanted).next().map(|(start, found)| start + found.len())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The pieces of `text`, which must add up to it and be short.
    fn pieces(text: &str) -> Vec<String> {
        let mut buffer = LineBuffer::default();
        let mut pieces: Vec<_> = text.chars().filter_map(|it| buffer.push(it)).collect();
        pieces.push(buffer.take());
        assert_eq!(pieces.concat(), text);
        assert!(pieces.iter().all(|piece| piece.len() < LONGEST_PIECE + 4));
        pieces
    }

    #[test]
    fn an_ordinary_line_stays_whole() {
        assert_eq!(pieces("Виктор Цой и Кино\n").len(), 1);
    }

    #[test]
    fn an_endless_line_is_cut_between_words() {
        for word in ["п'ятниця ", "Кино,", "за\u{301}мок/"] {
            let pieces = pieces(&word.repeat(2000));
            assert!(pieces.len() > 3);
            assert!(pieces.iter().all(|piece| piece.replace(word, "").is_empty()), "{word}");
        }
    }

    #[test]
    fn an_endless_word_is_cut_all_the_same() {
        assert_eq!(pieces(&"ж".repeat(5000)).len(), 3);
    }
}
