//! The commands of the 20T201DA2 and their bytes.

use super::{Buffering, FlashRate, Flashing, Font, Level, Samsung20T201, SlotBytes, WriteMode};
use crate::model::{Effect, Encode, Model, check_position, check_slot};
use crate::{Brightness, Code, Frame, Glyph, IoMode, Nanos, Position, RangeError, Slot};

pub(super) const MODE_CHANGE: Nanos = Nanos::from_millis(1);

pub(super) const GLYPH_CODES: [Code; 8] = [
    Code(0x18),
    Code(0x19),
    Code(0x1A),
    Code(0x1B),
    Code(0x1C),
    Code(0x1D),
    Code(0x1E),
    Code(0x1F),
];

/// A command of the 20T201DA2.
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
    /// FP with the default positions: no cell is left among those that flash. The text stays.
    ClearFlashCells,
}

impl Command {
    /// The frame of a command whose values are in range.
    #[inline(always)]
    pub(super) const fn frame(self) -> Frame {
        self.frame_with(SlotBytes::From01)
    }

    // Parameters count from 1: a 00h would mean "the default".
    #[inline(always)]
    pub(super) const fn frame_with(self, slot_bytes: SlotBytes) -> Frame {
        match self {
            Self::Print(Code(code)) => Frame::new([code]),
            Self::PrintGlyph(slot) => Frame::new([glyph_code(slot)]),
            Self::NoOperation => Frame::new([0x00]),
            Self::Clear => Frame::new([0x01]),
            Self::MoveTo(position) => Frame::new([0x02, address(position)]),
            Self::Mode(mode) => Frame::new([0x03, mode as u8 + 1]),
            Self::Dim(Level(level)) => Frame::new([0x04, level]),
            Self::IoMode(mode) => {
                Frame::new([0x05, mode as u8 + 1]).with_io_mode(mode).with_pause(MODE_CHANGE)
            }
            Self::FlashCells { first, last } => Frame::new([0x06, address(first), address(last)]),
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

const fn glyph_code(slot: Slot) -> u8 {
    GLYPH_CODES[slot.0 as usize % GLYPH_CODES.len()].0
}

const fn address(position: Position) -> u8 {
    position.index(Samsung20T201::COLUMNS).wrapping_add(1)
}

#[inline(never)]
const fn definition(slot: u8, glyph: Glyph) -> Frame {
    let [a, b, c, d, e] = glyph.columns();
    Frame::new([0x0A, slot, column(a), column(b), column(c), column(d), column(e)])
}

/// `ClearFlashCells`, a `FlashCells` for each row, and `Flashing::On`. Ranges add up, and each runs
/// in reading order. The bytes are written out, since joining frames takes much flash on an AVR.
#[inline]
pub(super) fn flashing_rectangle(top_left: Position, bottom_right: Position) -> Frame {
    let (first, last) = (address(top_left), address(bottom_right));
    if top_left.row == bottom_right.row {
        return Frame::new([0x06, 0x00, 0x00, 0x06, first, last, 0x07, 0x02]);
    }
    let top_right = address(Position { row: top_left.row, ..bottom_right });
    let bottom_left = address(Position { row: bottom_right.row, ..top_left });
    Frame::new([0x06, 0x00, 0x00, 0x06, first, top_right, 0x06, bottom_left, last, 0x07, 0x02])
}

/// Bit 0 is no dot. It is set so that a dark column is not 00h.
const fn column(dots: u8) -> u8 {
    dots << 1 | 1
}

impl Encode<Samsung20T201> for Command {
    #[inline(always)]
    fn encode(&self, model: &Samsung20T201) -> Result<Frame, RangeError> {
        match *self {
            Self::Print(code) => RangeError::check("character code", code.0, 0x20..=0xFF)?,
            Self::PrintGlyph(slot) | Self::DefineGlyph(slot, _) => {
                check_slot::<Samsung20T201>(slot)?;
            }
            Self::MoveTo(position) => check_position::<Samsung20T201>(position)?,
            Self::Dim(Level(level)) => RangeError::check("brightness level", level, 1..=0xFF)?,
            Self::FlashRate(FlashRate(rate)) => RangeError::check("flash rate", rate, 1..=0xFF)?,
            Self::FlashCells { first, last } => {
                check_position::<Samsung20T201>(first)?;
                check_position::<Samsung20T201>(last)?;
                let [first, last] = [first, last].map(|cell| cell.index(Samsung20T201::COLUMNS));
                RangeError::check("last flashing cell", last, first..=39)?;
            }
            _ => {}
        }
        Ok(self.frame_with(model.slot_bytes))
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
