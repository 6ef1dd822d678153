//! Which glyph is, or is to be, in which slot.

use super::picture::PerSlot;
use crate::model::{Blank, Geometry, Model};
use crate::{Code, Glyph, Slot};

#[derive(Clone, Copy, PartialEq, Eq)]
struct SlotSet(u16);

impl SlotSet {
    const EMPTY: Self = Self(0);

    fn contains(self, slot: Slot) -> bool {
        self.0 & Self::bit(slot) != 0
    }

    fn insert(&mut self, slot: Slot) {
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
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self { glyphs: Blank::BLANK, wanted: SlotSet::EMPTY, loaded: SlotSet::EMPTY }
    }

    /// Slots keep their glyphs, so that reloading them changes nothing on the display.
    pub(super) fn forget_loaded(&mut self) {
        self.loaded = SlotSet::EMPTY;
    }

    pub(super) fn release_all(&mut self) {
        self.wanted = SlotSet::EMPTY;
    }

    /// Claims the slot that has `glyph`.
    pub(super) fn claim_equal(&mut self, glyph: &Glyph) -> Option<Code> {
        let slot = Slot(self.glyphs.as_ref().iter().position(|held| held == glyph)? as u8);
        self.wanted.insert(slot);
        Some(code::<M>(slot))
    }

    /// Gives `glyph` the unclaimed slot whose loss matters least: an empty one, then one that is
    /// not `on_show`, then the one that is shown `here`, in the cell that is to get the glyph.
    pub(super) fn claim_free(
        &mut self,
        glyph: &Glyph,
        on_show: &[Code],
        here: Code,
    ) -> Option<Code> {
        let (mut least, mut best) = (u8::MAX, None);
        for slot in all::<M>().filter(|&slot| !self.wanted.contains(slot)) {
            let loss = match code::<M>(slot) {
                code if code == here => 2,
                code if on_show.contains(&code) => 3,
                _ => self.loaded.contains(slot).into(),
            };
            if loss < least {
                (least, best) = (loss, Some(slot));
            }
        }
        let slot = best?;
        *self.glyphs.as_mut().get_mut(usize::from(slot.0))? = *glyph;
        self.wanted.insert(slot);
        self.loaded.remove(slot);
        Some(code::<M>(slot))
    }

    #[inline]
    pub(super) fn next_to_load(&self) -> Option<(Slot, Glyph)> {
        let slot = self.missing().next()?;
        Some((slot, *self.glyphs.as_ref().get(usize::from(slot.0))?))
    }

    pub(super) fn note_loaded(&mut self, slot: Slot) {
        self.loaded.insert(slot);
    }

    /// Whether `code` shows what it is meant to.
    #[inline]
    pub(super) fn is_ready(&self, code: Code) -> bool {
        self.missing().all(|slot| self::code::<M>(slot) != code)
    }

    #[inline]
    fn missing(&self) -> impl Iterator<Item = Slot> {
        let missing = SlotSet(self.wanted.0 & !self.loaded.0);
        let slots = if missing == SlotSet::EMPTY { 0 } else { M::Size::SLOTS };
        (0..slots).map(Slot).filter(move |&slot| missing.contains(slot))
    }
}

#[inline]
pub(super) fn code<M: Model>(slot: Slot) -> Code {
    M::GLYPH_CODES.get(usize::from(slot.0)).copied().unwrap_or(Code::BLANK)
}

pub(super) const fn count<M: Model>() -> usize {
    let slots = M::Size::SLOTS as usize;
    assert!(slots == M::GLYPH_CODES.len(), "a model gives one code for each glyph slot");
    slots
}

fn all<M: Model>() -> impl Iterator<Item = Slot> {
    (0..const { count::<M>() } as u8).map(Slot)
}
