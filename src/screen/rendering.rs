//! Turns the picture into one font, a code for each cell, and glyphs in slots.

use super::mirror::{Mirror, SPACE};
use super::picture::{Cell, Content, PerCell, Picture};
use super::pieces;
use super::slots::{self, Slots};
use crate::model::{Blank, Charset, Model, Storage};
use crate::text::mapping;
use crate::text::unicode::shape;
use crate::{Code, Glyph, Position};

#[derive(Clone)]
pub(super) struct Rendering<M: Model> {
    codes: PerCell<M, Code>,
    pub(super) slots: Slots<M>,
    pub(super) font: u8,
    pub(super) is_exact: bool,
}

/// The picture to load for a character that the module lacks.
pub(super) fn drawing<M: Model>(character: char) -> Option<Glyph> {
    if const { slots::count::<M>() == 0 } {
        return None;
    }
    let glyph = pieces::glyph(shape(character));
    #[cfg(feature = "font")]
    let glyph = glyph.or_else(|| crate::typeface::loadable(shape(character)));
    glyph
}

impl<M: Model> Rendering<M> {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self { codes: Blank::BLANK, slots: Slots::new(), font: 0, is_exact: true }
    }

    #[inline]
    pub(super) fn codes(&self) -> &[Code] {
        M::Size::cells(&self.codes)
    }

    #[inline]
    pub(super) fn code(&self, index: usize) -> Code {
        self.codes().get(index).copied().unwrap_or(SPACE)
    }

    pub(super) fn render(&mut self, model: &M, picture: &Picture<M>, mirror: &Mirror<M>) {
        self.font = best_font(picture, self.font);
        self.is_exact = true;
        self.slots.release_all();
        let charset = mapping::charset::<M>(self.font);
        let lit = !picture.blanked || model.set_blanked(true).is_some();
        // Glyphs that have a slot claim it in a first pass, so that no newcomer takes it.
        let mut pass = Pass::Keep;
        loop {
            let mut waiting = false;
            for (index, &cell) in picture.cells().iter().enumerate() {
                let shown = (pass == Pass::Give).then(|| (mirror.codes(), mirror.code(index)));
                let code = self.code_for(cell, picture, charset, shown);
                waiting |= code.is_none();
                if let Some(place) = M::Size::cells_mut(&mut self.codes).get_mut(index) {
                    *place = code.filter(|_| lit).unwrap_or(SPACE);
                }
            }
            if !waiting {
                return;
            }
            pass = Pass::Give;
        }
    }

    /// Free slots are handed out only if `shown` gives all the module's codes, and this cell's.
    /// Until then a cell that needs one gets `None`.
    #[inline]
    fn code_for(
        &mut self,
        cell: Cell,
        picture: &Picture<M>,
        charset: &Charset,
        shown: Option<(&[Code], Code)>,
    ) -> Option<Code> {
        self.is_exact &= !cell.is_degraded();
        let (glyph, plain) = match cell.content() {
            Content::Glyph(index) => {
                let entry = picture.glyph(index);
                (Some(entry.glyph), entry.fallback())
            }
            Content::Character(character) => {
                if let Some(code) = charset.code(character) {
                    return Some(code);
                }
                let mut glyph = drawing::<M>(character);
                if glyph.is_none()
                    && mapping::nearest(charset, character).is_none()
                    && charset.code(picture.replacement).is_none()
                {
                    (glyph, self.is_exact) = (drawing::<M>(picture.replacement), false);
                }
                (glyph, character)
            }
        };
        if let Some(glyph) = &glyph {
            let code = match self.slots.claim_equal(glyph) {
                None => shown.map(|(all, here)| self.slots.claim_free(glyph, all, here))?,
                kept => kept,
            };
            if code.is_some() {
                return code;
            }
        }
        self.is_exact = false;
        Some(mapping::nearest_or(charset, plain, picture.replacement))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Pass {
    Keep,
    Give,
}

/// One font serves the whole screen: no datasheet says that two can share it.
fn best_font<M: Model>(picture: &Picture<M>, current: u8) -> u8 {
    if M::FONTS.len() < 2 {
        return 0;
    }
    // Doubling makes room for the current font to win a tie.
    let weigh = |&font: &u8| 2 * shortfall(picture, font) + u32::from(font != current);
    (0..M::FONTS.len() as u8).min_by_key(weigh).unwrap_or(0)
}

/// How badly `font` serves the picture. One character that is not shown exactly outweighs any
/// number of drawn ones, and a stand-in is better than none, also if the slots run out.
fn shortfall<M: Model>(picture: &Picture<M>, font: u8) -> u32 {
    let charset = mapping::charset::<M>(font);
    let mut sum = 0;
    for cell in picture.cells() {
        if let Content::Character(character @ '\u{80}'..) = cell.content()
            && charset.code(character).is_none()
        {
            let weight = if drawing::<M>(character).is_some() { 1 } else { 512 };
            sum += weight << u8::from(mapping::nearest(charset, character).is_none());
        }
    }
    sum
}

pub(super) fn has_marks<M: Model>(model: &M) -> bool {
    model.open_punctuation(Position::HOME).is_some()
}
