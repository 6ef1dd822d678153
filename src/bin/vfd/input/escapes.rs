//! Drops a terminal's escape sequences, and the control characters that move nothing.
//!
//! A terminal's own parser would not do: it keeps an OSC string, and an unfinished one would
//! swallow every later line.

const ESC: char = '\x1B';
const BEL: char = '\x07';
const BYTE_ORDER_MARK: char = '\u{FEFF}';

#[derive(Clone, Copy, Default)]
pub enum EscapeFilter {
    #[default]
    Text,
    Escape,
    /// As in `ESC ( B`.
    Intermediate,
    /// After `ESC [`: colours and cursor moves.
    ControlSequence,
    /// After `ESC ]` and its like: titles and links.
    ControlString,
}

impl EscapeFilter {
    /// Whether `character` is text.
    pub fn keeps(&mut self, character: char) -> bool {
        let (next, is_text) = match (*self, character) {
            (_, '\n') => (Self::Text, true),
            (_, ESC) => (Self::Escape, false),
            (Self::ControlString, BEL) => (Self::Text, false),
            (Self::ControlString, _) | (Self::Escape, ']' | 'P' | 'X' | '^' | '_') => {
                (Self::ControlString, false)
            }
            (Self::Escape, '[') | (Self::ControlSequence, ' '..='?') => {
                (Self::ControlSequence, false)
            }
            (Self::Escape | Self::Intermediate, ' '..='/') => (Self::Intermediate, false),
            (Self::Escape | Self::Intermediate | Self::ControlSequence, '0'..='~') => {
                (Self::Text, false)
            }
            (_, '\r' | '\t' | '\x08') => (Self::Text, true),
            _ => (Self::Text, !character.is_control() && character != BYTE_ORDER_MARK),
        };
        *self = next;
        is_text
    }
}
