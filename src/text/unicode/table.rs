//! Looks characters up in packed tables.
//!
//! A table maps keys to values. It is a series of groups, each `[mark, key page, value page,
//! length]` and then `length` bytes of `[key, value]` pairs. A page is the high byte of a code
//! point and a pair holds the low bytes, so an entry costs two bytes and a search skips whole
//! groups. `mark` is the low byte of the combining mark that turns a value into its key, if any.

/// The page that holds every mark a table can name.
pub(super) const MARK_PAGE: u32 = 0x03;

pub(super) const fn page(c: char) -> u32 {
    c as u32 >> 8
}

/// The value that `table` holds for `key`.
pub(super) const fn value_of(table: &[u8], key: char) -> Option<char> {
    search(table, key, None)
}

/// The key that `table` holds for `value` under `mark`.
pub(super) fn key_of(table: &[u8], value: char, mark: char) -> Option<char> {
    search(table, value, Some(mark))
}

/// Searches the keys or, given a mark, the values under it. One loop serves both to save flash.
const fn search(mut table: &[u8], wanted: char, mark: Option<char>) -> Option<char> {
    let (from, to) = if mark.is_some() { (1, 0) } else { (0, 1) };
    while let Some(([group_mark, pages @ .., length], rest)) = table.split_first_chunk::<4>()
        && let Some((mut pairs, next_groups)) = rest.split_at_checked(*length as usize)
    {
        table = next_groups;
        let has_other_mark =
            matches!(mark, Some(mark) if mark as u32 != MARK_PAGE << 8 | *group_mark as u32);
        if has_other_mark || pages[from] as u32 != page(wanted) {
            continue;
        }
        while let Some((pair, next_pairs)) = pairs.split_first_chunk::<2>() {
            if pair[from] == wanted as u8 {
                return char::from_u32((pages[to] as u32) << 8 | pair[to] as u32);
            }
            pairs = next_pairs;
        }
    }
    None
}
