//! What the generic tests must know of a module.

use charvfd::emulator::Report;
use charvfd::{CursorStyle, UartSettings};
use embedded_hal::digital::PinState;
use embedded_hal::spi::Mode;

pub type Commands = &'static [&'static [u8]];

/// Written out from the datasheet, so that the driver is not its own witness.
pub struct Facts {
    pub part_number: &'static str,
    pub columns: u8,
    pub rows: u8,
    pub buses: &'static [Bus],
    /// If it has a parallel bus.
    pub strobe: Option<Strobe>,
    /// If it has a serial input.
    pub factory_uart: Option<UartSettings>,
    /// The mode and the most hertz, if it has a clocked bus.
    pub spi: Option<(Mode, u32)>,
    pub framing: Framing,
    pub cursor: Cursor,
    pub marks: Marks,
    /// The module's level for a `Brightness` of this value.
    pub level: fn(u8) -> u8,
    /// How bright it is in percent, when asked for the least, for half and for the most.
    pub percents: [u8; 3],
    /// Text, settings and glyphs that an earlier host may leave behind.
    pub leftovers: Commands,
    /// Each command of more than one byte.
    pub long_commands: Commands,
    /// Commands that change a mode, a setting or a glyph, and halves of some. The first is whole.
    pub strays: Commands,
    /// Whether no driver can avoid this report when it ends a command that was cut off.
    pub is_unavoidable: fn(&Report) -> bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bus {
    Parallel,
    Uart,
    ClockData,
    ThreeWire,
    Hd44780,
    Hd44780Serial,
}

/// How a byte on the parallel bus is latched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Strobe {
    /// The level of WR between two bytes.
    pub idle: PinState,
    pub has_select: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Framing {
    /// Commands follow each other in a stream of bytes.
    Stream,
    /// The select line ends each command.
    Selected,
    /// Each byte follows one that names its register.
    Pairs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cursor {
    /// Each text names its own address.
    Absent,
    /// There is a write position, but nothing shows it.
    Unseen,
    Showable,
    /// It is shown in this style, whichever is asked for.
    Only(CursorStyle),
}

impl Cursor {
    /// What the module shows when a screen asks for `style`.
    pub fn shown(self, style: CursorStyle) -> CursorStyle {
        match self {
            Self::Only(only) if style != CursorStyle::Hidden => only,
            Self::Showable => style,
            Self::Absent | Self::Unseen | Self::Only(_) => CursorStyle::Hidden,
        }
    }
}

/// What a screen can light beside a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marks {
    Absent,
    DotAndComma,
}
