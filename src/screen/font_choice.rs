//! Chooses the one font that serves the whole screen: no datasheet says that two can share it.

use super::cell::Content;
use super::picture::Picture;
use super::rendering::drawing;
use super::slots;
use crate::model::Model;
use crate::text::FontIndex;
use crate::text::unicode::shape;

/// One character that cannot be shown exactly outweighs any number of drawn ones.
const UNDRAWN: u32 = 512;

/// The font that shows `picture` best. The `current` one wins a tie.
pub(super) fn best_font<M: Model>(picture: &Picture<M>, current: FontIndex) -> FontIndex {
    if M::FONTS.len() < 2 {
        return FontIndex::FIRST;
    }
    let (mut best, mut least) = (current, penalty(picture, current, u32::MAX));
    for font in FontIndex::all::<M>().filter(|&font| font != current) {
        let penalty = penalty(picture, font, least);
        if penalty < least {
            (best, least) = (font, penalty);
        }
    }
    best
}

/// How badly `font` serves the picture. Counting stops at `limit`.
fn penalty<M: Model>(picture: &Picture<M>, font: FontIndex, limit: u32) -> u32 {
    let (mut sum, mut drawn) = (0, 0);
    for cell in picture.cells() {
        if sum >= limit {
            break;
        } else if cell.ascii().is_some() {
            continue;
        }
        let Content::Character(character) = cell.content() else { continue };
        let shape = shape(character);
        if font.code::<M>(shape).is_some() {
            continue;
        }
        let is_drawn = drawing::<M>(shape).is_some();
        drawn += usize::from(is_drawn);
        // A character that may get no slot counts double if it has no stand-in either.
        let has_slot = is_drawn && drawn <= slots::count::<M>();
        let is_lost = !has_slot && font.stand_in::<M>(shape).is_none();
        sum += if is_drawn { 1 } else { UNDRAWN } * if is_lost { 2 } else { 1 };
    }
    sum
}
