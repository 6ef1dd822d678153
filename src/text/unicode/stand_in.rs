//! Plainer characters to show, in one cell, when a module lacks the right one.

use super::accents::remove_mark;
use super::kana::katakana;
use super::rows::{Row, count, entries, row};
use crate::table::{Entry, Symbol, char_map};

/// The next stand-in for a [`shape`](super::shape()): a plainer character. No chain of stand-ins
/// exceeds four steps.
///
/// Voiced hiragana become voiced katakana, which still need
/// [`split_voiced`](super::split_voiced).
pub(crate) fn stand_in(shape: Symbol) -> Option<Symbol> {
    let plainer = (char_map!(u16, PLAINER).get(shape).map(Symbol))
        .or_else(|| shift_alphabet(shape))
        .or_else(|| remove_mark(shape))
        .or_else(|| vietnamese_base(shape));
    #[cfg(feature = "unicode")]
    let plainer = plainer.or_else(|| super::plain_letters::plain_letter(shape));
    plainer
}

/// Converts to the alphabet that the modules hold: small letters to capitals, hiragana to katakana.
///
/// This is tried before removing a mark, so that й becomes Й where a module has it.
fn shift_alphabet(letter: Symbol) -> Option<Symbol> {
    common_capital(letter).or_else(|| katakana(letter))
}

/// The capital of a small letter of the Greek alphabet, or of the Slavic Cyrillic ones.
pub(crate) fn common_capital(letter: Symbol) -> Option<Symbol> {
    if letter.is_in('α'..='ω') || letter.is_in('а'..='я') {
        Some(letter.shifted('я', 'Я'))
    } else {
        letter.is_in('ѐ'..='џ').then(|| letter.shifted('џ', 'Џ'))
    }
}

/// From Ạ to ỹ the letters are sorted by base, and each capital is followed by its small letter.
fn vietnamese_base(letter: Symbol) -> Option<Symbol> {
    const LETTERS_PER_BASE: &[(u8, u8)] =
        &[(b'A', 24), (b'E', 16), (b'I', 4), (b'O', 24), (b'U', 14), (b'Y', 8)];
    let mut offset = letter.0.wrapping_sub('Ạ' as u16);
    for &(capital, letters) in LETTERS_PER_BASE {
        if offset < u16::from(letters) {
            let case_bit = (offset % 2) as u8 * (b'a' - b'A');
            return Some(Symbol::of_latin_1(capital | case_bit));
        }
        offset -= u16::from(letters);
    }
    None
}

const PLAINER: [Entry<u16>; count(ROWS)] = entries(ROWS);

/// Every key is its own [`shape`](super::shape()).
const ROWS: &[Row] = &[
    // Signs of ASCII and Latin-1. A hyphen for the tilde would make `~5` negative.
    row("~¡¿¢¥«»×÷´µªº", "¬!?cY\"\"x/'uao"),
    // The signs whose codes a pole display gives to its glyphs
    row("\\^_`{|}", "/'-'(!)"),
    // Latin letters that have no canonical base
    row("ÐØðø", "DOdo"),
    row("đĦħıĸĿŀŁłŊŋŦŧſƠơƯư", "dHhikLlLlNnTtsOoUu"),
    // Greek and Cyrillic
    row("ςґҐЩЪ", "σҐГШЬ"),
    row("БЄЗУЧШЬ", "6E3Y4Wb"),
    // A katakana font that lacks the degree sign has the same small ring as a voicing mark.
    row("°ﾟ･ｰ", "ﾟ**-"),
    // Other signs
    row("•↑↓〓", "·^v="),
    row("▶◀▲▼│─", "><^v|-"),
    // Pieces of bars round to empty or full, or to a stroke at about their height.
    row("▎▍▁▂▃▄▔█", "  __---#"),
    row("▋▊▆▇■", "█████"),
    // Similar letters and signs that a module may have
    #[cfg(feature = "font")]
    row("Əə♫♪⏸⏏★☆□○●░", "Ee♪*‖▲**■o•▒"),
    #[cfg(feature = "unicode")]
    row("ǢǣǼǽǾǿ", "ÆæÆæØø"),
];
