//! Latin letters for Greek and Cyrillic ones.
//!
//! The language of a text is unknown, so one scheme serves all: close to ELOT 743 for Greek, and to
//! BGN/PCGN for the letters of Russian.

use super::script::{capital, is_capital};
use crate::table::{Entry, Symbol, char_map};
use crate::text::Spelling;
use crate::text::unicode::remove_mark;
use crate::text::unicode::rows::{Row, count, row, spellings};

/// Spells `letter`, which stands between `previous` and `next`.
pub(super) fn romanise(previous: Symbol, letter: Symbol, next: Symbol) -> Option<Spelling> {
    let mut key = sound(capital(previous), capital(letter), capital(next));
    let mut letters = loop {
        match char_map!([u8; 4], SPELLINGS).get(key) {
            Some(letters) => break letters,
            None => key = remove_mark(key)?,
        }
    };
    if is_capital(letter) {
        let capitals = if is_capital(previous) || is_capital(next) { letters.len() } else { 1 };
        letters.iter_mut().take(capitals).for_each(u8::make_ascii_uppercase);
    }
    Some(Spelling::new(letters))
}

/// The capital whose spelling matches the sound of `letter` between `previous` and `next`.
fn sound(previous: Symbol, letter: Symbol, next: Symbol) -> Symbol {
    if letter == 'Υ' && previous == 'Ο' {
        Symbol::of('У')
    } else if letter == 'Υ' && (previous == 'Α' || previous == 'Ε') {
        Symbol::of('Β')
    } else if letter == 'Ъ' && next.is_in('Б'..='Щ') && next != 'Е' {
        // Before a consonant it is the Bulgarian vowel.
        Symbol::of('А')
    } else {
        letter
    }
}

const SPELLINGS: [Entry<[u8; 4]>; count(ROWS)] = spellings(ROWS);

/// The keys are capitals. An accented letter that is not listed is spelled as its base.
const ROWS: &[Row] = &[
    row("ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ", "a v g d e z i th i k l m n x o p r s t y f ch ps o"),
    row("ЁЂЃЄЅІЇЈЉЊЋЌЎЏ", "yo dj gj ye dz i yi j lj nj c kj u dz"),
    row("АБВГДЕЖЗИЙКЛМНОП", "a b v g d e zh z i y k l m n o p"),
    row("РСТУФХЦЧШЩЪЫЬЭЮЯ", "r s t u f kh ts ch sh shch ' y ' e yu ya"),
    row("ҐҒҔҖҘҚҠҢҤҪҮҰҲҶҺӀӔӘӨ", "g gh gh zh z q q ng ng s u u h j h ' ae a o"),
];
