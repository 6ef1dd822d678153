//! The description of a module at run time.

use core::fmt;
use core::str::FromStr;

use super::known_bus::Listed;
use super::list::{Variant, with_typed};
use super::{BusKind, KnownBus, MissingBus};
#[cfg(feature = "serialport")]
use crate::UartSettings;
use crate::model::bus::{self, ParallelBus, Select, UartBus};
use crate::model::{self, Model, Setting, grid};
#[cfg(feature = "serialport")]
use crate::transport::{OpenError, SerialPort};
use crate::{Brightness, Code, Line};

/// One of this crate's models, chosen at run time. It describes the module, and
/// [`AnyVfd`](super::AnyVfd) or `HostVfd` drives it.
///
/// It prints as the maker's part number, and parses from that in any case:
///
/// ```
/// use charvfd::{AnyModel, BusKind, Line};
///
/// let model: AnyModel = "20t201da2".parse()?;
/// assert_eq!((model.maker(), model.columns(), model.rows()), ("Samsung", 20, 2));
/// assert_eq!(model.buses(), [BusKind::ClockData]);
/// assert_eq!(model.optional_lines(BusKind::ClockData), [Line::Reset]);
/// # Ok::<(), charvfd::UnknownModel>(())
/// ```
// Not a public enum: its variants would share the models' names, which makes the compiler spell out
// every model's path in its messages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AnyModel(pub(super) Variant);

/// A model's associated constants, as run-time data.
struct Facts {
    name: &'static str,
    maker: &'static str,
    columns: u8,
    rows: u8,
    fonts: u8,
    glyphs_may_wear: bool,
    glyph_codes: &'static [Code],
    buses: &'static [BusKind],
}

/// The ways to wire a model with these buses, those for GPIO pins first.
macro_rules! wirings {
    (Hd44780Bus $($more:ident)*) => {
        [BusKind::FourBit, BusKind::EightBit, $(bus::$more::KIND,)* BusKind::Backpack]
    };
    ($($bus:ident)+) => {
        [$(bus::$bus::KIND),+]
    };
}

macro_rules! describe {
    (() $($name:ident: $model:ident on $bus:ident $(+ $more:ident)*,)+) => {
        $(impl From<model::$model> for AnyModel {
            fn from(model: model::$model) -> Self {
                Self(Variant::$model(model))
            }
        })+

        impl AnyModel {
            /// Every model, with its default settings.
            pub const ALL: &'static [Self] = &[$(Self(Variant::$model(model::$model::new()))),+];

            const fn facts(self) -> &'static Facts {
                match self.0 {
                    $(Variant::$model(_) => &const {
                        Facts {
                            name: model::$model::NAME,
                            maker: model::$model::MAKER_NAME,
                            columns: model::$model::COLUMNS,
                            rows: model::$model::ROWS,
                            fonts: model::$model::FONT_COUNT,
                            glyphs_may_wear: model::$model::GLYPHS_MAY_WEAR,
                            glyph_codes: model::$model::SCREEN_GLYPH_CODES,
                            buses: &wirings!($bus $($more)*),
                        }
                    },)+
                }
            }
        }
    };
}
crate::with_every_model!(describe!());

impl AnyModel {
    /// The maker's part number.
    pub const fn name(self) -> &'static str {
        self.facts().name
    }

    /// The maker's name.
    pub const fn maker(self) -> &'static str {
        self.facts().maker
    }

    /// Cells in a row.
    pub const fn columns(self) -> u8 {
        self.facts().columns
    }

    /// Rows of cells.
    pub const fn rows(self) -> u8 {
        self.facts().rows
    }

    /// How many fonts the module has.
    pub const fn font_count(self) -> u8 {
        self.facts().fonts
    }

    /// For each glyph slot, the code that a screen prints it with.
    pub const fn glyph_codes(self) -> &'static [Code] {
        self.facts().glyph_codes
    }

    /// Whether the module may store each glyph in an EEPROM. A refresh then resends no glyph, but a
    /// start-up does, so a program must not repeat that on a timer.
    pub const fn glyphs_may_wear(self) -> bool {
        self.facts().glyphs_may_wear
    }

    /// Whether the module has more than one brightness.
    pub fn can_dim(self) -> bool {
        with_typed!(self, model => model.set_brightness(Brightness::MAX).is_some())
    }

    /// Whether there are a dot and a comma tail beside each cell.
    pub fn has_marks(self) -> bool {
        with_typed!(self, model => grid::has_marks(&model))
    }

    /// The model with `setting` changed, or `None` if it has no such setting.
    pub fn with(self, setting: Setting) -> Option<Self> {
        with_typed!(self, model => model.with_setting(setting).map(Self::from))
    }

    /// The module's buses. There is at least one, and those for GPIO pins come first.
    pub const fn buses(self) -> &'static [BusKind] {
        self.facts().buses
    }

    /// The lines that the module has on `bus` beside the [needed ones](BusKind::needed_lines).
    pub fn optional_lines(self, bus: BusKind) -> &'static [Line] {
        let has_select = self.bus::<ParallelBus>().is_ok_and(|bus| bus.select != Select::Absent);
        match bus {
            _ if !self.buses().contains(&bus) => &[],
            BusKind::Parallel if has_select => &[Line::Sel, Line::Busy],
            BusKind::Uart if self.bus::<UartBus>().is_ok_and(|bus| !bus.drives_busy) => &[],
            BusKind::Parallel | BusKind::Uart => &[Line::Busy],
            BusKind::ClockData => &[Line::Reset],
            BusKind::ThreeWire => &[Line::Rst],
            BusKind::FourBit | BusKind::EightBit | BusKind::Backpack => &[Line::Rw],
            BusKind::Hd44780Serial => &[],
        }
    }

    /// The module's timings on the bus `B`, which also hold the idle level of a strobe and the
    /// factory settings of a UART.
    ///
    /// # Errors
    /// The module has no such bus.
    pub fn bus<B: KnownBus>(self) -> Result<&'static B, MissingBus> {
        B::timings_of(self.0).ok_or(MissingBus { model: self.name(), bus: B::KIND })
    }

    /// An emulator of the module, as just after power-on.
    #[cfg(feature = "emulator")]
    pub fn emulator(self) -> crate::emulator::Emulator {
        with_typed!(self, model => crate::emulator::Emulator::new(model))
    }

    /// Opens the serial port `path` for this module, with `settings` or else the factory's.
    ///
    /// # Errors
    /// As for [`SerialPort::open_with`], and a module that has no serial input.
    #[cfg(feature = "serialport")]
    pub fn open_port(
        self,
        path: &str,
        settings: Option<UartSettings>,
    ) -> Result<SerialPort, OpenError> {
        let bus = self.bus::<UartBus>().or(Err(OpenError::NoSerialInput { model: self.name() }))?;
        SerialPort::open_for(self.name(), bus, path, settings.unwrap_or(bus.factory))
    }
}

impl fmt::Display for AnyModel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for AnyModel {
    type Err = UnknownModel;

    fn from_str(name: &str) -> Result<Self, UnknownModel> {
        let is_named = |model: &Self| model.name().eq_ignore_ascii_case(name.trim());
        Self::ALL.iter().copied().find(is_named).ok_or(UnknownModel)
    }
}

/// The error for an unknown [`AnyModel`] name. Its message lists the valid names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct UnknownModel;

impl fmt::Display for UnknownModel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("no model has that name: give one of")?;
        for (index, model) in AnyModel::ALL.iter().enumerate() {
            write!(formatter, "{} {model}", if index == 0 { "" } else { "," })?;
        }
        Ok(())
    }
}

impl core::error::Error for UnknownModel {}
