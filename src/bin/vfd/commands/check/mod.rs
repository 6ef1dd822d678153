//! `vfd check`: a guided test for first power-on, which also tries what the datasheet leaves open.

mod common;
mod experiments;
mod step;
#[cfg(test)]
mod tests;
mod wires;

use std::io::{self, IsTerminal};

use anyhow::Result;
use charvfd::{AnyDisplay, AnyModel, Frame, HostVfd};

use self::step::Step;
use crate::arguments::Arguments;
use crate::destination::Session;
use crate::input::{Event, Source};
use crate::picture::Printing;
use crate::{output, stop};

const OPENING: &str = "\
Each step says what you should see. That comes from datasheets, and has not been
compared with a real module: please report what yours shows, by step number.
";

pub fn run(model: AnyModel, arguments: &Arguments) -> Result<()> {
    // With `--dump`, standard output holds only the hex lines.
    let say = |text: &str| {
        if arguments.dump {
            output::remark(text);
            return Ok(());
        }
        output::print(text)
    };
    Session::run(HostVfd::new(model), arguments, Printing::Every, |session| {
        let mut steps = common::steps(model);
        // Last, so that the other steps have the same numbers on every destination.
        steps.extend(wires::steps(model, arguments, &session.wired_lines));
        let outcome = guide(session, &steps, say);
        session.detach();
        let said = say("\nThe check ends, and clears the module.\n");
        stop::worse(outcome, stop::worse(said, send(session, &common::clean_up(model))))
    })
}

fn guide(session: &mut Session, steps: &[Step], say: impl Fn(&str) -> Result<()>) -> Result<()> {
    let mut keyboard = (session.is_live() && io::stdin().is_terminal()).then(Source::stdin);
    say(OPENING)?;
    say(wires::try_busy(session)?)?;
    for (number, step) in (1..).zip(steps) {
        session.detach();
        say(&format!("\nStep {number} of {}: {step}", steps.len()))?;
        if keyboard.is_some() {
            output::remark("Enter goes on, Ctrl-C ends.\n");
        }
        send(session, &step.frames)?;
        if step.pulses_reset {
            session.display.pulse_reset()?;
        }
        if let Some(keyboard) = &mut keyboard {
            wait_for_enter(keyboard, session)?;
        }
    }
    Ok(())
}

fn send(session: &mut Session, frames: &[Frame]) -> Result<()> {
    session.send(|display: &mut HostVfd| frames.iter().try_for_each(|&it| display.send_frame(it)))
}

fn wait_for_enter(keyboard: &mut Source, session: &mut Session) -> Result<()> {
    // A terminal delivers no input until Enter is pressed.
    while let Event::Idle = keyboard.read()? {
        session.watch()?;
    }
    Ok(())
}
