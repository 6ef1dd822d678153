//! The `vfd` command, left running: its memory, its idle load, and how soon a screen arrives.
//!
//! The port is a pty with an emulated module behind it. It fails if a target is missed.

#![allow(dead_code, reason = "it uses a part of the tests' support")]

#[cfg(target_os = "linux")]
#[path = "../../tests/cli/adapter.rs"]
mod adapter;
#[cfg(target_os = "linux")]
mod delay;
#[cfg(target_os = "linux")]
mod idling;
#[cfg(target_os = "linux")]
mod memory;
#[path = "../../tests/cli/support.rs"]
mod support;

/// Prints a figure, and tells whether it is below `limit`.
fn judge(what: &str, figure: f64, unit: &str, limit: f64) -> bool {
    let verdict = if figure < limit { "ok" } else { "MISSED" };
    println!("{what:52} {figure:8.2} {unit:4} (under {limit}) {verdict}");
    figure < limit
}

#[cfg(target_os = "linux")]
fn main() {
    let verdicts = [memory::measure(), idling::measure(), delay::measure()].concat();
    assert!(verdicts.into_iter().all(|is_met| is_met), "a target was missed");
}

#[cfg(not(target_os = "linux"))]
fn main() {
    println!("This benchmark reads Linux's /proc.");
}
