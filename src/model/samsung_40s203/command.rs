//! The commands of the 40S203DA3 and their bytes.

use super::Samsung40S203;
use crate::model::{Effect, Encode, Model, check_position, check_slot};
use crate::{Brightness, Code, CursorStyle, Frame, Glyph, Nanos, Position, RangeError, Slot};

const ESC: u8 = 0x1B;

/// Relatives take 1.4 ms; this datasheet gives no figure.
const RESET_TIME: Nanos = Nanos::from_millis(2);

/// The sixteen codes below 20h that are no controls. 00h comes last: resynchronising sends it.
pub(super) const GLYPH_CODES: [Code; 16] = [
    Code(0x01),
    Code(0x02),
    Code(0x03),
    Code(0x04),
    Code(0x05),
    Code(0x06),
    Code(0x07),
    Code(0x0B),
    Code(0x0F),
    Code(0x10),
    Code(0x1A),
    Code(0x1C),
    Code(0x1D),
    Code(0x1E),
    Code(0x1F),
    Code(0x00),
];

/// A command of the 40S203DA3.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// Writes a character, 20h to FFh, at the cursor.
    Print(Code),
    /// Writes the glyph of slot 0 to 15 at the cursor.
    PrintGlyph(Slot),
    /// BS: one cell left.
    Backspace,
    /// HT: one cell right.
    Tab,
    /// LF: to the other row, in the same column. In [`WriteMode::Scroll`] the second row scrolls.
    LineFeed,
    /// CH: to the first cell.
    Home,
    /// CR: to the first cell of the row.
    CarriageReturn,
    /// CLR: blanks every cell. The cursor stays.
    Clear,
    /// DC1 or DC2.
    Mode(WriteMode),
    /// DC4 to DC7.
    Cursor(CursorStyle),
    /// CT0 or CT1.
    Font(Font),
    /// ESC C: stores a glyph in slot 0 to 15. No slot lies over a control code.
    ///
    /// Use slot 15 last. It is the code 00h, so once it holds a glyph, resynchronising prints that
    /// at the cursor.
    DefineGlyph(Slot, Glyph),
    /// ESC C: stores a glyph over a character, 20h to FFh, perhaps until power-off.
    ///
    /// The module keeps sixteen glyphs in all, so this may push out a slot. Do not mix it with a
    /// [`Screen`](crate::Screen), which cannot undo it.
    ReplaceCharacter(Code, Glyph),
    /// ESC H: moves the cursor.
    MoveTo(Position),
    /// ESC L: sets the brightness.
    Dim(Level),
    /// ESC T: sets the period of a blinking cursor.
    Blink(BlinkPeriod),
    /// ESC I: returns to the power-on state, in which the cursor shows.
    Reset,
}

/// What follows the last cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum WriteMode {
    /// DC1: the first cell.
    Wrap,
    /// DC2: the second row moves up as soon as its last cell is written.
    Scroll,
}

/// A character table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Font {
    /// CT0: Latin-1, Greek and signs.
    European,
    /// CT1: katakana, Cyrillic and bar pieces.
    Katakana,
}

/// A brightness level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Level {
    /// About 25 %.
    Percent25,
    /// About 50 %.
    Percent50,
    /// About 75 %.
    Percent75,
    /// Full brightness.
    Percent100,
}

impl Level {
    pub(super) const fn of(brightness: Brightness) -> Self {
        [Self::Percent25, Self::Percent50, Self::Percent75, Self::Percent100]
            [brightness.get() as usize / 64]
    }

    /// The top of the level's range.
    const fn byte(self) -> u8 {
        self as u8 * 0x40 + 0x3F
    }
}

/// A blink period in steps of about 30 ms. 20 is the default, and 0 counts as 256.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BlinkPeriod(pub u8);

