//! The driver for superloops and RTIC.

use super::clock::{Clock, Countdown, Instant, Reading, SteadyClock};
use super::engine::Engine;
use super::link::Progress;
use super::outbox::{HasTime, Outbox};
use super::repertoire::{Ascii, Repertoire, Unicode};
use crate::frame::Produced;
use crate::model::{Accepts, Encode};
use crate::transport::{Transport, Waiting};
use crate::{BlockingDelay, Brightness, Error, Frame, Nanos, Overflow, Position, Screen, Vfd};

/// How long a call looks characters up or plans an update before it returns.
const COMPUTING_TIME: Nanos = Nanos::from_micros(250);

/// A [`Vfd`] that returns instead of waiting. It spins on `D` only for the microseconds within a
/// waveform, and times every other wait on the [`Clock`] `C`.
///
/// A call sends at most one byte, unless it is [given more time](Self::with_time_slice). On a slow
/// chip it also spreads the work on a text or an update over several calls, so that on an
/// ATmega328P none takes more than 2 ms.
///
/// Call [`print`](Self::print) and [`flush`](Self::flush) until they give `Ok`. The other calls
/// queue a command: they give `WouldBlock` while earlier work is under way, and `Ok` once the
/// command is queued. [`poll`](Self::poll) then sends it. Any error other than a refused value
/// belongs to the earlier work, and has the consequences that [`Vfd`] describes.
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
    engine: Engine<M, T, D>,
    clock: SteadyClock<C>,
    outbox: Outbox,
    /// The wait that must end before the next step.
    countdown: Option<Countdown>,
    time_slice: Nanos,
    /// Whether the last call ran out of time before it had a frame.
    is_computing: bool,
}

impl<M: Accepts<T::Bus>, T: Transport, D: BlockingDelay> Vfd<M, T, D> {
    /// Turns the driver into one that does not block. It keeps all its state.
    pub fn into_nb<C: Clock>(self, clock: C) -> NbVfd<M, T, D, C> {
        NbVfd {
            engine: self.engine,
            clock: SteadyClock::new(clock),
            outbox: Outbox::EMPTY,
            countdown: None,
            time_slice: Nanos::ZERO,
            is_computing: false,
        }
    }
}

impl<M: Accepts<T::Bus>, T: Transport, D: BlockingDelay, C: Clock> NbVfd<M, T, D, C> {
    /// Creates the driver, without any I/O.
    pub fn new(model: M, transport: T, delay: D, clock: C) -> Self {
        Vfd::new(model, transport, delay).into_nb(clock)
    }

    /// See [`Vfd::with_margin`].
    #[must_use]
    pub fn with_margin(mut self, margin: Nanos) -> Self {
        self.engine.delay.set_margin(margin);
        self
    }

    /// See [`Vfd::with_overflow`].
    #[must_use]
    pub fn with_overflow(mut self, overflow: Overflow) -> Self {
        self.engine.printer.reader.overflow = overflow;
        self
    }

    /// Lets each call go on sending for `time`, for a program that polls seldom.
    ///
    /// The call spins through every wait that ends within that time. It may overrun by one tick of
    /// the clock and one step, which is as long as a call takes without a slice.
    #[must_use]
    pub fn with_time_slice(mut self, time: Nanos) -> Self {
        self.time_slice = time;
        self
    }

    /// Sends the queued command, and gives `Ok` once it is out. Calling early does no harm.
    pub fn poll(&mut self) -> nb::Result<(), Error> {
        self.outbox.close_run(&mut self.engine);
        self.work(|_, _, _| Produced::End)
    }

    /// The time until another call can make progress, or `None` if nothing is under way.
    pub fn due_in(&mut self) -> Option<Nanos> {
        match self.countdown.map(|countdown| countdown.read::<C>(self.clock.now())) {
            Some(Reading::Left(time)) => Some(time),
            Some(Reading::Overdue(_)) => Some(Nanos::ZERO),
            None => (self.is_computing || self.outbox.current().is_some()).then_some(Nanos::ZERO),
        }
    }

    /// Queues [`Vfd::init`].
    pub fn init(&mut self) -> nb::Result<(), Error> {
        self.queue(|engine| Ok(engine.start_up()))
    }

    /// Queues [`Vfd::send`].
    pub fn send(&mut self, command: impl Encode<M>) -> nb::Result<(), Error> {
        self.queue(|engine| engine.command(command, T::HANDSHAKES))
    }

    /// **Unchecked:** queues [`Vfd::send_raw`].
    pub fn send_raw(&mut self, bytes: &[u8]) -> nb::Result<(), Error> {
        self.queue(|engine| Ok(engine.raw(bytes)?))
    }

    /// Queues [`Vfd::clear`].
    pub fn clear(&mut self) -> nb::Result<(), Error> {
        self.poll()?;
        self.outbox.put_all(self.engine.clear());
        Ok(())
    }

    /// Queues [`Vfd::move_to`].
    pub fn move_to(&mut self, position: Position) -> nb::Result<(), Error> {
        self.queue(|engine| Ok(engine.move_to(position)?))
    }

    /// Queues [`Vfd::set_brightness`].
    pub fn set_brightness(&mut self, brightness: Brightness) -> nb::Result<(), Error> {
        self.queue(|engine| Ok(engine.set_brightness(brightness)))
    }

