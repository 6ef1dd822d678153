//! What the user wants to see.

use super::cell::{Cell, Content};
use super::flashing::FlashingField;
use crate::model::{Blank, Model, Storage};
use crate::table::Symbol;
use crate::text::REPLACEMENT;
use crate::{Brightness, CursorStyle, Glyph, Position};

pub(super) type PerCell<M, T> = <<M as Model>::Size as Storage>::PerCell<T>;
pub(super) type PerSlot<M, T> = <<M as Model>::Size as Storage>::PerSlot<T>;

/// A glyph from `set_glyph`.
#[derive(Clone, Copy)]
pub(super) struct UserGlyph {
    pub(super) glyph: Glyph,
    /// A `Symbol`, stored as bytes so that the entry has no padding.
    fallback: [u8; 2],
}

impl UserGlyph {
    /// What is shown when no slot is free.
    pub(super) fn fallback(&self) -> Symbol {
        Symbol(u16::from_le_bytes(self.fallback))
    }
}

impl Blank for UserGlyph {
    const BLANK: Self = Self { glyph: Glyph::BLANK, fallback: [0; 2] };
}

/// The user's settings, apart from the cells.
#[derive(Clone, Copy, Debug)]
pub(super) struct Controls {
    pub(super) brightness: Option<Brightness>,
    pub(super) cursor: Position,
    pub(super) cursor_style: CursorStyle,
    pub(super) blanked: bool,
    pub(super) flashing: FlashingField,
}

impl Controls {
    pub(super) const DEFAULT: Self = Self {
        brightness: None,
        cursor: Position::HOME,
        cursor_style: CursorStyle::Hidden,
        blanked: false,
        flashing: FlashingField::NONE,
    };
}

#[derive(Clone)]
pub(super) struct Picture<M: Model> {
    pub(super) controls: Controls,
    pub(super) replacement: Symbol,
    /// Whether the rendering is out of date.
    pub(super) edited: bool,
    cells: PerCell<M, Cell>,
    glyphs: PerSlot<M, UserGlyph>,
}

impl<M: Model> Picture<M> {
    pub(super) const fn new() -> Self {
        Self {
            cells: Blank::BLANK,
            glyphs: Blank::BLANK,
            replacement: Symbol::of_latin_1(REPLACEMENT),
            controls: Controls::DEFAULT,
            edited: true,
        }
    }

    /// As `clone_from`, but with no second picture on the stack.
    pub(super) fn copy_from(&mut self, other: &Self) {
        let Self { replacement, controls, edited: _, cells, glyphs } = other;
        (self.replacement, self.controls, self.edited) = (*replacement, *controls, true);
        self.cells = *cells;
        self.glyphs = *glyphs;
    }

    pub(super) fn cells(&self) -> &[Cell] {
        M::Size::cells(&self.cells)
    }

    pub(super) fn cells_mut(&mut self) -> &mut [Cell] {
        self.edited = true;
        M::Size::cells_mut(&mut self.cells)
    }

    pub(super) fn controls_mut(&mut self) -> &mut Controls {
        self.edited = true;
        &mut self.controls
    }

    pub(super) fn glyph(&self, index: usize) -> Option<&UserGlyph> {
        self.glyphs.as_ref().get(index)
    }

    pub(super) fn set_glyph(&mut self, index: usize, glyph: Glyph, fallback: char) {
        // Blanking the cell first may free the entry of its old glyph.
        self.set(index, Cell::BLANK);
        let fallback = Cell::of(fallback);
        let Some(entry) = self.entry_for(glyph) else {
            return self.set(index, fallback.degraded());
        };
        if let Some(stored) = self.glyphs.as_mut().get_mut(entry) {
            *stored = UserGlyph { glyph, fallback: fallback.symbol().0.to_le_bytes() };
        }
        self.set(index, Cell::of_glyph(entry));
    }

    fn set(&mut self, index: usize, cell: Cell) {
        if let Some(place) = self.cells_mut().get_mut(index) {
            *place = cell;
        }
    }

    /// The entry that holds `glyph` already, or else one that no cell uses.
    fn entry_for(&self, glyph: Glyph) -> Option<usize> {
        let entries = self.glyphs.as_ref();
        let is_unused = |&entry: &usize| {
            let uses =
                |cell: &Cell| matches!(cell.content(), Content::Glyph(used) if used == entry);
            !self.cells().iter().any(uses)
        };
        let equal = entries.iter().position(|entry| entry.glyph == glyph);
        equal.or_else(|| (0..entries.len()).find(is_unused))
    }
}

/// Shifts `cells` towards the first, and fills the end with `blank`.
pub(super) fn shift_left<T: Copy>(cells: &mut [T], shift: usize, blank: T) {
    for index in 0..cells.len() {
        let moved = cells.get(index + shift).copied().unwrap_or(blank);
        if let Some(cell) = cells.get_mut(index) {
            *cell = moved;
        }
    }
}
