//! Finds the character that a user glyph depicts, among the library's drawings.

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use charvfd::Glyph;

/// Where characters share a drawing, the one listed first is its name.
const DRAWN: [RangeInclusive<char>; 9] = [
    '▁'..='▁',
    '▊'..='▊',
    ' '..='\u{24F}',
    '\u{400}'..='\u{4FF}',
    '\u{370}'..='\u{3FF}',
    '\u{2C0}'..='\u{2DF}',
    '\u{1E00}'..='\u{1EFF}',
    '\u{2010}'..='\u{27FF}',
    '〓'..='〓',
];

static NAMES: LazyLock<HashMap<Glyph, char>> = LazyLock::new(|| {
    let named = DRAWN.into_iter().flatten().filter_map(|name| Some((Glyph::of(name)?, name)));
    named.rev().collect()
});

pub fn name(glyph: Glyph) -> Option<char> {
    NAMES.get(&glyph).copied()
}
