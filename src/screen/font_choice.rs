//! Chooses the one font that serves the whole screen: no datasheet says that two can share it.

#[cfg(feature = "font")]
use core::cmp::Ordering;

use super::cell::Cell;
#[cfg(feature = "font")]
use super::demand::Demand;
use super::picture::Picture;
use super::slots::{self, drawing};
use crate::model::Model;
use crate::module_state::Digest;
use crate::table::Symbol;
use crate::text::FontIndex;
use crate::text::unicode::shape;
#[cfg(feature = "font")]
use crate::text::word::Case;

/// One character that cannot be shown exactly outweighs any number of drawn ones.
const UNDRAWN: u32 = 512;

/// A font and a case for words, and the text that they were chosen for.
#[derive(Clone, Copy)]
pub(super) struct FontChoice {
    pub(super) font: FontIndex,
    #[cfg(feature = "font")]
    case: Case,
    /// Of its cells beyond ASCII. Weighing the fonts is slow, and most edits keep these.
    digest: Digest,
}

impl FontChoice {
    /// The choice for ASCII on a module that has just started.
    pub(super) const FIRST: Self = Self {
        font: FontIndex::FIRST,
        #[cfg(feature = "font")]
        case: Case::AsWritten,
        digest: Digest::EMPTY,
    };

    /// The character to show for `cell`, which holds one.
    pub(super) fn symbol_of(&self, cell: &Cell) -> Symbol {
        #[cfg(feature = "font")]
        return self.case.apply(cell.symbol(), cell.notes());
        #[cfg(not(feature = "font"))]
        return cell.symbol();
    }

    /// Chooses what shows `picture` best. The present font wins a tie.
    pub(super) fn revise<M: Model>(&mut self, picture: &Picture<M>) {
        if M::FONTS.len() < 2 && !cfg!(feature = "font") {
            return;
        }
        let mut digest = Digest::EMPTY;
        // User glyphs count only where letters compete with them for slots.
        let counts =
            |cell: &&Cell| cell.is_beyond_ascii() || (cfg!(feature = "font") && cell.is_glyph());
        for cell in picture.cells().iter().filter(counts) {
            digest = digest.with(&cell.to_bytes());
        }
        if core::mem::replace(&mut self.digest, digest) != digest {
            self.choose(picture);
        }
    }

    #[cfg(not(feature = "font"))]
    fn choose<M: Model>(&mut self, picture: &Picture<M>) {
        let (present, mut least) = (self.font, u32::MAX);
        for font in FontIndex::all::<M>() {
            let penalty = penalty(picture, &Self { font, ..*self });
            if penalty < least || (penalty == least && font == present) {
                (self.font, least) = (font, penalty);
            }
        }
    }

    /// Whole words come first, then their own case, and then the fewest stand-ins and glyphs.
    #[cfg(feature = "font")]
    fn choose<M: Model>(&mut self, picture: &Picture<M>) {
        let (present, mut least) = (self.font, (u8::MAX, u32::MAX));
        let mut demand = Demand::<M>::first();
        loop {
            demand.add_cells(picture.cells());
            let candidate = Self { font: demand.font, case: demand.case, ..*self };
            let penalty = if M::FONTS.len() < 2 { 0 } else { penalty(picture, &candidate) };
            let is_same_case = candidate.case == self.case;
            let is_better = match demand.shortfall().cmp(&least.0) {
                Ordering::Equal if penalty == least.1 => is_same_case && candidate.font == present,
                Ordering::Equal => is_same_case && penalty < least.1,
                order => order.is_lt(),
            };
            if is_better {
                (*self, least) = (candidate, (demand.shortfall(), penalty));
            }
            if !demand.try_next() || (least.0 == 0 && demand.case != self.case) {
                return;
            }
        }
    }
}

/// How badly `choice` serves the picture.
fn penalty<M: Model>(picture: &Picture<M>, choice: &FontChoice) -> u32 {
    let (font, mut sum, mut drawn) = (choice.font, 0, 0);
    for cell in picture.cells().iter().filter(|cell| cell.is_beyond_ascii()) {
        let shape = shape(choice.symbol_of(cell));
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
