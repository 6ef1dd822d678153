//! Full-width katakana in terms of the half-width forms that the modules hold.

use super::character;
use super::rows::take_code_point;
use crate::table::table;

const VOICED_MARK: char = '\u{3099}';
const SEMI_VOICED_MARK: char = '\u{309A}';

/// The high byte of every full-width kana.
const KANA_BLOCK: u32 = 0x3000;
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

/// The half-width form of `c`, if it is a single character.
pub(super) fn half_width(c: char) -> Option<char> {
    let low_byte = u8::try_from(u32::from(c) ^ KANA_BLOCK).ok()?;
    let index = table!(u8, FULL_WIDTH).iter().position(|byte| byte == low_byte)?;
    Some(character(FIRST_HALF_WIDTH as u16 + index as u16))
}

/// As [`half_width`], for use while compiling.
pub(super) const fn const_half_width(c: char) -> Option<char> {
    let mut index = 0;
    while index < FULL_WIDTH.len() {
        if KANA_BLOCK + FULL_WIDTH[index] as u32 == c as u32 {
            return char::from_u32(FIRST_HALF_WIDTH as u32 + index as u32);
        }
        index += 1;
    }
    None
}

/// The katakana of a hiragana.
pub(crate) fn katakana(c: char) -> Option<char> {
    match c {
        'ぁ'..='ゖ' => char::from_u32(c as u32 + ('ア' as u32 - 'あ' as u32)),
        _ => None,
    }
}

/// Splits a voiced or semi-voiced katakana into a base and a mark, which take a cell each.
///
/// Both are full-width; [`shape`](super::shape()) takes them to half-width.
pub(crate) fn split_voiced(c: char) -> Option<(char, char)> {
    let (distance_to_base, mark) = match c {
        // Here each base is followed by its voiced form, and then by any semi-voiced one.
        'ガ'..='ポ' if half_width(c).is_none() => match half_width(before(c, 1)?) {
            Some(_) => (1, VOICED_MARK),
            None => (2, SEMI_VOICED_MARK),
        },
        'ヴ' => ('ヴ' as u32 - 'ウ' as u32, VOICED_MARK),
        'ヷ' | 'ヺ' => ('ヷ' as u32 - 'ワ' as u32, VOICED_MARK),
        _ => return None,
    };
    Some((before(c, distance_to_base)?, mark))
}

fn before(c: char, distance: u32) -> Option<char> {
    char::from_u32((c as u32).wrapping_sub(distance))
}
