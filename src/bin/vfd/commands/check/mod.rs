//! `vfd check`: a guided test for first power-on, which also tries what the datasheet leaves open.

mod common;
mod futaba_m20sd03;
mod iee_03601;
mod samsung_16l102;
mod samsung_20t201;
mod samsung_40s203;
mod step;
#[cfg(test)]
mod tests;

use std::io::{self, IsTerminal};

use anyhow::Result;
use charvfd::AnyDisplay;
use charvfd::model::Model;

use self::step::Step;
use crate::arguments::Arguments;
use crate::destination::Session;
use crate::input::{Event, Source};
use crate::module::Module;
use crate::picture::Printing;
use crate::{output, stop};

/// The points on which a module's sources are silent or disagree, and that are safe to try.
pub trait Experiments: Model {
    fn experiments() -> Vec<Step<Self>>;
}

const OPENING: &str = "\
Each step says what you should see. That comes from datasheets, and has not been
compared with a real module: please report what yours shows, by step number.
";

pub fn run<M: Module>(arguments: &Arguments) -> Result<()> {
    // A dump's standard output holds nothing but its lines.
    let say = |text: &str| {
        if arguments.dump {
            output::remark(text);
            return Ok(());
        }
        output::print(text)
    };
    Session::run::<M>(arguments, Printing::Every, |session, display| {
        let outcome = guide::<M>(session, display, say);
        session.detach();
        let said = say("\nThe check ends, and clears the module.\n");
        stop::worse(outcome, stop::worse(said, session.send(display, &common::tidying::<M>())))
    })
}

fn guide<M: Module>(
    session: &mut Session,
    display: &mut dyn AnyDisplay,
    say: impl Fn(&str) -> Result<()>,
) -> Result<()> {
    let mut keyboard = (session.is_live() && io::stdin().is_terminal()).then(Source::stdin);
    say(OPENING)?;
    let steps = common::steps::<M>();
    for (number, step) in (1..).zip(&steps) {
        session.detach();
        say(&format!("\nStep {number} of {}: {step}", steps.len()))?;
        if keyboard.is_some() {
            output::remark("Enter goes on, Ctrl-C ends.\n");
        }
        session.send(display, step.frames())?;
        if let Some(keyboard) = &mut keyboard {
            wait_for_enter(keyboard, session)?;
        }
    }
    Ok(())
}

fn wait_for_enter(keyboard: &mut Source, session: &mut Session) -> Result<()> {
    // A terminal hands over nothing until a line is complete.
    while let Event::Idle = keyboard.read()? {
        session.refresh()?;
    }
    Ok(())
}
