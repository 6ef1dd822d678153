//! What the module shows, as far as the screen knows.

use super::picture::{PerCell, shift_left};
use crate::model::grid::has_marks;
use crate::model::{Blank, Model, Storage};
use crate::{Code, CursorStyle, Punctuation};

pub(super) const SPACE: Code = Code(b' ');

/// No picture wants these.
const UNKNOWN_MARKS: Punctuation = Punctuation::from_bits_retain(u8::MAX);

/// A new screen is nearly all zeros, so that it needs no image in flash.
impl Blank for Code {
    const BLANK: Self = Self(0);
}

impl Blank for Punctuation {
    const BLANK: Self = Self::empty();
}

/// `None` stands for "unknown". Aligned, it is copied as words.
#[derive(Clone, Copy)]
#[repr(align(4))]
pub(super) struct Settings {
    /// How many frames of the model's `MODES` have gone out.
    pub(super) modes_sent: u8,
    /// Whether the module has the brightness that the driver last asked for.
    pub(super) brightness_is_certain: bool,
    pub(super) cursor_style: Option<CursorStyle>,
    pub(super) blanked: Option<bool>,
    /// The display may be right already, so nothing must blank it on the way.
    pub(super) restoring: bool,
    /// The marks before this cell have been seen to since the last rendering.
    pub(super) marks_done: u8,
}

impl Settings {
    /// For a new mirror, whose settings are never read: zeros are the cheapest to store.
    const ZEROS: Self =
        Self { modes_sent: 0, brightness_is_certain: false, ..Self::AFTER_START_UP };

    const UNKNOWN: Self = Self {
        modes_sent: 0,
        brightness_is_certain: false,
        cursor_style: None,
        blanked: None,
        restoring: true,
        marks_done: 0,
    };

    const AFTER_START_UP: Self = Self {
        modes_sent: u8::MAX,
        brightness_is_certain: true,
        cursor_style: Some(CursorStyle::Hidden),
        blanked: Some(false),
        restoring: false,
        marks_done: 0,
    };
}

// The small fields come first, where a small core reaches them with short instructions.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Mirror<M: Model> {
    pub(super) settings: Settings,
    codes: PerCell<M, Code>,
    marks: PerCell<M, Punctuation>,
}

impl<M: Model> Mirror<M> {
    /// It means nothing until the first flush sets it.
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self { settings: Settings::ZEROS, codes: Blank::BLANK, marks: Blank::BLANK }
    }

    /// A code that no picture wants, so that its cell always differs.
    const UNKNOWN: Code = {
        let mut code = 0;
        while is_used::<M>(Code(code)) {
            code = code.checked_add(1).expect("a model must leave one code out of its fonts");
        }
        Code(code)
    };

    pub(super) fn assume_start_up(&mut self, model: &M) {
        self.settings = Settings::AFTER_START_UP;
        self.fill(model, SPACE, Punctuation::empty());
    }

    pub(super) fn forget(&mut self, model: &M) {
        self.settings = Settings::UNKNOWN;
        self.fill(model, Self::UNKNOWN, UNKNOWN_MARKS);
    }

    // One loop for both callers.
    #[inline(never)]
    fn fill(&mut self, model: &M, code: Code, marks: Punctuation) {
        self.codes_mut().fill(code);
        if has_marks(model) {
            self.marks_mut().fill(marks);
        }
    }

    /// No datasheet says whether a change of font repaints the cells, so those that it could
    /// change are written again.
    pub(super) fn forget_font(&mut self) {
        for code in self.codes_mut().iter_mut().filter(|code| code.0 >= 0x80) {
            *code = Self::UNKNOWN;
        }
    }

    /// The code in `cell`. Beyond the last cell lie the blanks that a shift brings in.
    #[inline]
    pub(super) fn code(&self, cell: usize) -> Code {
        self.codes().get(cell).copied().unwrap_or(SPACE)
    }

    /// Moves the text so many cells towards the first.
    pub(super) fn shift(&mut self, cells: usize) {
        shift_left(self.codes_mut(), cells, SPACE);
    }

    #[inline]
    pub(super) fn codes(&self) -> &[Code] {
        M::Size::cells(&self.codes)
    }

    #[inline]
    pub(super) fn codes_mut(&mut self) -> &mut [Code] {
        M::Size::cells_mut(&mut self.codes)
    }

    #[inline]
    pub(super) fn marks_mut(&mut self) -> &mut [Punctuation] {
        M::Size::cells_mut(&mut self.marks)
    }
}

const fn is_used<M: Model>(code: Code) -> bool {
    let (mut fonts, mut glyphs, mut used) = (M::FONTS, M::GLYPH_CODES, false);
    while let [font, rest @ ..] = fonts {
        (used, fonts) = (used || font.uses(code), rest);
    }
    while let [glyph, rest @ ..] = glyphs {
        (used, glyphs) = (used || glyph.0 == code.0, rest);
    }
    used
}
