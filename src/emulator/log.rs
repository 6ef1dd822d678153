//! A log that describes each received command in words.

use core::fmt;
use std::string::String;
use std::vec::Vec;

/// The most characters in one entry, so that it fits one line of a listing.
const LONGEST_RUN: usize = 16;
/// Bounds the status reads that a run takes in.
const MOST_BYTES: usize = 4 * LONGEST_RUN;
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
    Poll,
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

    /// Appends `next` to a run of text, if it is text or a status read and there is room. Tells
    /// whether it did.
    pub(super) fn absorb(&mut self, next: &Self) -> bool {
        let (Some(own), Some(added)) = (self.text().filter(|_| self.is_text()), next.text()) else {
            return false;
        };
        let fits = own.chars().chain(added.chars()).count() <= LONGEST_RUN
            && self.bytes.len() + next.bytes.len() <= MOST_BYTES;
        if fits {
            self.description = std::format!("{TEXT_OPENING}{own}{added}\"");
            self.bytes.extend(&next.bytes);
        }
        fits
    }

    /// The characters that this adds to a run, or `None` if it ends one.
    fn text(&self) -> Option<&str> {
        match self.kind {
            Kind::Text => self.description.strip_prefix(TEXT_OPENING)?.strip_suffix('"'),
            Kind::Poll => Some(""),
            Kind::Command | Kind::Undefined => None,
        }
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
        let next = Decoded { bytes: bytes.into(), description: description.into(), kind };
        if !self.0.last_mut().is_some_and(|run| run.absorb(&next)) {
            self.0.push(next);
        }
    }

    pub(super) fn push_character(&mut self, bytes: &[u8], character: char) {
        self.push(Kind::Text, bytes, &std::format!("{TEXT_OPENING}{character}\""));
    }

    pub(super) fn take(&mut self) -> Vec<Decoded> {
        core::mem::take(&mut self.0)
    }
}
