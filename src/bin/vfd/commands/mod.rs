//! The subcommands, one module each.

#[cfg(unix)]
mod bridge;
mod check;
mod decode;
mod demo;
#[cfg(unix)]
mod emulate;
mod models;
mod pipe;
#[cfg(unix)]
mod pty;
mod show;

use anyhow::Result;

use crate::arguments::{Arguments, Command};

pub fn run(arguments: &Arguments) -> Result<()> {
    let model = arguments.chosen_model();
    match &arguments.command {
        Command::Show { rows } => show::run(model?, arguments, rows),
        Command::Clear => show::run(model?, arguments, &[]),
        Command::Pipe => pipe::run(model?, arguments),
        #[cfg(unix)]
        Command::Bridge => bridge::run(model?, arguments),
        #[cfg(unix)]
        Command::Emulate => emulate::run(model?, arguments),
        #[cfg(not(unix))]
        Command::Bridge | Command::Emulate => {
            anyhow::bail!("this command needs a pty, which only Unix systems have")
        }
        Command::Check => check::run(model?, arguments),
        Command::Decode { file } => decode::run(model?, arguments, file),
        Command::Demo => demo::run(model?, arguments),
        Command::Models => models::run(arguments.model),
    }
}
