//! The pins and the delay that a HAL would provide. Any HAL with the traits of embedded-hal 1 can
//! replace this file.

use core::convert::Infallible;

use avr_device::atmega328p::{PORTB, PORTD};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};

/// One of the Uno's pins 0 to 7, as an output.
pub struct Pin<'a, const NUMBER: u8>(&'a PORTD);

impl<'a, const NUMBER: u8> Pin<'a, NUMBER> {
    const MASK: u8 = 1 << NUMBER;

    /// Sets the level before the direction, so that the module sees no stray edge.
    pub fn high(port: &'a PORTD) -> Self {
        let mut pin = Self(port);
        let Ok(()) = pin.set_high();
        // SAFETY: every value is valid for this register.
        port.ddrd.modify(|old, new| unsafe { new.bits(old.bits() | Self::MASK) });
        pin
    }
}

impl<const NUMBER: u8> ErrorType for Pin<'_, NUMBER> {
    type Error = Infallible;
}

impl<const NUMBER: u8> OutputPin for Pin<'_, NUMBER> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: every value is valid for this register.
        self.0.portd.modify(|old, new| unsafe { new.bits(old.bits() & !Self::MASK) });
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: every value is valid for this register.
        self.0.portd.modify(|old, new| unsafe { new.bits(old.bits() | Self::MASK) });
        Ok(())
    }
}

/// Counts the cycles of the 16 MHz clock.
pub struct Delay;

impl DelayNs for Delay {
    #[inline]
    fn delay_ns(&mut self, nanos: u32) {
        // The AVR divides slowly. A cycle takes 62.5 ns, and 1/64 + 1/2048 is just over 1/62.5.
        avr_device::asm::delay_cycles((nanos >> 6) + (nanos >> 11) + 2);
    }
}

/// Lights the LED marked L.
pub fn light_led(port: &PORTB) {
    port.ddrb.modify(|_, new| new.pb5().set_bit());
    port.portb.modify(|_, new| new.pb5().set_bit());
}

/// Sleeps for ever. The module keeps showing its text.
pub fn halt() -> ! {
    loop {
        avr_device::asm::sleep();
    }
}
