//! Turns the picture into one font, a code for each cell, and glyphs in slots.
//!
//! ASCII is rendered at once. Other cells are looked up one at a time, in several passes, and the
//! picture may be edited in between. The rendering then restarts, but only once, so that it ends.
//! After a further edit such cells may belong to different pictures, until the next update.

use super::cell::{Cell, Content};
#[cfg(feature = "font")]
use super::demand::Need;
use super::drawing::drawing;
use super::font_choice::FontChoice;
use super::mirror::{Mirror, SPACE};
use super::picture::{Controls, PerCell, Picture};
use super::slots::Slots;
use crate::model::{Blank, Model, Storage};
use crate::table::Symbol;
use crate::text::unicode::shape;
use crate::text::{REPLACEMENT, ascii_code};
use crate::{Code, Glyph};

/// The picture of the current update, as the module's codes and slots.
#[derive(Clone)]
pub(super) struct Rendering<M: Model> {
    pub(super) stage: Stage,
    /// The next cell of the current pass.
    next_cell: u8,
    /// The fidelity of the worst cell in this pass.
    fidelity: Fidelity,
    pub(super) attempt: Attempt,
    #[cfg(feature = "font")]
    rationing: Rationing,
    pub(super) controls: Controls,
    pub(super) choice: FontChoice<M>,
    pub(super) slots: Slots<M>,
    codes: PerCell<M, Code>,
}

/// How far an update has got. Between `Begun` and `Sending` come the passes over the cells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stage {
    Begun,
    WeighFont,
    /// Glyphs that have a slot claim it first, so that no new glyph takes it from them.
    KeepSlots,
    HandOutSlots,
    /// The rendering is complete.
    Sending,
    Finished,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Attempt {
    First,
    /// The picture was edited during the first attempt.
    Last,
}

/// How well a cell is shown, from best to worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fidelity {
    Exact,
    /// Shown as a stand-in, a capital or the replacement.
    Inexact,
    /// Inexact because its glyph has no slot.
    LacksSlot,
}

/// Slots go to cells in reading order. If a cell then lacks a vital glyph, the slots are reassigned
/// in order of [`Need`].
#[cfg(feature = "font")]
#[derive(Clone, Copy, PartialEq, Eq)]
enum Rationing {
    None,
    Due,
    /// Cells that need their glyph less than this get no slot.
    DownTo(Need),
}

impl<M: Model> Rendering<M> {
    pub(super) const fn new() -> Self {
        Self {
            stage: Stage::Finished,
            next_cell: 0,
            fidelity: Fidelity::Exact,
            attempt: Attempt::First,
            #[cfg(feature = "font")]
            rationing: Rationing::None,
            controls: Controls::DEFAULT,
            choice: FontChoice::new(),
            slots: Slots::new(),
            codes: Blank::BLANK,
        }
    }

    #[inline]
    pub(super) fn code(&self, cell: usize) -> Code {
        M::Size::cells(&self.codes).get(cell).copied().unwrap_or(SPACE)
    }

    pub(super) fn is_complete(&self) -> bool {
        matches!(self.stage, Stage::Sending | Stage::Finished)
    }

    /// Whether every cell of a complete rendering is shown as written.
    pub(super) fn is_exact(&self) -> bool {
        self.fidelity == Fidelity::Exact
    }

    pub(super) fn abandon(&mut self) {
        if self.stage == Stage::WeighFont {
            self.choice.doubt();
        }
        self.stage = Stage::Finished;
    }

    /// Renders the settings and ASCII cells of `picture`. [`work`](Self::work) does the rest.
    pub(super) fn begin(&mut self, model: &M, picture: &Picture<M>) {
        self.abandon();
        self.controls = picture.controls;
        self.choice.heed_fixed_font(model);
        self.slots.release_all();
        let mut is_all_ascii = true;
        for (code, cell) in M::Size::cells_mut(&mut self.codes).iter_mut().zip(picture.cells()) {
            *code = cell.ascii().and_then(ascii_code::<M>).unwrap_or_else(|| {
                is_all_ascii = false;
                Mirror::<M>::UNKNOWN
            });
        }
        #[cfg(feature = "font")]
        {
            self.rationing = Rationing::None;
        }
        self.begin_pass(Stage::Begun);
        if is_all_ascii {
            self.choice.note_ascii();
            self.finish(model);
        }
    }

    /// Does all the work that is left, at once.
    pub(super) fn complete(&mut self, model: &M, picture: &Picture<M>, mirror: &Mirror<M>) {
        while !self.is_complete() {
            self.work(model, picture, mirror);
        }
    }

    /// Looks one cell up, or ends a pass.
    pub(super) fn work(&mut self, model: &M, picture: &Picture<M>, mirror: &Mirror<M>) {
        let cells = picture.cells();
        if self.stage == Stage::Begun {
            let is_weighing = self.choice.begin(model, cells);
            return self.begin_pass(if is_weighing { Stage::WeighFont } else { Stage::KeepSlots });
        }
        while let Some(cell) = cells.get(usize::from(self.next_cell)) {
            let index = usize::from(self.next_cell);
            self.next_cell += 1;
            let is_plain = |byte| ascii_code::<M>(byte).is_some();
            if cell.ascii().is_some_and(is_plain) && is_plain(self.code(index).0) {
                continue;
            }
            if self.stage == Stage::WeighFont {
                return self.choice.weigh(cell, cells);
            }
            let code = self.code_for(cell, picture, mirror);
            if let Some(place) = M::Size::cells_mut(&mut self.codes).get_mut(index) {
                *place = code;
            }
            return;
        }
        match self.next_pass(model, picture) {
            Some(pass) => self.begin_pass(pass),
            None => self.finish(model),
        }
    }

