//! Packs text into the layout that [`super::table`] reads.
//!
//! This runs only at compile time, where a panic is a build error.

use super::table::{MARK_PAGE, page};

/// Maps each character of `keys` to the one at the same place in `values`.
///
/// Every change of page costs a group header, so neighbours should share their pages.
pub(super) struct Row {
    mark_low: u8,
    keys: &'static str,
    values: &'static str,
}

pub(super) const fn row(keys: &'static str, values: &'static str) -> Row {
    Row { mark_low: 0, keys, values }
}

/// A row whose `letters` are its `bases` with `mark` added.
pub(super) const fn marked_row(mark: char, letters: &'static str, bases: &'static str) -> Row {
    assert!(page(mark) == MARK_PAGE, "the mark is not a combining diacritical mark");
    Row { mark_low: mark as u8, keys: letters, values: bases }
}

pub(super) const fn packed_len(rows: &[Row]) -> usize {
    write_groups(rows, &mut [0; 1024])
}

/// `N` is the [`packed_len`] of `rows`.
pub(super) const fn pack<const N: usize>(rows: &[Row]) -> [u8; N] {
    let mut table = [0; N];
    assert!(write_groups(rows, &mut table) == N, "the table is longer than its rows");
    table
}

/// The low bytes of the `N` characters of `text`, which all lie in `text_page`.
pub(super) const fn low_bytes<const N: usize>(text_page: u32, mut text: &str) -> [u8; N] {
    let mut bytes = [0; N];
    let mut count = 0;
    while !text.is_empty() {
        let [high, low] = take_char(&mut text);
        assert!(high as u32 == text_page, "a character lies in another page");
        bytes[count] = low;
        count += 1;
    }
    assert!(count == N, "too few characters");
    bytes
}

/// Returns the number of bytes written.
const fn write_groups(mut rows: &[Row], out: &mut [u8]) -> usize {
    let (mut group, mut end) = (0, 0);
    while let &[Row { mark_low, mut keys, mut values }, ref next_rows @ ..] = rows {
        while !keys.is_empty() || !values.is_empty() {
            let [key_page, key_low] = take_char(&mut keys);
            let [value_page, value_low] = take_char(&mut values);
            let fits_group = end > 0
                && out[group] == mark_low
                && out[group + 1] == key_page
                && out[group + 2] == value_page;
            if !fits_group {
                (group, end) = (end, end + 4);
                (out[group], out[group + 1], out[group + 2]) = (mark_low, key_page, value_page);
            }
            (out[end], out[end + 1]) = (key_low, value_low);
            out[group + 3] = out[group + 3].checked_add(2).expect("a group is too long");
            end += 2;
        }
        rows = next_rows;
    }
    end
}

/// Removes the first character of `text`, and returns its page and low byte.
const fn take_char(text: &mut &str) -> [u8; 2] {
    let (code, length) = match *text.as_bytes() {
        [a @ ..0x80, ..] => (a as u16, 1),
        [a @ ..0xE0, b, ..] => ((a as u16 & 0x1F) << 6 | b as u16 & 0x3F, 2),
        [a @ ..0xF0, b, c, ..] => ((a as u16) << 12 | (b as u16 & 0x3F) << 6 | c as u16 & 0x3F, 3),
        [] => panic!("the keys and values of a row differ in number"),
        _ => panic!("tables hold no characters above U+FFFF"),
    };
    *text = text.split_at(length).1;
    code.to_be_bytes()
}
