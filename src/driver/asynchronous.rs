//! The driver for async executors.

use core::future::poll_fn;
use core::pin::pin;
use core::task::Poll;

use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as Timer;

use super::link::{Action, TIMEOUT};
use super::parts::Parts;
use crate::model::{Accepts, Encode};
use crate::transport::asynchronous::AsyncTransport;
use crate::transport::{Step, Transport};
use crate::{Brightness, BusError, Error, Frame, Line, Nanos, Overflow, Position, Screen, Vfd};

/// A [`Vfd`] that yields instead of waiting. It spins on `D` only for the microseconds within a
/// waveform, and awaits all else on the timer `A`, which also bounds each peripheral call.
///
/// Any of its futures may be dropped. That counts as an error, with the consequences that [`Vfd`]
/// describes. For `write!`, use a [`Screen`].
#[derive(Debug)]
pub struct AsyncVfd<M, T, D, A> {
    parts: Parts<M, T, D>,
    timer: A,
}

impl<M: Accepts<T::Bus>, T: Transport, D: DelayNs> Vfd<M, T, D> {
    /// Carries on with futures.
    pub fn into_async<A: Timer>(self, timer: A) -> AsyncVfd<M, T, D, A> {
        AsyncVfd { parts: self.parts, timer }
    }
}

impl<M: Accepts<T::Bus>, T: Transport, D: DelayNs, A: Timer> AsyncVfd<M, T, D, A> {
    /// Carries on blocking.
    pub fn into_blocking(self) -> (Vfd<M, T, D>, A) {
        (Vfd { parts: self.parts }, self.timer)
    }
}

impl<M: Accepts<T::Bus>, T: AsyncTransport, D: DelayNs, A: Timer> AsyncVfd<M, T, D, A> {
    /// Joins them, and does no I/O.
    pub const fn new(model: M, transport: T, delay: D, timer: A) -> Self {
        Self { parts: Parts::new(model, transport, delay), timer }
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

    /// See [`Vfd::init`].
    pub async fn init(&mut self) -> Result<(), Error> {
        let frame = self.parts.start_up();
        self.put(&frame).await
    }

    /// See [`Vfd::send`].
    pub async fn send(&mut self, command: impl Encode<M>) -> Result<(), Error> {
        let frame = self.parts.command(command, T::HANDSHAKES)?;
        self.put(&frame).await
    }

    /// **Unchecked:** see [`Vfd::send_raw`].
    pub async fn send_raw(&mut self, bytes: &[u8]) -> Result<(), Error> {
        let frame = self.parts.writer.raw::<M>(bytes)?;
        self.put(&frame).await
    }

    /// See [`Vfd::clear`].
    pub async fn clear(&mut self) -> Result<(), Error> {
        for frame in self.parts.writer.clear::<M>() {
            self.put(frame).await?;
        }
        Ok(())
    }

    /// See [`Vfd::move_to`].
    pub async fn move_to(&mut self, position: Position) -> Result<(), Error> {
        let frame = self.parts.writer.move_to(&self.parts.model, position)?;
        self.put(&frame).await
    }

    /// See [`Vfd::set_brightness`].
    pub async fn set_brightness(&mut self, brightness: Brightness) -> Result<(), Error> {
        let frame = self.parts.writer.set_brightness(&self.parts.model, brightness);
        self.put(&frame).await
    }

    /// See [`Vfd::print`].
    pub async fn print(&mut self, mut text: &str) -> Result<(), Error> {
        self.parts.writer.begin_text::<M>();
        while let Some(frame) = self.parts.print(&mut text) {
            self.put(&frame).await?;
        }
        self.parts.writer.end_text();
        Ok(())
    }

    /// See [`Vfd::flush`].
    pub async fn flush(&mut self, screen: &mut Screen<M>) -> Result<(), Error> {
        let mut frame = Frame::empty();
        while self.parts.update(screen, &mut frame) {
            self.put(&frame).await?;
        }
        Ok(())
    }

    /// See [`Vfd::refresh`].
    pub async fn refresh(&mut self, screen: &mut Screen<M>) -> Result<(), Error> {
        self.parts.distrust();
        self.flush(screen).await
    }

    /// Gives the transport, the delay and the timer back.
    pub fn release(self) -> (T, D, A) {
        (self.parts.transport, self.parts.delay.delay, self.timer)
    }

    async fn put(&mut self, frame: &Frame) -> Result<(), Error> {
        let mut transfer = Transfer { parts: &mut self.parts, unfinished: Some(frame) };
        let (parts, timer) = (&mut *transfer.parts, &mut self.timer);
        loop {
            let action = parts.link.next::<M>(frame, T::HANDSHAKES);
            let (transport, mut wire) = parts.wire();
            match action {
                Action::Idle => {
                    transport.idle(&mut wire)?;
                    parts.link.idled();
                }
                Action::Prepare(restart) => {
                    let step =
                        bounded(transport.prepare(restart, &mut wire), timer, T::LINE).await?;
                    parts.link.prepared(step)?;
                }
                Action::Send(outgoing) => {
                    let step = bounded(transport.send(outgoing, &mut wire), timer, T::LINE).await?;
                    parts.link.stepped(outgoing, step)?;
                }
                Action::Wait(time) => {
                    timer.delay_ns((time + parts.delay.margin).get()).await;
                    parts.link.waited();
                }
                Action::Finished => break,
            }
        }
        transfer.unfinished = None;
        Ok(())
    }
}

/// Cleans up after an error and after a dropped future alike.
struct Transfer<'a, M: Accepts<T::Bus>, T: AsyncTransport, D: DelayNs> {
    parts: &'a mut Parts<M, T, D>,
    unfinished: Option<&'a Frame>,
}

impl<M: Accepts<T::Bus>, T: AsyncTransport, D: DelayNs> Drop for Transfer<'_, M, T, D> {
    fn drop(&mut self) {
        if let Some(frame) = self.unfinished {
            self.parts.break_off(frame);
            let (transport, mut wire) = self.parts.wire();
            // There is nobody to tell, and the next call tries the lines again.
            let _ = transport.idle(&mut wire);
        }
    }
}

/// The timer starts only if the step does not end at once.
async fn bounded(
    step: impl Future<Output = Result<Step, BusError>>,
    timer: &mut impl Timer,
    line: Line,
) -> Result<Step, BusError> {
    let mut step = pin!(step);
    let mut timeout = pin!(async { timer.delay_ns(TIMEOUT.get()).await });
    poll_fn(|context| match step.as_mut().poll(context) {
        Poll::Pending => timeout.as_mut().poll(context).map(|()| Err(BusError::Timeout(line))),
        ready => ready,
    })
    .await
}
