//! Turns maps that are written as rows of text into entries.
//!
//! This runs only at compile time, where a panic is a build error.

use crate::table::Entry;
use crate::text::utf8::take_char;

/// Maps each character of `keys` to the character, or the word, at the same place in `values`.
pub(in crate::text) struct Row {
    keys: &'static str,
    values: &'static str,
}

pub(in crate::text) const fn row(keys: &'static str, values: &'static str) -> Row {
    Row { keys, values }
}

pub(in crate::text) const fn count(mut rows: &[Row]) -> usize {
    let mut count = 0;
    while let [row, later_rows @ ..] = rows {
        let mut keys = row.keys.as_bytes();
        while take_char(&mut keys).is_some() {
            count += 1;
        }
        rows = later_rows;
    }
    count
}

/// The entries of `rows`, whose [`count`] is `N`, in the order they are written.
pub(in crate::text) const fn entries<const N: usize>(mut rows: &[Row]) -> [Entry<u16>; N] {
    let (mut entries, mut filled) = ([(0, 0); N], 0);
    while let [row, later_rows @ ..] = rows {
        let (mut keys, mut values) = (row.keys.as_bytes(), row.values.as_bytes());
        while !keys.is_empty() || !values.is_empty() {
            entries[filled] = (take_code_point(&mut keys), take_code_point(&mut values));
            filled += 1;
        }
        rows = later_rows;
    }
    entries
}

/// As [`entries`], for `rows` whose values are ASCII.
#[cfg(feature = "unicode")]
pub(in crate::text) const fn ascii_entries<const N: usize>(rows: &[Row]) -> [Entry<u8>; N] {
    let (wide, mut narrow, mut index) = (entries::<N>(rows), [(0, 0); N], 0);
    while index < N {
        assert!(wide[index].1 < 0x80, "a value is not ASCII");
        narrow[index] = (wide[index].0, wide[index].1 as u8);
        index += 1;
    }
    narrow
}

/// The entries of `rows` whose values are space-separated words of up to `L` Latin-1 characters.
/// Each word is padded with zeros.
pub(in crate::text) const fn spellings<const N: usize, const L: usize>(
    mut rows: &[Row],
) -> [Entry<[u8; L]>; N] {
    let (mut entries, mut filled) = ([(0, [0; L]); N], 0);
    while let [row, later_rows @ ..] = rows {
        let (mut keys, mut values) = (row.keys.as_bytes(), row.values.as_bytes());
        while !keys.is_empty() || !values.is_empty() {
            entries[filled] = (take_code_point(&mut keys), take_word(&mut values));
            filled += 1;
        }
        rows = later_rows;
    }
    entries
}

const fn take_word<const L: usize>(text: &mut &[u8]) -> [u8; L] {
    let (mut word, mut length) = ([0; L], 0);
    while let Some(character @ '!'..) = take_char(text) {
        assert!(character <= 'ÿ' && length < L, "a word is too long, or not Latin-1");
        word[length] = character as u8;
        length += 1;
    }
    assert!(length > 0, "the keys and values of a row differ in number");
    word
}

/// Removes the first character from `text`.
pub(in crate::text) const fn take_code_point(text: &mut &[u8]) -> u16 {
    let character = take_char(text).expect("the keys and values of a row differ in number");
    assert!(character as u32 <= 0xFFFF, "tables hold no characters above U+FFFF");
    character as u16
}