    /// Moves the glyphs of a complete rendering into their rows' equal shares of the slots. If one
    /// row has too many, it changes nothing and gives `None`.
    #[cfg(feature = "std")]
    pub(super) fn share_slots_by_rows(&mut self) -> Option<()> {
        let (mut slots, mut codes) = (self.slots.clone(), self.codes);
        slots.release_all();
        for (row, cells) in M::Size::cells_mut(&mut codes).chunks_mut(M::COLUMNS.into()).enumerate()
        {
            for code in cells {
                if let Some(glyph) = self.slots.glyph_at(*code) {
                    *code = slots.claim_in_share(row, glyph)?;
                }
            }
        }
        (self.slots, self.codes) = (slots, codes);
        Some(())
    }

    fn begin_pass(&mut self, pass: Stage) {
        (self.stage, self.next_cell, self.fidelity) = (pass, 0, Fidelity::Exact);
    }

    fn next_pass(&mut self, model: &M, picture: &Picture<M>) -> Option<Stage> {
        match self.stage {
            Stage::WeighFont if self.choice.next_candidate(model) => Some(Stage::WeighFont),
            Stage::WeighFont => {
                if picture.edited {
                    self.choice.doubt();
                }
                Some(Stage::KeepSlots)
            }
            Stage::KeepSlots if self.fidelity == Fidelity::LacksSlot => Some(Stage::HandOutSlots),
            #[cfg(feature = "font")]
            _ => self.ration().then_some(Stage::KeepSlots),
            #[cfg(not(feature = "font"))]
            _ => None,
        }
    }

    fn finish(&mut self, model: &M) {
        self.stage = Stage::Sending;
        if self.controls.blanked && model.set_blanked(true).is_none() {
            M::Size::cells_mut(&mut self.codes).fill(SPACE);
        }
    }

    /// Moves on to the next lower [`Need`], and returns whether another pass is due.
    #[cfg(feature = "font")]
    fn ration(&mut self) -> bool {
        self.rationing = Rationing::DownTo(match self.rationing {
            Rationing::None | Rationing::DownTo(Need::Optional) => return false,
            Rationing::Due => {
                self.slots.release_all();
                Need::Vital
            }
            Rationing::DownTo(Need::Vital) => Need::Picture,
            Rationing::DownTo(Need::Picture) => Need::Optional,
        });
        true
    }

    /// How badly `cell` needs a slot, if its font lacks it.
    #[cfg(feature = "font")]
    fn need_of(&self, cell: &Cell) -> Need {
        let style = self.choice.best;
        match cell.content() {
            Content::Glyph(_) => Need::Picture,
            Content::Character(character) => {
                Need::of::<M>(character, shape(style.symbol_of(cell)), style.font)
            }
        }
    }

    fn code_for(&mut self, cell: &Cell, picture: &Picture<M>, mirror: &Mirror<M>) -> Code {
        #[cfg(feature = "font")]
        if matches!(self.rationing, Rationing::DownTo(least) if self.need_of(cell) > least) {
            return Mirror::<M>::UNKNOWN;
        }
        let style = self.choice.best;
        let (exact, fallback) = match cell.content() {
            Content::Character(character) => {
                let shown = style.symbol_of(cell);
                if shown != character {
                    self.fidelity = self.fidelity.max(Fidelity::Inexact);
                }
                let shape = shape(shown);
                (self.exact_code(shape, mirror), shape)
            }
            Content::Glyph(index) => {
                let Some(user) = picture.glyph(index) else { return SPACE };
                (self.claim_slot(&user.glyph, mirror), shape(user.fallback()))
            }
        };
        let miss = match exact {
            Ok(code) => return code,
            Err(miss) => miss,
        };
        self.fidelity = self.fidelity.max(Fidelity::Inexact);
        #[cfg(feature = "font")]
        if (miss, self.stage, self.rationing)
            == (Miss::NoSlot, Stage::HandOutSlots, Rationing::None)
            && self.need_of(cell) == Need::Vital
        {
            self.rationing = Rationing::Due;
        }
        let replacement = shape(picture.replacement);
        // A glyph that is waiting for a slot must not use up a slot for the replacement.
        let may_draw = miss == Miss::NoDrawing;
        (style.font.nearest::<M>(fallback))
            .or_else(|| may_draw.then(|| self.exact_code(replacement, mirror).ok())?)
            .or_else(|| style.font.nearest::<M>(replacement))
            .unwrap_or(Code(REPLACEMENT))
    }

    /// The font's own code for `shape`, or else that of a slot with a drawing of it.
    fn exact_code(&mut self, shape: Symbol, mirror: &Mirror<M>) -> Result<Code, Miss> {
        match self.choice.best.font.code::<M>(shape) {
            Some(code) => Ok(code),
            None => self.claim_slot(drawing::<M>(shape).as_ref().ok_or(Miss::NoDrawing)?, mirror),
        }
    }

    fn claim_slot(&mut self, glyph: &Glyph, mirror: &Mirror<M>) -> Result<Code, Miss> {
        let mut code = self.slots.claim_equal(glyph);
        if code.is_none() && self.stage == Stage::HandOutSlots {
            let cell = self.next_cell.wrapping_sub(1);
            code = self.slots.claim_free(glyph, mirror.codes(), cell.into());
        }
        if code.is_none() {
            self.fidelity = Fidelity::LacksSlot;
        }
        code.ok_or(Miss::NoSlot)
    }
}

/// Why a character cannot be shown exactly.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Miss {
    NoDrawing,
    NoSlot,
}
