//! Chooses the one font that serves the whole screen: few datasheets say that two can share it.

use super::cell::Cell;
#[cfg(feature = "font")]
use super::demand::Demand;
use super::picture::Picture;
use super::slots::{self, drawing};
use crate::model::Model;
use crate::module_state::Digest;
use crate::table::Symbol;
use crate::text::FontIndex;
#[cfg(feature = "font")]
use crate::text::Notes;
use crate::text::unicode::shape;
#[cfg(feature = "font")]
use crate::text::word::Case;

/// One character that cannot be shown exactly outweighs any number of drawn ones.
const UNDRAWN: u32 = 512;
/// The case outweighs any [`penalty`], and a letter that is lost outweighs the case.
#[cfg(feature = "font")]
const OTHER_CASE: u32 = 1 << 23;
#[cfg(feature = "font")]
const SHORTFALL: u32 = 2 * OTHER_CASE;

/// A font and a case for words, and the text that they were chosen for.
#[derive(Clone, Copy)]
pub(super) struct FontChoice {
    pub(super) font: FontIndex,
    #[cfg(feature = "font")]
    case: Case,
    /// A short digest of the letters of its words.
    #[cfg(feature = "font")]
    words: u16,
    /// Of its cells beyond ASCII. Weighing the fonts is slow, and most edits keep these.
    digest: Digest,
}

impl FontChoice {
    /// The choice for ASCII on a module that has just started.
    pub(super) const FIRST: Self = Self {
        font: FontIndex::FIRST,
        #[cfg(feature = "font")]
        case: Case::AsWritten,
        #[cfg(feature = "font")]
        words: 0,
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

    /// Whole words come first, then the case that suits them, and then the fewest stand-ins and
    /// glyphs.
    #[cfg(feature = "font")]
    fn choose<M: Model>(&mut self, picture: &Picture<M>) {
        let (present, wanted_case) = (self.font, self.wanted_case(picture.cells()));
        let (mut demand, mut least) = (Demand::<M>::first(), u32::MAX);
        loop {
            demand.add_cells(picture.cells());
            let candidate = Self { font: demand.font, case: demand.case, ..*self };
            let penalty = if M::FONTS.len() < 2 { 0 } else { penalty(picture, &candidate) };
            let rank = u32::from(demand.shortfall()) * SHORTFALL
                + if candidate.case == wanted_case { 0 } else { OTHER_CASE }
                + penalty;
            if rank < least || (rank == least && candidate.font == present) {
                (*self, least) = (candidate, rank);
            }
            if !demand.try_next() || (least < OTHER_CASE && demand.case != wanted_case) {
                return;
            }
        }
    }

    /// Words stay in capitals for as long as they are the same, and moving text asks for one case.
    /// Otherwise they would flicker whenever a bar or a step of the text frees a slot.
    #[cfg(feature = "font")]
    fn wanted_case(&mut self, cells: &[Cell]) -> Case {
        let (mut words, mut notes) = (0_u16, Notes::empty());
        for cell in cells.iter().filter(|cell| cell.notes().contains(Notes::MAY_BE_CAPITAL)) {
            (words, notes) =
                (words.rotate_left(3).wrapping_add(cell.symbol().0), notes | cell.notes());
        }
        match core::mem::replace(&mut self.words, words) {
            _ if notes.contains(Notes::WANTS_CAPITALS) => Case::Capitals,
            old if old == words => self.case,
            _ => Case::AsWritten,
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
