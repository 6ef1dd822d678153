//! The driver for superloops and RTIC.

use embedded_hal::delay::DelayNs;

use super::clock::{Clock, Countdown};
use super::parts::Parts;
use crate::known::Stamp;
use crate::model::{Accepts, Encode};
use crate::screen::Round;
use crate::transport::Transport;
use crate::{Brightness, Error, Frame, Nanos, Overflow, Position, Screen, Vfd};

/// A [`Vfd`] that returns instead of waiting. It spins on `D` only for the microseconds within a
/// waveform, and times all else on the [`Clock`] `C`.
///
/// A call that starts something gives `WouldBlock`, and takes nothing, while earlier work is under
/// way. `Ok` means that it was taken: [`poll`](Self::poll) then sends it. An error belongs to the
/// earlier work, unless it refuses a value, and has the consequences that [`Vfd`] describes.
///
/// ```
/// # use charvfd::transport::{NoPin, ThreeWire, ThreeWirePins};
/// # use embedded_hal_mock::eh1::delay::NoopDelay as Delay;
/// # struct Pin;
/// # impl embedded_hal::digital::ErrorType for Pin { type Error = core::convert::Infallible; }
/// # impl embedded_hal::digital::OutputPin for Pin {
/// #     fn set_low(&mut self) -> Result<(), Self::Error> { Ok(()) }
/// #     fn set_high(&mut self) -> Result<(), Self::Error> { Ok(()) }
/// # }
/// # let transport = ThreeWire::new(ThreeWirePins { sel: Pin, sclk: Pin, sdata: Pin, rst: NoPin });
/// # let mut now = 0;
/// # let micros = move || { now += 100; now };
/// # fn other_work() {}
/// use charvfd::model::Samsung16L102;
/// use charvfd::{NbVfd, Screen};
///
/// let model = Samsung16L102::new();
/// let mut vfd = NbVfd::new(model, transport, Delay, micros);
/// let mut screen = Screen::new(model);
/// screen.row(0)?.print("Hello");
///
/// nb::block!(vfd.init())?;
/// loop {
///     match vfd.flush(&mut screen) {
///         Err(nb::Error::WouldBlock) => other_work(), // or sleep for vfd.due_in()
///         Err(nb::Error::Other(error)) => return Err(error),
///         Ok(()) => break,
///     }
/// }
/// # Ok::<(), charvfd::Error>(())
/// ```
#[derive(Debug)]
pub struct NbVfd<M, T, D, C> {
    parts: Parts<M, T, D>,
    clock: C,
    frame: Option<Frame>,
    queue: &'static [Frame],
    countdown: Option<Countdown>,
    round: Round,
    text: Option<Progress>,
    refresh_is_due: bool,
}

/// How far `print` has got, and with which text.
#[derive(Clone, Copy, Debug)]
struct Progress {
    digest: Stamp,
    taken: usize,
}

impl<M: Accepts<T::Bus>, T: Transport, D: DelayNs> Vfd<M, T, D> {
    /// Carries on without blocking.
    pub fn into_nb<C: Clock>(self, clock: C) -> NbVfd<M, T, D, C> {
        let parts = self.parts;
        NbVfd {
            parts,
            clock,
            frame: None,
            queue: &[],
            countdown: None,
            round: Round::NONE,
            text: None,
            refresh_is_due: false,
        }
    }
}

impl<M: Accepts<T::Bus>, T: Transport, D: DelayNs, C: Clock> NbVfd<M, T, D, C> {
    /// Joins them, and does no I/O.
    pub fn new(model: M, transport: T, delay: D, clock: C) -> Self {
        Vfd::new(model, transport, delay).into_nb(clock)
    }

    /// See [`Vfd::with_margin`].
    #[must_use]
    pub fn with_margin(mut self, margin: Nanos) -> Self {
        self.parts.delay.margin = margin;
        self
    }

    /// See [`Vfd::with_overflow`].
    #[must_use]
    pub fn with_overflow(mut self, overflow: Overflow) -> Self {
        self.parts.writer.overflow = overflow;
        self
    }

    /// Works on what was taken, and gives `Ok` once all of it is out. Calling early does no harm.
    pub fn poll(&mut self) -> nb::Result<(), Error> {
        while let Some(frame) = &self.frame {
            if let Some(countdown) = self.countdown {
                if countdown.left(&mut self.clock) != Nanos::ZERO {
                    return Err(nb::Error::WouldBlock);
                }
                self.countdown = None;
                self.parts.link.waited();
            }
            match self.parts.advance(frame) {
                Ok(Some(time)) => {
                    let time = time + self.parts.delay.margin;
                    self.countdown = Some(Countdown::start(time, &mut self.clock));
                    return Err(nb::Error::WouldBlock);
                }
                Ok(None) => self.frame = self.queue.split_off_first().copied(),
                Err(error) => {
                    (self.frame, self.queue, self.text) = (None, &[], None);
                    return Err(nb::Error::Other(error.into()));
                }
            }
        }
        Ok(())
    }

