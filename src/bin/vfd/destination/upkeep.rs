//! The timers of a long run: refreshing and restarting the module, and darkening the tube.

use std::time::{Duration, Instant};

use charvfd::AnyModel;

use crate::arguments::Arguments;

/// A refresh keeps a core busy for up to some 40 ms on GPIO pins. This period keeps an idle run
/// well under 1 % of a core.
const USUAL_REFRESH: Duration = Duration::from_secs(10);
/// The refresh periods between two start-ups, which undo noise that a refresh cannot. A start-up
/// blinks, so it is rare: every six hours with the usual refresh.
const REFRESHES_PER_START_UP: u32 = 2160;

/// What a long run does beside showing its pictures.
#[derive(Clone, Copy)]
pub struct Upkeep {
    pub refresh: Timer,
    pub start_up: Timer,
    pub idleness: Timer,
    pub ends_dark: bool,
}

impl Upkeep {
    pub fn new(model: AnyModel, arguments: &Arguments) -> Self {
        let usual = arguments.has_real_destination().then_some(USUAL_REFRESH);
        let refresh = arguments.refresh.or(usual);
        // A start-up clears every row, and `--row` cannot paint the others again.
        let start_up = refresh
            .filter(|_| arguments.has_real_destination() && arguments.row.is_none())
            // It also resends the glyphs.
            .filter(|_| !model.glyphs_may_wear())
            .map(|period| period.saturating_mul(REFRESHES_PER_START_UP));
        Self {
            refresh: Timer::new(refresh),
            start_up: Timer::new(start_up),
            idleness: Timer::new(arguments.dark_after),
            ends_dark: arguments.dark_at_exit,
        }
    }
}

/// A one-shot timer, which expires one period after it was last started.
#[derive(Clone, Copy)]
pub struct Timer {
    period: Option<Duration>,
    started_at: Option<Instant>,
}

impl Timer {
    /// With no period, or one of zero, it never expires.
    fn new(period: Option<Duration>) -> Self {
        Self { period: period.filter(|period| !period.is_zero()), started_at: None }
    }

    pub fn start(&mut self) {
        self.started_at = Some(Instant::now());
    }

    pub fn has_expired(&self) -> bool {
        self.started_at.is_none()
    }

    pub fn take_expiry(&mut self) -> bool {
        let is_up =
            |start: &mut Instant| self.period.is_some_and(|period| start.elapsed() >= period);
        self.started_at.take_if(is_up).is_some()
    }
}
