//! The reports that a module has collected.

use std::vec::Vec;

use super::Report;

const MOST_KEPT: usize = 1024;

/// A bounded list whose newest reports can be provisional: shown, but open to withdrawal.
#[derive(Clone, Debug, Default)]
pub(super) struct ReportList {
    kept: Vec<Report>,
    dropped: u64,
    /// The values of `kept.len()` and `dropped` before the first provisional report.
    before_provisional: Option<(usize, u64)>,
}

impl ReportList {
    pub fn kept(&self) -> &[Report] {
        &self.kept
    }

    pub fn dropped(&self) -> u64 {
        self.dropped
    }

    pub fn push(&mut self, report: Report) {
        if self.kept.len() < MOST_KEPT {
            self.kept.push(report);
        } else {
            self.dropped = self.dropped.saturating_add(1);
        }
    }

    pub fn take(&mut self) -> Vec<Report> {
        self.dropped = 0;
        self.before_provisional = self.before_provisional.map(|_| (0, 0));
        core::mem::take(&mut self.kept)
    }

    /// Removes and returns the reports that can no longer be withdrawn.
    pub fn take_final(&mut self) -> Vec<Report> {
        let count = match &mut self.before_provisional {
            Some((kept, _)) => core::mem::take(kept),
            None => self.kept.len(),
        };
        self.kept.drain(..count).collect()
    }

    /// Makes the reports so far final, and those that follow provisional.
    pub fn begin_provisional(&mut self) {
        self.before_provisional = Some((self.kept.len(), self.dropped));
    }

    /// Makes the reports so far final, and those that follow too.
    pub fn confirm(&mut self) {
        self.before_provisional = None;
    }

    /// Removes the provisional reports.
    pub fn withdraw(&mut self) {
        if let Some((kept, dropped)) = self.before_provisional.take() {
            self.kept.truncate(kept);
            self.dropped = dropped;
        }
    }
}
