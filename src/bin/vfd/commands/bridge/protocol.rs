//! The Matrix Orbital command set: how long each command is, and what it asks for.
//!
//! It follows the manuals of the VK202-25, VK204-25 and their relatives. Where those disagree, it
//! follows what LCDd and lcd4linux send.

use std::fmt;

use charvfd::{Brightness, Position};

use super::custom::{Bitmap, Number};
use super::page::{Code, Size};
use super::picture::Switch;

/// Every command is this byte, a letter, and the letter's parameters.
pub const PREFIX: u8 = 0xFE;

const VERSION: &[u8] = &[0x10];
/// The answer of a module whose serial number was never set.
const SERIAL_NUMBER: &[u8] = &[0xFF, 0xFF];
const NO_KEY: &[u8] = &[0x00];

pub enum Request {
    Do(Action),
    Answer(&'static [u8]),
    Tell(Notice),
}

#[derive(Clone, Copy)]
pub enum Action {
    Write(Code),
    Backspace,
    NewLine,
    Return,
    Clear,
    MoveTo(Position),
    /// Moves this many cells to the right, or if negative to the left.
    Step(i16),
    Wrap(Switch),
    Scroll(Switch),
    Underline(Switch),
    Block(Switch),
    Display(Switch),
    Dim(Brightness),
    Define(Number, Bitmap),
}

/// A warning for the user.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Notice {
    Unknown(u8),
    Lacking(u8, &'static str),
    CutOff,
    Outside(Size),
}

impl fmt::Display for Notice {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown(letter) => write!(formatter, "skipped unknown command FE {letter:02X}"),
            Self::Lacking(letter, what) => {
                write!(formatter, "skipped command FE {letter:02X}: the bridge has no {what}")
            }
            Self::CutOff => write!(formatter, "skipped a command that its client left unfinished"),
            Self::Outside(Size { columns, rows }) => write!(
                formatter,
                "skipped text outside the display: set the client's size to {columns}x{rows}"
            ),
        }
    }
}

/// What follows a command's letter.
#[derive(Clone, Copy)]
pub enum Parameters {
    /// This many bytes of any value.
    Any(usize),
    /// This many bytes, none of them FEh. An FEh means that the command was cut off.
    Small(usize),
    /// At most this many bytes, ended by the next command, because models differ.
    UpTo(usize),
    /// The number of an output, which models that have only one leave out.
    OutputNumber,
}

pub fn parameters(letter: u8, size: Size) -> Parameters {
    use Parameters::{Any, OutputNumber, Small, UpTo};

    match letter {
        b'3' | b'9' | b'B' | b'P' | b'U' | 0x91 | 0x98 | 0x99 | 0x9C => Any(1),
        b'Y' | b'~' | 0x93 | 0xA0 | 0xC4 | 0xC6 => Small(1),
        b':' | 0xA4 | 0xC5 => Any(2),
        b'#' | b'=' | b'G' | 0xC3 => Small(2),
        0xCA | 0xCB => Any(3),
        b'o' => Small(3),
        b'|' | 0xFD => Small(4),
        b'N' | 0xC2 => Small(9),
        b'V' | b'W' => OutputNumber,
        // A serial number of 2 bytes, or customer data.
        b'4' => UpTo(16),
        // The start-up screen, which has two rows even on a module with one.
        b'@' => UpTo(usize::from(size.columns) * usize::from(size.rows.max(2))),
        // A bank of characters, or a fan and its speed.
        0xC0 => UpTo(2),
        // A character for a bank, or a fan.
        0xC1 => UpTo(10),
        // A 1-Wire transaction of up to 255 bits.
        0xC8 => UpTo(36),
        // Two codes for each of up to 25 keys.
        0xD5 => UpTo(50),
        _ => Any(0),
    }
}

