//! `vfd` shows text on a character VFD, or on its emulator. It uses the public API alone.

mod arguments;
mod commands;
mod destination;
mod feed;
mod input;
mod output;
mod picture;
mod stop;
mod terminal;

use std::process::ExitCode;

use anyhow::Result;

use arguments::{Arguments, Misuse};

/// The exit status for misuse, the same as clap's.
const MISUSE: u8 = 2;

fn run() -> Result<()> {
    let arguments = Arguments::read()?;
    stop::watch_signals()?;
    commands::run(&arguments).map_err(|error| match error.downcast() {
        Ok(misuse) => arguments.name_variables(misuse).into(),
        Err(other) => other,
    })
}

fn main() -> ExitCode {
    match run() {
        Err(error) if !error.is::<stop::Stopped>() => {
            output::warn(format_args!("{error:#}"));
            if error.is::<Misuse>() { MISUSE.into() } else { ExitCode::FAILURE }
        }
        _ => ExitCode::SUCCESS,
    }
}
