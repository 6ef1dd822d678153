//! The driver that blocks.

use core::fmt;

use super::engine::Engine;
use super::repertoire::{Ascii, Repertoire, Unicode, Unread};
use crate::frame::Produced;
use crate::model::{Accepts, Encode};
use crate::transport::Transport;
use crate::{BlockingDelay, Brightness, BusError, Error, Frame, Nanos, Overflow, Position, Screen};

/// A module `M` on a transport `T`. Each call blocks, on the delay `D`, until its bytes are out.
///
/// ```
/// use charvfd::model::Samsung20T201;
/// use charvfd::transport::{ClockData, ClockDataPins};
/// use charvfd::{Error, Vfd};
/// use embedded_hal::{delay::DelayNs, digital::OutputPin};
///
/// fn greet<P: OutputPin>([clk, data, reset]: [P; 3], delay: impl DelayNs) -> Result<(), Error> {
///     let bus = ClockData::new(ClockDataPins { clk, data, reset });
///     let mut vfd = Vfd::new(Samsung20T201::new(), bus, delay);
///     vfd.init()?;
///     vfd.print("Hello,\nworld")
/// }
/// ```
///
/// # Errors
/// An out-of-range value changes nothing. After an [`Error::Bus`] the lines are idle where
/// they can be, and the next call first resynchronises, or finishes a start-up that broke off. The
/// command that failed may have been carried out, dropped, or finished with a filler for its
/// parameter, so send it again. Resynchronising may move the cursor: move it before a typed
/// command that writes.
#[derive(Debug)]
pub struct Vfd<M, T, D> {
    pub(crate) engine: Engine<M, T, D>,
}

impl<M: Accepts<T::Bus>, T: Transport, D: BlockingDelay> Vfd<M, T, D> {
    /// Creates the driver, without any I/O. The delay may be a `&mut` borrow. A HAL's delay needs
    /// no wrapper: see [`BlockingDelay`].
    pub const fn new(model: M, transport: T, delay: D) -> Self {
        Self { engine: Engine::new(model, transport, delay) }
    }

    /// Adds `margin` to every set-up, hold, pulse and gap, for long wires or a slow module.
    #[must_use]
    pub fn with_margin(mut self, margin: Nanos) -> Self {
        self.engine.delay.set_margin(margin);
        self
    }

    /// Chooses what [`print`](Self::print) does with a long line. The default wraps.
    #[must_use]
    pub fn with_overflow(mut self, overflow: Overflow) -> Self {
        self.engine.printer.reader.overflow = overflow;
        self
    }

    /// Waits for power, and brings the module from any state to a blank display at full
    /// brightness, with the first font and the cursor hidden and at home.
    pub fn init(&mut self) -> Result<(), Error> {
        let frame = self.engine.start_up();
        Ok(self.engine.put(&frame)?)
    }

    /// Sends one of the module's own commands.
    #[inline(always)]
    pub fn send(&mut self, command: impl Encode<M>) -> Result<(), Error> {
        let frame = self.engine.command(command, T::HANDSHAKES)?;
        Ok(self.engine.put(&frame)?)
    }

    /// **Unchecked:** sends up to [`Frame::CAPACITY`] bytes as one frame, each with the module's
    /// longest execution time.
    ///
    /// The driver does not know what they mean. It adds no wait for a reset, tracks no change of
    /// font, position or I/O mode, and does not stop bytes that crash the module.
    pub fn send_raw(&mut self, bytes: &[u8]) -> Result<(), Error> {
        let frame = self.engine.raw(bytes)?;
        Ok(self.engine.put(&frame)?)
    }

    /// Blanks every cell, and moves to the first.
    pub fn clear(&mut self) -> Result<(), Error> {
        Ok(self.engine.clear().iter().try_for_each(|frame| self.engine.put(frame))?)
    }

    /// Makes `position` the next cell to be written.
    pub fn move_to(&mut self, position: Position) -> Result<(), Error> {
        let frame = self.engine.move_to(position)?;
        Ok(self.engine.put(&frame)?)
    }

    /// Selects the level that `brightness` falls in. It does nothing on a module that cannot dim.
    pub fn set_brightness(&mut self, brightness: Brightness) -> Result<(), Error> {
        let frame = self.engine.set_brightness(brightness);
        Ok(self.engine.put(&frame)?)
    }

