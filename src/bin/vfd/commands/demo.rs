//! `vfd demo`: a short tour of the screen layer, the same on every module.

use std::time::Duration;

use anyhow::Result;
use charvfd::{Align, AnyDisplay, AnyModel, AnyRegion, Brightness, HostVfd, Overflow};

use crate::arguments::Arguments;
use crate::destination::Session;
use crate::picture::Printing;

const STILL: Duration = Duration::from_millis(1500);
const MOVING: Duration = Duration::from_millis(100);

const PROJECT: &str = "charvfd";
const GREETINGS: &str = "Grüße · Zażółć · Привет · Déjà vu · 21.5°C · €5 · one cell a character";
const WAVE: [u8; 12] = [7, 10, 13, 14, 13, 10, 7, 4, 2, 1, 2, 4];

pub fn run(model: AnyModel, arguments: &Arguments) -> Result<()> {
    Session::run(HostVfd::new(model), arguments, Printing::Every, |session| {
        let mut tour = Tour(session);
        tour.title()?;
        tour.marquee()?;
        tour.bar()?;
        tour.sparkline()?;
        tour.clock()?;
        if model.can_dim() {
            tour.dimming(arguments.brightness.unwrap_or(Brightness::MAX))?;
        }
        tour.title()
    })
}

struct Tour<'a>(&'a mut Session);

impl Tour<'_> {
    fn hold(&mut self, time: Duration) -> Result<()> {
        self.0.show()?;
        self.0.pause(time)
    }

    /// Clears the screen, and opens the row below the middle, under `caption` if there is room.
    fn stage(&mut self, caption: &str) -> Result<AnyRegion<'_>> {
        let lower = self.0.display.rows() / 2;
        self.0.display.clear();
        self.0.display.row(lower.saturating_sub(1))?.align(Align::Center).print(caption);
        Ok(self.0.display.row(lower)?.align(Align::Center).overflow(Overflow::Clip))
    }

    fn whole(&mut self) -> Result<AnyRegion<'_>> {
        Ok(self.0.display.region(.., ..)?.align(Align::Center))
    }

    fn title(&mut self) -> Result<()> {
        let name = self.0.display.name();
        let fits = name.len() <= self.0.display.columns().into();
        self.stage(PROJECT)?.print(if fits { name } else { PROJECT });
        self.hold(STILL)
    }

    fn marquee(&mut self) -> Result<()> {
        (0..40).try_for_each(|step| {
            self.stage("Unicode")?.marquee(GREETINGS, step);
            self.hold(MOVING)
        })
    }

    fn bar(&mut self) -> Result<()> {
        (0..=100).step_by(4).try_for_each(|percent| {
            self.stage(&format!("Loading {percent:3}%"))?.bar(percent, 100);
            self.hold(MOVING)
        })
    }

    fn sparkline(&mut self) -> Result<()> {
        (0..2 * WAVE.len()).try_for_each(|step| {
            let values: Vec<_> =
                WAVE.into_iter().cycle().skip(step).take(self.0.display.columns().into()).collect();
            self.whole()?.sparkline(&values, 14);
            self.hold(MOVING)
        })
    }

    fn clock(&mut self) -> Result<()> {
        ["12:58", "12:59", "13:00"].into_iter().try_for_each(|time| {
            self.whole()?.big_digits(time);
            self.hold(STILL / 2)
        })
    }

    fn dimming(&mut self, chosen: Brightness) -> Result<()> {
        self.stage("")?.print("Dimming");
        for quarters in [3, 2, 1, 0, 1, 2, 3, 4] {
            self.0
                .display
                .set_brightness(Brightness::new((u16::from(chosen.get()) * quarters / 4) as u8));
            self.hold(MOVING * 2)?;
        }
        Ok(())
    }
}
