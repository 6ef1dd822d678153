//! Stand-ins that take several cells, because one cell would make another word or value.

use super::rows::{Row, count, row, spellings};
use crate::table::{Entry, char_map};
use crate::text::Spelling;

/// What to write for `shape` where no cell can show it.
pub(in crate::text) fn spelled_out(shape: char) -> Option<Spelling> {
    let letters = char_map!([u8; 3], COMMON).get(shape).map(|[a, b, c]| [a, b, c, 0]);
    #[cfg(feature = "font")]
    let letters = letters.or_else(|| char_map!([u8; 4], RARER).get(shape));
    letters.map(Spelling::new)
}

/// What keeps the spelling of `shape` from joining a number before it: `1½` is not `11/2`.
pub(in crate::text) fn separator_after_digit(shape: char) -> Option<u8> {
    match shape {
        '²' | '³' | '¹' => Some(b'^'),
        '¼'..='¾' => Some(b' '),
        #[cfg(feature = "font")]
        '⁰'..='⁻' => Some(b'^'),
        #[cfg(feature = "font")]
        '₀'..='₉' => Some(b'_'),
        #[cfg(feature = "font")]
        '⅐'..='⅟' | '↉' | '①'..='⒛' => Some(b' '),
        _ => None,
    }
}

const COMMON: [Entry<[u8; 3]>; count(COMMON_ROWS)] = spellings(COMMON_ROWS);

/// Every key is its own [`shape`](super::shape()).
const COMMON_ROWS: &[Row] = &[
    row("ÆÞßæþĲĳŒœ", "AE Th ss ae th IJ ij OE oe"),
    row("±²³¹¼½¾≠≤≥", "+/- 2 3 1 1/4 1/2 3/4 != <= >="),
    row("£€℃…←→", "GBP EUR °C ... <- ->"),
];

#[cfg(feature = "font")]
const RARER: [Entry<[u8; 4]>; count(RARER_ROWS)] = spellings(RARER_ROWS);

/// A key that takes a [separator](separator_after_digit) has at most three characters.
#[cfg(feature = "font")]
const RARER_ROWS: &[Row] = &[
    // Latin letters and ligatures
    row("ẞǢǣǼǽƕǶȢȣȸȹŉ", "SS AE ae AE ae hv Hv OU ou db qp 'n"),
    row("ǄǅǆǇǈǉǊǋǌǱǲǳ", "DZ Dz dz LJ Lj lj NJ Nj nj DZ Dz dz"),
    row("ƩʃƷʒǮǯ", "Sh sh Zh zh Zh zh"),
    row("ﬀﬁﬂﬃﬄﬅﬆ", "ff fi fl ffi ffl st st"),
    // Numbers
    row("⁰⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉", "0 4 5 6 7 8 9 + - 0 1 2 3 4 5 6 7 8 9"),
    row("⅐⅑⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞", "1/7 1/9 1/3 2/3 1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8"),
    row("ⅡⅢⅣⅥⅦⅧⅨⅪⅫ", "II III IV VI VII VIII IX XI XII"),
    row("ⅱⅲⅳⅵⅶⅷⅸⅺⅻ", "ii iii iv vi vii viii ix xi xii"),
    row("①②③④⑤⑥⑦⑧⑨", "(1) (2) (3) (4) (5) (6) (7) (8) (9)"),
    // Units, and Greek letters that stand alone as signs
    row("℉‰Ωµπβ", "°F o/oo Ohm u pi b"),
    row("㎎㎏㎜㎝㎞㎡㎖㎐㎑㎒㍱", "mg kg mm cm km m2 ml Hz kHz MHz hPa"),
    // Money
    row("₹₽₴₩₺₪₫₱₸₦₡฿₿₨", "INR RUB UAH KRW TRY ILS VND PHP KZT NGN CRC THB BTC Rs"),
    // Players
    row("⏸⏭⏮⏩⏪⏯♥♡", "|| >>| |<< >> << >|| <3 <3"),
    // Other signs
    row("©®™℠№§∞√≈≡↔⇐⇒‖‼⁇⁈⁉‥", "(C) (R) TM SM No S. inf sqrt ~= == <-> <= => || !! ?? ?! !? .."),
];
