//! Why a capture cannot be played.

use std::io;
use std::string::{String, ToString};

use crate::Line;

/// Why a [`Capture`](super::Capture) cannot be played. A `reason` is for people, and may change.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum CaptureError {
    /// The reader failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The file is no VCD file, is cut off, or goes back in time.
    #[error("line {line_number}: {reason}")]
    #[non_exhaustive]
    Malformed {
        /// Where in the file, counted from 1.
        line_number: u64,
        /// What is wrong there.
        reason: String,
    },
    /// No channel has the name of a line that the module needs, or several have a line's name.
    #[error("{reason}")]
    #[non_exhaustive]
    Unmatched {
        /// The first such line.
        line: Line,
        /// The whole message.
        reason: String,
    },
    /// A mapping that was given to [`with_channel`](super::Capture::with_channel) is invalid.
    #[error("{reason}")]
    #[non_exhaustive]
    Mapping {
        /// The line that was given.
        line: Line,
        /// The whole message.
        reason: String,
    },
}

impl CaptureError {
    pub(super) fn malformed(line_number: u64, reason: impl ToString) -> Self {
        Self::Malformed { line_number, reason: reason.to_string() }
    }
}
