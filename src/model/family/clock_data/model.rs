//! The family's start-up, and the calls that work on any module.

/// Implements `Model`, beside the `Command` that `commands!` declares. The `$item`s are further
/// items of that trait.
macro_rules! model {
    (
        $model:ident, $maker:literal, $name:literal, $size:ty,
        fonts: [$western:expr, $katakana:expr] $(, $item:item)*
    ) => {
        use $crate::Nanos;
        use $crate::model::font_runs::{find_code, runs};
        use $crate::model::{Charset, CursorRule, Editing};
        use $crate::table::Symbol;

        /// Enough no-operations to finish any command, which may be a change of I/O mode.
        const FILLER: [Frame; 2] = [Frame::new([0]).with_pause(MODE_CHANGE), Frame::new([0; 5])];

        /// The driver skips this frame on a transport that cannot read DATA.
        const HANDSHAKE: Frame = Command::IoMode(IoMode::Handshake).frame();

        // Without the RESET wire nothing resets the modes, so each is set.
        const INCREMENT: Frame = Command::Mode(WriteMode::Increment).frame();
        const UNBUFFERED: Frame = Command::Buffering(Buffering::Off).frame();

        impl Model for $model {
            type Size = $size;

            const NAME: &'static str = $name;
            const MAKER_NAME: &'static str = $maker;
            // No datasheet gives a figure. The 20T201DA2's reset circuit takes 82 ms.
            const POWER_ON: Nanos = Nanos::from_millis(500);
            const EXECUTION: Nanos = Nanos::ZERO;

            const START_UP: &'static [Frame] = &[
                FILLER[0],
                FILLER[1],
                HANDSHAKE,
                INCREMENT
                    .and(&UNBUFFERED)
                    .and(&Command::Dim(Level(0xFF)).frame())
                    .and(&Command::FlashRate(FlashRate::DEFAULT).frame())
                    .and(&Command::Font(Font::Western).frame())
                    .and(&Command::Clear.frame()),
            ];
            const RESYNC: &'static [Frame] = Self::START_UP.split_at(3).0;
            const CLEAR: &'static [Frame] = &[Command::Clear.frame()];
            const MODES: &'static [Frame] = &[INCREMENT.and(&UNBUFFERED)];

            const FONTS: &'static [Charset] = &[$western, $katakana];
            const GLYPH_CODES: &'static [Code] = &GLYPH_CODES;

            const EDITING: &'static Editing = &Editing {
                cursor: CursorRule::RunsOn,
                character_time: Nanos::ZERO,
                byte_overhead: Nanos::from_micros(340),
                ..Editing::PLAIN
            };

            #[inline]
            fn move_to(&self, position: Position) -> Frame {
                Command::MoveTo(position).frame()
            }

            fn select_font(&self, index: u8) -> Option<Frame> {
                let font = if index == 0 { Font::Western } else { Font::Katakana };
                Some(Command::Font(font).frame())
            }

            fn set_brightness(&self, brightness: Brightness) -> Option<Frame> {
                Some(Command::Dim(Level(brightness.get().max(1))).frame())
            }

            #[inline]
            fn start_flashing(&self, top_left: Position, bottom_right: Position) -> Option<Frame> {
                Some(flashing_rectangle::<Self>(top_left, bottom_right))
            }

            #[inline]
            fn stop_flashing(&self) -> Option<Frame> {
                Some(Command::Flashing(Flashing::Off).frame())
            }

            fn define_glyph(&self, slot: Slot, glyph: Glyph) -> Option<Frame> {
                Some(Command::DefineGlyph(slot, glyph).frame_with(self.slot_bytes()))
            }

            $crate::model::script::scripts_in_program_memory!($model);

            fn code_of_shape(font: u8, shape: Symbol) -> Option<Code> {
                find_code(if font == 1 { runs!($katakana) } else { runs!($western) }, shape)
            }

            $($item)*
        }
    };
}
pub(in crate::model) use model;
