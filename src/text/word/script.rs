//! The scripts that a module may have only a part of, and their capitals.

use crate::table::Symbol;
use crate::text::unicode::{common_capital, remove_mark};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Script {
    Greek,
    Cyrillic,
    #[cfg(feature = "transliterate")]
    Kana,
    #[cfg(feature = "transliterate")]
    Han,
}

impl Script {
    /// The script that `letter` belongs to, if it is one of these.
    pub(crate) fn of(letter: Symbol) -> Option<Self> {
        match letter.0 {
            0x386 | 0x388..=0x3CE => Some(Self::Greek),
            0x400..=0x481 | 0x48A..=0x52F => Some(Self::Cyrillic),
            #[cfg(feature = "transliterate")]
            0x3041..=0x3096 | 0x30A1..=0x30FA | 0x30FC | 0xFF66..=0xFF9F => Some(Self::Kana),
            #[cfg(feature = "transliterate")]
            0x3005 | 0x4E00..=0x9FFF => Some(Self::Han),
            _ => None,
        }
    }

    pub(crate) fn has_case(self) -> bool {
        matches!(self, Self::Greek | Self::Cyrillic)
    }
}

/// `letter` as it is written in an all-capitals word, in which Greek drops its accents.
pub(super) fn capital(mut letter: Symbol) -> Symbol {
    while let Some(plain) = letter.is_in('Ά'..='ώ').then(|| remove_mark(letter)).flatten() {
        letter = plain;
    }
    if letter == 'ς' {
        Symbol::of('Σ')
    } else if let Some(capital) = common_capital(letter) {
        capital
    } else if letter == 'ӏ' {
        Symbol::of('Ӏ')
    } else if letter.is_in('Ӂ'..='ӎ') {
        // Here and below, each capital is followed by its small letter.
        Symbol((letter.0 - 1) | 1)
    } else if letter.is_in('Ѡ'..='ԯ') {
        Symbol(letter.0 & !1)
    } else {
        letter
    }
}

/// Whether it is a capital of Greek or Cyrillic.
pub(super) fn is_capital(letter: Symbol) -> bool {
    (letter.is_in('Ά'..='Ϋ') && letter != 'ΐ')
        || (letter.is_in('Ѐ'..='ԯ') && capital(letter) == letter)
}

/// What a module shows for a kana: a katakana, and any voicing mark. Other letters stay.
#[cfg(feature = "transliterate")]
pub(super) fn as_katakana(letter: Symbol) -> impl Iterator<Item = Symbol> {
    use crate::text::unicode::{katakana, split_voiced};

    let letter = katakana(letter).unwrap_or(letter);
    let (base, mark) = split_voiced(letter).unzip();
    core::iter::once(base.unwrap_or(letter)).chain(mark)
}
