//! Turns the picture into one font, a code for each cell, and glyphs in slots.

use core::borrow::Borrow;

use super::mirror::{Mirror, SPACE};
use super::picture::{Cell, Content, PerCell, Picture};
use super::pieces;
use super::slots::{self, Slots};
use crate::model::{Blank, Charset, Model, Storage};
use crate::text::mapping;
use crate::text::unicode::shape;
use crate::{Code, Glyph};

// The small fields come first, where a small core reaches them with short instructions.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Rendering<M: Model> {
    pub(super) font: u8,
    pub(super) is_exact: bool,
    pub(super) slots: Slots<M>,
    codes: PerCell<M, Code>,
}

/// The picture to load for a character that the module lacks.
pub(super) fn drawing<M: Model>(character: char) -> Option<impl Borrow<Glyph> + use<M>> {
    if slots::count::<M>() == 0 {
        return None;
    }
    let shape = shape(character);
    let glyph = pieces::glyph(shape);
    #[cfg(feature = "font")]
    let glyph = glyph.copied().or_else(|| crate::typeface::loadable(shape));
    glyph
}

impl<M: Model> Rendering<M> {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self { codes: Blank::BLANK, slots: Slots::new(), font: 0, is_exact: false }
    }

    #[inline]
    pub(super) fn codes(&self) -> &[Code] {
        M::Size::cells(&self.codes)
    }

    #[inline]
    pub(super) fn code(&self, index: usize) -> Code {
        self.codes().get(index).copied().unwrap_or(SPACE)
    }

    // Inlined in an update, it runs out of registers on a small core.
    #[inline(never)]
    pub(super) fn render(&mut self, model: &M, picture: &Picture<M>, mirror: &Mirror<M>) {
        self.font = best_font(picture, self.font);
        self.slots.release_all();
        let charset = mapping::charset::<M>(self.font);
        let lit = !picture.controls.blanked || model.set_blanked(true).is_some();
        // Glyphs that have a slot claim it in a first pass, so that no newcomer takes it. A
        // second pass gives slots to those that had to fall back.
        let mut shown = None;
        loop {
            self.is_exact = true;
            for (index, cell) in picture.cells().iter().enumerate() {
                self.is_exact &= !cell.is_degraded();
                let code = self.code_for(cell, index, picture, charset, shown);
                if let Some(place) = M::Size::cells_mut(&mut self.codes).get_mut(index) {
                    *place = if lit { code } else { SPACE };
                }
            }
            if self.is_exact || shown.replace(mirror).is_some() {
                return;
            }
        }
    }

    /// Free slots are handed out only if it is told what is `shown`.
    #[inline]
    fn code_for(
        &mut self,
        cell: &Cell,
        index: usize,
        picture: &Picture<M>,
        charset: &Charset,
        shown: Option<&Mirror<M>>,
    ) -> Code {
        let mut drawn;
        let (glyph, plain) = match cell.content() {
            Content::Glyph(entry) => {
                let Some(entry) = picture.glyph(entry) else { return SPACE };
                (Some(&entry.glyph), entry.fallback.character().unwrap_or(mapping::REPLACEMENT))
            }
            Content::Character(character) => {
                if let Some(code) = charset.code(character) {
                    return code;
                }
                drawn = drawing::<M>(character);
                if drawn.is_none()
                    && mapping::nearest(charset, character).is_none()
                    && charset.code(picture.replacement).is_none()
                {
                    (drawn, self.is_exact) = (drawing::<M>(picture.replacement), false);
                }
                (drawn.as_ref().map(Borrow::borrow), character)
            }
        };
        let claimed = glyph.and_then(|glyph| {
            let kept = self.slots.claim_equal(glyph);
            kept.or_else(|| self.slots.claim_free(glyph, shown?.codes(), index))
        });
        claimed.unwrap_or_else(|| {
            self.is_exact = false;
            mapping::nearest_or(charset, plain, picture.replacement)
        })
    }
}

/// One font serves the whole screen: no datasheet says that two can share it. The `current` one
/// wins a tie.
fn best_font<M: Model>(picture: &Picture<M>, current: u8) -> u8 {
    if M::FONTS.len() < 2 {
        return 0;
    }
    let (mut best, mut least) = (0, u32::MAX);
    for font in 0..M::FONTS.len() as u8 {
        // Doubling makes room for the tie.
        let weight = 2 * shortfall(picture, font) + u32::from(font != current);
        if weight < least {
            (best, least) = (font, weight);
        }
        if least == 0 {
            break;
        }
    }
    best
}

/// How badly `font` serves the picture. One character that is not shown exactly outweighs any
/// number of drawn ones, and a stand-in is better than none, also if the slots run out.
fn shortfall<M: Model>(picture: &Picture<M>, font: u8) -> u32 {
    let charset = mapping::charset::<M>(font);
    let mut sum = 0;
    for cell in picture.cells() {
        if let Some(character @ '\u{80}'..) = cell.character()
            && charset.code(character).is_none()
        {
            let weight = if drawing::<M>(character).is_some() { 1 } else { 512 };
            sum += weight << u8::from(mapping::nearest(charset, character).is_none());
        }
    }
    sum
}
