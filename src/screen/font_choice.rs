//! Chooses one font for the whole screen, since few datasheets say that fonts can be mixed.

use core::marker::PhantomData;
use core::mem;

use super::cell::Cell;
#[cfg(feature = "font")]
use super::demand::Demand;
use super::drawing::drawing;
use super::slots;
use crate::digest::Digest;
use crate::model::Model;
use crate::table::Symbol;
use crate::text::FontIndex;
#[cfg(feature = "font")]
use crate::text::Notes;
use crate::text::unicode::shape;
#[cfg(feature = "font")]
use crate::text::word::Case;

/// The penalty for a character with no drawing. It outweighs any number of drawn ones.
const UNDRAWN: u16 = 512;
/// The wrong case costs more than all cell penalties together, and a lost letter more still.
#[cfg(feature = "font")]
const OTHER_CASE: u32 = 1 << 23;
#[cfg(feature = "font")]
const SHORTFALL: u32 = 2 * OTHER_CASE;

/// A font, and a case for words.
#[derive(Clone, Copy)]
pub(super) struct Style {
    pub(super) font: FontIndex,
    #[cfg(feature = "font")]
    case: Case,
}

impl Style {
    const FIRST: Self = Self {
        font: FontIndex::FIRST,
        #[cfg(feature = "font")]
        case: Case::AsWritten,
    };

    /// The character to show for `cell`, which must not hold a glyph.
    pub(super) fn symbol_of(self, cell: &Cell) -> Symbol {
        #[cfg(feature = "font")]
        return self.case.apply(cell.symbol(), cell.notes());
        #[cfg(not(feature = "font"))]
        return cell.symbol();
    }
}

/// The best style, a digest of the text it was chosen for, and the state of scoring the others.
///
/// Showing whole words matters most, then the case that suits them, and then the fewest stand-ins
/// and glyphs. The present font wins a tie.
#[derive(Clone)]
pub(super) struct FontChoice<M> {
    pub(super) best: Style,
    /// The style that is being scored.
    candidate: Style,
    present: FontIndex,
    /// How many cells so far need a drawn glyph in the candidate style.
    drawn: u8,
    #[cfg(feature = "font")]
    wanted_case: Case,
    /// A short digest of the letters of the words.
    #[cfg(feature = "font")]
    words: u16,
    /// A digest of the non-ASCII cells. Scoring is slow, and most edits leave these cells alone.
    digest: Digest,
    /// The candidate's penalty for the cells so far. `least_penalty` is the best style's total.
    penalty: u32,
    least_penalty: u32,
    #[cfg(feature = "font")]
    demand: Demand<M>,
    model: PhantomData<M>,
}

impl<M: Model> FontChoice<M> {
    pub(super) const fn new() -> Self {
        Self {
            best: Style::FIRST,
            candidate: Style::FIRST,
            present: FontIndex::FIRST,
            drawn: 0,
            #[cfg(feature = "font")]
            wanted_case: Case::AsWritten,
            #[cfg(feature = "font")]
            words: 0,
            digest: Digest::EMPTY,
            penalty: 0,
            least_penalty: 0,
            #[cfg(feature = "font")]
            demand: Demand::new(),
            model: PhantomData,
        }
    }

    /// Goes back to the first font, which a module has after its start-up.
    pub(super) fn reset(&mut self) {
        self.best.font = FontIndex::FIRST;
        self.note_ascii();
    }

    /// Takes the module's only font, if it has no choice.
    #[inline]
    pub(super) fn heed_fixed_font(&mut self, model: &M) {
        if let Some(font) = model.fixed_font() {
            self.best.font = FontIndex(font);
        }
    }

    /// Notes a picture that is all ASCII, which the present font serves as well as any.
    pub(super) fn note_ascii(&mut self) {
        self.digest = Digest::EMPTY;
        #[cfg(feature = "font")]
        {
            (self.best.case, self.words) = (Case::AsWritten, 0);
        }
    }

    /// Forces the fonts to be scored again for the next picture.
    pub(super) fn doubt(&mut self) {
        self.digest = Digest::NONE;
    }

