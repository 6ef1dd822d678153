//! The commands that all three sets have.

/// Declares the `Command` of a set's two types: the shared commands, and those that are listed.
///
/// The set must give it the method `frame`.
macro_rules! commands {
    (
        $(#[$doc:meta])*
        $plain:ident, $glyphs:ident:
        $($(#[$own_doc:meta])* $own:ident $(($type:ty))? => $effect:expr,)*
    ) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[non_exhaustive]
        pub enum Command {
            /// Writes a character, 20h to FFh, at the cursor.
            Print(Code),
            /// HT: one cell right.
            Tab,
            /// LF: one row down. A later `print` goes on at the start of that row.
            LineFeed,
            /// CR: to the first cell of the row.
            CarriageReturn,
            /// Moves the cursor.
            MoveTo(Position),
            /// Chooses what follows the last cell.
            Mode(WriteMode),
            /// Sets the brightness.
            Dim(Level),
            /// Hides the cursor, or else shows the only one that the display has.
            Cursor(CursorStyle),
            /// Returns to the power-on state, which the display's own settings choose.
            Reset,
            $($(#[$own_doc])* $own $(($type))?,)*
        }

        impl Command {
            #[inline(always)]
            fn checked_frame(self) -> Result<Frame, RangeError> {
                match self {
                    Self::Print(code) => RangeError::check("character code", code.0, 0x20..=0xFF)?,
                    Self::MoveTo(position) => $crate::model::check_position::<$plain>(position)?,
                    _ => {}
                }
                Ok(self.frame())
            }

            #[inline(always)]
            const fn tracked_effect(self) -> Effect {
                match self {
                    Self::Print(_) | Self::Tab => Effect::Forward,
                    Self::LineFeed => Effect::LineFeed,
                    Self::CarriageReturn => Effect::RowStart,
                    Self::MoveTo(position) => Effect::MoveTo(position),
                    Self::Mode(WriteMode::Overwrite) => Effect::ScrollOff,
                    Self::Mode(WriteMode::Scroll) => Effect::ScrollOn,
                    Self::Dim(level) => Effect::Brightness(level.brightness()),
                    Self::Cursor(_) => Effect::None,
                    Self::Reset => Effect::Reset,
                    $(Self::$own { .. } => $effect,)*
                }
            }
        }

        commands!($plain);
        commands!($glyphs);
    };
    ($model:ident) => {
        impl Encode<$model> for Command {
            #[inline(always)]
            fn encode(&self, _: &$model) -> Result<Frame, RangeError> {
                self.checked_frame()
            }

            #[inline(always)]
            fn effect(&self) -> Effect {
                self.tracked_effect()
            }
        }
    };
}
pub(super) use commands;
