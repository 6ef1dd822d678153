//! Ending early. A signal only sets a flag, which is read between updates, so no command is cut.

use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result};

/// The longest that any wait lasts before the flag is checked.
pub const TICK: Duration = Duration::from_millis(50);

static REQUESTED: AtomicBool = AtomicBool::new(false);

/// A signal came, or standard output was closed. It propagates as an error, but is no failure.
#[derive(Debug, thiserror::Error)]
#[error("stopped")]
pub struct Stopped;

pub fn watch_signals() -> Result<()> {
    ctrlc::set_handler(|| REQUESTED.store(true, Ordering::Relaxed)).context("cannot catch Ctrl-C")
}

pub fn check() -> Result<(), Stopped> {
    if REQUESTED.load(Ordering::Relaxed) { Err(Stopped) } else { Ok(()) }
}

/// Sleeps for `time`, or for a tick if that is shorter.
pub fn sleep(time: Duration) -> Result<(), Stopped> {
    thread::sleep(time.min(TICK));
    check()
}

pub fn is_failure(outcome: &Result<()>) -> bool {
    outcome.as_ref().is_err_and(|error| !error.is::<Stopped>())
}

/// Combines the results of some work and of its clean-up. A stop never hides a failure.
pub fn worse(work: Result<()>, clean_up: Result<()>) -> Result<()> {
    if is_failure(&work) { work } else { clean_up.and(work) }
}
