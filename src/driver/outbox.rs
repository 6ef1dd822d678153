//! The work that the `nb` and async drivers have begun, kept from one call to the next.

use super::engine::Engine;
use super::repertoire::{Repertoire, Unread};
use crate::model::Model;
use crate::module_state::Digest;
use crate::text::{FontIndex, Speller};
use crate::{BlockingDelay, Frame, Screen};

/// The frames that are yet to go out, and how far a text has got.
#[derive(Debug)]
pub(super) struct Outbox {
    current: Option<Frame>,
    later: &'static [Frame],
    bookmark: Option<Bookmark>,
}

/// Lets `print` go on where it stopped, if it is called with the same text again.
#[derive(Clone, Copy, Debug)]
struct Bookmark {
    text: Digest,
    font: Option<FontIndex>,
    bytes_read: usize,
    speller: Speller,
}

impl Outbox {
    pub(super) const EMPTY: Self = Self { current: None, later: &[], bookmark: None };

    /// The frame that is going out.
    pub(super) fn current(&self) -> Option<&Frame> {
        self.current.as_ref()
    }

    /// Moves on from a frame that is out.
    pub(super) fn advance(&mut self) {
        self.put_all(self.later);
    }

    /// This and the other `put` methods need an outbox with no current frame.
    pub(super) fn put(&mut self, frame: Frame) {
        self.current = Some(frame);
    }

    pub(super) fn put_all(&mut self, frames: &'static [Frame]) {
        (self.current, self.later) = (frames.first().copied(), frames.get(1..).unwrap_or(&[]));
    }

    /// Takes the next frame of `text`, which has the `digest`, and tells whether there is one.
    pub(super) fn put_text<R: Repertoire>(
        &mut self,
        engine: &mut Engine<impl Model, impl Sized, impl BlockingDelay>,
        text: &str,
        digest: Digest,
    ) -> bool {
        let text = R::normalised(text);
        let same =
            |mark: &Bookmark| (mark.text, mark.font) == (digest, engine.printer.font_of_text());
        let resumed = self.bookmark.take().filter(same);
        let rest = resumed.and_then(|Bookmark { bytes_read, speller, .. }| {
            Some(Unread { bytes: text.as_bytes().get(bytes_read..)?, speller })
        });
        let mut rest = rest.unwrap_or_else(|| {
            engine.begin_text::<R>();
            Unread::all_of(&text)
        });
        if engine.next_text_frame::<R>(&mut rest, self.current.insert(Frame::empty())) {
            let (font, bytes_read) = (engine.printer.font_of_text(), text.len() - rest.bytes.len());
            self.bookmark =
                Some(Bookmark { text: digest, font, bytes_read, speller: rest.speller });
        } else {
            self.current = None;
            engine.printer.end_text();
        }
        self.current.is_some()
    }

    /// Takes the next frame towards `screen`, and tells whether there is one.
    pub(super) fn put_update<M: Model>(
        &mut self,
        engine: &mut Engine<M, impl Sized, impl BlockingDelay>,
        screen: &mut Screen<M>,
    ) -> bool {
        if !engine.next_screen_frame(screen, self.current.insert(Frame::empty())) {
            self.current = None;
        }
        self.current.is_some()
    }
}
