//! A VCD file, played to the emulator's pins.

use std::io::{BufRead, BufReader};
use std::time::Duration;

use anyhow::{Error, Result, anyhow};
use charvfd::AnyModel;
use charvfd::emulator::{Bench, Capture, CaptureError, Finding, Replay, Report};

use super::recognise::Width;
use super::stream::Stream;
use super::tally::{Certainty, Tally};
use super::{INCOMPLETE, entry_line, line};
use crate::arguments::{Arguments, Misuse};
use crate::input::Source;
use crate::picture::{Printing, View};
use crate::{output, stop};

pub fn run(model: AnyModel, arguments: &Arguments, source: Source, width: Width) -> Result<()> {
    let bench = bench_for(model, arguments)?;
    let name = source.name().to_owned();
    let mut capture = Capture::new(BufReader::new(Stream::new(source, width)));
    for (line, channel) in &arguments.channels {
        capture = capture.with_channel(*line, channel);
    }
    let replay = bench.replay(capture).map_err(|error| explain(error, &name))?;

    let mut view = View::open(model, Printing::Last, arguments.image.as_deref())?;
    let mut tally = Tally::default();
    let mut outcome = list(model, replay, &name, &mut tally);
    view.emulator = bench.emulator();
    if !stop::is_failure(&outcome) {
        let end = place(bench.now());
        let mut text: String = tally.totals().map(|total| remark(&end, &total)).collect();
        if let half @ [_, ..] = view.emulator.pending() {
            text += &line(&end, half, INCOMPLETE);
        }
        outcome = stop::worse(outcome, output::print(&(text + "\n")));
    }
    view.finish(outcome)
}

/// The emulated module, with its jumpers set for `--baud` and `--parity`.
fn bench_for(model: AnyModel, arguments: &Arguments) -> Result<Bench, Misuse> {
    let bench = Bench::with_emulator(model.emulator());
    let Some(factory) = bench.jumpers() else {
        if arguments.typed_uart_option().is_none() {
            return Ok(bench);
        }
        let options = "so --baud and --parity do not apply";
        return Err(Misuse(format!("the {} has no serial input, {options}", model.name())));
    };
    if arguments.baud == Some(0) {
        return Err(Misuse("--baud must be above 0".into()));
    }
    Ok(bench.with_jumpers(arguments.uart_settings(factory)))
}

fn list(
    model: AnyModel,
    replay: Replay<impl BufRead>,
    name: &str,
    tally: &mut Tally,
) -> Result<()> {
    for item in replay {
        let (time, finding) = item.map_err(|error| explain(error, name))?;
        if let Some(text) = describe(model, &place(time), finding, tally) {
            output::print(&text)?;
        }
    }
    Ok(())
}

fn describe(model: AnyModel, place: &str, finding: Finding, tally: &mut Tally) -> Option<String> {
    let (certainty, report) = match finding {
        Finding::Command(entry) => return Some(entry_line(model, place, &entry)),
        Finding::Reset => return Some(line(place, &[], "the reset line restarts the module")),
        Finding::Note(note) => return Some(remark(place, &format!("NOTE: {note}"))),
        // The command's own line already reports these.
        Finding::Fault(Report::UndefinedByte { .. } | Report::ParameterOutOfRange { .. }) => {
            return None;
        }
        Finding::Fault(report) => (Certainty::Fault, report),
        Finding::Unsure(report) => (Certainty::Unsure, report),
        _ => return None,
    };
    let advice = match report {
        Report::Garbled { .. } => " (see --baud and --parity)",
        _ => "",
    };
    let is_listed = tally.record(certainty, report);
    is_listed.then(|| remark(place, &format!("{}: {report}{advice}", certainty.word())))
}

/// Seconds, to the microsecond.
fn place(time: Duration) -> String {
    format!("{:3}.{:06}", time.as_secs(), time.subsec_micros())
}

fn remark(place: &str, text: &str) -> String {
    format!("{place}  {text}\n")
}

fn explain(error: CaptureError, name: &str) -> Error {
    match error {
        // A signal reaches the library as a failed read.
        CaptureError::Io(error) => stop::check().map_or_else(Error::from, |()| error.into()),
        CaptureError::Mapping { .. } => Misuse(format!("--channels: {error}")).into(),
        CaptureError::Unmatched { line, .. } => {
            anyhow!("{name}: {error}. Name the right one with --channels {line}=CHANNEL")
        }
        _ => anyhow!("{name}, {error}"),
    }
}
