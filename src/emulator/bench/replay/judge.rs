//! Separates the faults that a capture proves from those that it only suggests.

use core::time::Duration;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::Finding;
use super::edges::Preview;
use crate::Line::{Busy, Rxd};
use crate::emulator::{Report, Rule};

/// A limit of the capture, or a setting for reading it, that may have caused a report.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Cause {
    Sampling,
    NoBusy,
    UartSettings,
}

pub(super) struct Judge {
    pub sample_period: Duration,
    pub has_busy: bool,
    shortest_on_rxd: Option<Duration>,
    explained: Vec<Cause>,
}

impl Judge {
    pub fn new(preview: &Preview<'_>) -> Self {
        let rxd = preview.edges_of(Rxd);
        let pulses = rxd.clone().zip(rxd.skip(1)).map(|(first, next)| next.time - first.time);
        Self {
            sample_period: preview.sample_period,
            has_busy: preview.first_level(Busy).is_some(),
            shortest_on_rxd: pulses.filter(|pulse| !pulse.is_zero()).min(),
            explained: Vec::new(),
        }
    }

    /// The most by which the time between two edges can be longer than the capture shows.
    pub fn slack(&self) -> Duration {
        self.sample_period.saturating_sub(Duration::from_nanos(1))
    }

    /// Gives the finding for `report`, and a note if it is the first with its cause.
    pub fn classify(&mut self, report: Report) -> (Option<String>, Finding) {
        let (cause, finding) = match report {
            Report::Timing { rule: Rule::ExecutionTime, .. } => {
                (Cause::NoBusy, Finding::Unsure(report))
            }
            Report::Timing { rule: Rule::BusyRecovery, .. } if !self.has_busy => {
                (Cause::NoBusy, Finding::Unsure(report))
            }
            Report::Timing { required, actual, .. } if actual + self.slack() >= required => {
                (Cause::Sampling, Finding::Unsure(report))
            }
            Report::Garbled { .. } => (Cause::UartSettings, Finding::Fault(report)),
            _ => return (None, Finding::Fault(report)),
        };
        if self.explained.contains(&cause) {
            return (None, finding);
        }
        self.explained.push(cause);
        (self.explain(cause), finding)
    }

    fn explain(&self, cause: Cause) -> Option<String> {
        Some(match cause {
            Cause::Sampling => format!(
                "samples are {:?} apart, so a time that is short by less may be legal: \
                 sample faster to be sure",
                self.sample_period
            ),
            Cause::NoBusy => "the capture shows no BUSY, so a byte that comes before the module's \
                              slowest time is taken: only a host that reads BUSY can rely on that"
                .into(),
            Cause::UartSettings => {
                let pulse = self.shortest_on_rxd?;
                let baud = pulse.as_secs_f64().recip();
                format!(
                    "the shortest pulse on RXD is {pulse:?}, which is one bit at {baud:.0} baud"
                )
            }
        })
    }
}
