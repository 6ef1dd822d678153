//! `vfd emulate`: the module behind a pty, for other programs to drive.

use std::collections::HashSet;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use charvfd::AnyModel;
use charvfd::emulator::Report;

use super::pty::{Arrival, Pty};
use crate::arguments::{Arguments, Misuse};
use crate::destination::is_framed;
use crate::picture::{Printing, View};
use crate::{output, stop};

/// A screen is printed once the line is quiet for a tick, or after this time if it never is.
const LONGEST_BURST: Duration = Duration::from_millis(500);

pub fn run(model: AnyModel, arguments: &Arguments) -> Result<()> {
    if is_framed(model) {
        let advice = "give its frames to `decode --hex`";
        bail!(Misuse(format!("a pty cannot carry the /SEL frames of the {model}: {advice}")));
    }
    let mut pty = Pty::open(arguments.link.as_deref())?;
    let mut view = View::open(model, Printing::Changes, arguments.image.as_deref())?;
    let outcome = serve(&mut pty, &mut view);
    view.finish(outcome)
}

fn serve(pty: &mut Pty, view: &mut View) -> Result<()> {
    output::print(&format!("{}\n", pty.path().display()))?;
    view.refresh()?;
    let mut told = HashSet::new();
    loop {
        view.update()?;
        // Checked before the burst, so that bytes sent just before a signal are still shown.
        let outcome = stop::check();
        take_burst(pty, view)?;
        tell_new_reports(view, &mut told);
        outcome?;
    }
}

fn take_burst(pty: &mut Pty, view: &mut View) -> Result<()> {
    let start = Instant::now();
    while start.elapsed() < LONGEST_BURST {
        let arrival = pty.read(stop::TICK).context("cannot read the pty")?;
        let Arrival::Bytes(bytes) = arrival else { break };
        view.emulator.feed(&bytes);
        if view.is_live() {
            view.update()?;
        }
    }
    Ok(())
}

/// Warns once per report, since clients repeat their mistakes. The set of reports is bounded.
fn tell_new_reports(view: &mut View, told: &mut HashSet<Report>) {
    for report in view.emulator.take_reports() {
        if told.insert(report) {
            view.detach();
            output::warn(report);
        }
    }
}
