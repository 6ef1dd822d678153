//! Transliteration of every script, and full Unicode normalisation. A host has the memory for both.

use std::string::String;

use any_ascii::any_ascii_char;
use unicode_normalization::char::is_combining_mark;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::unicode::{FLAG_LETTER, in_first_plane};
use super::{Joiner, Spelling};

const STRIKE_THROUGH: char = '\u{338}';

/// The normalised form of `text`, or `None` if a quick check shows that it needs no change.
///
/// The form is NFC, with two changes. Polytonic Greek letters are decomposed, so that they become
/// those of modern Greek. Half-width kana are composed with their voicing marks.
pub(super) fn normalised(text: &str) -> Option<String> {
    let is_polytonic = |character| matches!(character, '\u{1F00}'..='\u{1FFF}');
    let has_voiced_kana = text.contains(['ﾞ', 'ﾟ']);
    if is_nfc_quick(text.chars()) == IsNormalized::Yes
        && !text.contains(is_polytonic)
        && !has_voiced_kana
    {
        return None;
    }
    let mut result = String::with_capacity(text.len());
    let mut characters = text.nfc().peekable();
    while let Some(character) = characters.next() {
        let mark = characters.next_if(|mark| matches!((character, mark), ('ｦ'..='ﾝ', 'ﾞ' | 'ﾟ')));
        match mark {
            Some(mark) => result.extend([character, mark].into_iter().nfkc()),
            None if is_polytonic(character) => result.extend(character.nfd()),
            None => result.push(character),
        }
    }
    Some(result)
}

/// An ASCII spelling of `character`. `before` describes the previous cell. An empty spelling means
/// that the character is absorbed into that cell.
pub(super) fn spelling(character: char, before: Joiner) -> Option<Spelling> {
    if let Some(letters) = plain_letters(character) {
        return Some(Spelling::new(letters));
    }
    let ascii = match character {
        // `any_ascii` drops these long vowels.
        'ー' | 'ｰ' => "-",
        '\u{627}' => "a",
        _ => any_ascii_char(character),
    };
    // `any_ascii` gives `?` for a letter whose sound is unknown.
    let ascii = if ascii.contains('?') && character.is_alphanumeric() { "" } else { ascii };
    // An emoji would become its name between colons, which is too long for a row.
    let is_emoji = in_first_plane(character) == FLAG_LETTER
        || (ascii.len() > 2
            && ascii.starts_with(':')
            && ascii.ends_with(':')
            && ascii.contains(char::is_alphanumeric));
    let mut spelling = match ascii {
        _ if is_emoji => return None,
        "" if is_combining_mark(character) && before != Joiner::Closed => Spelling::EMPTY,
        // Such a letter has no known sound of its own, but must not vanish.
        "" if character.is_alphanumeric() || is_combining_mark(character) => {
            Spelling::of_ascii("'")
        }
        "" => return None,
        _ => Spelling::of_ascii(ascii),
    };
    if character.nfd().any(|part| part == STRIKE_THROUGH) && !ascii.starts_with('!') {
        spelling.prepend(b'!');
    }
    Some(spelling)
}

/// Up to four ASCII letters that NFKD reduces `character` to. Unicode's data are newer than those
/// of `any_ascii`.
fn plain_letters(character: char) -> Option<[u8; 4]> {
    let mut letters = [0; 4];
    for (place, part) in character.nfkd().filter(|&part| !is_combining_mark(part)).enumerate() {
        *letters.get_mut(place)? = part.is_ascii_alphabetic().then_some(part as u8)?;
    }
    (letters != [0; 4]).then_some(letters)
}
