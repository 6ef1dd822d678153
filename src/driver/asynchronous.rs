//! The driver for async executors.

use embedded_hal_async::delay::DelayNs as Timer;

use super::engine::Engine;
use super::futures::{with_timeout, yielding};
use super::link::{Action, Progress};
use super::outbox::Outbox;
use super::patience::{Call, Patience, Piece};
use super::repertoire::{Ascii, Repertoire, Unicode};
use crate::delay::sealed::Accuracy;
use crate::frame::Produced;
use crate::model::{Accepts, Encode};
use crate::transport::asynchronous::AsyncTransport;
use crate::transport::{Transport, Waiting};
use crate::{
    BlockingDelay, Brightness, BusError, Error, Frame, Nanos, Overflow, Position, Screen, Vfd,
};

/// A [`Vfd`] that yields instead of waiting, at least once a byte. It spins on `D` only for the
/// microseconds within a waveform, and awaits every other wait on the timer `A`.
///
/// ```
/// use charvfd::model::Samsung20T201;
/// use charvfd::transport::{ClockData, ClockDataPins};
/// use charvfd::{AsyncVfd, Error, Screen};
/// use embedded_hal::{delay::DelayNs, digital::OutputPin};
/// use embedded_hal_async::delay::DelayNs as Timer;
///
/// async fn count<P: OutputPin>(
///     [clk, data, reset]: [P; 3],
///     delay: impl DelayNs,
///     timer: impl Timer,
/// ) -> Result<(), Error> {
///     let model = Samsung20T201::new();
///     let bus = ClockData::new(ClockDataPins { clk, data, reset });
///     let (mut vfd, mut screen) = (AsyncVfd::new(model, bus, delay, timer), Screen::new(model));
///     vfd.init().await?;
///     for number in 1..=10 {
///         write!(screen.row(0)?, "{number}")?;
///         vfd.flush(&mut screen).await?;
///     }
///     Ok(())
/// }
/// ```
///
/// # Dropped futures
/// Any future may be dropped, as by `select`. The lines are then idle. The next call first finishes
/// the command that was going out. `flush`, or `print` with the same text, then goes on where it
/// stopped, and finishes no matter how often it is dropped. `init` begins anew each time, and
/// `refresh` adds another refresh: call `flush` to go on with those.
///
/// A future that is dropped while it awaits an async UART or SPI peripheral counts as an error,
/// with the consequences that [`Vfd`] describes, because nothing tells whether the byte left.
///
/// If drops keep a call from making progress, the driver yields less until that call ends. It
/// sleeps in shorter pieces, or spins for 100 us at a time. Once a drop has undone a frame, a reset
/// pulse or a transfer, it finishes those without yielding. That cannot help a peripheral that is
/// stuck, or that needs another task to run: let such a call run for 250 ms, so that it ends or
/// times out.
#[derive(Debug)]
pub struct AsyncVfd<M, T, D, A> {
    engine: Engine<M, T, D>,
    timer: A,
    outbox: Outbox,
    patience: Patience,
}

impl<M: Accepts<T::Bus>, T: Transport, D: BlockingDelay> Vfd<M, T, D> {
    /// Turns the driver into an async one. It keeps all its state.
    pub fn into_async<A: Timer>(self, timer: A) -> AsyncVfd<M, T, D, A> {
        AsyncVfd { engine: self.engine, timer, outbox: Outbox::EMPTY, patience: Patience::FULL }
    }
}

impl<M: Accepts<T::Bus>, T: Transport, D: BlockingDelay, A: Timer> AsyncVfd<M, T, D, A> {
    /// Turns the driver into a blocking one. What a dropped future left unsent is discarded, as
    /// after a fault.
    pub fn into_blocking(mut self) -> (Vfd<M, T, D>, A) {
        self.give_up();
        (Vfd { engine: self.engine }, self.timer)
    }
}

