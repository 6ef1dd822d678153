//! Stand-ins that take several cells, because one cell would make another word or value.

use super::rows::{Row, count, row, spellings};
use crate::table::{Entry, Symbol, char_map};
use crate::text::Spelling;

/// What to write for `shape` where no cell can show it.
pub(in crate::text) fn spelled_out(shape: Symbol) -> Option<Spelling> {
    let letters = char_map!([u8; 3], COMMON).get(shape).map(|[a, b, c]| [a, b, c, 0]);
    #[cfg(feature = "unicode")]
    let letters = letters.or_else(|| char_map!([u8; 4], RARER).get(shape));
    letters.map(Spelling::new)
}

/// What keeps the spelling of `shape` from joining a number before it: `1½` is not `11/2`.
pub(in crate::text) fn separator_after_digit(shape: Symbol) -> Option<u8> {
    let is_rarer = |range| cfg!(feature = "unicode") && shape.is_in(range);
    if shape.is_in('²'..='³') || shape == '¹' || is_rarer('⁰'..='⁻') {
        Some(b'^')
    } else if shape.is_in('¼'..='¾') || is_rarer('⅐'..='⅟') || is_rarer('①'..='⒛') {
        Some(b' ')
    } else {
        is_rarer('₀'..='₉').then_some(b'_')
    }
}

const COMMON: [Entry<[u8; 3]>; count(COMMON_ROWS)] = spellings(COMMON_ROWS);

/// Every key is its own [`shape`](super::shape()).
const COMMON_ROWS: &[Row] = &[
    row("ÆÞßæþĲĳŉŒœ", "AE Th ss ae th IJ ij 'n OE oe"),
    row("±²³¹¼½¾≠≤≥", "+/- 2 3 1 1/4 1/2 3/4 != <= >="),
    row("£€℃…←→", "GBP EUR °C ... <- ->"),
    // Greek letters that stand alone as signs
    #[cfg(feature = "font")]
    row("Ωµπβ", "Ohm u pi b"),
];

#[cfg(feature = "unicode")]
const RARER: [Entry<[u8; 4]>; count(RARER_ROWS)] = spellings(RARER_ROWS);

/// A key that takes a [separator](separator_after_digit) has at most three characters.
#[cfg(feature = "unicode")]
const RARER_ROWS: &[Row] = &[
    // Latin letters and ligatures
    row("ẞǢǣǼǽƕǶȢȣȸȹ", "SS AE ae AE ae hv Hv OU ou db qp"),
    row("ǄǅǆǇǈǉǊǋǌǱǲǳ", "DZ Dz dz LJ Lj lj NJ Nj nj DZ Dz dz"),
    row("ƩʃƷʒǮǯ", "Sh sh Zh zh Zh zh"),
    row("ﬀﬁﬂﬃﬄﬅﬆ", "ff fi fl ffi ffl st st"),
    // Numbers
    row("⁰⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉", "0 4 5 6 7 8 9 + - 0 1 2 3 4 5 6 7 8 9"),
    row("⅐⅑⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞", "1/7 1/9 1/3 2/3 1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8"),
    row("ⅡⅢⅣⅥⅦⅧⅨⅪⅫ", "II III IV VI VII VIII IX XI XII"),
    row("ⅱⅲⅳⅵⅶⅷⅸⅺⅻ", "ii iii iv vi vii viii ix xi xii"),
    row("①②③④⑤⑥⑦⑧⑨", "(1) (2) (3) (4) (5) (6) (7) (8) (9)"),
    // Units
    row("℉‰", "°F o/oo"),
    row("㎎㎏㎜㎝㎞㎡㎖㎐㎑㎒㍱", "mg kg mm cm km m2 ml Hz kHz MHz hPa"),
    // Money
    row("₹₽₴₩₺₪₫₱₸₦₡฿₿₨", "INR RUB UAH KRW TRY ILS VND PHP KZT NGN CRC THB BTC Rs"),
    // Players
    row("⏸⏭⏮⏩⏪⏯♥♡", "|| >>| |<< >> << >|| <3 <3"),
    // Other signs
    row("©®™℠№§∞√≈≡↔⇐⇒‖‼⁇⁈⁉‥", "(C) (R) TM SM No S. inf sqrt ~= == <-> <= => || !! ?? ?! !? .."),
];
