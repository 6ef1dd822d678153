//! What a row of the table is made of.

use std::time::Duration;

use crate::module::Module;
use crate::rig::pins::Wiring;
use crate::rig::qemu;
use crate::size::Size;

pub struct Row {
    /// Words joined by hyphens. The row's image has this name too.
    pub name: String,
    pub chip: Chip,
    pub source: Source,
    pub module: Module,
    pub wiring: &'static Wiring,
    /// The rows that the module must show in the end. Blank cells at their ends are left out.
    pub screen: Vec<String>,
    pub target: Target,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chip {
    Avr,
    M0,
}

impl Chip {
    pub fn rust_target(self) -> &'static str {
        match self {
            Self::Avr => "avr-none",
            Self::M0 => qemu::TARGET,
        }
    }

    pub fn holds(self, size: Size) -> bool {
        let (flash, ram) = match self {
            Self::Avr => (32 * 1024, 2 * 1024),
            Self::M0 => (256 * 1024, 16 * 1024),
        };
        size.flash <= flash && size.ram <= ram
    }
}

pub enum Source {
    /// An expression over the items of the crate in `firmware`.
    Expression(String, Features),
    /// The project in `examples/uno` as it stands. It makes no marks, so it has no time.
    UnoExample,
}

/// The features of charvfd that an image is built with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Features {
    Default,
    Font,
}

/// What a row must meet, besides showing its screen with no report from the bench.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// The figures are for information.
    None,
    /// At most this time.
    Time(Duration),
    /// At most so many bytes on the I2C bus, with the addresses.
    I2cBytes(usize),
    /// At most so many bytes, with the stack.
    Ram(usize),
    /// At most so many bytes of flash, and of RAM with the stack.
    Size { flash: usize, ram: usize },
    /// No call takes longer, whatever text a search finds. The screen is not checked.
    LongestCall(Duration),
    /// The waveform is slower by this margin for each hold.
    Margin(Duration),
    /// The row is wrong on purpose, and passes only if the bench reports an edge that came early.
    TimingReport,
}
