//! The family's commands and their bytes.

/// Declares the `Command` of `$model`, which has a method `slot_bytes`.
macro_rules! commands {
    ($model:ident) => {
        use $crate::model::family::clock_data::packing::*;
        use $crate::model::grid::last_cell;
        use $crate::model::{Effect, Encode, Model, check_position, check_slot};
        use $crate::{Brightness, Code, Frame, Glyph, IoMode, Position, RangeError, Slot};

        /// A command of this module.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[non_exhaustive]
        pub enum Command {
            /// Writes a character, 20h to FFh, at the cursor.
            Print(Code),
            /// C1 to C8: writes the glyph of slot 0 to 7 at the cursor.
            PrintGlyph(Slot),
            /// NP: does nothing.
            NoOperation,
            /// CD: blanks display and buffer, ends flashing, and moves to the first cell.
            Clear,
            /// SC: moves the cursor.
            MoveTo(Position),
            /// CM: sets where the cursor goes after a character.
            Mode(WriteMode),
            /// SB: sets the brightness.
            Dim(Level),
            /// IO: changes the protocol. The transport changes with it, or refuses the command.
            IoMode(IoMode),
            /// FP: adds the cells from `first` to `last`, in reading order, to those that flash.
            FlashCells {
                /// The first cell.
                first: Position,
                /// The last cell, which must not come before the first.
                last: Position,
            },
            /// FM: starts or stops flashing.
            Flashing(Flashing),
            /// FR: sets the speed of flashing.
            FlashRate(FlashRate),
            /// FO: selects a font.
            Font(Font),
            /// DC: stores a glyph in slot 0 to 7.
            DefineGlyph(Slot, Glyph),
            /// BM: sends characters to the buffer, or to the display.
            Buffering(Buffering),
            /// PM: shows the buffer, empties it, and moves to the first cell.
            PrintBuffer,
            /// FP with the default positions: no cell is left to flash. The text stays.
            ClearFlashCells,
        }

        impl Command {
            /// The frame of a command whose values are in range.
            #[inline(always)]
            const fn frame(self) -> Frame {
                self.frame_with(SlotBytes::From01)
            }

            // Parameters count from 1: a 00h would mean "the default".
            #[inline(always)]
            const fn frame_with(self, slot_bytes: SlotBytes) -> Frame {
                match self {
                    Self::Print(Code(code)) => Frame::new([code]),
                    Self::PrintGlyph(slot) => Frame::new([glyph_code(slot)]),
                    Self::NoOperation => Frame::new([0x00]),
                    Self::Clear => Frame::new([0x01]),
                    Self::MoveTo(position) => Frame::new([0x02, address::<$model>(position)]),
                    Self::Mode(mode) => Frame::new([0x03, mode as u8 + 1]),
                    Self::Dim(Level(level)) => Frame::new([0x04, level]),
                    Self::IoMode(mode) => {
                        let frame = Frame::new([0x05, mode as u8 + 1]);
                        frame.with_io_mode(mode).with_pause(MODE_CHANGE)
                    }
                    Self::FlashCells { first, last } => {
                        Frame::new([0x06, address::<$model>(first), address::<$model>(last)])
                    }
                    Self::ClearFlashCells => Frame::new([0x06, 0x00, 0x00]),
                    Self::Flashing(flashing) => Frame::new([0x07, flashing as u8 + 1]),
                    Self::FlashRate(FlashRate(rate)) => Frame::new([0x08, rate]),
                    Self::Font(font) => Frame::new([0x09, font as u8 + 1]),
                    Self::DefineGlyph(slot, glyph) => {
                        let slot = match slot_bytes {
                            SlotBytes::From01 => slot.0.wrapping_add(1),
                            SlotBytes::From18 => glyph_code(slot),
                        };
                        definition(slot, glyph)
                    }
                    Self::Buffering(buffering) => Frame::new([0x0B, buffering as u8 + 1]),
                    Self::PrintBuffer => Frame::new([0x0C]),
                }
            }
        }

        impl Encode<$model> for Command {
            #[inline(always)]
            fn encode(&self, model: &$model) -> Result<Frame, RangeError> {
                match *self {
                    Self::Print(code) => RangeError::check("character code", code.0, 0x20..=0xFF)?,
                    Self::PrintGlyph(slot) | Self::DefineGlyph(slot, _) => {
                        check_slot::<$model>(slot)?;
                    }
                    Self::MoveTo(position) => check_position::<$model>(position)?,
                    Self::Dim(Level(level)) => {
                        RangeError::check("brightness level", level, 1..=0xFF)?;
                    }
                    Self::FlashRate(FlashRate(rate)) => {
                        RangeError::check("flash rate", rate, 1..=0xFF)?;
                    }
                    Self::FlashCells { first, last } => {
                        check_position::<$model>(first)?;
                        check_position::<$model>(last)?;
                        let [first, last] = [first, last].map(|at| at.index($model::COLUMNS));
                        let allowed = first..=last_cell::<$model>() as u8;
                        RangeError::check("last flashing cell", last, allowed)?;
                    }
                    _ => {}
                }
                Ok(self.frame_with(model.slot_bytes()))
            }

            #[inline(always)]
            fn effect(&self) -> Effect {
                match *self {
                    Self::Print(_) | Self::PrintGlyph(_) => Effect::Forward,
                    Self::Clear | Self::PrintBuffer => Effect::MoveTo(Position::HOME),
                    Self::MoveTo(position) => Effect::MoveTo(position),
                    Self::Dim(Level(level)) => Effect::Brightness(Brightness::new(level)),
                    Self::Font(font) => Effect::Font(font as u8),
                    _ => Effect::None,
                }
            }
        }
    };
}
pub(in crate::model) use commands;
