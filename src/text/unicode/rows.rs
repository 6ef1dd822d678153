//! Turns maps that are written as rows of text into entries.
//!
//! This runs only while compiling, where a panic is a build error.

use crate::table::Entry;
use crate::text::utf8::take_char;

/// Maps each character of `keys` to the one at the same place in `values`.
pub(super) struct Row {
    keys: &'static str,
    values: &'static str,
}

pub(super) const fn row(keys: &'static str, values: &'static str) -> Row {
    Row { keys, values }
}

/// How many entries `rows` make.
pub(super) const fn count(mut rows: &[Row]) -> usize {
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
pub(super) const fn entries<const N: usize>(mut rows: &[Row]) -> [Entry<u16>; N] {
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

/// Removes the first character from `text`.
pub(super) const fn take_code_point(text: &mut &[u8]) -> u16 {
    let character = take_char(text).expect("the keys and values of a row differ in number");
    assert!(character as u32 <= 0xFFFF, "tables hold no characters above U+FFFF");
    character as u16
}
