//! The items of `Model` that are the same throughout the family.

/// Use it inside the `impl Model` of a module whose `Command` is in scope.
macro_rules! model_items {
    ($model:ty, fonts: [$european:expr, $katakana:expr]) => {
        // No datasheet gives a figure.
        const POWER_ON: Nanos = Nanos::from_millis(500);

        const FONTS: &'static [$crate::model::Charset] = &[$european, $katakana];

        const DEFINITION_OPENING: Option<[u8; 2]> =
            Some($crate::model::family::escape::packing::DEFINITION_OPENING);

        #[inline]
        fn move_to(&self, position: $crate::Position) -> Frame {
            Command::MoveTo(position).frame()
        }

        fn select_font(&self, index: u8) -> Option<Frame> {
            Some(Command::Font(if index == 0 { Font::European } else { Font::Katakana }).frame())
        }

        fn set_brightness(&self, brightness: $crate::Brightness) -> Option<Frame> {
            Some(Command::Dim(Level::of(brightness)).frame())
        }

        fn define_glyph(&self, slot: $crate::Slot, glyph: $crate::Glyph) -> Option<Frame> {
            Some(Command::DefineGlyph(slot, glyph).frame())
        }

        $crate::model::script::scripts_in_program_memory!($model);

        fn code_of_shape(font: u8, shape: $crate::table::Symbol) -> Option<Code> {
            use $crate::model::font_runs::{find_code, runs};
            find_code(if font == 1 { runs!($katakana) } else { runs!($european) }, shape)
        }
    };
}
pub(in crate::model) use model_items;
