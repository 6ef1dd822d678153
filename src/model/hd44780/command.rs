//! The instructions of the HD44780 types, and their bytes.

use super::{Dimming, Level};
use crate::model::{Effect, Model, check_position, check_slot};
use crate::{Code, CursorStyle, Frame, Glyph, Nanos, Position, RangeError, Slot};

/// A command of an HD44780 type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// Writes a character at the cursor. 00h to 07h print the glyphs, and so do 08h to 0Fh.
    Print(Code),
    /// 01h: blanks every cell, and moves to the first.
    Clear,
    /// 02h: moves to the first cell, and undoes any shift of the picture.
    Home,
    /// 04h to 07h: chooses what follows each character. `print` and glyphs need [`Entry::Right`].
    SetEntry(Entry),
    /// 08h: darkens the display, and keeps its contents.
    Off,
    /// 0Ch to 0Fh: lights the display, with this cursor. [`CursorStyle::BlinkingUnderline`] is a
    /// steady underline together with the blinking block. The MOP-AV204A has only the block.
    On(CursorStyle),
    /// 10h: one cell left.
    Left,
    /// 14h: one cell right.
    Right,
    /// 18h: shifts the picture one cell left. Positions shift with it, until [`Home`](Self::Home).
    ShiftLeft,
    /// 1Ch: likewise to the right.
    ShiftRight,
    /// 38h, with the level in its low bits or in a data byte: see [`Dimming`].
    SetBrightness(Level),
    /// 40h: stores a glyph in one of eight slots. Until the next move, [`Print`](Self::Print) would
    /// write to the glyphs.
    DefineGlyph(Slot, Glyph),
    /// 80h: moves the cursor.
    MoveTo(Position),
}

/// What follows each character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Entry {
    /// The cursor moves left.
    Left = 0x04,
    /// The picture shifts right, and the cursor seems to stay.
    ShiftRight = 0x05,
    /// The cursor moves right, as after the start-up.
    Right = 0x06,
    /// The picture shifts left, and the cursor seems to stay.
    ShiftLeft = 0x07,
}

impl Command {
    /// The frame for the model `M`, which is dimmed by `dimming`.
    #[inline(always)]
    pub(super) fn frame<M: Model>(self, dimming: Dimming) -> Result<Frame, RangeError> {
        Ok(match self {
            Self::Print(Code(code)) => Frame::new([code]),
            Self::Clear => clear(M::EXECUTION),
            Self::Home => home(M::EXECUTION),
            Self::SetEntry(entry) => set_entry(entry),
            Self::Off => OFF,
            Self::On(style) => on(style),
            Self::Left => instruction(0x10),
            Self::Right => instruction(0x14),
            Self::ShiftLeft => instruction(0x18),
            Self::ShiftRight => instruction(0x1C),
            Self::SetBrightness(level) => dimming.frame(dimming.steps_to(level)?),
            Self::DefineGlyph(slot, glyph) => {
                check_slot::<M>(slot)?;
                define_glyph(slot, glyph)
            }
            Self::MoveTo(position) => {
                check_position::<M>(position)?;
                move_to(position, M::COLUMNS)
            }
        })
    }

    #[inline(always)]
    pub(super) fn tracked_effect(self) -> Effect {
        match self {
            Self::Print(_) | Self::Right => Effect::Forward,
            Self::Left => Effect::Back,
            Self::Clear | Self::Home => Effect::MoveTo(Position::HOME),
            Self::MoveTo(position) => Effect::MoveTo(position),
            Self::SetEntry(_) | Self::Off | Self::On(_) => Effect::None,
            // On Futaba's modules a shift moves the address too.
            Self::ShiftLeft | Self::ShiftRight | Self::DefineGlyph(..) => Effect::LosesCursor,
            Self::SetBrightness(level) => Effect::Brightness(level.brightness()),
        }
    }
}

#[inline(always)]
const fn instruction(byte: u8) -> Frame {
    Frame::new([byte]).as_instructions()
}

pub(super) const OFF: Frame = instruction(0x08);

#[inline]
pub(super) const fn clear(execution: Nanos) -> Frame {
    instruction(0x01).with_execution(execution)
}

#[inline]
pub(super) const fn home(execution: Nanos) -> Frame {
    instruction(0x02).with_execution(execution)
}

#[inline]
pub(super) const fn set_entry(entry: Entry) -> Frame {
    instruction(entry as u8)
}

#[inline]
pub(super) const fn on(style: CursorStyle) -> Frame {
    instruction(match style {
        CursorStyle::Hidden => 0x0C,
        CursorStyle::BlinkingBlock => 0x0D,
        CursorStyle::Underline => 0x0E,
        CursorStyle::BlinkingUnderline => 0x0F,
    })
}

#[inline]
pub(super) fn define_glyph(Slot(slot): Slot, glyph: Glyph) -> Frame {
    let [a, b, c, d, e, f, g] = glyph.rows();
    // The eighth row lights an underline or a comma, and is undefined after power-on.
    Frame::new([0x40 | slot << 3, a, b, c, d, e, f, g, 0]).with_leading_instruction()
}

/// The controller has two lines, at 00h and 40h. Rows 3 and 4 continue rows 1 and 2.
#[inline]
pub(super) const fn move_to(Position { row, column }: Position, columns: u8) -> Frame {
    let start = if row < 2 { 0 } else { columns };
    instruction(0x80 | (row & 1) << 6 | (start + column))
}
