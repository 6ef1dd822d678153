//! Stand-ins that take several cells, because a single character would change the word or value.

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

/// The character to put between `before` and the spelling of `shape`, so that `1½` is not `11/2`.
pub(in crate::text) fn separator(before: Symbol, shape: Symbol) -> Option<u8> {
    let follows_digit = before.is_in('0'..='9');
    if is_superscript(shape) {
        (follows_digit || (HAS_RARER && shape == '⁻' && !is_superscript(before))).then_some(b'^')
    } else if is_number_by_itself(shape) {
        (follows_digit || (HAS_RARER && is_number_by_itself(before))).then_some(b' ')
    } else {
        (follows_digit && HAS_RARER && shape.is_in('₀'..='₉')).then_some(b'_')
    }
}

pub(in crate::text) fn is_superscript(shape: Symbol) -> bool {
    let is_rarer = HAS_RARER && (shape.is_in('⁰'..='⁻') || shape == 'ⁿ' || shape == 'ˣ');
    shape.is_in('²'..='³') || shape == '¹' || is_rarer
}

/// Whether it is a fraction or a circled number.
fn is_number_by_itself(shape: Symbol) -> bool {
    let rarer = ['⅐'..='⅟', '↉'..='↉', '①'..='⒛', '⓪'..='⓿', '❶'..='➓', '㉑'..='㉟', '㊱'..='㊿'];
    shape.is_in('¼'..='¾') || (HAS_RARER && rarer.into_iter().any(|range| shape.is_in(range)))
}

/// Whether the rarer forms are spelled out too.
const HAS_RARER: bool = cfg!(feature = "unicode");

const COMMON: [Entry<[u8; 3]>; count(COMMON_ROWS)] = spellings(COMMON_ROWS);

/// Every key is its own [`shape`](super::shape()).
const COMMON_ROWS: &[Row] = &[
    row("ÆÞßæþĲĳŉŒœ", "AE Th ss ae th IJ ij 'n OE oe"),
    row("±²³¹¼½¾≠≤≥", "+/- 2 3 1 1/4 1/2 3/4 != <= >="),
    row("£€℃…←→", "GBP EUR °C ... <- ->"),
    // Greek letters that stand alone as signs
    #[cfg(feature = "font")]
    row("Ωµπβ", "Ohm u pi b"),
    // Currency and media player signs, which the feature `font` draws
    #[cfg(feature = "font")]
    row("₹₽₴₩₺₪₫₱₸₦₡฿₿", "INR RUB UAH KRW TRY ILS VND PHP KZT NGN CRC THB BTC"),
    #[cfg(feature = "font")]
    row("⏸⏭⏮⏩⏪⏯♥♡", "|| >>| |<< >> << >|| <3 <3"),
];

#[cfg(feature = "unicode")]
const RARER: [Entry<[u8; 4]>; count(RARER_ROWS)] = spellings(RARER_ROWS);

/// If a key takes a [separator](separator), its spelling has at most three characters.
#[cfg(feature = "unicode")]
const RARER_ROWS: &[Row] = &[
    // Latin letters and ligatures
    row("ẞǢǣǼǽƕǶȢȣȸȹ", "SS AE ae AE ae hv Hv OU ou db qp"),
    row("ǄǅǆǇǈǉǊǋǌǱǲǳ", "DZ Dz dz LJ Lj lj NJ Nj nj DZ Dz dz"),
    row("ƩʃƷʒǮǯ", "Sh sh Zh zh Zh zh"),
    row("ﬀﬁﬂﬃﬄﬅﬆ", "ff fi fl ffi ffl st st"),
    // Numbers
    row("ⁱⁿˣ⁰⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉", "i n x 0 4 5 6 7 8 9 + - 0 1 2 3 4 5 6 7 8 9"),
    row("⅐⅑⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞", "1/7 1/9 1/3 2/3 1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8"),
    row("ⅡⅢⅣⅥⅦⅧⅨⅪⅫ", "II III IV VI VII VIII IX XI XII"),
    row("ⅱⅲⅳⅵⅶⅷⅸⅺⅻ", "ii iii iv vi vii viii ix xi xii"),
    row("①②③④⑤⑥⑦⑧⑨", "(1) (2) (3) (4) (5) (6) (7) (8) (9)"),
    row("⓪⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳", "(0) 10 11 12 13 14 15 16 17 18 19 20"),
    // Units
    row("℉‰", "°F o/oo"),
    row("㎎㎏㎜㎝㎞㎡㎥㎖㎐㎑㎒㎾㍱", "mg kg mm cm km m2 m3 ml Hz kHz MHz kW hPa"),
    // Other signs
    row("₨℅℡≰≱", "Rs c/o TEL !<= !>="),
    row("©®™℠№§∞√≈≡↔⇐⇒‖‼⁇⁈⁉‥", "(C) (R) TM SM No S. inf sqrt ~= == <-> <= => || !! ?? ?! !? .."),
];
