//! Counts the glyph slots that a picture needs, in one font and case.

use core::marker::PhantomData;
use core::ptr;

use super::blocks;
use super::cell::{Cell, Content};
use super::drawing::drawing;
use super::slots;
use crate::model::Model;
use crate::table::Symbol;
use crate::text::unicode::shape;
use crate::text::word::{Case, Script};
use crate::text::{FontIndex, Notes};

/// No module has more slots, so further glyphs are counted without checking for duplicates.
const MOST_GLYPHS: usize = 16;

/// How badly a cell needs a glyph that its font lacks, from most to least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Need {
    /// No stand-in fits its cell, or it would mix scripts within a word.
    Vital,
    /// It is a part of a widget, or the user's own glyph.
    Picture,
    /// Its stand-in is readable enough, or it is ASCII, which is written without reserving a slot.
    Optional,
}

impl Need {
    pub(super) fn of<M: Model>(symbol: Symbol, shape: Symbol, font: FontIndex) -> Self {
        if Script::of(symbol).is_some_and(Script::has_case) {
            if font.has_letter::<M>(shape) { Self::Optional } else { Self::Vital }
        } else if blocks::glyph(shape).is_some() {
            Self::Picture
        } else if shape.to_ascii().is_some() || font.nearest::<M>(shape).is_some() {
            Self::Optional
        } else {
            Self::Vital
        }
    }
}

#[derive(Clone)]
pub(super) struct Demand<M> {
    pub(super) font: FontIndex,
    pub(super) case: Case,
    /// How many characters neither the font nor a slot can show.
    pub(super) lost: u8,
    glyph_count: u8,
    /// The first `MOST_GLYPHS` distinct glyphs, each as its shape or its index as a user glyph.
    glyphs: [u16; MOST_GLYPHS],
    model: PhantomData<M>,
}

impl<M: Model> Demand<M> {
    pub(super) const fn new() -> Self {
        let (font, case) = (FontIndex::FIRST, Case::AsWritten);
        Self { font, case, lost: 0, glyph_count: 0, glyphs: [0; MOST_GLYPHS], model: PhantomData }
    }

    /// No demand yet, in the first font and with words as they are written.
    pub(super) fn first(model: &M) -> Self {
        Self { font: FontIndex::first(model), ..Self::new() }
    }

    /// Resets it to [`first`](Self::first).
    pub(super) fn restart(&mut self, model: &M) {
        (self.font, self.case) = (FontIndex::first(model), Case::AsWritten);
        (self.lost, self.glyph_count) = (0, 0);
    }

    /// Restarts the count in the next font or, after the last font, in capitals. Returns `false` if
    /// every style has been tried.
    pub(super) fn try_next(&mut self, model: &M) -> bool {
        (self.lost, self.glyph_count) = (0, 0);
        loop {
            (self.font, self.case) = match (self.font.next::<M>(), self.case) {
                (Some(font), case) => (font, case),
                (None, Case::AsWritten) => (FontIndex::first(model), Case::Capitals),
                (None, Case::Capitals) => return false,
            };
            let has_capitals = slots::count::<M>() > 0 || self.font.has_other_capitals::<M>();
            if self.case == Case::AsWritten || has_capitals {
                return true;
            }
        }
    }

    /// How many glyphs get no slot.
    pub(super) fn overflow(&self) -> u8 {
        self.glyph_count.saturating_sub(slots::count::<M>() as u8)
    }

    /// How many characters and glyphs cannot be shown.
    pub(super) fn shortfall(&self) -> u8 {
        self.lost.saturating_add(self.overflow())
    }

    pub(super) fn add_cells(&mut self, cells: &[Cell]) {
        for cell in cells.iter().filter(|cell| cell.ascii().is_none()) {
            self.add_cell(cell, cells);
        }
    }

    /// Adds `cell`, which is one of `cells`, unless an earlier one is the same.
    pub(super) fn add_cell(&mut self, cell: &Cell, cells: &[Cell]) {
        // Comparing cells is much faster than looking them up.
        if cells.iter().find(|other| *other == cell).is_some_and(|first| ptr::eq(first, cell)) {
            match cell.content() {
                Content::Glyph(index) => self.add_glyph(index as u16),
                Content::Character(symbol) => self.add(symbol, cell.notes()),
            }
        }
    }

    pub(super) fn add(&mut self, symbol: Symbol, notes: Notes) {
        let shape = shape(self.case.apply(symbol, notes));
        if self.font.code::<M>(shape).is_some() {
            return;
        }
        match Need::of::<M>(symbol, shape, self.font) {
            Need::Optional => {}
            Need::Picture if slots::count::<M>() == 0 => {}
            _ if drawing::<M>(shape).is_some() => self.add_glyph(shape.0),
            _ => self.lost = self.lost.saturating_add(1),
        }
    }

    /// Adds a character that may be on show. With a fixed font, one that neither case has is not.
    pub(super) fn add_neighbour(&mut self, model: &M, symbol: Symbol) {
        let lost = self.lost;
        self.add(symbol, Notes::MAY_BE_CAPITAL);
        if self.lost > lost
            && model.fixed_font().is_some()
            && !Self::some_style_shows(model, symbol)
        {
            self.lost = lost;
        }
    }

    fn some_style_shows(model: &M, symbol: Symbol) -> bool {
        let mut alone = Self::first(model);
        loop {
            alone.add(symbol, Notes::MAY_BE_CAPITAL);
            let is_shown = alone.lost == 0;
            if is_shown || !alone.try_next(model) {
                return is_shown;
            }
        }
    }

    fn add_glyph(&mut self, name: u16) {
        let count = usize::from(self.glyph_count);
        if !self.glyphs.iter().take(count).any(|&known| known == name) {
            if let Some(place) = self.glyphs.get_mut(count) {
                *place = name;
            }
            self.glyph_count = self.glyph_count.saturating_add(1);
        }
    }
}

/// Whether no font can show `text` in its written case, together with the cells in `others`.
pub(super) fn needs_capitals<M: Model>(
    model: &M,
    text: impl Iterator<Item = Cell> + Clone,
    others: &[Cell],
) -> bool {
    let mut demand = Demand::first(model);
    loop {
        demand.add_cells(others);
        let before = demand.shortfall();
        let letters = text.clone().filter(|cell| cell.notes().contains(Notes::MAY_BE_CAPITAL));
        letters.for_each(|cell| demand.add(cell.symbol(), cell.notes()));
        if demand.shortfall() == before {
            return false;
        }
        if !demand.try_next(model) || demand.case == Case::Capitals {
            return true;
        }
    }
}
