//! An exponent is raised whole, or spelled out whole: `2¹6` would be another number.

use super::unicode::{is_raised, spelled_out};
use super::{Joiner, Spelling, Stock, utf8};
use crate::table::Symbol;

/// The joiner within an exponent that is spelled out. No module has this digit.
pub(super) const SPELLED: Joiner = Joiner::Open(Symbol::of('⁰'));

/// No exponent is longer, and a text of nothing else must not take long.
const LONGEST: usize = 16;

/// The spelling of `symbol`, if it belongs to an exponent that `stock` cannot show whole. It
/// stands between the cell that `before` tells of, and the text `after`.
pub(super) fn spelling(
    symbol: Symbol,
    before: Joiner,
    mut after: &[u8],
    stock: &impl Stock,
) -> Option<Spelling> {
    let rest = core::iter::from_fn(|| utf8::take_char(&mut after).map(Symbol::of));
    let mut exponent =
        [symbol].into_iter().chain(rest).take(LONGEST).take_while(|&it| is_raised(it));
    let is_spelled = is_raised(symbol) && (before == SPELLED || !exponent.all(|it| stock.has(it)));
    if is_spelled { spelled_out(symbol) } else { None }
}
