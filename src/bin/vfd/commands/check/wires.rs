//! The tests of the optional wires.

use anyhow::{Result, bail};
use charvfd::{AnyDisplay, AnyModel, IoMode, Line};

use super::experiments::both_io_modes;
use super::step::Step;
use crate::arguments::Arguments;
use crate::destination::Session;

/// Tests BUSY on the parallel bus, if it is wired, and returns a message. A BUSY that is stuck high
/// has already failed the start-up.
pub fn try_busy(session: &mut Session) -> Result<&'static str> {
    if !session.wired_lines.contains(&Line::Busy) {
        return Ok("");
    }
    if !session.display.sees_busy()? {
        bail!(
            "BUSY never rose, so bytes would come too fast: check that wire and the module's \
             power, or leave BUSY out of --pins"
        );
    }
    Ok("\nBUSY rises and falls as it should.\n")
}

pub fn steps(model: AnyModel, arguments: &Arguments, wired: &[Line]) -> Vec<Step> {
    let mut steps = Vec::new();
    if wired.contains(&Line::Cts) {
        steps.push(cts(model));
    }
    if arguments.io_mode == Some(IoMode::Handshake) {
        steps.push(both_io_modes(model));
    }
    let resets = wired.iter().filter(|line| matches!(line, Line::Reset | Line::Rst));
    steps.extend(resets.map(|&line| reset(model, line)));
    steps
}

/// Tests only the idle level: an adapter reports CTS too late to show the pulse after a byte.
fn cts(model: AnyModel) -> Step {
    Step::new(model, "BUSY on the adapter's CTS input")
        .write(0, 0, b"BUSY is low")
        .shows(&["BUSY is low"], "CTS reads BUSY as low between bytes.")
        .otherwise("A timeout on CTS means that the wire is open, or that BUSY stays high.")
}

fn reset(model: AnyModel, line: Line) -> Step {
    Step::new(model, format!("a pulse on {line}, with text on show"))
        .write(0, 0, b"No reset")
        .then_pulse_reset()
        .shows(&[], format!("{line} resets the module."))
        .otherwise("If the text stays, the pulse does not reach the module: check that wire.")
}
