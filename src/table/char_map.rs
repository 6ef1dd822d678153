//! Maps from characters to values, which are packed at compile time.

use super::{Run, Symbol, Table};

/// A character up to U+FFFF, and its value.
pub(crate) type Entry<V> = (u16, V);

/// A constant map. Make one with [`char_map!`].
#[derive(Clone, Copy)]
pub(crate) struct CharMap<V: 'static> {
    /// Maps each character to its index in `values`.
    pub(crate) keys: Table<Run>,
    pub(crate) values: Table<V>,
}

impl<V: Copy> CharMap<V> {
    #[inline(always)]
    pub(crate) fn get(self, key: Symbol) -> Option<V> {
        self.values.get(self.keys.number_of(key)?.into())
    }
}

/// Gives the [`CharMap`] of `$entries`, a constant array of [`Entry`] in any order.
macro_rules! char_map {
    ($value:ty, $entries:expr) => {{
        use $crate::table::{CharMap, Entry, Run, count_runs, runs_of, sorted, table, values_of};
        const SORTED: [Entry<$value>; $entries.len()] = sorted($entries);
        const KEYS: [Run; count_runs(&SORTED)] = runs_of(&SORTED);
        const VALUES: [$value; SORTED.len()] = values_of(&SORTED);
        CharMap { keys: table!(Run, KEYS), values: table!($value, VALUES) }
    }};
}
pub(crate) use char_map;

/// Sorts `entries` by character, and fails the build if two have the same.
pub(crate) const fn sorted<V: Copy, const N: usize>(mut entries: [Entry<V>; N]) -> [Entry<V>; N] {
    let mut done = 1;
    while done < N {
        let (entry, mut place) = (entries[done], done);
        while place > 0 && entries[place - 1].0 >= entry.0 {
            assert!(entries[place - 1].0 != entry.0, "a table lists a character twice");
            entries[place] = entries[place - 1];
            place -= 1;
        }
        entries[place] = entry;
        done += 1;
    }
    entries
}

/// How many runs the sorted `entries` make.
pub(crate) const fn count_runs<V>(entries: &[Entry<V>]) -> usize {
    let (mut count, mut start) = (0, 0);
    while start < entries.len() {
        start += run_at(entries, start).length() as usize;
        count += 1;
    }
    count
}

/// The `N` runs of the sorted `entries`.
pub(crate) const fn runs_of<V, const N: usize>(entries: &[Entry<V>]) -> [Run; N] {
    let (mut runs, mut count, mut start) = ([Run::new(0, 0, 0); N], 0, 0);
    while start < entries.len() {
        runs[count] = run_at(entries, start);
        start += runs[count].length() as usize;
        count += 1;
    }
    runs
}

pub(crate) const fn values_of<V: Copy, const N: usize>(entries: &[Entry<V>; N]) -> [V; N] {
    let (mut values, mut index) = ([entries[0].1; N], 0);
    while index < N {
        values[index] = entries[index].1;
        index += 1;
    }
    values
}

/// The longest run that begins with the entry at `start`.
const fn run_at<V>(entries: &[Entry<V>], start: usize) -> Run {
    let (first, mut length) = (entries[start].0, 1);
    while length < Run::LONGEST
        && start + (length as usize) < entries.len()
        && entries[start + length as usize].0 - first == length
    {
        length += 1;
    }
    Run::new(first, length, start as u16)
}
