//! An exponent is all superscripts or all spelled out, since `2¹6` would be a different number.

use super::unicode::{is_superscript, spelled_out};
use super::{Joiner, Spelling, Stock, utf8};
use crate::table::Symbol;

/// The joiner's state inside a spelled-out exponent. No module has `⁰`, so it is a safe sentinel.
pub(super) const SPELLED: Joiner = Joiner::Open(Symbol::of('⁰'));

/// Bounds the look-ahead, so that a text of only superscripts stays fast. No exponent is longer.
const LONGEST: usize = 16;

/// The spelling of `symbol`, if it belongs to an exponent that `stock` cannot show entirely as
/// superscripts. `before` describes the previous cell, and `after` is the text that follows.
pub(super) fn spelling(
    symbol: Symbol,
    before: Joiner,
    mut after: &[u8],
    stock: &impl Stock,
) -> Option<Spelling> {
    let rest = core::iter::from_fn(|| utf8::take_char(&mut after).map(Symbol::of));
    let mut exponent =
        [symbol].into_iter().chain(rest).take(LONGEST).take_while(|&it| is_superscript(it));
    let is_spelled =
        is_superscript(symbol) && (before == SPELLED || !exponent.all(|it| stock.has(it)));
    if is_spelled { spelled_out(symbol) } else { None }
}