    /// How long from now until another call can get on, or `None` if nothing is under way.
    pub fn due_in(&mut self) -> Option<Nanos> {
        self.frame.as_ref()?;
        Some(self.countdown.map_or(Nanos::ZERO, |countdown| countdown.left(&mut self.clock)))
    }

    /// Starts [`Vfd::init`].
    pub fn init(&mut self) -> nb::Result<(), Error> {
        self.start(|parts| Ok(parts.start_up()))
    }

    /// Starts [`Vfd::send`].
    pub fn send(&mut self, command: impl Encode<M>) -> nb::Result<(), Error> {
        self.start(|parts| parts.command(command, T::HANDSHAKES))
    }

    /// **Unchecked:** starts [`Vfd::send_raw`].
    pub fn send_raw(&mut self, bytes: &[u8]) -> nb::Result<(), Error> {
        self.start(|parts| Ok(parts.writer.raw::<M>(bytes)?))
    }

    /// Starts [`Vfd::clear`].
    pub fn clear(&mut self) -> nb::Result<(), Error> {
        self.poll()?;
        self.text = None;
        self.queue = self.parts.writer.clear::<M>();
        self.frame = self.queue.split_off_first().copied();
        Ok(())
    }

    /// Starts [`Vfd::move_to`].
    pub fn move_to(&mut self, position: Position) -> nb::Result<(), Error> {
        self.start(|parts| Ok(parts.writer.move_to(&parts.model, position)?))
    }

    /// Starts [`Vfd::set_brightness`].
    pub fn set_brightness(&mut self, brightness: Brightness) -> nb::Result<(), Error> {
        self.start(|parts| Ok(parts.writer.set_brightness(&parts.model, brightness)))
    }

    /// Works on [`Vfd::print`]. Call it again with the same text until it gives `Ok`: all is then
    /// out. After another text, or a call that starts something, it begins again as after an error.
    pub fn print(&mut self, text: &str) -> nb::Result<(), Error> {
        self.poll()?;
        let digest = Stamp::CLEAN.after(text.as_bytes());
        let resumed = self.text.take().filter(|progress| progress.digest == digest);
        let mut rest =
            resumed.and_then(|progress| text.get(progress.taken..)).unwrap_or_else(|| {
                self.parts.writer.begin_text::<M>();
                text
            });
        while let Some(frame) = self.parts.print(&mut rest) {
            self.frame = Some(frame);
            self.text = Some(Progress { digest, taken: text.len() - rest.len() });
            self.poll()?;
        }
        self.parts.writer.end_text();
        self.text = None;
        Ok(())
    }

    /// Works on [`Vfd::flush`]. `Ok` means that the module shows `screen`.
    ///
    /// The screen may be edited between calls. The update under way is finished first, so the
    /// module shows whole pictures however fast they change.
    pub fn flush(&mut self, screen: &mut Screen<M>) -> nb::Result<(), Error> {
        loop {
            self.poll()?;
            if core::mem::take(&mut self.refresh_is_due) {
                self.parts.distrust();
            }
            self.frame =
                self.round.next_frame(screen, &self.parts.model, &mut self.parts.writer.known);
            if self.frame.is_none() {
                return Ok(());
            }
        }
    }

    /// Makes the [`flush`](Self::flush) calls that follow do a [`Vfd::refresh`].
    pub fn request_refresh(&mut self) {
        self.refresh_is_due = true;
    }

    /// Carries on blocking. Work under way is given up as after a fault, so [`poll`](Self::poll)
    /// to the end first.
    pub fn into_blocking(mut self) -> (Vfd<M, T, D>, C) {
        if let Some(frame) = &self.frame {
            self.parts.abandon(frame);
        } else if self.refresh_is_due {
            self.parts.distrust();
        }
        (Vfd { parts: self.parts }, self.clock)
    }

    /// Gives the transport, the delay and the clock back. Work under way is given up.
    pub fn release(self) -> (T, D, C) {
        let (vfd, clock) = self.into_blocking();
        let (transport, delay) = vfd.release();
        (transport, delay, clock)
    }

    fn start(
        &mut self,
        make: impl FnOnce(&mut Parts<M, T, D>) -> Result<Frame, Error>,
    ) -> nb::Result<(), Error> {
        self.poll()?;
        (self.frame, self.text) = (Some(make(&mut self.parts)?), None);
        Ok(())
    }
}
