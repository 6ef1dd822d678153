//! Counts faults by kind, so that one that repeats on every bit does not bury the commands.

use std::mem::{Discriminant, discriminant};

use charvfd::Line;
use charvfd::emulator::{Report, Rule};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Certainty {
    Fault,
    Unsure,
}

impl Certainty {
    pub fn word(self) -> &'static str {
        match self {
            Self::Fault => "FAULT",
            Self::Unsure => "UNSURE",
        }
    }

    fn most_listed(self) -> u64 {
        match self {
            Self::Fault => 5,
            Self::Unsure => 1,
        }
    }
}

#[derive(PartialEq, Eq)]
enum Kind {
    /// The data bus counts as the one line D0.
    Timing(Rule, Line),
    Other(Discriminant<Report>),
}

impl Kind {
    fn of(report: Report) -> Self {
        match report {
            Report::Timing { rule, line, .. } if Line::DATA_BUS.contains(&line) => {
                Self::Timing(rule, Line::D0)
            }
            Report::Timing { rule, line, .. } => Self::Timing(rule, line),
            _ => Self::Other(discriminant(&report)),
        }
    }
}

struct Count {
    certainty: Certainty,
    seen: u64,
    /// The report with the shortest time, or else the first.
    worst: Report,
}

#[derive(Default)]
pub struct Tally(Vec<Count>);

impl Tally {
    /// Counts `report`, and tells whether it is among the first of its kind, which are listed.
    pub fn record(&mut self, certainty: Certainty, report: Report) -> bool {
        let is_alike = |count: &&mut Count| {
            (count.certainty, Kind::of(count.worst)) == (certainty, Kind::of(report))
        };
        let Some(count) = self.0.iter_mut().find(is_alike) else {
            self.0.push(Count { certainty, seen: 1, worst: report });
            return true;
        };
        count.seen += 1;
        if let (Report::Timing { actual, .. }, Report::Timing { actual: least, .. }) =
            (report, count.worst)
        {
            count.worst = if actual < least { report } else { count.worst };
        }
        count.seen <= certainty.most_listed()
    }

    /// A line for each kind that was not listed in full.
    pub fn totals(&self) -> impl Iterator<Item = String> {
        self.0.iter().filter(|count| count.seen > count.certainty.most_listed()).map(|count| {
            let Count { certainty, seen, worst } = count;
            let which = if matches!(worst, Report::Timing { .. }) { "at worst" } else { "first" };
            format!("{}: {seen} times in all, {which}: {worst}", certainty.word())
        })
    }
}
