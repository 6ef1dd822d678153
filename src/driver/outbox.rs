//! The work that the `nb` and async drivers have begun, kept from one call to the next.

use core::mem;

use super::engine::Engine;
use super::repertoire::{Repertoire, Unread};
use crate::digest::Digest;
use crate::frame::Produced;
use crate::model::Model;
use crate::text::{FontIndex, Normalised, Speller};
use crate::{BlockingDelay, Frame, Screen};

/// Only this many bytes of a text, and its length, identify it, since every call must hash them.
const RECOGNISED_BYTES: usize = 256;

/// Tells whether a call may go on computing.
pub(super) type HasTime<'a> = &'a mut dyn FnMut() -> bool;

/// The frames that are still to be sent, and the position in the current text.
#[derive(Debug)]
pub(super) struct Outbox {
    /// The current frame if `is_ready`. Otherwise the printer's open run, or stale data.
    frame: Frame,
    is_ready: bool,
    later: &'static [Frame],
    bookmark: Option<Bookmark>,
    pub(super) refresh_is_due: bool,
}

/// Lets `print` go on where it stopped, if it is called with the same text again.
#[derive(Debug)]
struct Bookmark {
    text: Identity,
    normalised: Normalised,
    bytes_read: usize,
    speller: Speller,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Identity {
    length: usize,
    beginning: Digest,
    /// See [`Printer::font_of_text`](super::printer::Printer::font_of_text).
    font: Option<FontIndex>,
}

impl Outbox {
    pub(super) const EMPTY: Self = Self {
        frame: Frame::empty(),
        is_ready: false,
        later: &[],
        bookmark: None,
        refresh_is_due: false,
    };

    pub(super) fn current(&self) -> Option<&Frame> {
        self.is_ready.then_some(&self.frame)
    }

    /// Moves on to the next frame, once the current one has been sent.
    pub(super) fn advance(&mut self) {
        self.put_all(self.later);
    }

    /// Queues a command's frame. This and the other `put` methods need an outbox with no current
    /// frame and no [open run](Self::close_run).
    pub(super) fn put(&mut self, frame: Frame) {
        (self.frame, self.is_ready) = (frame, true);
    }

    pub(super) fn put_all(&mut self, frames: &'static [Frame]) {
        self.is_ready = !frames.is_empty();
        if let [first, later @ ..] = frames {
            (self.frame, self.later) = (*first, later);
        }
    }

    /// Makes the printer's open run of characters, if there is one, the current frame.
    pub(super) fn close_run(
        &mut self,
        engine: &mut Engine<impl Model, impl Sized, impl BlockingDelay>,
    ) {
        if engine.printer.has_open_run() {
            engine.close_run(&mut self.frame);
            self.is_ready = true;
        }
    }

    /// Works towards the next frame of `text`, for as long as the caller `has_time`.
    pub(super) fn put_text<R: Repertoire>(
        &mut self,
        engine: &mut Engine<impl Model, impl Sized, impl BlockingDelay>,
        text: &str,
        has_time: HasTime<'_>,
    ) -> Produced {
        let beginning = text.as_bytes().get(..RECOGNISED_BYTES).unwrap_or(text.as_bytes());
        let (beginning, font) = (Digest::EMPTY.with(beginning), engine.printer.font_of_text());
        let identity = Identity { length: text.len(), beginning, font };
        let mark = match &mut self.bookmark {
            Some(mark) if mark.text == identity => mark,
            _ if engine.printer.has_open_run() => {
                self.close_run(engine);
                return Produced::Frame;
            }
            other => {
                engine.begin_text::<R>();
                other.insert(Bookmark {
                    text: Identity { font: engine.printer.font_of_text(), ..identity },
                    normalised: R::normalise(text),
                    bytes_read: 0,
                    speller: Speller::NEW,
                })
            }
        };
        let text = mark.normalised.or(text).as_bytes();
        let bytes = text.get(mark.bytes_read..).unwrap_or_default();
        let mut rest = Unread { bytes, speller: mark.speller };
        let produced = repeat(has_time, || engine.work_on_text::<R>(&mut rest, &mut self.frame));
        (mark.bytes_read, mark.speller) = (text.len() - rest.bytes.len(), rest.speller);
        if produced == Produced::End {
            self.bookmark = None;
            engine.printer.end_text();
        }
        self.is_ready = produced == Produced::Frame;
        produced
    }

    /// Works towards the next frame of `screen`, for as long as the caller `has_time`.
    pub(super) fn put_update<M: Model>(
        &mut self,
        engine: &mut Engine<M, impl Sized, impl BlockingDelay>,
        screen: &mut Screen<M>,
        has_time: HasTime<'_>,
    ) -> Produced {
        // The screen paints over an unfinished text, which must therefore begin again.
        self.bookmark = None;
        let produced = repeat(has_time, || {
            // A refresh waits for the running one, or else the last cells might never be resent.
            if !engine.is_updating(screen) && mem::take(&mut self.refresh_is_due) {
                engine.distrust();
            }
            match engine.work_on_screen(screen, &mut self.frame) {
                Produced::End if self.refresh_is_due => Produced::NotYet,
                produced => produced,
            }
        });
        self.is_ready = produced == Produced::Frame;
        produced
    }
}

/// Calls `work` at least once, and then until it produces something or the time is up.
fn repeat(has_time: HasTime<'_>, mut work: impl FnMut() -> Produced) -> Produced {
    loop {
        let produced = work();
        if produced != Produced::NotYet || !has_time() {
            return produced;
        }
    }
}
