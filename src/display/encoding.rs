//! The commands that every module has, for a model that is chosen at run time.

use std::vec::Vec;

use super::AnyModel;
use super::list::with_typed;
use crate::driver::Protocol;
use crate::model::{Model, Script, check_position, grid};
use crate::text::FontIndex;
use crate::{Brightness, Frame, Glyph, Position, RangeError, Slot};

/// Frames for [`send_frame`](super::AnyDisplay::send_frame), for a program that chooses codes and
/// slots itself, such as a test of the module. `None` means that the module lacks the command, the
/// font or the slot.
impl AnyModel {
    /// The commands of the start-up, without its change of I/O mode.
    pub fn encode_start_up(self) -> Vec<Frame> {
        let frame = |index| with_typed!(self, model => model.frame_of(Script::StartUp, index, &mut None).copied());
        (0..).map_while(frame).filter(|frame| frame.io_mode().is_none()).collect()
    }

    /// Frames of unchecked `bytes`, each byte with the module's longest execution time.
    pub fn encode_raw(self, bytes: &[u8]) -> Vec<Frame> {
        let frames = bytes.chunks(Frame::CAPACITY).flat_map(Frame::from_slice);
        let execution = with_typed!(self, model => model.execution());
        frames.map(|frame| frame.with_execution(execution)).collect()
    }

    /// The bytes of `frame` as a plain stream holds them, and as an emulator is fed. On an HD44780
    /// type each follows its start byte of the serial bus: F8h for an instruction, FAh for data.
    pub fn stream_bytes(self, frame: &Frame) -> Vec<u8> {
        if !self.buses().iter().any(|bus| bus.has_registers()) {
            return frame.bytes().into();
        }
        (0..frame.len()).flat_map(|index| frame.serial_pair(index)).collect()
    }

    /// Writes `codes` to the cells from `position` on.
    ///
    /// # Errors
    /// The module has no such cell, or it is addressed in each frame and the codes do not fit one.
    pub fn encode_text(self, position: Position, codes: &[u8]) -> Result<Vec<Frame>, RangeError> {
        fn encode<M: Model + Into<AnyModel>>(
            model: M,
            position: Position,
            codes: &[u8],
        ) -> Result<Vec<Frame>, RangeError> {
            check_position::<M>(position)?;
            if M::EDITING.has_cursor() {
                return Ok([&[model.move_to(position)], &*model.into().encode_raw(codes)].concat());
            }
            let opening = grid::open_text(&model, position);
            let mut frame = Frame::from_slice(&[opening.bytes(), codes].concat())?;
            model.close_text(&mut frame);
            Ok([frame.with_execution(opening.execution())].into())
        }
        with_typed!(self, model => encode(model, position, codes))
    }

    /// Selects the font at `index`, counted from 0.
    pub fn encode_font(self, index: u8) -> Option<Frame> {
        with_typed!(self, model => model.select_font(FontIndex::all(&model).nth(index.into())?.0))
    }

    /// Selects the level that `brightness` falls in.
    pub fn encode_brightness(self, brightness: Brightness) -> Option<Frame> {
        with_typed!(self, model => model.set_brightness(brightness))
    }

    /// Stores `glyph` at the slot's code in [`glyph_codes`](Self::glyph_codes).
    pub fn encode_glyph(self, slot: Slot, glyph: Glyph) -> Option<Frame> {
        self.glyph_codes().get(usize::from(slot.0))?;
        with_typed!(self, model => model.define_screen_glyph(slot, glyph))
    }
}
