//! Full-width katakana in terms of the half-width forms that the modules hold.

use super::rows::take_code_point;
use crate::table::{Symbol, table};

const VOICED_MARK: Symbol = Symbol::of('\u{3099}');
const SEMI_VOICED_MARK: Symbol = Symbol::of('\u{309A}');

/// The high byte of every full-width kana.
const KANA_BLOCK: u16 = 0x3000;
const FIRST_HALF_WIDTH: char = '｡';

/// The low byte of the full-width form of each half-width character, in order.
const FULL_WIDTH: [u8; 63] = {
    let mut text = "。「」、・ヲァィゥェォャュョッー\
        アイウエオカキクケコサシスセソタチツテトナニヌネノ\
        ハヒフヘホマミムメモヤユヨラリルレロワン\u{3099}\u{309A}"
        .as_bytes();
    let (mut bytes, mut filled) = ([0; 63], 0);
    while !text.is_empty() {
        bytes[filled] = take_code_point(&mut text) as u8;
        filled += 1;
    }
    bytes
};

/// The half-width form of `kana`, if it is a single character.
pub(super) fn half_width(kana: Symbol) -> Option<Symbol> {
    let low_byte = u8::try_from(kana.0 ^ KANA_BLOCK).ok()?;
    let index = table!(u8, FULL_WIDTH).iter().position(|byte| byte == low_byte)?;
    Some(Symbol(FIRST_HALF_WIDTH as u16 + index as u16))
}

/// As [`half_width`], for use at compile time.
pub(super) const fn const_half_width(kana: Symbol) -> Option<Symbol> {
    let mut index = 0;
    while kana.0 & 0xFF00 == KANA_BLOCK && index < FULL_WIDTH.len() {
        if KANA_BLOCK + FULL_WIDTH[index] as u16 == kana.0 {
            return Some(Symbol(FIRST_HALF_WIDTH as u16 + index as u16));
        }
        index += 1;
    }
    None
}

/// The katakana of a hiragana.
pub(crate) fn katakana(kana: Symbol) -> Option<Symbol> {
    kana.is_in('ぁ'..='ゖ').then(|| kana.shifted('あ', 'ア'))
}

/// Splits a voiced or semi-voiced katakana into a base and a mark, which take a cell each.
///
/// Both are full-width; [`shape`](super::shape()) takes them to half-width.
pub(crate) fn split_voiced(kana: Symbol) -> Option<(Symbol, Symbol)> {
    if kana.is_in('ガ'..='ポ') && half_width(kana).is_none() {
        // Here each base is followed by its voiced form, and then by any semi-voiced one.
        Some(match kana.shifted('バ', 'ハ') {
            base if half_width(base).is_some() => (base, VOICED_MARK),
            _ => (kana.shifted('パ', 'ハ'), SEMI_VOICED_MARK),
        })
    } else if kana == 'ヴ' {
        Some((Symbol::of('ウ'), VOICED_MARK))
    } else {
        (kana == 'ヷ' || kana == 'ヺ').then(|| (kana.shifted('ヷ', 'ワ'), VOICED_MARK))
    }
}
