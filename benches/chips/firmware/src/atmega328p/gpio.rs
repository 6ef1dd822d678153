//! Pins by their numbers on an Arduino Uno: 0 to 7 are port D, and 8 to 13 port B.

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, InputPin, PinState};

/// A port's registers, in the order of their addresses.
enum Register {
    Input,
    Direction,
    Output,
}

const PORT_B: usize = 0x23;
const PORT_D: usize = 0x29;

#[inline(always)]
fn locate<const PIN: u8>(register: Register) -> (*mut u8, u8) {
    let port = if PIN < 8 { PORT_D } else { PORT_B };
    ((port + register as usize) as *mut u8, 1 << (PIN % 8))
}

#[inline(always)]
fn write<const PIN: u8>(register: Register, level: PinState) {
    let (address, mask) = locate::<PIN>(register);
    // SAFETY: the register exists, and no interrupt is enabled.
    unsafe {
        match level {
            PinState::Low => address.write_volatile(address.read_volatile() & !mask),
            PinState::High => address.write_volatile(address.read_volatile() | mask),
        }
    }
}

#[inline(always)]
pub fn set_level<const PIN: u8>(level: PinState) {
    write::<PIN>(Register::Output, level);
}

#[inline(always)]
pub fn make_output<const PIN: u8>() {
    write::<PIN>(Register::Direction, PinState::High);
}

/// Every pin is an input after a reset.
pub struct Input<const PIN: u8>;

impl<const PIN: u8> ErrorType for Input<PIN> {
    type Error = Infallible;
}

impl<const PIN: u8> InputPin for Input<PIN> {
    #[inline]
    fn is_high(&mut self) -> Result<bool, Infallible> {
        let (address, mask) = locate::<PIN>(Register::Input);
        // SAFETY: the register exists.
        Ok(unsafe { address.read_volatile() } & mask != 0)
    }

    #[inline]
    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}
