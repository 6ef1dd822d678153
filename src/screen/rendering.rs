//! Turns the picture into one font, a code for each cell, and glyphs in slots.

use super::mirror::{Mirror, SPACE};
use super::picture::{Cell, Content, PerCell, Picture};
use super::pieces;
use super::slots::{self, SlotSet, Slots};
use crate::model::{Blank, Charset, Model, Storage};
use crate::text::mapping;
use crate::text::unicode::shape;
use crate::{Code, Glyph, Position};

impl Blank for Code {
    const BLANK: Self = SPACE;
}

#[derive(Clone)]
pub(super) struct Rendering<M: Model> {
    codes: PerCell<M, Code>,
    pub(super) slots: Slots<M>,
    pub(super) font: u8,
    pub(super) is_exact: bool,
}

/// The best way to show a character, were there slots enough.
pub(super) enum Look {
    Own(Code),
    Drawn(Glyph),
    Missing,
}

impl Look {
    #[inline]
    pub(super) fn of<M: Model>(character: char, charset: &Charset) -> Self {
        match charset.code(character) {
            Some(code) => Self::Own(code),
            None if slots::count::<M>() == 0 => Self::Missing,
            None => drawing(shape(character)).map_or(Self::Missing, Self::Drawn),
        }
    }
}

fn drawing(shape: char) -> Option<Glyph> {
    let glyph = pieces::glyph(shape);
    #[cfg(feature = "font")]
    let glyph = glyph.or_else(|| crate::typeface::loadable(shape));
    glyph
}

impl<M: Model> Rendering<M> {
    pub(super) const NEW: Self =
        Self { codes: Blank::BLANK, slots: Slots::NEW, font: 0, is_exact: true };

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
        // Glyphs that have a slot claim it first, so that no newcomer takes it.
        if self.assign(picture, mirror, None) {
            self.assign(picture, mirror, Some(slots_on_show(mirror)));
        }
        if picture.blanked && model.set_blanked(true).is_none() {
            M::Size::cells_mut(&mut self.codes).fill(SPACE);
        }
    }

    /// Gives each cell its code. Free slots are handed out only once `on_show` is given; until
    /// then it tells whether any cell is waiting for one.
    fn assign(
        &mut self,
        picture: &Picture<M>,
        mirror: &Mirror<M>,
        on_show: Option<SlotSet>,
    ) -> bool {
        let charset = mapping::charset::<M>(self.font);
        let mut waiting = false;
        let codes = M::Size::cells_mut(&mut self.codes);
        for ((code, &cell), shown) in codes.iter_mut().zip(picture.cells()).zip(mirror.cells()) {
            let (look, plain) = resolve(cell, picture, charset, &mut self.is_exact);
            *code = match look {
                Look::Own(code) => code,
                Look::Drawn(glyph) if let Some(code) = self.slots.claim_equal(glyph) => code,
                Look::Drawn(_) if on_show.is_none() => {
                    waiting = true;
                    continue;
                }
                Look::Drawn(glyph)
                    if let Some(on_show) = on_show
                        && let here = shown.code().unwrap_or(SPACE)
                        && let Some(code) = self.slots.claim_free(glyph, on_show, here) =>
                {
                    code
                }
                Look::Drawn(_) | Look::Missing => {
                    self.is_exact = false;
                    mapping::nearest_or(charset, plain, picture.replacement)
                }
            };
        }
        waiting
    }
}

/// The look of `cell`, and the character to fall back on.
#[inline]
fn resolve<M: Model>(
    cell: Cell,
    picture: &Picture<M>,
    charset: &Charset,
    is_exact: &mut bool,
) -> (Look, char) {
    *is_exact &= !cell.is_degraded();
    match cell.content() {
        Content::Glyph(index) => {
            let entry = picture.glyph(index);
            (Look::Drawn(entry.glyph), entry.fallback())
        }
        Content::Character(character) => match Look::of::<M>(character, charset) {
            Look::Missing if mapping::nearest(charset, character).is_none() => {
                *is_exact = false;
                (Look::of::<M>(picture.replacement, charset), character)
            }
            look => (look, character),
        },
    }
}

/// One font serves the whole screen: no datasheet says that two can share it.
fn best_font<M: Model>(picture: &Picture<M>, current: u8) -> u8 {
    if M::FONTS.len() < 2 {
        return 0;
    }
    let mut best = (shortfall(picture, current), current);
    for font in 0..M::FONTS.len() as u8 {
        if best.0 > 0 && font != current {
            let shortfall = shortfall(picture, font);
            if shortfall < best.0 {
                best = (shortfall, font);
            }
        }
    }
    best.1
}

/// How badly `font` serves the picture. One character that is not shown exactly outweighs any
/// number of drawn ones, and a stand-in is better than none, also if the slots run out.
fn shortfall<M: Model>(picture: &Picture<M>, font: u8) -> u32 {
    let charset = mapping::charset::<M>(font);
    let mut sum = 0;
    for cell in picture.cells() {
        if let Content::Character(character @ '\u{80}'..) = cell.content() {
            let weight = match Look::of::<M>(character, charset) {
                Look::Own(_) => continue,
                Look::Drawn(_) => 1,
                Look::Missing => 512,
            };
            sum += weight << u8::from(mapping::nearest(charset, character).is_none());
        }
    }
    sum
}

fn slots_on_show<M: Model>(mirror: &Mirror<M>) -> SlotSet {
    let mut slots = SlotSet::EMPTY;
    for slot in mirror.cells().iter().filter_map(|cell| slots::of_code::<M>(cell.code()?)) {
        slots.insert(slot);
    }
    slots
}

pub(super) fn has_marks<M: Model>(model: &M) -> bool {
    model.open_punctuation(Position::HOME).is_some()
}