/// What a whole command asks for, if it has a visible effect or an answer.
pub fn command(letter: u8, parameters: &[u8], size: Size) -> Option<Request> {
    use Switch::{Off, On};

    let lacking = |what| Some(Request::Tell(Notice::Lacking(letter, what)));
    Some(Request::Do(match (letter, parameters) {
        (b'X', _) => Action::Clear,
        (b'H', _) => Action::MoveTo(Position::HOME),
        (b'G', &[column, row]) => Action::MoveTo(Position {
            row: row.saturating_sub(1),
            column: column.saturating_sub(1),
        }),
        (b'L', _) => Action::Step(-1),
        (b'M', _) => Action::Step(1),
        (b'C', _) => Action::Wrap(On),
        (b'D', _) => Action::Wrap(Off),
        (b'Q', _) => Action::Scroll(On),
        (b'R', _) => Action::Scroll(Off),
        (b'J', _) => Action::Underline(On),
        (b'K', _) => Action::Underline(Off),
        (b'S', _) => Action::Block(On),
        (b'T', _) => Action::Block(Off),
        // The parameter is a time, but lcd4linux sends a brightness in it.
        (b'B', _) => Action::Display(On),
        (b'F', _) => Action::Display(Off),
        (0x98 | 0x99, &[level]) => Action::Dim(Brightness::new(level)),
        (b'Y', &[third]) => Action::Dim(Brightness::new(third.saturating_mul(u8::MAX / 3))),
        (b'N', &[number, ref rows @ ..]) => {
            Action::Define(Number::new(number)?, Bitmap(rows.try_into().ok()?))
        }

        (b'5', _) => return Some(Request::Answer(SERIAL_NUMBER)),
        (b'6', _) => return Some(Request::Answer(VERSION)),
        (b'7', _) => return Some(Request::Answer(module_type(size))),
        (b'&', _) => return Some(Request::Answer(NO_KEY)),

        (b'h' | b's' | b'v' | b'=' | b'|', _) => return lacking("built-in bar graphs"),
        (b'm' | b'n' | b'o' | b'#', _) => return lacking("built-in big digits"),
        (0xC0 | 0xC1, _) => return lacking("character banks or fans"),
        (0x91, _) => return lacking("saved contrast or brightness"),
        (0xCA | 0xCB, _) => return lacking("data lock"),
        (0xFD, _) => return lacking("software reset"),

        // Ignored: contrast, the serial line, the keypad, outputs, and power-on settings.
        (b'P', _)
        | (b'3' | b'9' | b':' | b';' | 0xA0 | 0xA4, _)
        | (b'A' | b'E' | b'O' | b'U' | b'`' | b'~' | 0x9B | 0x9C | 0xD5, _)
        | (b'V' | b'W' | 0xC3..=0xC6 | 0xC8, _)
        | (b'4' | b'@' | 0x93 | 0xC2, _) => return None,
        _ => return Some(Request::Tell(Notice::Unknown(letter))),
    }))
}

/// What a byte outside a command asks for.
pub fn text(byte: u8) -> Option<Request> {
    let character = |character| Action::Write(Code::Character(character));
    Some(Request::Do(match byte {
        0x08 => Action::Backspace,
        b'\n' => Action::NewLine,
        0x0C => Action::Clear,
        b'\r' => Action::Return,
        ..0x20 => Action::Write(Code::Custom(Number::new(byte)?)),
        0x7F => character('←'),
        // The client counts a cell for each of these, though Latin-1 gives them none.
        0x80..0xA0 => character('?'),
        0xAD => character('-'),
        0xFF => character('█'),
        _ => character(byte.into()),
    }))
}

/// The type code of the smallest model with enough cells. lcd4linux takes its size from this.
fn module_type(size: Size) -> &'static [u8] {
    const VFD1621: &[u8] = &[0x32];
    const VFD2021: &[u8] = &[0x0B];
    const VFD4021: &[u8] = &[0x0D];
    const VFD2041: &[u8] = &[0x0C];
    const LCD4041: &[u8] = &[0x07];

    match (size.columns, size.rows) {
        (..=16, ..=2) => VFD1621,
        (..=20, ..=2) => VFD2021,
        (_, ..=2) => VFD4021,
        (..=20, _) => VFD2041,
        _ => LCD4041,
    }
}
