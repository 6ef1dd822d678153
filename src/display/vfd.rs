//! Joins a model that is chosen at run time to a transport.

use super::backend::{Backend, HasBackend};
use super::buses::Sealed;
use super::{AnyModel, KnownBus, MissingBus};
use crate::BlockingDelay;
use crate::transport::Transport;

/// An [`AnyDisplay`](super::AnyDisplay) for an [`AnyModel`] on the transport `T`, which blocks on
/// the delay `D`.
///
/// It allocates nothing. It links the code of every module that has the transport's bus, and is as
/// large as the driver and screen of the largest.
///
/// ```
/// use std::error::Error;
///
/// use charvfd::transport::Uart;
/// use charvfd::{AnyDisplay, AnyVfd};
/// use embedded_hal::delay::DelayNs;
/// use embedded_hal_nb::serial::Write;
///
/// fn greet(name: &str, tx: impl Write, delay: impl DelayNs) -> Result<(), Box<dyn Error>> {
///     let mut display = AnyVfd::new(name.parse()?, Uart::new(tx), delay)?;
///     display.init()?;
///     display.row(0)?.print("Hello");
///     Ok(display.flush()?)
/// }
/// ```
pub struct AnyVfd<T: Transport<Bus: KnownBus>, D: BlockingDelay>(<T::Bus as Sealed>::Joined<T, D>);

impl<T: Transport<Bus: KnownBus>, D: BlockingDelay> AnyVfd<T, D> {
    /// Makes the driver and a blank screen, and does no I/O.
    ///
    /// # Errors
    /// The module lacks the transport's bus. The transport is then dropped: to keep it, lend it as
    /// `&mut`, or ask [`AnyModel::bus`] first.
    pub fn new(model: AnyModel, transport: T, delay: D) -> Result<Self, MissingBus> {
        T::Bus::join(model, transport, delay).map(Self).ok_or(MissingBus::new::<T::Bus>(model))
    }

    /// Gives the transport and the delay back.
    pub fn release(self) -> (T, D) {
        T::Bus::release(self.0)
    }
}

impl<T: Transport<Bus: KnownBus>, D: BlockingDelay> HasBackend for AnyVfd<T, D> {
    fn backend(&self) -> &dyn Backend {
        self.0.backend()
    }

    fn backend_mut(&mut self) -> &mut dyn Backend {
        self.0.backend_mut()
    }
}
