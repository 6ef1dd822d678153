//! What the user wants to see.

use crate::model::{Blank, Model, Storage};
use crate::text::{Piece, mapping};
use crate::{Brightness, CursorStyle, Glyph, Position, Punctuation};

pub(super) type PerCell<M, T> = <<M as Model>::Size as Storage>::PerCell<T>;
pub(super) type PerSlot<M, T> = <<M as Model>::Size as Storage>::PerSlot<T>;

/// Surrogates are no characters, so their numbers are free to name user glyphs.
const FIRST_GLYPH: u16 = 0xD800;

/// Numbers are stored XOR this. A blank picture is then all zeros, and needs no image in flash.
const SPACE: u16 = 0x20;

/// Three bytes, which is what lets a 40x2 screen fit its RAM budget.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Cell {
    content: [u8; 2],
    details: Details,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq, Eq)]
    struct Details: u8 {
        const DOT = Punctuation::DOT.bits();
        const COMMA = Punctuation::COMMA.bits();
        /// Something of the text or glyph was lost before it reached the cell.
        const DEGRADED = 4;
    }
}

pub(super) enum Content {
    Character(char),
    /// An index into [`Picture::glyphs`].
    Glyph(usize),
}

impl Blank for Cell {
    const BLANK: Self = Self::of(' ');
}

impl Cell {
    /// No module shows anything above U+FFFF.
    pub(super) const fn of(character: char) -> Self {
        let fits = character as u32 <= 0xFFFF;
        Self::numbered(if fits { character } else { char::REPLACEMENT_CHARACTER } as u16)
    }

    const fn numbered(number: u16) -> Self {
        Self { content: (number ^ SPACE).to_le_bytes(), details: Details::empty() }
    }

    #[inline]
    pub(super) fn content(&self) -> Content {
        match self.character() {
            Some(character) => Content::Character(character),
            // The low byte of `FIRST_GLYPH` is zero.
            None => Content::Glyph(usize::from(self.number() as u8)),
        }
    }

    #[inline]
    pub(super) fn character(&self) -> Option<char> {
        char::from_u32(self.number().into())
    }

    #[inline]
    fn number(&self) -> u16 {
        u16::from_le_bytes(self.content) ^ SPACE
    }

    pub(super) fn marks(self) -> Punctuation {
        Punctuation::from_bits_retain((self.details & Details::COMMA).bits())
    }

    pub(super) fn is_degraded(self) -> bool {
        self.details.contains(Details::DEGRADED)
    }

    #[inline]
    pub(super) fn take(&mut self, piece: Piece) {
        if let Piece::Cell(_) = piece {
            self.details = Details::empty();
        }
        match piece {
            Piece::Cell(character) | Piece::Accented(character) => {
                self.content = Self::of(character).content;
            }
            Piece::LostAccent => self.details |= Details::DEGRADED,
            Piece::Dot => self.details |= Details::DOT,
            Piece::Comma => self.details |= Details::COMMA,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct UserGlyph {
    pub(super) glyph: Glyph,
    /// Shown when no slot is free.
    pub(super) fallback: Cell,
}

impl Blank for UserGlyph {
    const BLANK: Self = Self { glyph: Glyph::BLANK, fallback: Cell::BLANK };
}

/// All that the user wants beside the cells.
#[derive(Clone, Copy, Debug)]
pub(super) struct Controls {
    pub(super) brightness: Option<Brightness>,
    pub(super) cursor: Position,
    pub(super) cursor_style: CursorStyle,
    pub(super) blanked: bool,
}

// The small fields come first, where a small core reaches them with short instructions.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Picture<M: Model> {
    pub(super) replacement: char,
    pub(super) controls: Controls,
    /// Whether the rendering is out of date.
    pub(super) edited: bool,
    cells: PerCell<M, Cell>,
    glyphs: PerSlot<M, UserGlyph>,
}

impl<M: Model> Picture<M> {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self {
            cells: Blank::BLANK,
            glyphs: Blank::BLANK,
            replacement: mapping::REPLACEMENT,
            controls: Controls {
                brightness: None,
                cursor: Position::HOME,
                cursor_style: CursorStyle::Hidden,
                blanked: false,
            },
            // The first flush renders in any case.
            edited: false,
        }
    }

    pub(super) fn cells(&self) -> &[Cell] {
        M::Size::cells(&self.cells)
    }

    pub(super) fn cells_mut(&mut self) -> &mut [Cell] {
        self.edited = true;
        M::Size::cells_mut(&mut self.cells)
    }

    pub(super) fn glyph(&self, index: usize) -> Option<&UserGlyph> {
        self.glyphs.as_ref().get(index)
    }

    pub(super) fn set_glyph(&mut self, index: usize, glyph: Glyph, fallback: char) {
        // The cell's old glyph may be the one to make room.
        self.set(index, Cell::BLANK);
        let mut cell = Cell::of(fallback);
        let wanted = UserGlyph { glyph, fallback: cell };
        match self.entry_for(glyph) {
            Some(entry) => {
                if let Some(stored) = self.glyphs.as_mut().get_mut(entry) {
                    *stored = wanted;
                }
                cell = Cell::numbered(FIRST_GLYPH + entry as u16);
            }
            None => cell.details |= Details::DEGRADED,
        }
        self.set(index, cell);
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

/// Moves `cells` towards the first, and brings `blank` in at the end.
pub(super) fn shift_left<T: Copy>(cells: &mut [T], shift: usize, blank: T) {
    for index in 0..cells.len() {
        let moved = cells.get(index + shift).copied().unwrap_or(blank);
        if let Some(cell) = cells.get_mut(index) {
            *cell = moved;
        }
    }
}
