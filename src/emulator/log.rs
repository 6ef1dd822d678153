//! A log that describes each received command in words.

use core::fmt;
use std::string::String;
use std::vec::Vec;

/// The most characters in one entry, so that it fits one line of a listing.
const LONGEST_RUN: usize = 16;
const TEXT_OPENING: &str = "text \"";

/// One command, or a run of up to 16 characters. It prints as its description.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    bytes: Vec<u8>,
    description: String,
    kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Command,
    Text,
    Undefined,
}

impl Decoded {
    /// The bytes as they were received.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// What they did, such as `ESC H: move to row 1, column 3`. Rows and columns count from 0.
    /// The wording is for people and may change.
    pub fn description(&self) -> &str {
        &self.description
    }

    /// Whether the datasheet gives these bytes no meaning.
    pub fn is_undefined(&self) -> bool {
        self.kind == Kind::Undefined
    }

    pub(super) fn is_text(&self) -> bool {
        self.kind == Kind::Text
    }

    /// Appends `next` if both are text and there is room, and tells whether it did.
    pub(super) fn absorb(&mut self, next: &Self) -> bool {
        let fits = self.bytes.len() + next.bytes.len() <= LONGEST_RUN;
        let joins = self.is_text() && next.is_text() && fits;
        if joins {
            self.bytes.extend(&next.bytes);
            self.description.pop();
            self.description.push_str(&next.description[TEXT_OPENING.len()..]);
        }
        joins
    }
}

impl fmt::Display for Decoded {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.description)
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Log(Vec<Decoded>);

impl Log {
    pub(super) fn push(&mut self, kind: Kind, bytes: &[u8], description: &str) {
        self.0.push(Decoded { bytes: bytes.into(), description: description.into(), kind });
    }

    pub(super) fn push_character(&mut self, code: u8, character: char) {
        let description = std::format!("{TEXT_OPENING}{character}\"");
        let next = Decoded { bytes: [code].into(), description, kind: Kind::Text };
        if !self.0.last_mut().is_some_and(|run| run.absorb(&next)) {
            self.0.push(next);
        }
    }

    pub(super) fn take(&mut self) -> Vec<Decoded> {
        core::mem::take(&mut self.0)
    }
}
