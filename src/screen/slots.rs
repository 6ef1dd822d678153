//! Which glyph is, or is to be, in which slot.

use super::picture::PerSlot;
use crate::model::{Blank, Geometry, Model};
use crate::text::ascii_code;
use crate::{Code, Glyph, Slot};

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq, Eq)]
    struct State: u8 {
        /// The picture needs the glyph.
        const WANTED = 1;
        /// The module has the glyph.
        const LOADED = 2;
        /// Loading it may push the oldest glyph out of the module's store.
        const MAY_OVERFLOW = 4;
    }
}

#[derive(Clone, Copy)]
struct Entry {
    state: State,
    glyph: Glyph,
}

impl Entry {
    fn is_missing(&self) -> bool {
        self.state & (State::WANTED | State::LOADED) == State::WANTED
    }
}

impl Blank for Entry {
    const BLANK: Self = Self { state: State::empty(), glyph: Glyph::BLANK };
}

/// What reusing a slot would lose, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Loss {
    Empty,
    Unseen,
    ShownHere,
    ShownElsewhere,
    Wanted,
}

#[derive(Clone)]
pub(super) struct Slots<M: Model>(PerSlot<M, Entry>);

impl<M: Model> Slots<M> {
    pub(super) const fn new() -> Self {
        Self(Blank::BLANK)
    }

    /// Forces every glyph to be reloaded. Each keeps its slot, so the display does not flicker.
    pub(super) fn forget_loaded(&mut self) {
        self.keep_only(State::WANTED | State::MAY_OVERFLOW);
    }

    /// Notes that the module may hold a glyph that is in no slot.
    pub(super) fn suspect_stray_glyph(&mut self) {
        if let (true, Some(last)) = (M::SLOTS_FILL_STORE, self.0.as_mut().last_mut()) {
            last.state |= State::MAY_OVERFLOW;
        }
    }

    pub(super) fn release_all(&mut self) {
        self.keep_only(State::LOADED | State::MAY_OVERFLOW);
    }

    fn keep_only(&mut self, kept: State) {
        self.0.as_mut().iter_mut().for_each(|entry| entry.state &= kept);
    }

    /// Claims the slot that has `glyph`.
    pub(super) fn claim_equal(&mut self, glyph: &Glyph) -> Option<Code> {
        let (entry, code) = self.with_codes().find(|(entry, _)| entry.glyph == *glyph)?;
        entry.state |= State::WANTED;
        Some(*code)
    }

    /// Gives `glyph` the unclaimed slot whose loss matters least: an empty one, then one that is
    /// not `on_show`, then the one that is shown in `cell`, which is to get the glyph.
    pub(super) fn claim_free(
        &mut self,
        glyph: &Glyph,
        on_show: &[Code],
        cell: usize,
    ) -> Option<Code> {
        let (mut least, mut best) = (Loss::Wanted, None);
        for (entry, code) in self.with_codes() {
            let loss = match entry.state {
                state if state.contains(State::WANTED) => Loss::Wanted,
                _ if on_show.get(cell) == Some(code) => Loss::ShownHere,
                _ if on_show.contains(code) => Loss::ShownElsewhere,
                state if state.contains(State::LOADED) => Loss::Unseen,
                _ => Loss::Empty,
            };
            if loss < least {
                (least, best) = (loss, Some((entry, *code)));
            }
        }
        let (entry, code) = best?;
        entry.glyph.copy_from(glyph);
        entry.state = (entry.state | State::WANTED) - State::LOADED;
        Some(code)
    }

    /// The glyph that `code` prints, if it is a slot's.
    #[cfg(feature = "std")]
    pub(super) fn glyph_at(&self, code: Code) -> Option<Glyph> {
        let slot = M::SCREEN_GLYPH_CODES.iter().position(|&own| own == code)?;
        Some(self.0.as_ref().get(slot)?.glyph)
    }

    /// Claims a slot for `glyph` in the share of `row`: one that has it, or else an unclaimed one.
    #[cfg(feature = "std")]
    pub(super) fn claim_in_share(&mut self, row: usize, glyph: Glyph) -> Option<Code> {
        let share = count::<M>() / usize::from(M::ROWS);
        let (entry, code) = (self.with_codes().skip(row * share).take(share))
            .filter(|(entry, _)| entry.glyph == glyph || !entry.state.contains(State::WANTED))
            .min_by_key(|(entry, _)| entry.glyph != glyph)?;
        if entry.glyph != glyph {
            (entry.glyph, entry.state) = (glyph, entry.state - State::LOADED);
        }
        entry.state |= State::WANTED;
        Some(*code)
    }

    pub(super) fn next_to_load(&self) -> Option<(Slot, Code, &Glyph)> {
        let slot = self.0.as_ref().iter().position(Entry::is_missing)?;
        let (code, entry) = (M::SCREEN_GLYPH_CODES.get(slot)?, self.0.as_ref().get(slot)?);
        Some((Slot(slot as u8), *code, &entry.glyph))
    }

    pub(super) fn note_loaded(&mut self, slot: Slot) {
        let may_overflow = |entry: &Entry| entry.state.contains(State::MAY_OVERFLOW);
        if M::SLOTS_FILL_STORE && self.0.as_ref().get(usize::from(slot.0)).is_some_and(may_overflow)
        {
            // Reloading all other slots, even unused ones, pushes the stray glyph out.
            self.0.as_mut().iter_mut().for_each(|entry| entry.state = State::WANTED);
        }
        if let Some(entry) = self.0.as_mut().get_mut(usize::from(slot.0)) {
            entry.state |= State::LOADED;
        }
    }

    /// Whether `code` can be printed now: it is not a glyph that is still to be loaded.
    #[inline]
    pub(super) fn is_ready(&self, code: Code) -> bool {
        let mut slots = self.0.as_ref().iter().zip(M::SCREEN_GLYPH_CODES);
        ascii_code::<M>(code.0).is_some()
            || !slots.any(|(entry, &own)| own == code && entry.is_missing())
    }

    fn with_codes(&mut self) -> impl Iterator<Item = (&mut Entry, &'static Code)> {
        self.0.as_mut().iter_mut().zip(M::SCREEN_GLYPH_CODES)
    }
}

pub(super) const fn count<M: Model>() -> usize {
    const {
        let slots = M::Size::SLOTS as usize;
        assert!(slots == M::GLYPH_CODES.len(), "a model gives one code for each glyph slot");
        slots
    }
}
