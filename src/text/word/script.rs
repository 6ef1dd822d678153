//! The scripts that a module may have only a part of, and their capitals.

use crate::text::unicode::{character, remove_mark};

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
    pub(crate) fn of(letter: char) -> Option<Self> {
        match letter {
            'Ά' | 'Έ'..='ώ' => Some(Self::Greek),
            'Ѐ'..='ҁ' | 'Ҋ'..='ԯ' => Some(Self::Cyrillic),
            #[cfg(feature = "transliterate")]
            'ぁ'..='ゖ' | 'ァ'..='ヺ' | 'ー' | 'ｦ'..='ﾟ' => Some(Self::Kana),
            #[cfg(feature = "transliterate")]
            '々' | '\u{4E00}'..='\u{9FFF}' => Some(Self::Han),
            _ => None,
        }
    }

    pub(crate) fn has_case(self) -> bool {
        matches!(self, Self::Greek | Self::Cyrillic)
    }
}

/// How `letter` is written in a word of capitals, where Greek has no accents.
pub(crate) fn capital(mut letter: char) -> char {
    while let Some(plain) = matches!(letter, 'Ά'..='ώ').then(|| remove_mark(letter)).flatten() {
        letter = plain;
    }
    let code = letter as u16;
    character(match letter {
        'ς' => 'Σ' as u16,
        'α'..='ω' | 'а'..='я' => code - ('я' as u16 - 'Я' as u16),
        'ѐ'..='џ' => code - ('џ' as u16 - 'Џ' as u16),
        // From here on each capital is followed by its small letter.
        'Ѡ'..='ҁ' | 'Ҋ'..='ҿ' | 'Ӑ'..='ԯ' => code & !1,
        'Ӂ'..='ӎ' => (code - 1) | 1,
        'ӏ' => 'Ӏ' as u16,
        _ => return letter,
    })
}

/// Whether it is a small letter of Greek or Cyrillic.
pub(super) fn is_small(letter: char) -> bool {
    match letter {
        'Ά'..='ώ' => letter == 'ΐ' || letter >= 'ά',
        _ => capital(letter) != letter,
    }
}

/// What a module shows for a kana: a katakana, and any voicing mark. Other letters stay.
#[cfg(feature = "transliterate")]
pub(super) fn as_katakana(letter: char) -> impl Iterator<Item = char> {
    use crate::text::unicode::{katakana, split_voiced};

    let letter = katakana(letter).unwrap_or(letter);
    let (base, mark) = split_voiced(letter).unzip();
    core::iter::once(base.unwrap_or(letter)).chain(mark)
}
