//! Judges a run: the module's screen, the bench's reports, and the row's target.

use std::io;

use charvfd::emulator::{Emulator, Report};

use crate::margin;
use crate::mark::Mark;
use crate::rig::pins;
use crate::row::{Row, Source, Target};
use crate::run::Run;
use crate::size::Size;

#[derive(Default)]
pub struct Verdict {
    /// With the peak stack, if the image ran.
    pub size: Option<Size>,
    pub run: Option<Run>,
    pub notes: Vec<String>,
    /// The row passes if there are none.
    pub faults: Vec<String>,
}

impl Verdict {
    pub fn not_measured(error: io::Error) -> Self {
        Self { faults: vec![error.to_string()], ..Self::default() }
    }

    pub fn too_large(size: Size) -> Self {
        Self { size: Some(size), faults: vec!["does not fit".into()], ..Self::default() }
    }

    pub fn judge(row: &Row, image: Size, run: Run) -> Self {
        let size = Size { ram: image.ram + run.peak_stack, ..image };
        if !row.chip.holds(size) {
            // The stack ran into the statics, so nothing else that the run gave can be trusted.
            return Self::too_large(size);
        }

        let bench = row.module.bench();
        pins::replay(&bench, row.wiring, &run.changes, || ());
        let module = bench.emulator();

        let mut verdict = Self { size: Some(size), ..Self::default() };
        if matches!(row.source, Source::Expression(..)) {
            verdict.check_ending(&run);
        }
        verdict.check_target(row, &run, size, &module);
        if row.target != Target::TimingReport {
            verdict.check_module(row, &module);
        }
        Self { run: Some(run), ..verdict }
    }

    fn check_ending(&mut self, run: &Run) {
        let fault = if run.time_of(Mark::Succeeded).is_some() {
            return;
        } else if run.time_of(Mark::Failed).is_some() {
            "the driver gave an error"
        } else if run.time_of(Mark::Panicked).is_some() {
            "the firmware panicked"
        } else {
            "the firmware crashed or hung"
        };
        self.faults.push(fault.into());
    }

    fn check_target(&mut self, row: &Row, run: &Run, size: Size, module: &Emulator) {
        match row.target {
            Target::Time(limit) if run.time().is_none_or(|time| time > limit) => {
                self.faults.push("too slow".into());
            }
            Target::LongestCall(limit) if run.longest_call().is_none_or(|time| time > limit) => {
                self.faults.push("a call is too long".into());
            }
            Target::Ram(ram) | Target::Size { ram, .. } if size.ram > ram => {
                self.faults.push("too much RAM".into());
            }
            Target::Size { flash, .. } if size.flash > flash => {
                self.faults.push("too much flash".into());
            }
            Target::I2cBytes(limit) => {
                let [data, addresses] =
                    [Mark::I2cData, Mark::I2cAddress].map(|mark| run.count(mark));
                self.notes.push(format!("{data} bytes and {addresses} addresses"));
                if data + addresses > limit {
                    self.faults.push("too many bytes".into());
                }
            }
            Target::Margin(margin) => match margin::check(row, run, margin) {
                Ok(note) => self.notes.push(note),
                Err(fault) => self.faults.push(fault),
            },
            Target::TimingReport => {
                match module.reports().iter().find(|each| matches!(each, Report::Timing { .. })) {
                    Some(report) => self.notes.push(report.to_string()),
                    None => self.faults.push("the bench noticed nothing".into()),
                }
            }
            _ => {}
        }
    }

    fn check_module(&mut self, row: &Row, module: &Emulator) {
        if let [first, others @ ..] = module.reports() {
            self.faults.push(format!("{first}, and {} more reports", others.len()));
        }
        if !module.pending().is_empty() {
            self.faults.push("the last command is unfinished".into());
        }
        let rows = module.rows();
        let shown = rows.iter().map(|row| row.trim_end()).collect::<Vec<_>>().join("\n");
        let (shown, expected) = (shown.trim_end(), row.screen.join("\n"));
        if shown != expected && !matches!(row.target, Target::LongestCall(_)) {
            self.faults.push(format!("shows {shown:?}, not {expected:?}"));
        }
    }
}
