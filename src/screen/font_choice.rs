//! Chooses the one font that serves the whole screen: no datasheet says that two can share it.

use super::cell::Cell;
use super::picture::Picture;
use super::slots::{self, drawing};
use crate::model::Model;
use crate::module_state::Digest;
use crate::text::FontIndex;
use crate::text::unicode::shape;

/// One character that cannot be shown exactly outweighs any number of drawn ones.
const UNDRAWN: u32 = 512;

/// A font, and the text that it was chosen for.
#[derive(Clone, Copy)]
pub(super) struct FontChoice {
    pub(super) font: FontIndex,
    /// Of its characters beyond ASCII. Weighing the fonts is slow, and most edits keep these.
    digest: Digest,
}

impl FontChoice {
    /// The choice for ASCII on a module that has just started.
    pub(super) const FIRST: Self = Self { font: FontIndex::FIRST, digest: Digest::EMPTY };

    /// Chooses the font that shows `picture` best. The present one wins a tie.
    pub(super) fn revise<M: Model>(&mut self, picture: &Picture<M>) {
        if M::FONTS.len() < 2 {
            return;
        }
        let mut digest = Digest::EMPTY;
        for character in picture.cells().iter().filter_map(Cell::beyond_ascii) {
            digest = digest.with(&(character as u16).to_le_bytes());
        }
        if core::mem::replace(&mut self.digest, digest) == digest {
            return;
        }
        let (present, mut least) = (self.font, u32::MAX);
        for font in FontIndex::all::<M>() {
            let penalty = penalty(picture, font);
            if penalty < least || (penalty == least && font == present) {
                (self.font, least) = (font, penalty);
            }
        }
    }
}

/// How badly `font` serves the picture.
fn penalty<M: Model>(picture: &Picture<M>, font: FontIndex) -> u32 {
    let (mut sum, mut drawn) = (0, 0);
    for shape in picture.cells().iter().filter_map(Cell::beyond_ascii).map(shape) {
        if font.code::<M>(shape).is_some() {
            continue;
        }
        let is_drawn = drawing::<M>(shape).is_some();
        drawn += usize::from(is_drawn);
        // A character that may get no slot counts double if it has no stand-in either.
        let has_slot = is_drawn && drawn <= slots::count::<M>();
        let is_lost = !has_slot && font.nearest::<M>(shape).is_none();
        sum += if is_drawn { 1 } else { UNDRAWN } * if is_lost { 2 } else { 1 };
    }
    sum
}
