//! Turns the picture into one font, a code for each cell, and glyphs in slots.

use super::cell::{Cell, Content};
#[cfg(feature = "font")]
use super::demand::Need;
use super::font_choice::FontChoice;
use super::mirror::{Mirror, SPACE};
use super::picture::{Controls, PerCell, Picture};
use super::slots::{Slots, drawing};
use crate::model::{Blank, Model, Storage};
use crate::table::Symbol;
use crate::text::unicode::shape;
use crate::text::{REPLACEMENT, ascii_code};
use crate::{Code, Glyph};

/// The picture as it was when the update under way began, in the module's own terms.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Rendering<M: Model> {
    pub(super) choice: FontChoice,
    /// Whether no cell has fallen back to a stand-in or the replacement.
    pub(super) is_exact: bool,
    pub(super) controls: Controls,
    pub(super) slots: Slots<M>,
    codes: PerCell<M, Code>,
}

/// One pass over the cells.
struct Pass<'a, M: Model> {
    picture: &'a Picture<M>,
    /// The codes that the module shows. Free slots are handed out only in a pass that knows them.
    on_show: Option<&'a [Code]>,
    cell: usize,
    /// How many glyphs have got no slot.
    unplaced: usize,
    /// Cells that need their glyph less than this get no slot.
    #[cfg(feature = "font")]
    least_need: Need,
    /// Whether a cell that cannot do without its glyph has got no slot.
    #[cfg(feature = "font")]
    is_starved: bool,
}

impl<'a, M: Model> Pass<'a, M> {
    fn new(picture: &'a Picture<M>) -> Self {
        Self {
            picture,
            on_show: None,
            cell: 0,
            unplaced: 0,
            #[cfg(feature = "font")]
            least_need: Need::Optional,
            #[cfg(feature = "font")]
            is_starved: false,
        }
    }
}

impl<M: Model> Rendering<M> {
    pub(super) const fn new() -> Self {
        Self {
            controls: Controls::DEFAULT,
            choice: FontChoice::FIRST,
            is_exact: false,
            slots: Slots::new(),
            codes: Blank::BLANK,
        }
    }

    #[inline]
    pub(super) fn codes(&self) -> &[Code] {
        M::Size::cells(&self.codes)
    }

    #[inline]
    pub(super) fn code(&self, cell: usize) -> Code {
        self.codes().get(cell).copied().unwrap_or(SPACE)
    }

    pub(super) fn render(&mut self, model: &M, picture: &Picture<M>, mirror: &Mirror<M>) {
        self.controls = picture.controls;
        self.choice.revise(picture);
        self.slots.release_all();
        let mut pass = Pass::new(picture);
        self.hand_out_slots(&mut pass, mirror);
        #[cfg(feature = "font")]
        if pass.is_starved {
            self.slots.release_all();
            for least_need in [Need::Vital, Need::Picture, Need::Optional] {
                self.hand_out_slots(&mut Pass { least_need, ..Pass::new(picture) }, mirror);
            }
        }
        if picture.controls.blanked && model.set_blanked(true).is_none() {
            M::Size::cells_mut(&mut self.codes).fill(SPACE);
        }
    }

    /// Glyphs that have a slot claim it first, so that no new glyph takes it from them.
    fn hand_out_slots<'a>(&mut self, pass: &mut Pass<'a, M>, mirror: &'a Mirror<M>) {
        loop {
            self.render_cells(pass);
            if pass.unplaced == 0 || pass.on_show.replace(mirror.codes()).is_some() {
                return;
            }
        }
    }

    /// How badly `cell` needs a slot, if its font lacks it.
    #[cfg(feature = "font")]
    fn need_of(&self, cell: &Cell) -> Need {
        match cell.content() {
            Content::Glyph(_) => Need::Picture,
            Content::Character(character) => {
                Need::of::<M>(character, shape(self.choice.symbol_of(cell)), self.choice.font)
            }
        }
    }

    fn render_cells(&mut self, pass: &mut Pass<'_, M>) {
        self.is_exact = true;
        for (index, cell) in pass.picture.cells().iter().enumerate() {
            let code = cell.ascii().and_then(ascii_code::<M>).unwrap_or_else(|| {
                pass.cell = index;
                self.code_for(cell, pass)
            });
            if let Some(place) = M::Size::cells_mut(&mut self.codes).get_mut(index) {
                *place = code;
            }
        }
    }

    fn code_for(&mut self, cell: &Cell, pass: &mut Pass<'_, M>) -> Code {
        let (picture, unplaced_before) = (pass.picture, pass.unplaced);
        #[cfg(feature = "font")]
        if pass.least_need != Need::Optional && self.need_of(cell) > pass.least_need {
            return SPACE;
        }
        let (exact, fallback) = match cell.content() {
            Content::Character(character) => {
                let shown = self.choice.symbol_of(cell);
                self.is_exact &= shown == character;
                let shape = shape(shown);
                (self.exact_code(shape, pass), shape)
            }
            Content::Glyph(index) => {
                let Some(user) = picture.glyph(index) else { return SPACE };
                (self.claim_slot(&user.glyph, pass), shape(user.fallback.symbol()))
            }
        };
        exact.unwrap_or_else(|| {
            self.is_exact = false;
            // A glyph that waits for a slot must not take another for the replacement.
            let may_draw = pass.unplaced == unplaced_before;
            #[cfg(feature = "font")]
            if !may_draw && pass.on_show.is_some() && self.need_of(cell) == Need::Vital {
                pass.is_starved = true;
            }
            let replacement = shape(Symbol::of(picture.replacement));
            (self.choice.font.nearest::<M>(fallback))
                .or_else(|| may_draw.then(|| self.exact_code(replacement, pass))?)
                .or_else(|| self.choice.font.nearest::<M>(replacement))
                .unwrap_or(Code(REPLACEMENT))
        })
    }

    /// The font's own code for `shape`, or else that of a slot with a drawing of it.
    fn exact_code(&mut self, shape: Symbol, pass: &mut Pass<'_, M>) -> Option<Code> {
        self.choice
            .font
            .code::<M>(shape)
            .or_else(|| self.claim_slot(drawing::<M>(shape).as_ref()?, pass))
    }

    fn claim_slot(&mut self, glyph: &Glyph, pass: &mut Pass<'_, M>) -> Option<Code> {
        let kept = self.slots.claim_equal(glyph);
        let code = kept.or_else(|| self.slots.claim_free(glyph, pass.on_show?, pass.cell));
        pass.unplaced += usize::from(code.is_none());
        code
    }
}
