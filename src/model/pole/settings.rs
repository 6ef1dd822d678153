//! What the owner of a display must tell the model, and the scripts that follow from it.

use super::{CodePage, ESC, GlyphOrder};
use crate::Frame;
use crate::model::{Script, Setting};
use crate::table::Table;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Settings {
    pub(super) page: CodePage,
    /// `None` stands for the maker's number.
    pub(super) page_number: Option<u8>,
    pub(super) glyph_order: GlyphOrder,
    pub(super) selects_display: bool,
}

impl Settings {
    pub(super) const DEFAULT: Self = Self {
        page: CodePage::Cp437,
        page_number: None,
        glyph_order: GlyphOrder::BottomFirst,
        selects_display: false,
    };

    pub(super) const fn with(self, setting: Setting) -> Option<Self> {
        Some(match setting {
            Setting::CodePage(page) => Self { page, ..self },
            Setting::PageNumber(number) => Self { page_number: Some(number), ..self },
            Setting::GlyphOrder(glyph_order) => Self { glyph_order, ..self },
            Setting::SelectDisplay => Self { selects_display: true, ..self },
            _ => return None,
        })
    }

    /// The frame at `index` of `script`. The frames of `start_up` are the resynchronisation, the
    /// reset, the defaults, and any that selects the default page, for which `page` is sent.
    pub(super) fn script_frame(
        self,
        [start_up, modes]: [Table<Frame>; 2],
        page: Option<Frame>,
        script: Script,
        index: u8,
    ) -> Option<Frame> {
        let index = match (script, index) {
            (Script::Modes, _) => return modes.get(index.into()),
            _ if !self.selects_display => index,
            // A half-received command would swallow the selection, and a reset may undo it.
            (_, 1) | (Script::StartUp, 3) => return Some(Frame::new([ESC, b'=', 2])),
            (_, 0 | 2) => index / 2,
            _ => index - 2,
        };
        match (script, index) {
            (Script::Resync(_), 1..) => None,
            (_, 3) => page,
            _ => start_up.get(index.into()),
        }
    }
}

/// Gives both types of a command set with escapes, ESC/POS or the CD5220's, their further settings.
///
/// Its function `page_number` must be in scope.
macro_rules! escape_settings {
    ($plain:ident, $glyphs:ident) => {
        escape_settings!($plain);
        escape_settings!($glyphs);

        impl $glyphs {
            /// Chooses the order of a glyph's dots. Change this if glyphs are upside down.
            #[must_use]
            pub const fn with_glyph_order(self, glyph_order: GlyphOrder) -> Self {
                Self(Settings { glyph_order, ..self.0 })
            }

            /// The order of a glyph's dots.
            pub const fn glyph_order(self) -> GlyphOrder {
                self.0.glyph_order
            }
        }
    };
    ($model:ident) => {
        impl $model {
            /// Selects the page by `number`, for a display that differs from the maker's numbers.
            #[must_use]
            pub const fn with_page_number(self, number: u8) -> Self {
                Self(Settings { page_number: Some(number), ..self.0 })
            }

            /// The byte that selects the page.
            pub const fn page_number(self) -> u8 {
                page_number(self.0)
            }

            /// Sends `1B 3D 02` at each start-up and resynchronisation. That selects the display
            /// in place of a printer on the same port.
            #[must_use]
            pub const fn with_display_selection(self) -> Self {
                Self(Settings { selects_display: true, ..self.0 })
            }
        }
    };
}
pub(super) use escape_settings;