    /// Writes `text` in the font that a command last chose, or the first. A character that the font
    /// lacks gets a stand-in of one or more cells, or else `?`. With the feature `font`, a Greek or
    /// Cyrillic word is shown whole: as written, in capitals, or in Latin letters.
    ///
    /// LF leads to the start of the next row, and from the last row to the first. CR, tab and
    /// backspace move as on a terminal. No control character reaches the module. Text beyond the
    /// last cell is dropped, and nothing scrolls: [`Screen::console`] does that.
    ///
    /// It leaves the marks beside cells alone. After an error, the next text starts where this one
    /// did, so that it can simply be printed again.
    pub fn print(&mut self, text: &str) -> Result<(), Error> {
        self.print_with::<Unicode>(text)
    }

    /// As [`print`](Self::print), for firmware that cannot spare the flash for character tables.
    ///
    /// Each character beyond ASCII, and `~` on a module that lacks it, is shown as `?`. LF and CR
    /// move as in `print`, a tab is one blank, and every other control character is dropped.
    pub fn print_ascii(&mut self, text: &str) -> Result<(), Error> {
        self.print_with::<Ascii>(text)
    }

    /// Makes `write!` [`print`](Self::print) its text, and return the driver's own error.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), Error> {
        struct Adapter<F>(F, Error);

        impl<F: FnMut(&str) -> Result<(), BusError>> fmt::Write for Adapter<F> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.0(text).map_err(|error| {
                    self.1 = error.into();
                    fmt::Error
                })
            }
        }

        self.engine.begin_text::<Unicode>();
        let mut adapter = Adapter(|text: &str| self.put_text::<Unicode>(text), Error::Format);
        fmt::write(&mut adapter, arguments).map_err(|_| adapter.1)?;
        self.engine.printer.end_text();
        Ok(())
    }

    /// Makes the module show `screen`, by sending only what changed.
    ///
    /// After an error, after another screen's flush, and after any other call that sends more than
    /// a brightness, it restores modes, glyphs and every cell. It may leave the module's scrolling
    /// mode on.
    pub fn flush(&mut self, screen: &mut Screen<M>) -> Result<(), Error> {
        let mut frame = Frame::empty();
        loop {
            match self.engine.work_on_screen(screen, &mut frame) {
                Produced::Frame => self.engine.put(&frame)?,
                Produced::NotYet => {}
                Produced::End => return Ok(()),
            }
        }
    }

    /// Resynchronises, and resends modes, brightness, glyphs and text without blanking the
    /// display. It is for a module that may have lost power or received noise. Some noise needs
    /// [`init`](Self::init): see the module's page.
    pub fn refresh(&mut self, screen: &mut Screen<M>) -> Result<(), Error> {
        self.engine.distrust();
        self.flush(screen)
    }

    /// Returns the transport and the delay.
    pub fn release(self) -> (T, D) {
        self.engine.release()
    }

    fn print_with<R: Repertoire>(&mut self, text: &str) -> Result<(), Error> {
        self.engine.begin_text::<R>();
        self.put_text::<R>(text)?;
        self.engine.printer.end_text();
        Ok(())
    }

    fn put_text<R: Repertoire>(&mut self, text: &str) -> Result<(), BusError> {
        let normalised = R::normalise(text);
        let (mut rest, mut frame) = (Unread::all_of(normalised.or(text)), Frame::empty());
        loop {
            match self.engine.work_on_text::<R>(&mut rest, &mut frame) {
                Produced::Frame => self.engine.put(&frame)?,
                Produced::NotYet => {}
                Produced::End => return Ok(()),
            }
        }
    }
}

/// For code that takes any writer. Text is [printed](Vfd::print), and a failure gives
/// [`fmt::Error`]. `write!` on a `Vfd` itself gives the real error, with or without this trait.
impl<M: Accepts<T::Bus>, T: Transport, D: BlockingDelay> fmt::Write for Vfd<M, T, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text).map_err(|_| fmt::Error)
    }

    // The pieces count as one text, so that the whole `write!` can be repeated after a failure.
    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        Vfd::write_fmt(self, arguments).map_err(|_| fmt::Error)
    }
}
