//! Which of a feed's pictures are sent, and when.

use std::time::{Duration, Instant};

use anyhow::Result;
use charvfd::{AnyDisplay, HostVfd};

use super::Session;
use super::real::start_up;
use crate::feed::{Drawn, Feed, Progress};
use crate::stop;

/// A picture is sent once the input has been quiet this long, so that a `clear` and the text after
/// it arrive together.
const SETTLING: Duration = Duration::from_millis(20);
/// Input that never pauses is read for this long between two pictures.
const LONGEST_READING: Duration = Duration::from_millis(100);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pace {
    /// Every update is sent, regardless of timing.
    EveryUpdate,
    /// All that has arrived is read first, and only the newest picture is sent.
    Newest,
}

impl Session {
    /// The pace for input that marks its own updates.
    pub fn pace(&self) -> Pace {
        if self.is_live() { Pace::Newest } else { Pace::EveryUpdate }
    }

    /// Shows `feed` until it ends, or a signal comes.
    pub fn follow(&mut self, feed: &mut dyn Feed, pace: Pace) -> Result<()> {
        self.upkeep.idleness.start();
        let mut outcome = match pace {
            Pace::EveryUpdate => self.show_every_update(feed),
            Pace::Newest => self.show_newest(feed),
        };
        if !stop::is_failure(&outcome) && feed.has_changed() {
            // After a signal too, the last picture holds all that was read.
            outcome = stop::worse(outcome, self.show_feed(feed));
        }
        if self.upkeep.ends_dark {
            outcome = stop::worse(outcome, self.go_dark());
        }
        outcome.and_then(|()| self.wait_until_shown())
    }

    fn show_every_update(&mut self, feed: &mut dyn Feed) -> Result<()> {
        loop {
            match feed.advance(stop::TICK)? {
                Progress::Update => self.show_feed(feed)?,
                Progress::Took | Progress::Quiet => stop::check()?,
                Progress::End => return Ok(()),
            }
        }
    }

    fn show_newest(&mut self, feed: &mut dyn Feed) -> Result<()> {
        self.upkeep.refresh.start();
        self.upkeep.start_up.start();
        while read_a_while(feed)? != Progress::End {
            if feed.has_changed() {
                self.show_feed(feed)?;
            }
            if self.upkeep.idleness.take_expiry() {
                self.go_dark()?;
            }
            if self.upkeep.refresh.take_expiry() {
                if self.upkeep.start_up.take_expiry() {
                    self.send(start_up)?;
                    self.upkeep.start_up.start();
                } else {
                    self.send(HostVfd::refresh)?;
                }
                self.upkeep.refresh.start();
            }
            self.watch()?;
            stop::check()?;
        }
        Ok(())
    }

    fn show_feed(&mut self, feed: &mut dyn Feed) -> Result<()> {
        self.display.set_blanked(false);
        if feed.draw(&mut self.display)? == Drawn::New {
            self.upkeep.idleness.start();
        } else if self.upkeep.idleness.has_expired() {
            self.display.set_blanked(true);
        }
        self.show()
    }

    fn go_dark(&mut self) -> Result<()> {
        self.display.set_blanked(true);
        self.show()
    }
}

/// Waits one tick for input, and then reads until the input pauses or ends, or the time is up.
fn read_a_while(feed: &mut dyn Feed) -> Result<Progress> {
    let mut progress = feed.advance(stop::TICK)?;
    let start = Instant::now();
    while matches!(progress, Progress::Took | Progress::Update) && start.elapsed() < LONGEST_READING
    {
        progress = feed.advance(SETTLING)?;
    }
    Ok(progress)
}
