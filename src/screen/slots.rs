//! Which glyph is, or is to be, in which slot.

use super::blocks;
use super::picture::PerSlot;
use crate::model::{Blank, Geometry, Model};
use crate::table::Symbol;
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

/// What is lost with the glyph in a slot, from least to most.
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

    /// Has every glyph loaded again. Each keeps its slot, so that the display does not flicker.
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

    pub(super) fn next_to_load(&self) -> Option<(Slot, Code, &Glyph)> {
        let slot = self.0.as_ref().iter().position(Entry::is_missing)?;
        let (code, entry) = (M::SCREEN_GLYPH_CODES.get(slot)?, self.0.as_ref().get(slot)?);
        Some((Slot(slot as u8), *code, &entry.glyph))
    }

    pub(super) fn note_loaded(&mut self, slot: Slot) {
        let may_overflow = |entry: &Entry| entry.state.contains(State::MAY_OVERFLOW);
        if M::SLOTS_FILL_STORE && self.0.as_ref().get(usize::from(slot.0)).is_some_and(may_overflow)
        {
            // Loading all others again, also those that no cell wants, pushes the stray one out.
            self.0.as_mut().iter_mut().for_each(|entry| entry.state = State::WANTED);
        }
        if let Some(entry) = self.0.as_mut().get_mut(usize::from(slot.0)) {
            entry.state |= State::LOADED;
        }
    }

    /// Whether `code` is anything but a glyph that is yet to be loaded.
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

/// The glyph to load for a `shape` that the module lacks.
pub(super) fn drawing<M: Model>(shape: Symbol) -> Option<Glyph> {
    if count::<M>() == 0 {
        return None;
    }
    let glyph = blocks::glyph(shape);
    #[cfg(feature = "font")]
    let glyph = glyph.or_else(|| crate::typeface::loadable(shape));
    glyph
}

pub(super) const fn count<M: Model>() -> usize {
    const {
        let slots = M::Size::SLOTS as usize;
        assert!(slots == M::GLYPH_CODES.len(), "a model gives one code for each glyph slot");
        slots
    }
}
