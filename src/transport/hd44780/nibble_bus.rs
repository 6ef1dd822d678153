//! The four data lines, pin by pin or as a port.

use embedded_hal::digital::OutputPin;

use crate::transport::pins::level_of;
use crate::transport::pins::sealed::Output;
use crate::{BusError, Line};

/// D4 to D7. It is implemented for [`NibblePins`] and for an array of four pins, D4 first.
///
/// Implement it to write the four at once, as shown for [`DataBus`](crate::transport::DataBus).
pub trait NibbleBus {
    /// Drives bit 0 of `nibble` on D4, and so on. All lines have their level when it returns.
    ///
    /// # Errors
    /// [`BusError::Pin`] for one line, or [`BusError::DataBus`] for a port.
    fn put(&mut self, nibble: u8) -> Result<(), BusError>;
}

impl<B: NibbleBus + ?Sized> NibbleBus for &mut B {
    fn put(&mut self, nibble: u8) -> Result<(), BusError> {
        B::put(self, nibble)
    }
}

impl<P: OutputPin> NibbleBus for [P; 4] {
    #[inline]
    fn put(&mut self, nibble: u8) -> Result<(), BusError> {
        let [d4, d5, d6, d7] = self;
        NibblePins { d4, d5, d6, d7 }.put(nibble)
    }
}

/// Four data pins, which may all differ in type.
#[derive(Debug)]
pub struct NibblePins<D4, D5, D6, D7> {
    /// Bit 0 of a nibble.
    pub d4: D4,
    /// Bit 1.
    pub d5: D5,
    /// Bit 2.
    pub d6: D6,
    /// Bit 3.
    pub d7: D7,
}

impl<D4: OutputPin, D5: OutputPin, D6: OutputPin, D7: OutputPin> NibbleBus
    for NibblePins<D4, D5, D6, D7>
{
    #[inline]
    fn put(&mut self, nibble: u8) -> Result<(), BusError> {
        self.d4.drive(Line::D4, level_of(nibble, 0))?;
        self.d5.drive(Line::D5, level_of(nibble, 1))?;
        self.d6.drive(Line::D6, level_of(nibble, 2))?;
        self.d7.drive(Line::D7, level_of(nibble, 3))
    }
}