impl<M: Accepts<T::Bus>, T: AsyncTransport, D: BlockingDelay, A: Timer> AsyncVfd<M, T, D, A> {
    /// Creates the driver, without any I/O.
    pub const fn new(model: M, transport: T, delay: D, timer: A) -> Self {
        let engine = Engine::new(model, transport, delay);
        Self { engine, timer, outbox: Outbox::EMPTY, patience: Patience::FULL }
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

    /// See [`Vfd::init`].
    pub async fn init(&mut self) -> Result<(), Error> {
        self.give_up();
        self.outbox.put(self.engine.start_up());
        self.work(Call::Command, |_, _| Ok(Produced::End)).await
    }

    /// See [`Vfd::send`].
    pub async fn send(&mut self, command: impl Encode<M>) -> Result<(), Error> {
        self.put(|engine| engine.command(command, T::HANDSHAKES)).await
    }

    /// **Unchecked:** see [`Vfd::send_raw`].
    pub async fn send_raw(&mut self, bytes: &[u8]) -> Result<(), Error> {
        self.put(|engine| Ok(engine.raw(bytes)?)).await
    }

    /// See [`Vfd::clear`].
    pub async fn clear(&mut self) -> Result<(), Error> {
        self.fill_once(|engine, outbox| {
            outbox.put_all(engine.clear());
            Ok(())
        })
        .await
    }

    /// See [`Vfd::move_to`].
    pub async fn move_to(&mut self, position: Position) -> Result<(), Error> {
        self.put(|engine| Ok(engine.move_to(position)?)).await
    }

    /// See [`Vfd::set_brightness`].
    pub async fn set_brightness(&mut self, brightness: Brightness) -> Result<(), Error> {
        self.put(|engine| Ok(engine.set_brightness(brightness))).await
    }

    /// See [`Vfd::print`], and [`NbVfd::print`](crate::NbVfd::print) for when a dropped call
    /// resumes. For `write!`, use a [`Screen`].
    pub async fn print(&mut self, text: &str) -> Result<(), Error> {
        self.print_with::<Unicode>(text).await
    }

    /// See [`Vfd::print_ascii`].
    pub async fn print_ascii(&mut self, text: &str) -> Result<(), Error> {
        self.print_with::<Ascii>(text).await
    }

    /// See [`Vfd::flush`].
    pub async fn flush(&mut self, screen: &mut Screen<M>) -> Result<(), Error> {
        self.work(Call::Resumable, |engine, outbox| {
            Ok(outbox.put_update(engine, screen, &mut || true))
        })
        .await
    }

    /// See [`Vfd::refresh`]. An update or refresh that a dropped future left is finished first.
    pub async fn refresh(&mut self, screen: &mut Screen<M>) -> Result<(), Error> {
        self.outbox.refresh_is_due = true;
        self.flush(screen).await
    }

    /// Returns the transport, the delay and the timer. A dropped future's work is discarded.
    pub fn release(mut self) -> (T, D, A) {
        self.give_up();
        (self.engine.transport, self.engine.delay.release(), self.timer)
    }

    async fn put(
        &mut self,
        make_frame: impl FnOnce(&mut Engine<M, T, D>) -> Result<Frame, Error>,
    ) -> Result<(), Error> {
        self.fill_once(|engine, outbox| make_frame(engine).map(|frame| outbox.put(frame))).await
    }

    async fn fill_once(
        &mut self,
        fill: impl FnOnce(&mut Engine<M, T, D>, &mut Outbox) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut fill = Some(fill);
        self.work(Call::Command, |engine, outbox| match fill.take() {
            Some(fill) => fill(engine, outbox).map(|()| Produced::Frame),
            None => Ok(Produced::End),
        })
        .await
    }

    async fn print_with<R: Repertoire>(&mut self, text: &str) -> Result<(), Error> {
        self.work(Call::Resumable, |engine, outbox| {
            Ok(outbox.put_text::<R>(engine, text, &mut || true))
        })
        .await
    }

    /// Sends the outbox's frames for as long as `refill` adds more.
    async fn work(
        &mut self,
        call: Call,
        mut refill: impl FnMut(&mut Engine<M, T, D>, &mut Outbox) -> Result<Produced, Error>,
    ) -> Result<(), Error> {
        self.patience.begin(call);
        let mut guard = CleanUp { vfd: self, stage: Stage::BetweenSteps };
        guard.vfd.sleep().await;
        let outcome = loop {
            let Self { engine, outbox, .. } = &mut *guard.vfd;
            let Some(&frame) = outbox.current() else {
                match refill(engine, outbox) {
                    Ok(Produced::Frame | Produced::NotYet) => continue,
                    ending => break ending.map(drop),
                }
            };
            guard.stage = Stage::InStep;
            let progress = guard.vfd.step(&frame).await;
            (guard.stage, guard.vfd.patience.has_progressed) = (Stage::BetweenSteps, true);
            match progress {
                Ok(Progress::Finished) => {
                    guard.vfd.outbox.advance();
                    guard.vfd.sleep().await;
                }
                Ok(Progress::Unfinished) if guard.vfd.must_not_yield() => guard.vfd.engine.wait(),
                Ok(Progress::Unfinished) => yielding(guard.vfd.sleep()).await,
                Err(error) => {
                    guard.vfd.give_up();
                    break Err(error.into());
                }
            }
        };
        guard.stage = Stage::Ended;
        guard.vfd.patience.end(call);
        outcome
    }

    fn must_not_yield(&self) -> bool {
        self.patience.must_finish() && self.engine.transport.holds_a_line()
    }

    /// Waits for the time that the last step asked for.
    async fn sleep(&mut self) {
        let Engine { link, delay, .. } = &mut self.engine;
        while link.wait != Nanos::ZERO {
            let piece = self.patience.next_piece(link.wait, delay.margin());
            match piece {
                Piece::Spin(time) if time == link.wait => delay.wait(time),
                Piece::Spin(time) => delay.wait_without_margin(time),
                Piece::Sleep(time) => {
                    let margin = if time == link.wait { delay.margin() } else { Nanos::ZERO };
                    let padded = time + margin + Accuracy::Microsecond.most_padding();
                    self.timer.delay_ns(padded.get()).await;
                }
            }
            let (Piece::Spin(time) | Piece::Sleep(time)) = piece;
            (link.wait, self.patience.has_progressed) = (link.wait - time, true);
            if matches!(piece, Piece::Spin(_)) && link.wait != Nanos::ZERO {
                yielding(async {}).await;
            }
        }
    }

    async fn step(&mut self, frame: &Frame) -> Result<Progress, BusError> {
        let Self { engine, timer, patience, .. } = self;
        let (mut buffer, polls) = (None, patience.polls());
        let current =
            engine.link.current(&engine.model, engine.state.brightness, frame, &mut buffer);
        let action = engine.link.next(&engine.model, current, T::HANDSHAKES);
        let (transport, mut wire) = engine.wire(Waiting::Yields);
        let outcome = match action {
            Action::Idle => transport
                .idle(&mut wire)
                .map(|()| engine.link.after_idle(&engine.model, T::HANDSHAKES)),
            Action::Prepare(restart) => {
                let step =
                    with_timeout(transport.prepare(restart, &mut wire), polls, timer, T::LINE);
                step.await.and_then(|step| engine.link.after_prepare(step))
            }
            Action::Send(outgoing) => {
                let step = with_timeout(transport.send(outgoing, &mut wire), polls, timer, T::LINE);
                step.await.and_then(|step| engine.link.after_send(outgoing, step))
            }
            Action::Report(progress) => return Ok(progress),
        };
        outcome.or_else(|error| engine.link.retry(error, T::HANDSHAKES))?;
        Ok(Progress::Unfinished)
    }

    /// Abandons any work under way, and drives the lines idle.
    fn give_up(&mut self) {
        if self.outbox.current().is_some() || self.engine.link.wait != Nanos::ZERO {
            let frame = self.engine.current_frame(self.outbox.current());
            self.engine.break_off(&frame);
            self.idle_lines();
        } else if self.outbox.refresh_is_due {
            self.engine.distrust();
        }
        self.outbox = Outbox::EMPTY;
    }

    fn idle_lines(&mut self) {
        let (transport, mut wire) = self.engine.wire(Waiting::Yields);
        // The error cannot be reported here, and the next call tries the lines again.
        let _ = transport.idle(&mut wire);
    }
}

/// Leaves the lines idle if a future is dropped.
struct CleanUp<'a, M: Accepts<T::Bus>, T: AsyncTransport, D: BlockingDelay, A: Timer> {
    vfd: &'a mut AsyncVfd<M, T, D, A>,
    stage: Stage,
}

#[derive(Clone, Copy)]
enum Stage {
    InStep,
    BetweenSteps,
    Ended,
}

impl<M: Accepts<T::Bus>, T: AsyncTransport, D: BlockingDelay, A: Timer> Drop
    for CleanUp<'_, M, T, D, A>
{
    fn drop(&mut self) {
        let vfd = &mut *self.vfd;
        match self.stage {
            Stage::InStep => {
                vfd.give_up();
                vfd.patience.note_lost_work();
            }
            Stage::BetweenSteps if vfd.engine.transport.holds_a_line() => {
                vfd.idle_lines();
                vfd.engine.link.rewind();
                vfd.patience.note_lost_work();
            }
            Stage::BetweenSteps => vfd.patience.note_drop(vfd.engine.link.wait),
            Stage::Ended => {}
        }
    }
}