impl Command {
    /// The frame of a command whose values are in range.
    #[inline(always)]
    pub(super) const fn frame(self) -> Frame {
        match self {
            Self::Print(Code(code)) => Frame::new([code]),
            Self::PrintGlyph(slot) => Frame::new([glyph_code(slot).0]),
            Self::Backspace => Frame::new([0x08]),
            Self::Tab => Frame::new([0x09]),
            Self::LineFeed => Frame::new([0x0A]),
            Self::Home => Frame::new([0x0C]),
            Self::CarriageReturn => Frame::new([0x0D]),
            Self::Clear => Frame::new([0x0E]),
            Self::Mode(WriteMode::Wrap) => Frame::new([0x11]),
            Self::Mode(WriteMode::Scroll) => Frame::new([0x12]),
            Self::Cursor(style) => Frame::new([match style {
                CursorStyle::Underline => 0x14,
                CursorStyle::BlinkingBlock => 0x15,
                CursorStyle::Hidden => 0x16,
                CursorStyle::BlinkingUnderline => 0x17,
            }]),
            Self::Font(font) => Frame::new([0x18 + font as u8]),
            Self::DefineGlyph(slot, glyph) => definition(glyph_code(slot), glyph),
            Self::ReplaceCharacter(code, glyph) => definition(code, glyph),
            Self::MoveTo(position) => {
                Frame::new([ESC, b'H', position.index(Samsung40S203::COLUMNS)])
            }
            Self::Dim(level) => Frame::new([ESC, b'L', level.byte()]),
            Self::Blink(BlinkPeriod(steps)) => Frame::new([ESC, b'T', steps]),
            Self::Reset => Frame::new([ESC, b'I']).with_pause(RESET_TIME),
        }
        .with_execution(Samsung40S203::EXECUTION)
    }
}

const fn glyph_code(slot: Slot) -> Code {
    GLYPH_CODES[slot.0 as usize % GLYPH_CODES.len()]
}

/// The 35 dots go row by row, from bit 0 of the first byte.
const fn definition(code: Code, glyph: Glyph) -> Frame {
    let (columns, mut dots, mut row) = (glyph.columns(), 0_u64, 7);
    // From the last dot to the first, so that each shifts the later ones up.
    while row > 0 {
        row -= 1;
        let mut rest = columns.as_slice();
        while let [others @ .., column] = rest {
            (dots, rest) = (dots << 1 | (*column >> row & 1) as u64, others);
        }
    }
    let [a, b, c, d, e, ..] = dots.to_le_bytes();
    Frame::new([ESC, b'C', code.0, a, b, c, d, e])
}

impl Encode<Samsung40S203> for Command {
    #[inline(always)]
    fn encode(&self, _: &Samsung40S203) -> Result<Frame, RangeError> {
        match *self {
            Self::Print(code) | Self::ReplaceCharacter(code, _) => {
                RangeError::check("character code", code.0, 0x20..=0xFF)?;
            }
            Self::PrintGlyph(slot) | Self::DefineGlyph(slot, _) => {
                check_slot::<Samsung40S203>(slot)?;
            }
            Self::MoveTo(position) => check_position::<Samsung40S203>(position)?,
            _ => {}
        }
        Ok(self.frame())
    }

    #[inline(always)]
    fn effect(&self) -> Effect {
        match *self {
            Self::Print(_) | Self::PrintGlyph(_) | Self::Tab => Effect::Forward,
            Self::Backspace => Effect::Back,
            Self::LineFeed => Effect::LineFeed,
            Self::Home => Effect::MoveTo(Position::HOME),
            Self::CarriageReturn => Effect::RowStart,
            Self::MoveTo(position) => Effect::MoveTo(position),
            Self::Mode(WriteMode::Wrap) => Effect::ScrollOff,
            Self::Mode(WriteMode::Scroll) => Effect::ScrollOn,
            Self::Font(font) => Effect::Font(font as u8),
            Self::Dim(level) => Effect::Brightness(Brightness::new(level.byte())),
            Self::Reset => Effect::Reset,
            _ => Effect::None,
        }
    }
}
