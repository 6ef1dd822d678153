//! One file a command.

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

use crate::arguments::{Arguments, Command, Misuse};
use crate::module::{Job, Module};

pub fn run(arguments: &Arguments) -> Result<()> {
    match (arguments.model, &arguments.command) {
        (Some(model), _) => model.run(arguments),
        (None, Command::Models) => models::list_all(),
        (None, _) => {
            Err(Misuse("name the module with --model or VFD_MODEL: `vfd models` lists them".into())
                .into())
        }
    }
}

impl Job for &Arguments {
    type Output = Result<()>;

    fn run<M: Module>(self) -> Result<()> {
        match &self.command {
            Command::Show { rows } => show::run::<M>(self, rows),
            Command::Clear => show::run::<M>(self, &[]),
            Command::Pipe => pipe::run::<M>(self),
            #[cfg(unix)]
            Command::Bridge => bridge::run::<M>(self),
            #[cfg(not(unix))]
            Command::Bridge => anyhow::bail!("bridge needs a pty, which only Unix systems have"),
            Command::Check => check::run::<M>(self),
            Command::Decode { file } => decode::run::<M>(self, file),
            #[cfg(unix)]
            Command::Emulate => emulate::run::<M>(self),
            #[cfg(not(unix))]
            Command::Emulate => anyhow::bail!("emulate needs a pty, which only Unix systems have"),
            Command::Demo => demo::run::<M>(self),
            Command::Models => models::list_one::<M>(),
        }
    }
}
