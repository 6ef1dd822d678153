//! The commands of a model's `Editing`, by name.

use super::Model;
use crate::Frame;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Edit {
    Right,
    LineFeed,
    RowStart,
    Left,
    Home,
    Erase,
    ScrollOff,
    ScrollOn,
}

impl Edit {
    const ALL: [Self; 8] = [
        Self::Right,
        Self::LineFeed,
        Self::RowStart,
        Self::Left,
        Self::Home,
        Self::Erase,
        Self::ScrollOff,
        Self::ScrollOn,
    ];

    pub(crate) const fn frame<M: Model>(self) -> Option<&'static Frame> {
        match self {
            Self::Right => M::EDITING.right.as_ref(),
            Self::LineFeed => M::EDITING.line_feed(),
            Self::RowStart => M::EDITING.row_start.as_ref(),
            Self::Left => M::EDITING.left.as_ref(),
            Self::Home => M::EDITING.home.as_ref(),
            Self::Erase => M::EDITING.erase.as_ref(),
            Self::ScrollOff => M::EDITING.scroll_off(),
            Self::ScrollOn => M::EDITING.scroll_on(),
        }
    }

    /// Puts the command in `frame`, and tells whether the model has it.
    pub(crate) fn encode<M: Model>(self, frame: &mut Frame) -> bool {
        let encoded = match const { &control_characters::<M>() } {
            Some(bytes) => bytes[self as usize]
                .map(|byte| Frame::new([byte]).with_execution(M::EDITING.character_time)),
            None => self.frame::<M>().copied(),
        };
        encoded.map(|encoded| *frame = encoded).is_some()
    }
}

/// The byte of each edit, if every edit is one byte with a character's timing. Firmware then stores
/// these bytes instead of whole frames.
const fn control_characters<M: Model>() -> Option<[Option<u8>; Edit::ALL.len()]> {
    let (mut bytes, mut edits) = ([None; Edit::ALL.len()], Edit::ALL.as_slice());
    while let &[edit, ref rest @ ..] = edits {
        if let Some(frame) = edit.frame::<M>() {
            let Some(byte) = frame.lone_byte(M::EDITING.character_time) else { return None };
            bytes[edit as usize] = Some(byte);
        }
        edits = rest;
    }
    Some(bytes)
}
