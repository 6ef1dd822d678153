//! Plainer characters to show, in one cell, when a module lacks the right one.

use super::accents::remove_mark;
use super::character;
use super::kana::katakana;
#[cfg(feature = "font")]
use super::plain_letters::plain_letter;
use super::rows::{Row, count, entries, row};
use crate::table::{Entry, char_map};

/// One step from `c`, which is a [`shape`](super::shape()), toward a plainer character. No chain
/// exceeds four steps.
///
/// Voiced hiragana become voiced katakana, which still need
/// [`split_voiced`](super::split_voiced).
pub(crate) fn stand_in(c: char) -> Option<char> {
    char_map!(u16, PLAINER)
        .get(c)
        .map(character)
        .or_else(|| shift_alphabet(c))
        .or_else(|| remove_mark(c))
        .or_else(|| vietnamese_base(c))
        .or_else(|| plain_letter(c))
}

/// Moves to the alphabet that the modules hold: capitals, or katakana.
///
/// This comes before the loss of a mark, so that й becomes Й where a module has it.
fn shift_alphabet(c: char) -> Option<char> {
    let code = c as u32;
    match c {
        'α'..='ω' | 'а'..='я' => char::from_u32(code - ('я' as u32 - 'Я' as u32)),
        'ѐ'..='џ' => char::from_u32(code - ('џ' as u32 - 'Џ' as u32)),
        _ => katakana(c),
    }
}

/// From Ạ to ỹ the letters are sorted by base, and each capital is followed by its small letter.
fn vietnamese_base(c: char) -> Option<char> {
    const LETTERS_PER_BASE: &[(u8, u8)] =
        &[(b'A', 24), (b'E', 16), (b'I', 4), (b'O', 24), (b'U', 14), (b'Y', 8)];
    let mut offset = (c as u32).wrapping_sub('Ạ' as u32);
    for &(capital, letters) in LETTERS_PER_BASE {
        if offset < u32::from(letters) {
            let case_bit = (offset % 2) as u8 * (b'a' - b'A');
            return Some(char::from(capital | case_bit));
        }
        offset -= u32::from(letters);
    }
    None
}

#[cfg(not(feature = "font"))]
fn plain_letter(_: char) -> Option<char> {
    None
}

const PLAINER: [Entry<u16>; count(ROWS)] = entries(ROWS);

/// Every key is its own [`shape`](super::shape()).
const ROWS: &[Row] = &[
    // Signs of ASCII and Latin-1. A hyphen for the tilde would make `~5` negative.
    row("~¡¿¢¥«»×÷´µªº", "¬!?cY\"\"x/'uao"),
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
    // Like letters and signs that a module may have
    #[cfg(feature = "font")]
    row("ǢǣǼǽǾǿ♫⏸⏏★☆□○●░", "ÆæÆæØø♪‖▲**■o•▒"),
];
