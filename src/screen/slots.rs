//! Which glyph is, or is to be, in which slot.

use super::blocks;
use super::picture::PerSlot;
use crate::model::{Blank, Geometry, Model};
use crate::table::Symbol;
use crate::{Code, Glyph, Slot};

/// A bit for each slot.
#[derive(Clone, Copy, PartialEq, Eq)]
struct SlotSet(u32);

impl SlotSet {
    const EMPTY: Self = Self(0);

    fn contains(self, slot: usize) -> bool {
        self.0 & Self::bit(slot) != 0
    }

    fn insert(&mut self, slot: usize) {
        self.0 |= Self::bit(slot);
    }

    fn remove(&mut self, slot: usize) {
        self.0 &= !Self::bit(slot);
    }

    fn bit(slot: usize) -> u32 {
        1 << slot
    }
}

impl Blank for Glyph {
    const BLANK: Self = Self::BLANK;
}

#[derive(Clone)]
#[repr(C)]
pub(super) struct Slots<M: Model> {
    /// The slots that the picture needs.
    wanted: SlotSet,
    /// The slots whose glyph the module has.
    loaded: SlotSet,
    glyphs: PerSlot<M, Glyph>,
}

impl<M: Model> Slots<M> {
    pub(super) const fn new() -> Self {
        Self { glyphs: Blank::BLANK, wanted: SlotSet::EMPTY, loaded: SlotSet::EMPTY }
    }

    /// Has every glyph loaded again. Each keeps its slot, so that the display does not flicker.
    pub(super) fn forget_loaded(&mut self) {
        self.loaded = SlotSet::EMPTY;
    }

    pub(super) fn release_all(&mut self) {
        self.wanted = SlotSet::EMPTY;
    }

    /// Claims the slot that has `glyph`.
    pub(super) fn claim_equal(&mut self, glyph: &Glyph) -> Option<Code> {
        let slot = self.glyphs.as_ref().iter().position(|held| held.matches(glyph))?;
        self.wanted.insert(slot);
        Some(code::<M>(slot))
    }

    /// Gives `glyph` the unclaimed slot whose loss matters least: an empty one, then one that is
    /// not `on_show`, then the one that is shown in `cell`, which is to get the glyph.
    pub(super) fn claim_free(
        &mut self,
        glyph: &Glyph,
        on_show: &[Code],
        cell: usize,
    ) -> Option<Code> {
        let (mut least, mut best) = (Loss::Wanted, 0);
        for slot in 0..count::<M>() {
            let loss = self.loss(slot, on_show, cell);
            if loss < least {
                (least, best) = (loss, slot);
            }
        }
        if least == Loss::Wanted {
            return None;
        }
        self.glyphs.as_mut().get_mut(best)?.copy_from(glyph);
        self.wanted.insert(best);
        self.loaded.remove(best);
        Some(code::<M>(best))
    }

    fn loss(&self, slot: usize, on_show: &[Code], cell: usize) -> Loss {
        match code::<M>(slot) {
            _ if self.wanted.contains(slot) => Loss::Wanted,
            code if on_show.get(cell) == Some(&code) => Loss::ShownHere,
            code if on_show.contains(&code) => Loss::ShownElsewhere,
            _ if self.loaded.contains(slot) => Loss::Unseen,
            _ => Loss::Empty,
        }
    }

    #[inline]
    pub(super) fn next_to_load(&self) -> Option<(Slot, Code, &Glyph)> {
        let slot = self.missing().next()?;
        Some((Slot(slot as u8), code::<M>(slot), self.glyphs.as_ref().get(slot)?))
    }

    pub(super) fn note_loaded(&mut self, slot: Slot) {
        self.loaded.insert(slot.0.into());
    }

    /// Whether `code` is anything but a glyph that is yet to be loaded.
    #[inline]
    pub(super) fn is_ready(&self, code: Code) -> bool {
        self.missing().all(|slot| self::code::<M>(slot) != code)
    }

    #[inline]
    fn missing(&self) -> impl Iterator<Item = usize> {
        let missing = SlotSet(self.wanted.0 & !self.loaded.0);
        let slots = if missing == SlotSet::EMPTY { 0 } else { count::<M>() };
        (0..slots).filter(move |&slot| missing.contains(slot))
    }
}

/// The glyph to load for a `shape` that the module lacks.
#[inline(always)]
pub(super) fn drawing<M: Model>(shape: Symbol) -> Option<Glyph> {
    if count::<M>() == 0 {
        return None;
    }
    let glyph = blocks::glyph(shape);
    #[cfg(feature = "font")]
    let glyph = glyph.or_else(|| crate::typeface::loadable(shape));
    glyph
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

#[inline]
fn code<M: Model>(slot: usize) -> Code {
    M::GLYPH_CODES.get(slot).copied().unwrap_or(Code::BLANK)
}

pub(super) const fn count<M: Model>() -> usize {
    const {
        let slots = M::Size::SLOTS as usize;
        assert!(slots == M::GLYPH_CODES.len(), "a model gives one code for each glyph slot");
        slots
    }
}
