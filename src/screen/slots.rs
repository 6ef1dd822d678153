//! Which glyph is, or is to be, in which slot.

use super::picture::PerSlot;
use crate::model::{Blank, Model};
use crate::{Code, Glyph, Slot};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct SlotSet(u16);

impl SlotSet {
    pub(super) const EMPTY: Self = Self(0);

    pub(super) fn contains(self, slot: Slot) -> bool {
        self.0 & Self::bit(slot) != 0
    }

    pub(super) fn insert(&mut self, slot: Slot) {
        self.0 |= Self::bit(slot);
    }

    fn remove(&mut self, slot: Slot) {
        self.0 &= !Self::bit(slot);
    }

    fn bit(slot: Slot) -> u16 {
        1 << (slot.0 % 16)
    }
}

impl Blank for Glyph {
    const BLANK: Self = Self::BLANK;
}

#[derive(Clone)]
pub(super) struct Slots<M: Model> {
    glyphs: PerSlot<M, Glyph>,
    /// The picture needs these.
    wanted: SlotSet,
    /// The module has the glyphs of these.
    loaded: SlotSet,
}

impl<M: Model> Slots<M> {
    pub(super) const NEW: Self =
        Self { glyphs: Blank::BLANK, wanted: SlotSet::EMPTY, loaded: SlotSet::EMPTY };

    /// Slots keep their glyphs, so that reloading them changes nothing on the display.
    pub(super) fn forget_loaded(&mut self) {
        self.loaded = SlotSet::EMPTY;
    }

    pub(super) fn release_all(&mut self) {
        self.wanted = SlotSet::EMPTY;
    }

    /// Claims the slot that has `glyph`.
    pub(super) fn claim_equal(&mut self, glyph: Glyph) -> Option<Code> {
        let slot = Slot(self.glyphs.as_ref().iter().position(|held| *held == glyph)? as u8);
        self.wanted.insert(slot);
        code::<M>(slot)
    }

    /// Gives `glyph` the unclaimed slot whose loss matters least: an empty one, then one that the
    /// module does not show, then the one that it shows in the very cell that is to get the glyph.
    pub(super) fn claim_free(&mut self, glyph: Glyph, shown: SlotSet, here: Code) -> Option<Code> {
        let mut best: Option<(u8, Slot)> = None;
        for slot in all::<M>().filter(|&slot| !self.wanted.contains(slot)) {
            let loss = match (shown.contains(slot), code::<M>(slot) == Some(here)) {
                (false, _) => self.loaded.contains(slot).into(),
                (true, true) => 2,
                (true, false) => 3,
            };
            if best.is_none_or(|(least, _)| loss < least) {
                best = Some((loss, slot));
            }
        }
        let (_, slot) = best?;
        *self.glyphs.as_mut().get_mut(usize::from(slot.0))? = glyph;
        self.wanted.insert(slot);
        self.loaded.remove(slot);
        code::<M>(slot)
    }

    #[inline]
    pub(super) fn next_to_load(&self) -> Option<Slot> {
        let missing = self.missing();
        if missing == SlotSet::EMPTY {
            None
        } else {
            all::<M>().find(|&slot| missing.contains(slot))
        }
    }

    fn missing(&self) -> SlotSet {
        SlotSet(self.wanted.0 & !self.loaded.0)
    }

    pub(super) fn load(&mut self, slot: Slot) -> Option<Glyph> {
        self.loaded.insert(slot);
        self.glyphs.as_ref().get(usize::from(slot.0)).copied()
    }

    /// Whether `code` shows what it is meant to.
    #[inline]
    pub(super) fn is_ready(&self, code: Code) -> bool {
        self.missing() == SlotSet::EMPTY
            || of_code::<M>(code).is_none_or(|slot| self.loaded.contains(slot))
    }
}

pub(super) fn code<M: Model>(slot: Slot) -> Option<Code> {
    M::GLYPH_CODES.get(usize::from(slot.0)).copied()
}

pub(super) fn of_code<M: Model>(code: Code) -> Option<Slot> {
    all::<M>().find(|&slot| self::code::<M>(slot) == Some(code))
}

pub(super) const fn count<M: Model>() -> usize {
    let slots = <M::Size as crate::model::Geometry>::SLOTS as usize;
    if slots < M::GLYPH_CODES.len() { slots } else { M::GLYPH_CODES.len() }
}

fn all<M: Model>() -> impl Iterator<Item = Slot> {
    (0..count::<M>() as u8).map(Slot)
}
