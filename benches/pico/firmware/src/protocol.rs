//! What the benchmark and the firmware tell each other. Both compile this file.

/// Declares an enum that can be read back from its number.
macro_rules! numbered {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($(#[$variant_doc])* $variant,)*
        }

        impl $name {
            pub fn from_number(number: u8) -> Option<Self> {
                [$(Self::$variant),*].get(usize::from(number)).copied()
            }
        }
    };
}

numbered! {
    /// A module and its transport. `module.rs` of the benchmark has the pins.
    Wiring {
        /// A 20T201DA2 on GPIO.
        ClockData,
        /// A 20T201DA2 on SPI, which is asked for the model's `SPI_MAX_HZ`.
        ClockDataSpi,
        /// A 20T201DA2 on SPI, which is asked for 24 kHz.
        ClockDataSpi24k,
        /// A 16L102DA4 on GPIO.
        ThreeWire,
        /// A 16L102DA4 on SPI, which is asked for the model's `SPI_MAX_HZ`.
        ThreeWireSpi,
        /// A 40S203DA3 on GPIO, without BUSY.
        Parallel,
        /// A 40S203DA3 at 19200 8E1.
        Uart,
    }
}

numbered! {
    /// Which of the three drivers runs.
    Driver {
        Blocking,
        Nb,
        Async,
    }
}

numbered! {
    /// The delay that the driver gets.
    Delay {
        /// The HAL's own, which counts the ticks of a 1 MHz timer.
        Stock,
        /// The HAL's own in an `ExactDelay`, which is a false promise.
        Exact,
        /// Embassy's with a tick of 32,768 Hz.
        Slow,
        /// That one in a `CoarseDelay`.
        Coarse,
    }
}

numbered! {
    /// The number of a breakpoint, whose time the simulator reports.
    Mark {
        /// The simulator stops here.
        End,
        Panicked,
        /// A timed call begins.
        Start,
        Flushed,
        Printed,
        /// The module has had time to take the last byte, so its screen can be checked.
        Settled,
    }
}

/// The program that an image is to run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Setup(pub Wiring, pub Driver, pub Delay);

impl Setup {
    pub fn to_word(self) -> u32 {
        u32::from_le_bytes([self.0 as u8, self.1 as u8, self.2 as u8, 0])
    }

    pub fn from_word(word: u32) -> Option<Self> {
        let [wiring, driver, delay, _] = word.to_le_bytes();
        let (wiring, driver) = (Wiring::from_number(wiring)?, Driver::from_number(driver)?);
        Some(Self(wiring, driver, Delay::from_number(delay)?))
    }
}

/// How often a program flushes one text and prints the other.
pub const ROUNDS: usize = 6;

// Each text is cut to the module's size. They differ in every cell.
pub const FLUSHED_TEXT: &str =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789ABCDEFGH";
pub const PRINTED_TEXT: &str =
    "9876543210ZYXWVUTSRQPONMLKJIHGFEDCBA9876543210ZYXWVUTSRQPONMLKJIHGFEDCBA98765432";
