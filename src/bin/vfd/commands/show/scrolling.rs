//! `show --scroll`: long rows that move.

use std::time::{Duration, Instant};

use anyhow::Result;
use charvfd::{Align, AnyDisplay, Fit, Marquee, Overflow};

use crate::destination::Pace;
use crate::feed::{Drawn, Feed, Progress};
use crate::stop;

/// Time to read the start of the rows.
const FIRST_REST: Duration = Duration::from_secs(1);
const STEP_TIME: Duration = Duration::from_millis(250);

pub struct Scrolling<'a> {
    rows: Vec<Row<'a>>,
    align: Align,
    step: usize,
    drawn_step: Option<usize>,
    /// `None` without a clock: scrolling then ends once each long row has come full circle.
    next_step_at: Option<Instant>,
}

enum Row<'a> {
    /// It fits, and is drawn as without `--scroll`.
    Short(&'a str),
    /// A marquee draws a tab as one blank, so this one may fit too.
    Long(Marquee<&'a str>),
}

impl<'a> Scrolling<'a> {
    /// Draws the first picture, which measures the rows.
    pub fn new(
        display: &mut dyn AnyDisplay,
        rows: &'a [String],
        align: Align,
        pace: Pace,
    ) -> Result<Self> {
        let rows = rows.iter().map(|row| Row::Short(row)).collect();
        let next_step_at = (pace == Pace::Newest).then(|| Instant::now() + FIRST_REST);
        let mut scrolling = Self { rows, align, step: 0, drawn_step: None, next_step_at };
        scrolling.draw(display)?;
        Ok(Self { drawn_step: None, ..scrolling })
    }

    pub fn moves(&self) -> bool {
        self.last_step() > 0
    }

    fn last_step(&self) -> usize {
        let period = |row: &Row| if let Row::Long(marquee) = row { marquee.period() } else { None };
        self.rows.iter().filter_map(period).max().unwrap_or(0)
    }
}

impl Feed for Scrolling<'_> {
    fn advance(&mut self, timeout: Duration) -> Result<Progress> {
        match self.next_step_at {
            None if self.has_changed() => return Ok(Progress::Update),
            None if self.step == self.last_step() => return Ok(Progress::End),
            None => self.step += 1,
            Some(_) if self.has_changed() => {}
            Some(due) => {
                stop::sleep(due.saturating_duration_since(Instant::now()).min(timeout))?;
                if due <= Instant::now() {
                    self.step = self.step.wrapping_add(1);
                    self.next_step_at = Some(Instant::now() + STEP_TIME);
                }
            }
        }
        Ok(Progress::Quiet)
    }

    fn has_changed(&self) -> bool {
        self.drawn_step != Some(self.step)
    }

    fn draw(&mut self, display: &mut dyn AnyDisplay) -> Result<Drawn> {
        display.clear();
        for (index, row) in (0..).zip(&mut self.rows) {
            if let Row::Short(text) = *row {
                let mut region = display.row(index)?.align(self.align).overflow(Overflow::Clip);
                if region.print_to_fit(text) != Fit::Whole {
                    *row = Row::Long(Marquee::new(text.trim_end()));
                }
            }
            if let Row::Long(marquee) = row {
                display.row(index)?.align(self.align).scroll(marquee, self.step);
            }
        }
        self.drawn_step = Some(self.step);
        Ok(Drawn::New)
    }
}
