//! The driver that blocks.

use core::fmt;

use embedded_hal::delay::DelayNs;

use super::parts::Parts;
use crate::model::{Accepts, Encode};
use crate::transport::Transport;
use crate::{Brightness, BusError, Error, Frame, Nanos, Overflow, Position, Screen};

/// A module `M` on a transport `T`. Each call blocks, on the delay `D`, until its bytes are out.
///
/// # Errors
/// A refused value leaves everything as it was. After an [`Error::Bus`] the lines are idle where
/// they can be, and the next call first resynchronises, or finishes a start-up that broke off. The
/// command that failed may have been carried out, dropped, or finished with a filler for its
/// parameter, so send it again. Resynchronising may move the cursor: move it before a typed
/// command that writes.
#[derive(Debug)]
pub struct Vfd<M, T, D> {
    pub(super) parts: Parts<M, T, D>,
}

impl<M: Accepts<T::Bus>, T: Transport, D: DelayNs> Vfd<M, T, D> {
    /// Joins them, and does no I/O. The delay may be lent as `&mut`.
    #[inline(always)]
    pub const fn new(model: M, transport: T, delay: D) -> Self {
        Self { parts: Parts::new(model, transport, delay) }
    }

    /// Adds `margin` to every set-up, hold, pulse and gap, for long wires or a slow module.
    #[must_use]
    pub fn with_margin(mut self, margin: Nanos) -> Self {
        self.parts.delay.margin = margin;
        self
    }

    /// Chooses what [`print`](Self::print) does with a long line. The default wraps.
    #[must_use]
    pub fn with_overflow(mut self, overflow: Overflow) -> Self {
        self.parts.writer.overflow = overflow;
        self
    }

    /// Waits for power, and brings the module from any state to a blank display at full
    /// brightness, with the first font and the cursor hidden and at home.
    #[inline]
    pub fn init(&mut self) -> Result<(), Error> {
        let frame = self.parts.start_up();
        Ok(self.put(&frame)?)
    }

    /// Sends one of the module's own commands.
    #[inline(always)]
    pub fn send(&mut self, command: impl Encode<M>) -> Result<(), Error> {
        let frame = self.parts.command(command, T::HANDSHAKES)?;
        Ok(self.put(&frame)?)
    }

    /// **Unchecked:** sends up to [`Frame::CAPACITY`] bytes as one frame, each with the module's
    /// longest execution time.
    ///
    /// The driver does not know what they mean. It adds no wait for a reset, follows no change of
    /// font, position or I/O mode, and does not stop bytes that crash the module.
    pub fn send_raw(&mut self, bytes: &[u8]) -> Result<(), Error> {
        let frame = self.parts.writer.raw::<M>(bytes)?;
        Ok(self.put(&frame)?)
    }

    /// Blanks every cell, and moves to the first.
    #[inline]
    pub fn clear(&mut self) -> Result<(), Error> {
        Ok(self.parts.writer.clear::<M>().iter().try_for_each(|frame| self.put(frame))?)
    }

    /// Makes `position` the next cell to be written.
    #[inline]
    pub fn move_to(&mut self, position: Position) -> Result<(), Error> {
        let frame = self.parts.writer.move_to(&self.parts.model, position)?;
        Ok(self.put(&frame)?)
    }

    /// Selects the level that `brightness` falls in. A module of fixed brightness stays as it is.
    pub fn set_brightness(&mut self, brightness: Brightness) -> Result<(), Error> {
        let frame = self.parts.writer.set_brightness(&self.parts.model, brightness);
        Ok(self.put(&frame)?)
    }

    /// Writes `text` in the font that a command last chose, or the first. A character that the font
    /// lacks gets a plain stand-in, or else `?`.
    ///
    /// LF leads to the start of the next row, and from the last row to the first. CR, tab and
    /// backspace move as on a terminal. No control character reaches the module. Text beyond the
    /// last cell is dropped, and nothing scrolls: [`Screen::console`] does that.
    ///
    /// It leaves the marks beside cells alone. After an error, the next text starts where this one
    /// did, so that it can simply be printed again.
    pub fn print(&mut self, text: &str) -> Result<(), Error> {
        self.parts.writer.begin_text::<M>();
        self.put_text(text)?;
        self.parts.writer.end_text();
        Ok(())
    }

    /// Lets `write!` [`print`](Self::print), and give the real error.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), Error> {
        struct Adapter<F>(F, Error);

        impl<F: FnMut(&str) -> Result<(), Error>> fmt::Write for Adapter<F> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.0(text).map_err(|error| {
                    self.1 = error;
                    fmt::Error
                })
            }
        }

        self.parts.writer.begin_text::<M>();
        let mut adapter = Adapter(|text: &str| self.put_text(text), Error::Format);
        fmt::write(&mut adapter, arguments).map_err(|_| adapter.1)?;
        self.parts.writer.end_text();
        Ok(())
    }

    /// Makes the module show `screen`, by sending only what changed.
    ///
    /// After an error, after another screen's flush, and after any other call that sends more than
    /// a brightness, it restores modes, glyphs and every cell. It may leave the module's scrolling
    /// mode on.
    pub fn flush(&mut self, screen: &mut Screen<M>) -> Result<(), Error> {
        let mut frame = Frame::empty();
        while self.parts.update(screen, &mut frame) {
            self.put(&frame)?;
        }
        Ok(())
    }

    /// Resynchronises, and resends modes, brightness, glyphs and text without blanking the
    /// display. It is for a module that may have lost power or heard noise.
    pub fn refresh(&mut self, screen: &mut Screen<M>) -> Result<(), Error> {
        self.parts.distrust();
        self.flush(screen)
    }

    /// Gives the transport and the delay back.
    pub fn release(self) -> (T, D) {
        (self.parts.transport, self.parts.delay.delay)
    }

    fn put_text(&mut self, mut text: &str) -> Result<(), Error> {
        while let Some(frame) = self.parts.print(&mut text) {
            self.put(&frame)?;
        }
        Ok(())
    }

    #[inline(never)]
    fn put(&mut self, frame: &Frame) -> Result<(), BusError> {
        while let Some(time) = self.parts.advance(frame)? {
            self.parts.delay.block(time);
            self.parts.link.waited();
        }
        Ok(())
    }
}
