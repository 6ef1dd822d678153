//! What the driver asks of a transport.

use embedded_hal::delay::DelayNs;

use super::Wire;
use crate::{BusError, Frame, Line, Nanos};

/// Moves frames over one bus, a short step at a time.
///
/// A step spins only for the short holds inside a waveform, through [`Wire::hold`]. It returns
/// every longer wait as a [`Step`], and the driver blocks, yields or says when to call again.
pub trait Transport {
    /// The bus, which a model must [accept](crate::model::Accepts).
    type Bus: 'static;

    /// Whether it follows a frame that selects [`IoMode::Handshake`](crate::IoMode::Handshake).
    /// If not, it is never given one.
    const HANDSHAKES: bool = false;

    /// Takes the next step with the byte `outgoing`.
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

    /// Takes the next step towards a module that expects the start of a byte, such as a reset
    /// pulse. It is called until it is [`Step::Done`], before the first frame and after a fault.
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

/// How far a step got. A time in it is the least wait before the next step.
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

/// Why a transport is prepared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Restart {
    /// For start-up: reset the module, if a wire allows it.
    Cold,
    /// To carry on: keep the module's state, if that can be done.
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
