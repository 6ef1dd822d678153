//! How much of a long sweep runs: all of it with `CHARVFD_SWEEPS=full`, and otherwise a fixed part.
//!
//! `tests/text` and `tests/emulator` include this file alone, since they need fewer features.

use std::env;

fn is_full() -> bool {
    let Some(setting) = env::var_os("CHARVFD_SWEEPS") else { return false };
    assert_eq!(setting, "full", "CHARVFD_SWEEPS takes no other value");
    true
}

/// How many of `all` random cases run.
pub fn cases(all: u32) -> u32 {
    if is_full() { all } else { all.div_ceil(15) }
}

/// One of every `stride` items. Each `turn` takes others, to fill the gaps of the one before.
pub fn one_in<I: IntoIterator>(
    stride: usize,
    turn: usize,
    items: I,
) -> impl Iterator<Item = I::Item> {
    let stride = if is_full() { 1 } else { stride };
    items.into_iter().skip(turn % stride).step_by(stride)
}
