//! Letters that are a base letter and a combining mark.

use super::rows::take_code_point;
use crate::table::{CharMap, Entry, Symbol, char_map};

/// The canonical composition of `base` and `mark`, for European Latin, Cyrillic and modern Greek.
///
/// `base` is the character as written, not its [`shape`](super::shape()).
pub(crate) fn compose(base: Symbol, mark: Symbol) -> Option<Symbol> {
    if !mark.is_in(GRAVE..=OGONEK) {
        return None;
    }
    let (map, wanted) = (accented(), Parts { base: base.0 as u8, mark: mark.0 as u8 });
    let indices = candidates(wanted.mark).filter(|&index| map.values.get(index) == Some(wanted));
    // Only low bytes are stored, so a Latin, a Greek and a Cyrillic letter may all match.
    let mut letters = indices.filter_map(|index| map.keys.symbol_of(index as u16));
    letters.find(|&letter| wanted.base_of(letter) == base)
}

/// The indices of the letters that may have `mark`.
#[cfg(not(target_arch = "avr"))]
fn candidates(_mark: u8) -> impl Iterator<Item = usize> {
    0..LETTERS
}

/// A linear search would take over a millisecond on an AVR, so the letters with each mark form a
/// linked list. `LINKS` holds each letter's successor, and then the head of each mark's list.
#[cfg(target_arch = "avr")]
fn candidates(mark: u8) -> impl Iterator<Item = usize> {
    const END: u8 = u8::MAX;
    const COUNT: usize = LETTERS + OGONEK as usize - GRAVE as usize + 1;
    const LINKS: [u8; COUNT] = {
        let (entries, mut links, mut index) =
            (crate::table::sorted(ENTRIES), [END; COUNT], LETTERS);
        while index > 0 {
            index -= 1;
            let first = LETTERS + entries[index].1.mark as usize;
            (links[index], links[first]) = (links[first], index as u8);
        }
        links
    };
    let links = crate::table::table!(u8, LINKS);
    let next = move |&index: &usize| links.get(index).filter(|&next| next != END).map(usize::from);
    core::iter::successors(next(&(LETTERS + usize::from(mark))), next)
}

/// `letter` without its last mark.
pub(crate) fn remove_mark(letter: Symbol) -> Option<Symbol> {
    Some(accented().get(letter)?.base_of(letter))
}

/// The low bytes of a letter's base and mark.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Parts {
    base: u8,
    mark: u8,
}

impl Parts {
    /// The base of a Latin letter is ASCII. Any other shares its high byte with the `letter`.
    fn base_of(self, Symbol(letter): Symbol) -> Symbol {
        let is_latin = letter < GRAVE as u16;
        Symbol(u16::from(self.base) | if is_latin { 0 } else { letter & 0xFF00 })
    }
}

fn accented() -> CharMap<Parts> {
    char_map!(Parts, ENTRIES)
}

const LETTERS: usize = if cfg!(feature = "font") { 229 } else { 201 };

const ENTRIES: [Entry<Parts>; LETTERS] = {
    let (mut entries, mut filled, mut rows) = ([(0, Parts { base: 0, mark: 0 }); LETTERS], 0, ROWS);
    while let [(mark, letters, bases), later_rows @ ..] = rows {
        let (mut letters, mut bases) = (letters.as_bytes(), bases.as_bytes());
        while !letters.is_empty() || !bases.is_empty() {
            let parts = Parts { base: take_code_point(&mut bases) as u8, mark: *mark as u8 };
            entries[filled] = (take_code_point(&mut letters), parts);
            filled += 1;
        }
        rows = later_rows;
    }
    assert!(filled == entries.len(), "the rows hold fewer letters");
    entries
};

const GRAVE: char = '\u{300}';
const ACUTE: char = '\u{301}';
const CIRCUMFLEX: char = '\u{302}';
const TILDE: char = '\u{303}';
const MACRON: char = '\u{304}';
const BREVE: char = '\u{306}';
const DOT_ABOVE: char = '\u{307}';
const DIAERESIS: char = '\u{308}';
const RING: char = '\u{30A}';
const DOUBLE_ACUTE: char = '\u{30B}';
const CARON: char = '\u{30C}';
const COMMA_BELOW: char = '\u{326}';
const CEDILLA: char = '\u{327}';
const OGONEK: char = '\u{328}';

/// A mark, the letters that have it, and their bases.
const ROWS: &[(char, &str, &str)] = &[
    // Latin
    (GRAVE, "ÀÈÌÒÙàèìòù", "AEIOUaeiou"),
    (ACUTE, "ÁÉÍÓÚÝáéíóúýĆĹŃŔŚŹćĺńŕśź", "AEIOUYaeiouyCLNRSZclnrsz"),
    (CIRCUMFLEX, "ÂÊÎÔÛâêîôûĈĜĤĴŜŴŶĉĝĥĵŝŵŷ", "AEIOUaeiouCGHJSWYcghjswy"),
    (TILDE, "ÃÑÕãñõĨŨĩũ", "ANOanoIUiu"),
    (MACRON, "ĀĒĪŌŪāēīōū", "AEIOUaeiou"),
    (BREVE, "ĂĔĞĬŎŬăĕğĭŏŭ", "AEGIOUaegiou"),
    (DOT_ABOVE, "ĊĖĠİŻċėġż", "CEGIZcegz"),
    (DIAERESIS, "ÄËÏÖÜäëïöüÿŸ", "AEIOUaeiouyY"),
    (RING, "ÅåŮů", "AaUu"),
    (DOUBLE_ACUTE, "ŐŰőű", "OUou"),
    (CARON, "ČĎĚĽŇŘŠŤŽčďěľňřšťž", "CDELNRSTZcdelnrstz"),
    (COMMA_BELOW, "ȘȚșț", "STst"),
    (CEDILLA, "ÇçĢĶĻŅŖŞŢģķļņŗşţ", "CcGKLNRSTgklnrst"),
    (OGONEK, "ĄĘĮŲąęįų", "AEIUaeiu"),
    // Greek
    (ACUTE, "ΆΈΉΊΌΎΏάέήίόύώΐΰ", "ΑΕΗΙΟΥΩαεηιουωϊϋ"),
    (DIAERESIS, "ΪΫϊϋ", "ΙΥιυ"),
    // Cyrillic
    (GRAVE, "ЀЍѐѝ", "ЕИеи"),
    (ACUTE, "ЃЌѓќ", "ГКгк"),
    (BREVE, "ЙЎйў", "ИУиу"),
    (DIAERESIS, "ЁЇёї", "ЕІеі"),
    #[cfg(feature = "font")]
    (BREVE, "ӁӐӖӂӑӗ", "ЖАЕжае"),
    #[cfg(feature = "font")]
    (DIAERESIS, "ӒӜӞӤӦӰӴӸӓӝӟӥӧӱӵӹ", "АЖЗИОУЧЫажзиоучы"),
    #[cfg(feature = "font")]
    (MACRON, "ӢӮӣӯ", "ИУиу"),
    #[cfg(feature = "font")]
    (DOUBLE_ACUTE, "Ӳӳ", "Уу"),
];
