//! Counts the glyph slots that a picture cannot do without, in one font and case.

use core::marker::PhantomData;

use super::blocks;
use super::cell::{Cell, Content};
use super::slots::{self, drawing};
use crate::model::Model;
use crate::text::unicode::shape;
use crate::text::word::{Case, Script, Word};
use crate::text::{FontIndex, Notes};

/// No module has more slots, so further glyphs are counted without being told apart.
const MOST_GLYPHS: usize = 16;

/// How badly a cell needs a glyph that its font lacks, from most to least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Need {
    /// No stand-in fits its cell, or it would mix scripts within a word.
    Vital,
    /// It is a part of a widget, or the user's own glyph.
    Picture,
    /// Its stand-in reads well enough.
    Optional,
}

impl Need {
    pub(super) fn of<M: Model>(character: char, shape: char, font: FontIndex) -> Self {
        if Script::of(character).is_some_and(Script::has_case) {
            if font.has_letter::<M>(shape) { Self::Optional } else { Self::Vital }
        } else if blocks::glyph(shape).is_some() {
            Self::Picture
        } else if font.nearest::<M>(shape).is_some() {
            Self::Optional
        } else {
            Self::Vital
        }
    }
}

pub(super) struct Demand<M> {
    pub(super) font: FontIndex,
    case: Case,
    /// The first of the different glyphs, each as its shape or as the index of a user glyph.
    glyphs: [u16; MOST_GLYPHS],
    glyph_count: usize,
    /// How many characters neither the font nor a slot can show.
    lost: usize,
    model: PhantomData<M>,
}

impl<M: Model> Demand<M> {
    /// An empty demand for each font that words can be shown in with `case`.
    pub(super) fn in_each_font(case: Case) -> impl Iterator<Item = Self> {
        let allows_case = move |font: &FontIndex| {
            case == Case::AsWritten || slots::count::<M>() > 0 || font.knows_other_capitals::<M>()
        };
        FontIndex::all::<M>().filter(allows_case).map(move |font| Self {
            font,
            case,
            glyphs: [0; MOST_GLYPHS],
            glyph_count: 0,
            lost: 0,
            model: PhantomData,
        })
    }

    /// How many characters and glyphs cannot be shown.
    pub(super) fn shortfall(&self) -> usize {
        self.lost + self.glyph_count.saturating_sub(slots::count::<M>())
    }

    pub(super) fn needs_slots(&self) -> bool {
        self.glyph_count > 0
    }

    pub(super) fn lacks_only_slots(&self) -> bool {
        self.lost == 0
    }

    pub(super) fn add_sign(&mut self, shape: char) {
        if self.font.nearest::<M>(shape).is_none() {
            self.draw_or_lose(shape);
        }
    }

    pub(super) fn add_word(&mut self, word: &Word<'_>) {
        for shape in word.shapes(self.case) {
            if !self.font.has_letter::<M>(shape) {
                self.draw_or_lose(shape);
            }
        }
    }

    pub(super) fn add_cells(&mut self, cells: &[Cell]) {
        for (index, cell) in cells.iter().enumerate() {
            match cell.content() {
                Content::Glyph(glyph) => self.add_glyph(glyph as u16),
                // Comparing cells is much faster than looking them up.
                _ if cell.ascii().is_some() || cells.iter().take(index).any(|it| it == cell) => {}
                Content::Character(character) => self.add_character(character, cell.notes()),
            }
        }
    }

    /// Adds `text` as if none of it were spelled out, leaving out what cannot be shown at all.
    pub(super) fn add_text(&mut self, text: impl Iterator<Item = char>) {
        for character in text.filter(|character| !character.is_ascii()) {
            self.add_character(character, Notes::MAY_BE_CAPITAL);
        }
    }

    fn add_character(&mut self, character: char, notes: Notes) {
        let shape = shape(self.case.apply(character, notes));
        if self.font.code::<M>(shape).is_some() {
            return;
        }
        match Need::of::<M>(character, shape, self.font) {
            Need::Optional => {}
            _ if drawing::<M>(shape).is_some() => self.add_glyph(shape as u16),
            Need::Picture => {}
            // What no choice can show is no reason against this one.
            Need::Vital => self.lost += usize::from(may_be_shown::<M>(character, shape)),
        }
    }

    fn draw_or_lose(&mut self, shape: char) {
        match drawing::<M>(shape) {
            Some(_) => self.add_glyph(shape as u16),
            None => self.lost += 1,
        }
    }

    fn add_glyph(&mut self, name: u16) {
        if !self.glyphs.iter().take(self.glyph_count).any(|&known| known == name) {
            if let Some(place) = self.glyphs.get_mut(self.glyph_count) {
                *place = name;
            }
            self.glyph_count += 1;
        }
    }
}

/// Whether another font or case might show `character`.
fn may_be_shown<M: Model>(character: char, shape: char) -> bool {
    let in_capitals = self::shape(Case::Capitals.apply(character, Notes::MAY_BE_CAPITAL));
    let as_written = self::shape(character);
    FontIndex::all::<M>().any(|font| match Script::of(character).is_some_and(Script::has_case) {
        true => font.has_letter::<M>(in_capitals) || font.has_letter::<M>(as_written),
        false => font.nearest::<M>(shape).is_some(),
    })
}
