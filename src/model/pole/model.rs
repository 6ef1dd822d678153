//! The two types of a command set: one without glyphs, and one with them.

/// Declares `$plain` and `$glyphs`. These items of the command set must be in scope:
///
/// | Item | Gives |
/// |---|---|
/// | `Command`, `CLEAR` | its commands |
/// | `CHART` | how much of each code page it has |
/// | `start_up`, `modes` | the frames of those scripts |
/// | `select_page`, `definition` | the frames that depend on a setting |
/// | `takes` | whether it has a setting |
macro_rules! models {
    ($(#[$doc:meta])* $plain:ident, $glyphs:ident, $maker:literal, $name:literal) => {
        use $crate::model::pole::settings::Settings;
        use $crate::model::pole::{CodePage, GlyphCommand, Level, WriteMode, fonts, glyphs};
        use $crate::model::{Accepts, Charset, Editing, Effect, Encode, Model, Script, Setting};
        use $crate::model::{Scroll, Size, bus::UartBus};
        use $crate::table::{Symbol, table};
        use $crate::{Brightness, Code, CursorStyle, Frame, Glyph, Nanos, Position};
        use $crate::{RangeError, Slot};

        models!($(#[$doc])* $plain, $maker, $name, slots: 0,);
        models! {
            #[doc = concat!("[`", stringify!($plain), "`] with eight user glyphs.")]
            ///
            /// They take the codes of `` \ ^ _ ` { | } ~ ``. **Some displays write each glyph to an
            /// EEPROM, which wears out**, so a refresh resends none. Do not animate them.
            $glyphs, $maker, concat!($name, "-glyphs"), slots: 8,

            const GLYPH_CODES: &'static [Code] = &glyphs::CODES;
            const GLYPHS_MAY_WEAR: bool = true;

            fn define_glyph(&self, slot: Slot, glyph: Glyph) -> Option<Frame> {
                Some(definition(glyphs::code(slot), glyph, self.0.glyph_order))
            }
        }

        impl $plain {
            /// The type that has user glyphs, with the same settings.
            pub const fn with_glyphs(self) -> $glyphs {
                $glyphs(self.0)
            }
        }

        impl Encode<$glyphs> for GlyphCommand {
            #[inline(always)]
            fn encode(&self, model: &$glyphs) -> Result<Frame, RangeError> {
                let (Self::Define(slot, _) | Self::Print(slot)) = *self;
                $crate::model::check_slot::<$glyphs>(slot)?;
                let code = glyphs::code(slot);
                Ok(match *self {
                    Self::Define(_, glyph) => definition(code, glyph, model.0.glyph_order),
                    Self::Print(_) => Frame::new([code.0]),
                })
            }

            #[inline(always)]
            fn effect(&self) -> Effect {
                if let Self::Print(_) = self { Effect::Forward } else { Effect::None }
            }
        }
    };
    (
        $(#[$doc:meta])* $model:ident, $maker:literal, $name:expr, slots: $slots:literal,
        $($own:tt)*
    ) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub struct $model(Settings);

        impl $model {
            /// Creates the model, with [`CodePage::Cp437`].
            pub const fn new() -> Self {
                Self(Settings::DEFAULT)
            }

            /// The page that text is shown in.
            pub const fn page(self) -> CodePage {
                self.0.page
            }
        }

        impl Model for $model {
            type Size = Size<20, 2, $slots>;

            const NAME: &'static str = $name;
            const MAKER_NAME: &'static str = $maker;
            // No manual gives either time. A display buffers its input.
            const POWER_ON: Nanos = Nanos::from_millis(500);
            const EXECUTION: Nanos = Nanos::ZERO;

            const START_UP: &'static [Frame] = &start_up($slots > 0);
            const RESYNC: &'static [Frame] = Self::START_UP.split_at(1).0;
            const CLEAR: &'static [Frame] = CLEAR;
            const MODES: &'static [Frame] = &modes($slots > 0);

            const FONTS: &'static [Charset] = &fonts::all(CHART, Self::GLYPH_CODES);
            const FONT_COUNT: u8 = 1;

            // Makers differ at the edges, so every move is absolute. With no line feed, a screen
            // only ever leaves the scrolling mode.
            const EDITING: &'static Editing = &Editing {
                scroll: Scroll::UpInMode {
                    on: Command::Mode(WriteMode::Scroll).frame(),
                    off: Command::Mode(WriteMode::Overwrite).frame(),
                },
                character_time: Self::EXECUTION,
                byte_overhead: super::BUS.factory.byte_time(),
                ..Editing::PLAIN
            };

            #[inline]
            fn move_to(&self, position: Position) -> Frame {
                Command::MoveTo(position).frame()
            }

            fn fixed_font(&self) -> Option<u8> {
                Some(self.page() as u8)
            }

            fn select_font(&self, _: u8) -> Option<Frame> {
                select_page(self.0)
            }

            fn set_brightness(&self, brightness: Brightness) -> Option<Frame> {
                Some(Command::Dim(Level::of(brightness)).frame())
            }

            fn set_cursor(&self, style: CursorStyle) -> Option<Frame> {
                Some(Command::Cursor(style).frame())
            }

            fn script_frame<'a>(
                &self,
                script: Script,
                index: u8,
                buffer: &'a mut Option<Frame>,
            ) -> Option<&'a Frame> {
                let frames =
                    [table!(Frame, start_up($slots > 0)), table!(Frame, modes($slots > 0))];
                *buffer = self.0.script_frame(frames, select_page(self.0), script, index);
                buffer.as_ref()
            }

            fn with_setting(self, setting: Setting) -> Option<Self> {
                let is_idle = $slots == 0 && matches!(setting, Setting::GlyphOrder(_));
                self.0.with(setting).filter(|_| takes(self.0, setting) && !is_idle).map(Self)
            }

            fn code_of_shape(font: u8, shape: Symbol) -> Option<Code> {
                let page = CodePage::of_font(font);
                fonts::find(page, shape).filter(|&code| CHART.has(page, code))
            }

            $($own)*
        }

        impl Accepts<UartBus> for $model {
            const BUS: &'static UartBus = &super::BUS;
        }
    };
}
pub(super) use models;

/// Gives `with_page` to the types of a command set that takes every page.
macro_rules! any_page {
    ($doc:literal, $($model:ident),+) => {
        $(impl $model {
            #[doc = $doc]
            #[must_use]
            pub const fn with_page(self, page: CodePage) -> Self {
                Self(Settings { page, ..self.0 })
            }
        })+
    };
}
pub(super) use any_page;
