//! `show --scroll`: long rows that move.

use std::time::{Duration, Instant};

use anyhow::Result;
use charvfd::AnyDisplay;

use super::text::Text;
use crate::destination::Pace;
use crate::feed::{Drawn, Feed, Progress};
use crate::stop;

/// Time to read the start of the rows.
const FIRST_REST: Duration = Duration::from_secs(1);
const STEP_TIME: Duration = Duration::from_millis(250);

pub struct Scrolling<'a> {
    text: Text<'a>,
    step: usize,
    drawn_step: Option<usize>,
    course: Course,
}

enum Course {
    Endless {
        next_step_at: Instant,
    },
    /// Without a clock it ends, once each long row has been at its start again.
    OneRound {
        under_way: Vec<u8>,
        first_picture: String,
    },
}

impl<'a> Scrolling<'a> {
    pub fn new(text: Text<'a>, long_rows: Vec<u8>, pace: Pace) -> Self {
        let course = match pace {
            Pace::Newest => Course::Endless { next_step_at: Instant::now() + FIRST_REST },
            Pace::EveryUpdate => {
                Course::OneRound { under_way: long_rows, first_picture: String::new() }
            }
        };
        Self { text, step: 0, drawn_step: None, course }
    }
}

impl Feed for Scrolling<'_> {
    fn advance(&mut self, patience: Duration) -> Result<Progress> {
        let is_new = self.has_changed();
        match &mut self.course {
            Course::OneRound { under_way, .. } if under_way.is_empty() => Ok(Progress::End),
            Course::OneRound { .. } => {
                self.step += usize::from(!is_new);
                Ok(Progress::Update)
            }
            Course::Endless { .. } if is_new => Ok(Progress::Quiet),
            Course::Endless { next_step_at } => {
                stop::sleep(next_step_at.saturating_duration_since(Instant::now()).min(patience))?;
                if *next_step_at <= Instant::now() {
                    (self.step, *next_step_at) =
                        (self.step.wrapping_add(1), Instant::now() + STEP_TIME);
                }
                Ok(Progress::Quiet)
            }
        }
    }

    fn has_changed(&self) -> bool {
        self.drawn_step != Some(self.step)
    }

    fn draw(&mut self, display: &mut dyn AnyDisplay) -> Result<Drawn> {
        self.text.draw_moved(display, self.step)?;
        self.drawn_step = Some(self.step);
        if let Course::OneRound { under_way, first_picture } = &mut self.course {
            let picture = display.to_string();
            if self.step == 0 {
                *first_picture = picture;
            } else if self.step > display.columns().into() {
                let row = |picture: &'_ str, index: u8| {
                    picture.lines().nth(index.into()).map(str::to_owned)
                };
                under_way.retain(|&index| row(&picture, index) != row(first_picture, index));
            }
        }
        Ok(Drawn::New)
    }
}
