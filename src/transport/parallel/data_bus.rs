//! The eight data lines, pin by pin or as a port.

use embedded_hal::digital::OutputPin;

use crate::transport::pins::level_of;
use crate::transport::pins::sealed::Output;
use crate::{BusError, Line};

/// D0 to D7. It is implemented for [`DataPins`] and for an array of eight pins, D0 first.
///
/// Implement it to write a whole port at once:
///
/// ```
/// use charvfd::BusError;
/// use charvfd::transport::DataBus;
///
/// struct LowByte<'a>(&'a mut u32);
///
/// impl DataBus for LowByte<'_> {
///     fn put(&mut self, byte: u8) -> Result<(), BusError> {
///         *self.0 = *self.0 & !0xFF | u32::from(byte);
///         Ok(())
///     }
/// }
/// ```
pub trait DataBus {
    /// Drives bit 0 of `byte` on D0, and so on. All lines have their level when it returns.
    ///
    /// # Errors
    /// [`BusError::Pin`] for one line, or [`BusError::DataBus`] for a port.
    fn put(&mut self, byte: u8) -> Result<(), BusError>;
}

impl<B: DataBus + ?Sized> DataBus for &mut B {
    fn put(&mut self, byte: u8) -> Result<(), BusError> {
        B::put(self, byte)
    }
}

impl<P: OutputPin> DataBus for [P; 8] {
    #[inline]
    fn put(&mut self, byte: u8) -> Result<(), BusError> {
        for (bit, (pin, &line)) in self.iter_mut().zip(&Line::DATA_BUS).enumerate() {
            pin.drive(line, level_of(byte, bit))?;
        }
        Ok(())
    }
}

/// Eight data pins, which may all differ in type.
#[derive(Debug)]
pub struct DataPins<D0, D1, D2, D3, D4, D5, D6, D7> {
    /// Bit 0.
    pub d0: D0,
    /// Bit 1.
    pub d1: D1,
    /// Bit 2.
    pub d2: D2,
    /// Bit 3.
    pub d3: D3,
    /// Bit 4.
    pub d4: D4,
    /// Bit 5.
    pub d5: D5,
    /// Bit 6.
    pub d6: D6,
    /// Bit 7.
    pub d7: D7,
}

impl<D0, D1, D2, D3, D4, D5, D6, D7> DataBus for DataPins<D0, D1, D2, D3, D4, D5, D6, D7>
where
    D0: OutputPin,
    D1: OutputPin,
    D2: OutputPin,
    D3: OutputPin,
    D4: OutputPin,
    D5: OutputPin,
    D6: OutputPin,
    D7: OutputPin,
{
    #[inline]
    fn put(&mut self, byte: u8) -> Result<(), BusError> {
        self.d0.drive(Line::D0, level_of(byte, 0))?;
        self.d1.drive(Line::D1, level_of(byte, 1))?;
        self.d2.drive(Line::D2, level_of(byte, 2))?;
        self.d3.drive(Line::D3, level_of(byte, 3))?;
        self.d4.drive(Line::D4, level_of(byte, 4))?;
        self.d5.drive(Line::D5, level_of(byte, 5))?;
        self.d6.drive(Line::D6, level_of(byte, 6))?;
        self.d7.drive(Line::D7, level_of(byte, 7))
    }
}
