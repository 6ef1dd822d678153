//! The commands that the whole family has, and their bytes.

/// Declares the `Command` of `$model`: the family's commands, and those that are listed.
///
/// The model must give it the methods `execution` and `font_frame`.
macro_rules! commands {
    (
        $(#[$doc:meta])*
        $model:ident:
        $(
            $(#[$own_doc:meta])*
            $own:ident $(($($field:ident: $type:ty),+))? {
                frame: $frame:expr,
                effect: $effect:expr
                $(, check: $check:expr)?
                $(,)?
            }
        )+
    ) => {
        use $crate::model::family::escape::RESET_TIME;
        use $crate::model::family::escape::packing::*;
        use $crate::model::{Effect, Encode, Model, check_position, check_slot};
        use $crate::{Brightness, Code, Frame, Glyph, Position, RangeError, Slot};

        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[non_exhaustive]
        pub enum Command {
            /// Writes a character, 20h to FFh, at the cursor.
            Print(Code),
            /// Writes the glyph of a slot at the cursor.
            PrintGlyph(Slot),
            /// BS: one cell left.
            Backspace,
            /// HT: one cell right.
            Tab,
            /// CH or FF: to the first cell.
            Home,
            /// CR: to the first cell of the row.
            CarriageReturn,
            /// CLR: blanks every cell. The cursor stays.
            Clear,
            $($(#[$own_doc])* $own $(($($type),+))?,)+
            /// CT0 or CT1.
            Font(Font),
            /// ESC C: stores a glyph in a slot. No slot lies over a control code.
            DefineGlyph(Slot, Glyph),
            /// ESC C: stores a glyph over a character, 20h to FFh, perhaps until power-off.
            ///
            /// The module keeps sixteen glyphs in all, so this may push out a slot. Do not mix it
            /// with a [`Screen`](crate::Screen), which cannot undo it.
            ReplaceCharacter(Code, Glyph),
            /// ESC H: moves the cursor.
            MoveTo(Position),
            /// ESC L: sets the brightness.
            Dim(Level),
            /// ESC T: sets the period of a blinking cursor.
            Blink(BlinkPeriod),
            /// ESC I: returns to the power-on state, in which an underline cursor shows if the
            /// module has one.
            Reset,
        }

        impl Command {
            /// The frame of a command whose values are in range.
            #[inline(always)]
            pub(super) const fn frame(self) -> Frame {
                match self {
                    Self::Print(Code(code)) => Frame::new([code]),
                    Self::PrintGlyph(slot) => Frame::new([glyph_code::<$model>(slot).0]),
                    Self::Backspace => Frame::new([0x08]),
                    Self::Tab => Frame::new([0x09]),
                    Self::Home => Frame::new([0x0C]),
                    Self::CarriageReturn => Frame::new([0x0D]),
                    Self::Clear => Frame::new([0x0E]),
                    $(Self::$own $(($($field),+))? => $frame,)+
                    Self::Font(font) => Self::font_frame(font),
                    Self::DefineGlyph(slot, glyph) => {
                        definition(glyph_code::<$model>(slot), glyph, Underline::Dark)
                    }
                    Self::ReplaceCharacter(code, glyph) => definition(code, glyph, Underline::Dark),
                    Self::MoveTo(position) => {
                        Frame::new([ESC, b'H', position.index($model::COLUMNS)])
                    }
                    Self::Dim(level) => Frame::new([ESC, b'L', level.byte()]),
                    Self::Blink(BlinkPeriod(steps)) => Frame::new([ESC, b'T', steps]),
                    Self::Reset => Frame::new([ESC, b'I']).with_pause(RESET_TIME),
                }
                .with_execution(self.execution())
            }
        }

        // A listed command's check and effect need not use all of its fields.
        #[allow(unused_variables)]
        impl Encode<$model> for Command {
            #[inline(always)]
            fn encode(&self, _: &$model) -> Result<Frame, RangeError> {
                match *self {
                    Self::Print(code) | Self::ReplaceCharacter(code, _) => {
                        RangeError::check("character code", code.0, 0x20..=0xFF)?;
                    }
                    Self::PrintGlyph(slot) | Self::DefineGlyph(slot, _) => {
                        check_slot::<$model>(slot)?;
                    }
                    Self::MoveTo(position) => check_position::<$model>(position)?,
                    $(Self::$own $(($($field),+))? => { $($check?;)? })+
                    _ => {}
                }
                Ok(self.frame())
            }

            #[inline(always)]
            fn effect(&self) -> Effect {
                match *self {
                    Self::Print(_) | Self::PrintGlyph(_) | Self::Tab => Effect::Forward,
                    Self::Backspace => Effect::Back,
                    Self::Home => Effect::MoveTo(Position::HOME),
                    Self::CarriageReturn => Effect::RowStart,
                    Self::MoveTo(position) => Effect::MoveTo(position),
                    Self::Font(font) => Effect::Font(font as u8),
                    Self::Dim(level) => Effect::Brightness(Brightness::new(level.byte())),
                    Self::Clear => Effect::Erase,
                    Self::Reset => Effect::Reset,
                    $(Self::$own $(($($field),+))? => $effect,)+
                    _ => Effect::None,
                }
            }
        }
    };
}
pub(in crate::model) use commands;
