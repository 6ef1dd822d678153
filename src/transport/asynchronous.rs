//! Transports whose steps await a peripheral.
//!
//! The trait has its own module because its methods have the same names as those of [`Transport`].
//! Import only one of the two where you call them.

use embedded_hal::delay::DelayNs;

use super::{Outgoing, Restart, Step, Transport, Wire};
use crate::{BusError, Line, Nanos};

/// A [`Transport`] whose steps may await a peripheral. Every [`Transport`] is one.
///
/// A step may be dropped at any await. [`idle`](Self::idle) is then called.
#[expect(async_fn_in_trait, reason = "embedded executors need no Send bound")]
pub trait AsyncTransport {
    /// See [`Transport::Bus`].
    type Bus: 'static;

    /// See [`Transport::HANDSHAKES`].
    const HANDSHAKES: bool = false;

    /// The line that a timeout error names if a step never completes.
    const LINE: Line = Line::Data;

    /// See [`Transport::send`].
    ///
    /// # Errors
    /// Any fault.
    async fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, Self::Bus, impl DelayNs>,
    ) -> Result<Step, BusError>;

    /// See [`Transport::idle`].
    ///
    /// # Errors
    /// A line that could not be set.
    fn idle(&mut self, wire: &mut Wire<'_, Self::Bus, impl DelayNs>) -> Result<(), BusError> {
        let _ = wire;
        Ok(())
    }

    /// See [`Transport::prepare`].
    ///
    /// # Errors
    /// Any fault.
    async fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, Self::Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let _ = (restart, wire);
        Ok(Step::Done(Nanos::ZERO))
    }

    /// See [`Transport::holds_a_line`].
    #[doc(hidden)]
    fn holds_a_line(&self) -> bool {
        false
    }
}

impl<T: Transport> AsyncTransport for T {
    type Bus = T::Bus;

    const HANDSHAKES: bool = T::HANDSHAKES;

    async fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, T::Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        Transport::send(self, outgoing, wire)
    }

    fn idle(&mut self, wire: &mut Wire<'_, T::Bus, impl DelayNs>) -> Result<(), BusError> {
        Transport::idle(self, wire)
    }

    async fn prepare(
        &mut self,
        restart: Restart,
        wire: &mut Wire<'_, T::Bus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        Transport::prepare(self, restart, wire)
    }

    #[doc(hidden)]
    fn holds_a_line(&self) -> bool {
        Transport::holds_a_line(self)
    }
}
