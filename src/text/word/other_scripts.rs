//! Romanises the letters that the crate's own tables lack, through `any_ascii`.

use any_ascii::any_ascii_char;

use crate::table::Symbol;
use crate::text::unicode::katakana;
use crate::text::{Joiner, Spelling, transliteration};

/// Spells `letter`, which stands between `previous` and `next`.
///
/// A small kana changes the syllable beside it, which `any_ascii` cannot know: `きょ` is `kyo`.
pub(super) fn romanise(previous: Symbol, letter: Symbol, next: Symbol) -> Option<Spelling> {
    let [previous, letter, next] =
        [previous, letter, next].map(|symbol| katakana(symbol).unwrap_or(symbol).to_char());
    let syllable = any_ascii_char(letter);
    let ascii = match (previous, letter, next) {
        (_, 'ッ', 'カ'..='ポ') => any_ascii_char(next).get(..1),
        ('シ' | 'ジ' | 'チ' | 'ヂ', 'ャ' | 'ュ' | 'ョ', _) => syllable.strip_prefix('y'),
        (_, 'カ'..='リ', 'ャ' | 'ュ' | 'ョ') => syllable.strip_suffix(['i', 'e', 'u']),
        (_, 'シ'..='フ' | 'ヴ', 'ァ' | 'ィ' | 'ゥ' | 'ェ' | 'ォ') => {
            syllable.strip_suffix(['i', 'u', 'e', 'o'])
        }
        _ => None,
    };
    ascii.map(Spelling::of_ascii).or_else(|| transliteration::spelling(letter, Joiner::Closed))
}
