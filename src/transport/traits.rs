//! The interface between the driver and a transport.

use embedded_hal::delay::DelayNs;

use super::Wire;
use crate::{BusError, Frame, Line, Nanos, Register};

/// Moves frames over one bus, a short step at a time.
///
/// A step busy-waits only for the short times inside a waveform, through [`Wire::hold`]. It returns
/// every longer wait as a [`Step`], and the driver blocks, yields or says when to call again.
pub trait Transport {
    /// The bus, which a model must [accept](crate::model::Accepts).
    type Bus: 'static;

    /// Whether the transport switches to handshakes after a frame that selects
    /// [`IoMode::Handshake`](crate::IoMode::Handshake). If not, it is never given such a frame.
    const HANDSHAKES: bool = false;

    /// Does the next step of sending the byte `outgoing`.
    ///
    /// # Errors
    /// Any fault. The driver then calls [`idle`](Self::idle), and gives up the frame.
    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, Self::Bus, impl DelayNs>,
    ) -> Result<Step, BusError>;

    /// Drives the lines to their idle levels, from any state.
    ///
    /// It is called when a transfer breaks off, and before each [`prepare`](Self::prepare).
    ///
    /// # Errors
    /// A line that could not be set.
    fn idle(&mut self, wire: &mut Wire<'_, Self::Bus, impl DelayNs>) -> Result<(), BusError> {
        let _ = wire;
        Ok(())
    }

    /// Does the next step, such as a reset pulse, of bringing the module to the start of a byte. It
    /// is called until it returns [`Step::Done`], before the first frame and after a fault.
    ///
    /// # Errors
    /// As for [`send`](Self::send).
    fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, Self::Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let _ = (restart, wire);
        Ok(Step::Done(Nanos::ZERO))
    }

    /// Whether the last step has left a select or reset line active. If a future is dropped now,
    /// the async driver calls [`idle`](Self::idle), and later begins that frame or pulse again.
    #[doc(hidden)]
    fn holds_a_line(&self) -> bool {
        false
    }
}

impl<T: Transport> Transport for &mut T {
    type Bus = T::Bus;

    const HANDSHAKES: bool = T::HANDSHAKES;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, T::Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        T::send(self, outgoing, wire)
    }

    fn idle(&mut self, wire: &mut Wire<'_, T::Bus, impl DelayNs>) -> Result<(), BusError> {
        T::idle(self, wire)
    }

    fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, T::Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        T::prepare(self, restart, wire)
    }

    fn holds_a_line(&self) -> bool {
        T::holds_a_line(self)
    }
}

/// The result of a step. The time in a variant is the minimum wait before the next step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// The byte is sent, or the preparation is complete.
    Done(Nanos),
    /// The whole frame is sent.
    FrameDone(Nanos),
    /// There is more to do for the same byte.
    Pending(Nanos),
    /// This line is not ready. The driver asks again, and gives up after 250 ms or more.
    Blocked(Line),
}

/// Why [`Transport::prepare`] is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Restart {
    /// For start-up: reset the module, if its reset line is wired.
    Cold,
    /// To resume: keep the module's state, if possible.
    Warm,
}

/// The byte to send, within its frame.
#[derive(Clone, Copy, Debug)]
pub struct Outgoing<'a> {
    pub(crate) frame: &'a Frame,
    pub(crate) index: usize,
}

impl<'a> Outgoing<'a> {
    /// The byte.
    #[inline]
    pub fn byte(self) -> u8 {
        self.frame.byte(self.index)
    }

    /// The register that the byte is for.
    #[inline]
    pub fn register(self) -> Register {
        self.frame.register(self.index)
    }

    /// Whether it opens the frame.
    #[inline]
    pub fn is_first(self) -> bool {
        self.index == 0
    }

    /// Whether it ends the frame.
    #[inline]
    pub fn is_last(self) -> bool {
        self.index + 1 >= self.frame.len()
    }

    /// The frame, which is never empty.
    #[inline]
    pub fn frame(self) -> &'a Frame {
        self.frame
    }
}
