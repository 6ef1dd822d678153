//! What the module shows, as far as the screen knows.

use super::picture::PerCell;
use crate::model::{Blank, Model, Storage};
use crate::{Brightness, Code, CursorStyle, Punctuation};

pub(super) const SPACE: Code = Code(b' ');

#[derive(Clone, Copy)]
pub(super) struct Shown {
    code: Code,
    state: State,
}

bitflags::bitflags! {
    #[derive(Clone, Copy)]
    struct State: u8 {
        const MARKS = Punctuation::COMMA.bits();
        const MARKS_UNKNOWN = 4;
        const CODE_UNKNOWN = 8;
    }
}

impl Blank for Shown {
    const BLANK: Self = Self { code: SPACE, state: State::empty() };
}

impl Shown {
    const UNKNOWN: Self =
        Self { code: SPACE, state: State::MARKS_UNKNOWN.union(State::CODE_UNKNOWN) };

    #[inline]
    pub(super) fn code(self) -> Option<Code> {
        (!self.state.contains(State::CODE_UNKNOWN)).then_some(self.code)
    }

    pub(super) fn marks(self) -> Option<Punctuation> {
        let marks = Punctuation::from_bits_retain((self.state & State::MARKS).bits());
        (!self.state.contains(State::MARKS_UNKNOWN)).then_some(marks)
    }

    #[inline]
    pub(super) fn set_code(&mut self, code: Code) {
        self.code = code;
        self.state.remove(State::CODE_UNKNOWN);
    }

    pub(super) fn set_marks(&mut self, marks: Punctuation) {
        self.state = self.state & State::CODE_UNKNOWN | State::from_bits_retain(marks.bits());
    }
}

/// `None` stands for "unknown".
#[derive(Clone)]
pub(super) struct Mirror<M: Model> {
    cells: PerCell<M, Shown>,
    /// How many frames of the model's `MODES` have gone out.
    pub(super) modes_sent: u8,
    pub(super) brightness: Option<Brightness>,
    pub(super) cursor_style: Option<CursorStyle>,
    pub(super) blanked: Option<bool>,
    /// The display may be right already, so nothing must blank it on the way.
    pub(super) restoring: bool,
}

impl<M: Model> Mirror<M> {
    /// Its cells mean nothing until the first flush sets them.
    pub(super) const NEW: Self = Self {
        cells: Blank::BLANK,
        modes_sent: 0,
        brightness: None,
        cursor_style: None,
        blanked: None,
        restoring: true,
    };

    pub(super) fn assume_start_up(&mut self) {
        self.cells_mut().fill(Shown::BLANK);
        (self.modes_sent, self.restoring) = (u8::MAX, false);
        (self.brightness, self.cursor_style) = (Some(Brightness::MAX), Some(CursorStyle::Hidden));
        self.blanked = Some(false);
    }

    pub(super) fn forget(&mut self) {
        self.cells_mut().fill(Shown::UNKNOWN);
        (self.modes_sent, self.restoring) = (0, true);
        (self.brightness, self.cursor_style, self.blanked) = (None, None, None);
    }

    /// No datasheet says whether a change of font repaints the cells, so those that it could
    /// change are written again.
    pub(super) fn forget_font(&mut self) {
        for cell in self.cells_mut().iter_mut().filter(|cell| cell.code.0 >= 0x80) {
            cell.state.insert(State::CODE_UNKNOWN);
        }
    }

    /// The cell at `index` once the picture has moved `shift` cells towards the first.
    #[inline]
    pub(super) fn after_shift(&self, index: usize, shift: usize) -> Shown {
        self.cells().get(index + shift).copied().unwrap_or(Shown::BLANK)
    }

    pub(super) fn shift(&mut self, shift: usize) {
        for index in 0..self.cells().len() {
            let moved = self.after_shift(index, shift);
            if let Some(cell) = self.cells_mut().get_mut(index) {
                *cell = moved;
            }
        }
    }

    #[inline]
    pub(super) fn cells(&self) -> &[Shown] {
        M::Size::cells(&self.cells)
    }

    #[inline]
    pub(super) fn cells_mut(&mut self) -> &mut [Shown] {
        M::Size::cells_mut(&mut self.cells)
    }
}
