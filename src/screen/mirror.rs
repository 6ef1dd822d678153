//! What the module shows, as far as the screen knows.

use super::flashing::FlashingField;
use super::picture::{PerCell, shift_left};
use crate::model::{Blank, Model, Storage};
use crate::{Code, CursorStyle};

pub(super) const SPACE: Code = Code(b' ');

impl Blank for Code {
    const BLANK: Self = Self(0);
}

/// The module's settings. `None` means unknown.
#[derive(Clone, Copy)]
pub(super) struct Settings {
    /// Whether the module has the brightness that the driver last asked for.
    pub(super) brightness_is_certain: bool,
    /// How many frames of the model's `MODES` have been sent.
    pub(super) modes_sent: u8,
    /// The field that was last sent.
    pub(super) flashing: FlashingField,
    /// Whether it is unknown which cells flash, whatever `flashing` says.
    pub(super) flashing_is_doubted: bool,
    pub(super) cursor_style: Option<CursorStyle>,
    pub(super) blanked: Option<bool>,
    /// Whether the cells are being written again after a fault or for a refresh. They may be right
    /// already, so the update must not clear or scroll them.
    pub(super) is_restoring: bool,
}

impl Settings {
    const UNKNOWN: Self = Self {
        modes_sent: 0,
        brightness_is_certain: false,
        cursor_style: None,
        blanked: None,
        flashing: FlashingField::NONE,
        flashing_is_doubted: true,
        is_restoring: true,
    };

    const fn after_start_up<M: Model>() -> Self {
        Self {
            modes_sent: M::MODES.len() as u8,
            brightness_is_certain: true,
            cursor_style: Some(CursorStyle::Hidden),
            blanked: Some(false),
            flashing: FlashingField::NONE,
            flashing_is_doubted: false,
            is_restoring: false,
        }
    }

    /// Whether exactly the cells of `field` are known to flash.
    pub(super) fn flashes(&self, field: FlashingField) -> bool {
        self.flashing == field && !self.flashing_is_doubted
    }
}

#[derive(Clone)]
pub(super) struct Mirror<M: Model> {
    pub(super) settings: Settings,
    codes: PerCell<M, Code>,
}

impl<M: Model> Mirror<M> {
    /// Its cells mean nothing until the first flush sets them.
    pub(super) const fn new() -> Self {
        Self { settings: Settings::UNKNOWN, codes: Blank::BLANK }
    }

    /// A code that no picture wants, so that its cell always differs.
    pub(super) const UNKNOWN: Code = {
        let mut code = 0;
        while is_used::<M>(Code(code)) {
            code = code.checked_add(1).expect("a model must leave one code out of its fonts");
        }
        Code(code)
    };

    pub(super) fn assume_start_up(&mut self) {
        self.settings = Settings::after_start_up::<M>();
        self.codes_mut().fill(SPACE);
    }

    pub(super) fn forget(&mut self) {
        self.settings = Settings::UNKNOWN;
        self.codes_mut().fill(Self::UNKNOWN);
    }

    /// Forces a rewrite of every cell that holds a code from `first` to `last`.
    pub(super) fn forget_cells(&mut self, first: Code, last: Code) {
        for code in self.codes_mut() {
            if (first.0..=last.0).contains(&code.0) {
                *code = Self::UNKNOWN;
            }
        }
    }

    /// The code in `cell`. Beyond the last cell lie the blanks that a shift brings in.
    #[inline]
    pub(super) fn code(&self, cell: usize) -> Code {
        self.codes().get(cell).copied().unwrap_or(SPACE)
    }

    /// Shifts the text `cells` places towards the first cell.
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
}

const fn is_used<M: Model>(code: Code) -> bool {
    let (mut fonts, mut glyphs, mut used) = (M::FONTS, M::SCREEN_GLYPH_CODES, false);
    while let [font, rest @ ..] = fonts {
        (used, fonts) = (used || font.uses(code), rest);
    }
    while let [glyph, rest @ ..] = glyphs {
        (used, glyphs) = (used || glyph.0 == code.0, rest);
    }
    used
}
