//! A display of any model that needs no allocator.

use super::api::{Parts, impl_display_extras};
use super::known_bus::Listed;
use super::screen::AnyScreen;
use super::sender::{AnySender, join};
use super::{AnyDisplay, AnyModel, KnownBus, MissingBus};
use crate::BlockingDelay;
use crate::driver::Sender;
use crate::transport::Transport;

/// An [`AnyDisplay`] for an [`AnyModel`] on the transport `T`, which blocks on
/// the delay `D`.
///
/// It allocates nothing. It links the screen of every module that has the transport's bus, and is
/// as large as the largest of them.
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
pub struct AnyVfd<T: Transport<Bus: KnownBus>, D: BlockingDelay> {
    sender: AnySender<T, D>,
    screen: <T::Bus as Listed>::Screens,
}

impl<T: Transport<Bus: KnownBus>, D: BlockingDelay> AnyVfd<T, D> {
    /// Creates the driver and a blank screen, without any I/O.
    ///
    /// # Errors
    /// The module lacks the transport's bus. The transport is then dropped: to keep it, lend it as
    /// `&mut`, or ask [`AnyModel::bus`] first.
    pub fn new(model: AnyModel, transport: T, delay: D) -> Result<Self, MissingBus> {
        let missing = MissingBus { model: model.name(), bus: T::Bus::KIND };
        let screen = T::Bus::screen_of(model.0).ok_or(missing)?;
        Ok(Self { sender: join(model, transport, delay)?, screen })
    }

    /// Returns the transport and the delay.
    pub fn release(self) -> (T, D) {
        self.sender.release()
    }
}

impl<T: Transport<Bus: KnownBus>, D: BlockingDelay> AnyDisplay for AnyVfd<T, D> {}

impl_display_extras!([T: Transport<Bus: KnownBus>, D: BlockingDelay] AnyVfd<T, D>);

impl<T: Transport<Bus: KnownBus>, D: BlockingDelay> Parts for AnyVfd<T, D> {
    fn screen(&self) -> &dyn AnyScreen {
        T::Bus::as_screen(&self.screen)
    }

    fn parts(&mut self) -> (&mut dyn Sender, &mut dyn AnyScreen) {
        (&mut self.sender, T::Bus::as_screen_mut(&mut self.screen))
    }
}
