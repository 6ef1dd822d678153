//! Wraps a serial port of the operating system, so that a stalled adapter cannot block the caller.

#[cfg(test)]
mod tests;

use std::boxed::Box;
use std::io::ErrorKind;
use std::string::String;
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use serialport::ClearBuffer;

use crate::{BusError, Line};

pub(super) type Handle = Box<dyn serialport::SerialPort>;

/// What a port's write timeout bounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum WriteTimeout {
    /// The wait for room in the queue, as on Unix. A write that timed out has sent nothing.
    UntilQueued,
    /// The whole transfer, as on Windows. A write that timed out may have sent its byte.
    UntilSent,
}

impl WriteTimeout {
    pub(super) const OF_THIS_SYSTEM: Self =
        if cfg!(windows) { Self::UntilSent } else { Self::UntilQueued };

    pub(super) const fn duration(self) -> Duration {
        match self {
            // Short, because the driver retries and has its own overall timeout.
            Self::UntilQueued => Duration::from_millis(1),
            // A write cannot be retried, so it gets the driver's whole timeout. The slowest byte,
            // at 300 baud, takes 37 ms.
            Self::UntilSent => Duration::from_millis(250),
        }
    }
}

/// The outcome of a write that did not fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Written {
    Taken,
    /// Nothing was sent, so the byte can be written again.
    NoRoom,
}

/// Whether a port holds bytes that it has not sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Queue {
    Drained,
    Waiting,
}

/// How long `drop` waits for a port with unsent bytes to close. A working port closes sooner, and
/// so can be reopened at once.
const CLOSING_TIME: Duration = Duration::from_millis(100);

pub(super) struct Port {
    /// It is an option only so that `release` and `drop` can take it.
    handle: Option<Handle>,
    timeout: WriteTimeout,
    /// The state of the output queue when it was last seen.
    queue: Queue,
}

impl Port {
    pub(super) fn new(mut handle: Handle, timeout: WriteTimeout) -> Self {
        if timeout == WriteTimeout::UntilSent {
            // A port that refuses this is broken, and its first write will say so.
            let _ = handle.set_timeout(timeout.duration());
        }
        Self { handle: Some(handle), timeout, queue: Queue::Drained }
    }

    pub(super) fn name(&self) -> Option<String> {
        self.handle.as_ref()?.name()
    }

    pub(super) fn release(mut self) -> Handle {
        self.handle.take().expect("a port keeps its handle until it is consumed")
    }

    pub(super) fn write(&mut self, byte: u8) -> Result<Written, BusError> {
        use ErrorKind::{Interrupted, TimedOut, WouldBlock};
        use WriteTimeout::{UntilQueued, UntilSent};

        self.queue = Queue::Waiting;
        let count = self.handle()?.write(&[byte]).map_err(|error| error.kind());
        match (count, self.timeout) {
            (Ok(1..), _) => Ok(Written::Taken),
            (Ok(0), UntilQueued) => Err(BusError::ShortWrite),
            (Err(TimedOut | WouldBlock | Interrupted), UntilQueued) => Ok(Written::NoRoom),
            // Another try could send the byte twice.
            (Ok(0) | Err(TimedOut | WouldBlock | Interrupted), UntilSent) => {
                Err(BusError::Timeout(Line::Rxd))
            }
            (Err(_), _) => Err(BusError::Unplugged),
        }
    }

    /// Poll this instead of calling the handle's `flush`, which has no timeout.
    pub(super) fn queue(&mut self) -> Result<Queue, BusError> {
        let unsent = self.handle()?.bytes_to_write().map_err(|_| BusError::Unplugged)?;
        self.queue = if unsent == 0 { Queue::Drained } else { Queue::Waiting };
        Ok(self.queue)
    }

    pub(super) fn is_clear_to_send(&mut self) -> Result<bool, BusError> {
        let Ok(is_clear) = self.handle()?.read_clear_to_send() else {
            // A port that still answers another call is plugged in, and merely lacks CTS.
            return self.queue().and(Err(BusError::NoCts));
        };
        Ok(is_clear)
    }

    fn handle(&mut self) -> Result<&mut Handle, BusError> {
        self.handle.as_mut().ok_or(BusError::Unplugged)
    }
}

impl Drop for Port {
    fn drop(&mut self) {
        if let (Some(handle), Queue::Waiting) = (self.handle.take(), self.queue) {
            close_in_background(handle);
        }
    }
}

/// Linux waits 30 s for unsent bytes when a port closes. Discarding them is not enough, because its
/// drivers for most USB adapters ignore that request.
fn close_in_background(handle: Handle) {
    let (report_closed, closed) = mpsc::channel();
    // If no thread starts, the closure is dropped and the port closes here.
    let _ = thread::Builder::new().spawn(move || {
        let _ = handle.clear(ClearBuffer::Output);
        drop(handle);
        let _ = report_closed.send(());
    });
    // Give the thread time to begin the close: only then can the program's exit interrupt it.
    let _ = closed.recv_timeout(CLOSING_TIME);
}
