//! Judges a run: how it ended, what the emulator reports, and each screen that it showed.

use charvfd::emulator::{Capture, Emulator, Finding, Report};
use charvfd::{Position, Punctuation};

use crate::module::Module;
use crate::protocol::{FLUSHED_TEXT, Mark, PRINTED_TEXT, ROUNDS};
use crate::row::{Expectation, Program, Row};
use crate::run::Run;

pub enum Verdict {
    Legal,
    /// A control row drew so many reports of timing.
    Noticed {
        first: Report,
        count: usize,
    },
    Missed(String),
}

impl Verdict {
    pub fn judge(row: &Row, run: &Run) -> Self {
        check(row, run).unwrap_or_else(Self::Missed)
    }
}

fn check(row: &Row, run: &Run) -> Result<Verdict, String> {
    if let Program::Rounds(_) = row.program {
        check_ending(run)?;
    }
    let (emulator, mut reports) = replay(row.module, &run.waveform)?;

    if row.expectation == Expectation::TimingReport {
        reports.retain(|report| matches!(report, Report::Timing { .. }));
        let &first = reports.first().ok_or("the emulator noticed nothing")?;
        return Ok(Verdict::Noticed { first, count: reports.len() });
    }
    if let [first, others @ ..] = &reports[..] {
        return Err(format!("{first}, and {} more reports", others.len()));
    }
    if !emulator.pending().is_empty() {
        return Err("the last command is unfinished".into());
    }
    match row.program {
        Program::Rounds(_) => check_rounds(row.module, run)?,
        Program::Example { rows, .. } => check_rows(&emulator, rows)?,
    }
    Ok(Verdict::Legal)
}

fn check_ending(run: &Run) -> Result<(), String> {
    if run.times_of(Mark::Panicked).next().is_some() {
        Err("the firmware panicked, or the driver gave an error".into())
    } else if run.times_of(Mark::Settled).count() != 2 * ROUNDS {
        Err("the firmware did not finish its rounds".into())
    } else {
        Ok(())
    }
}

fn check_rounds(module: Module, run: &Run) -> Result<(), String> {
    let texts = [FLUSHED_TEXT, PRINTED_TEXT].into_iter().cycle();
    for (time, text) in run.times_of(Mark::Settled).zip(texts) {
        let (emulator, _) = replay(module, &run.waveform_until(time))?;
        let columns = usize::from(emulator.columns());
        let row = |row| &text[usize::from(row) * columns..][..columns];
        let rows: Vec<_> = (0..emulator.row_count()).map(row).collect();
        check_rows(&emulator, &rows).map_err(|fault| format!("at {time:?} it {fault}"))?;
    }
    Ok(())
}

/// Blank cells at the ends of a row are left out.
fn check_rows(emulator: &Emulator, expected: &[&str]) -> Result<(), String> {
    let rows: Vec<_> = (0..emulator.row_count()).map(|row| read_row(emulator, row)).collect();
    let shown: Vec<_> = rows.iter().map(|row| row.trim()).collect();
    if shown == expected { Ok(()) } else { Err(format!("shows {shown:?}, not {expected:?}")) }
}

/// `Emulator::rows` would leave out the points that share a cell with a character.
fn read_row(emulator: &Emulator, row: u8) -> String {
    let mut text = String::new();
    for cell in (0..emulator.columns()).filter_map(|column| emulator.cell(Position { row, column }))
    {
        text.push(cell.character().unwrap_or(char::REPLACEMENT_CHARACTER));
        text.extend((cell.punctuation() == Some(Punctuation::DOT)).then_some('.'));
    }
    text
}

/// A finding that is `Unsure` counts as a report too, since the simulator's times are exact.
fn replay(module: Module, waveform: &str) -> Result<(Emulator, Vec<Report>), String> {
    let mut capture = Capture::new(waveform.as_bytes()).starting_at_power_on();
    for (gpio, line) in module.pins() {
        capture = capture.with_channel(line, format!("GP{gpio}"));
    }
    let bench = module.bench();
    let mut reports = Vec::new();
    for item in bench.replay(capture).map_err(|error| error.to_string())? {
        let (_, finding) = item.map_err(|error| error.to_string())?;
        if let Finding::Fault(report) | Finding::Unsure(report) = finding {
            reports.push(report);
        }
    }
    Ok((bench.emulator(), reports))
}
