//! Latin letters for Greek and Cyrillic ones.
//!
//! Text does not tell its language, so one scheme serves all: near to ELOT 743 for Greek, and to
//! BGN/PCGN for the letters of Russian.

use super::script::{Script, capital, is_small};
use crate::table::{Entry, char_map};
use crate::text::Spelling;
use crate::text::unicode::remove_mark;
use crate::text::unicode::rows::{Row, count, row, spellings};

/// Spells `letter`, which stands between `previous` and `next`.
pub(super) fn romanise(previous: char, letter: char, next: char) -> Option<Spelling> {
    let table = char_map!([u8; 4], SPELLINGS);
    let key = match (capital(previous), capital(letter)) {
        // These pairs are one sound, unless a diaeresis parts them.
        ('Α' | 'Ε' | 'Ο', 'Υ') if !matches!(letter, 'ϋ' | 'ΰ' | 'Ϋ') => 'У',
        (_, key) => key,
    };
    let mut letters = table.get(key).or_else(|| table.get(remove_mark(key)?))?;
    let is_capital = |letter| Script::of(letter).is_some() && !is_small(letter);
    let is_among_capitals =
        is_capital(next) || (is_capital(previous) && Script::of(next).is_none());
    for (place, latin) in letters.iter_mut().enumerate() {
        if is_capital(letter) && (place == 0 || is_among_capitals) {
            latin.make_ascii_uppercase();
        }
    }
    Some(Spelling::new(letters))
}

const SPELLINGS: [Entry<[u8; 4]>; count(ROWS)] = spellings(ROWS);

/// By capital. An accented letter that is not listed is spelled as its base.
const ROWS: &[Row] = &[
    row("ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ", "a v g d e z i th i k l m n x o p r s t y f ch ps o"),
    row("ЁЂЃЄЅІЇЈЉЊЋЌЎЏ", "yo dj gj ye dz i yi j lj nj c kj u dz"),
    row("АБВГДЕЖЗИЙКЛМНОП", "a b v g d e zh z i y k l m n o p"),
    row("РСТУФХЦЧШЩЪЫЬЭЮЯ", "r s t u f kh ts ch sh shch ' y ' e yu ya"),
    row("ҐҒҔҖҘҚҠҢҤҪҮҰҲҶҺӀӔӘӨ", "g gh gh zh z q q ng ng s u u h j h ' ae a o"),
];