    /// Sends more of [`Vfd::print`]. Call it again with the same text until it gives `Ok`.
    ///
    /// Other calls may come between. The text begins again after an error, another text, a flush,
    /// raw bytes, or a command that moves the cursor, erases or changes the font.
    ///
    /// Texts of the same length that agree in their first 256 bytes count as the same.
    pub fn print(&mut self, text: &str) -> nb::Result<(), Error> {
        self.print_with::<Unicode>(text)
    }

    /// Sends more of [`Vfd::print_ascii`], as [`print`](Self::print) does.
    pub fn print_ascii(&mut self, text: &str) -> nb::Result<(), Error> {
        self.print_with::<Ascii>(text)
    }

    /// Sends more of [`Vfd::flush`]. `Ok` means that the module shows `screen`.
    ///
    /// The screen may be edited between calls. The update under way is finished first, so the
    /// module shows whole pictures however fast they change. The exception is a chip that needs
    /// several calls to look up the non-ASCII characters: if two edits happen during those calls,
    /// such cells may come from different pictures until the next update.
    pub fn flush(&mut self, screen: &mut Screen<M>) -> nb::Result<(), Error> {
        self.outbox.close_run(&mut self.engine);
        self.work(|engine, outbox, has_time| outbox.put_update(engine, screen, has_time))
    }

    /// Makes the [`flush`](Self::flush) calls that follow do a [`Vfd::refresh`], once the update or
    /// refresh that is under way is finished.
    pub fn request_refresh(&mut self) {
        self.outbox.refresh_is_due = true;
    }

    /// Turns the driver into a blocking one. Unfinished work is discarded as after a fault, so
    /// [`poll`](Self::poll) to the end first.
    pub fn into_blocking(mut self) -> (Vfd<M, T, D>, C) {
        self.outbox.close_run(&mut self.engine);
        if self.due_in().is_some() {
            let frame = self.engine.current_frame(self.outbox.current());
            self.engine.abandon(&frame);
        } else if self.outbox.refresh_is_due {
            self.engine.distrust();
        }
        (Vfd { engine: self.engine }, self.clock.clock)
    }

    /// Returns the transport, the delay and the clock. Unfinished work is discarded.
    pub fn release(self) -> (T, D, C) {
        let (vfd, clock) = self.into_blocking();
        let (transport, delay) = vfd.release();
        (transport, delay, clock)
    }

    fn queue(
        &mut self,
        make_frame: impl FnOnce(&mut Engine<M, T, D>) -> Result<Frame, Error>,
    ) -> nb::Result<(), Error> {
        self.poll()?;
        self.outbox.put(make_frame(&mut self.engine)?);
        Ok(())
    }

    fn print_with<R: Repertoire>(&mut self, text: &str) -> nb::Result<(), Error> {
        if R::IS_PLAIN {
            self.outbox.close_run(&mut self.engine);
        }
        self.work(|engine, outbox, has_time| outbox.put_text::<R>(engine, text, has_time))
    }

    /// Sends the outbox's frames for as long as `refill` adds more, or until this call's time is
    /// up.
    fn work(
        &mut self,
        mut refill: impl FnMut(&mut Engine<M, T, D>, &mut Outbox, HasTime<'_>) -> Produced,
    ) -> nb::Result<(), Error> {
        let (began, mut may_send) = (self.clock.now(), true);
        self.end_countdown(began)?;
        loop {
            if self.outbox.current().is_none() {
                let limit = self.time_slice.max(COMPUTING_TIME);
                let mut has_time = || self.clock.now().since::<C>(began) < limit;
                let produced = refill(&mut self.engine, &mut self.outbox, &mut has_time);
                self.is_computing = produced == Produced::NotYet;
                if produced == Produced::End {
                    return Ok(());
                }
                may_send = may_send && !self.is_computing && has_time();
            }
            if !may_send {
                return Err(nb::Error::WouldBlock);
            }
            may_send = self.step(began)?;
        }
    }

    /// Takes one step, and returns whether the call that started at `began` may take another.
    fn step(&mut self, began: Instant) -> nb::Result<bool, Error> {
        let Some(frame) = self.outbox.current() else { return Ok(true) };
        let progress = self.engine.step(frame, Waiting::Yields).map_err(|error| {
            self.outbox = Outbox::EMPTY;
            Error::from(error)
        })?;
        let wait = self.engine.link.wait;
        if progress == Progress::Finished {
            self.outbox.advance();
            if wait == Nanos::ZERO {
                // This step has sent nothing.
                return Ok(true);
            }
        }
        let length = if wait == Nanos::ZERO { wait } else { wait + self.engine.delay.margin() };
        let slice = self.time_slice;
        let has_time = slice != Nanos::ZERO && self.clock.now().since::<C>(began) + length < slice;
        if !has_time && length != Nanos::ZERO {
            self.countdown = Some(Countdown::start::<C>(length, self.clock.now()));
            return Err(nb::Error::WouldBlock);
        }
        self.engine.wait();
        Ok(has_time)
    }

    /// Gives `WouldBlock` while the last wait is still running.
    fn end_countdown(&mut self, now: Instant) -> nb::Result<(), Error> {
        let Some(countdown) = self.countdown else { return Ok(()) };
        let Reading::Overdue(late) = countdown.read::<C>(now) else {
            return Err(nb::Error::WouldBlock);
        };
        self.engine.link.note_late(late + self.engine.delay.margin());
        (self.countdown, self.engine.link.wait) = (None, Nanos::ZERO);
        Ok(())
    }
}