    /// Starts scoring the styles if `cells` have changed, and returns whether it did.
    pub(super) fn begin(&mut self, model: &M, cells: &[Cell]) -> bool {
        if M::FONT_COUNT < 2 && !cfg!(feature = "font") {
            return false;
        }
        // User glyphs count only where letters compete with them for slots.
        let counts =
            |cell: &&Cell| cell.is_beyond_ascii() || (cfg!(feature = "font") && cell.is_glyph());
        let add = |digest: Digest, cell: &Cell| digest.with(&cell.to_bytes());
        let digest = cells.iter().filter(counts).fold(Digest::EMPTY, add);
        if mem::replace(&mut self.digest, digest) == digest {
            return false;
        }
        (self.candidate, self.present) = (Style::FIRST, self.best.font);
        self.candidate.font = FontIndex::first(model);
        (self.drawn, self.penalty, self.least_penalty) = (0, 0, u32::MAX);
        #[cfg(feature = "font")]
        {
            self.demand.restart(model);
            self.wanted_case = self.wanted_case(cells);
        }
        true
    }

    /// Adds the penalty of `cell`, which is one of `cells`, in the candidate style.
    #[cfg_attr(not(feature = "font"), expect(unused_variables))]
    pub(super) fn weigh(&mut self, cell: &Cell, cells: &[Cell]) {
        #[cfg(feature = "font")]
        self.demand.add_cell(cell, cells);
        if M::FONT_COUNT < 2 || !cell.is_beyond_ascii() {
            return;
        }
        let (font, shape) = (self.candidate.font, shape(self.candidate.symbol_of(cell)));
        if font.code::<M>(shape).is_some() {
            return;
        }
        let is_drawn = drawing::<M>(shape).is_some();
        self.drawn += u8::from(is_drawn);
        // A character that may get no slot counts double if it has no stand-in either.
        let has_slot = is_drawn && usize::from(self.drawn) <= slots::count::<M>();
        let is_lost = !has_slot && font.nearest::<M>(shape).is_none();
        self.penalty += u32::from(if is_drawn { 1 } else { UNDRAWN } << u8::from(is_lost));
    }

    /// Compares the fully scored candidate with the best, and returns whether there is another.
    pub(super) fn next_candidate(&mut self, model: &M) -> bool {
        let penalty = mem::take(&mut self.penalty);
        #[cfg(feature = "font")]
        let penalty = penalty
            + u32::from(self.demand.shortfall()) * SHORTFALL
            + if self.candidate.case == self.wanted_case { 0 } else { OTHER_CASE };
        let is_present = self.candidate.font == self.present;
        if penalty < self.least_penalty || (penalty == self.least_penalty && is_present) {
            (self.best, self.least_penalty) = (self.candidate, penalty);
        }
        self.drawn = 0;
        self.advance(model)
    }

    #[cfg(not(feature = "font"))]
    fn advance(&mut self, _: &M) -> bool {
        self.candidate.font.next::<M>().map(|font| self.candidate.font = font).is_some()
    }

    #[cfg(feature = "font")]
    fn advance(&mut self, model: &M) -> bool {
        let has_next = self.demand.try_next(model);
        self.candidate = Style { font: self.demand.font, case: self.demand.case };
        has_next && (self.least_penalty >= OTHER_CASE || self.candidate.case == self.wanted_case)
    }

    /// Words stay in capitals until they change, and a marquee asks for one case throughout.
    /// Otherwise they would flicker whenever a bar or a marquee step frees a slot.
    #[cfg(feature = "font")]
    fn wanted_case(&mut self, cells: &[Cell]) -> Case {
        let (mut words, mut notes) = (0_u16, Notes::empty());
        for cell in cells.iter().filter(|cell| cell.notes().contains(Notes::MAY_BE_CAPITAL)) {
            (words, notes) =
                (words.rotate_left(3).wrapping_add(cell.symbol().0), notes | cell.notes());
        }
        match mem::replace(&mut self.words, words) {
            _ if notes.contains(Notes::WANTS_CAPITALS) => Case::Capitals,
            old if old == words => self.best.case,
            _ => Case::AsWritten,
        }
    }
}
