//! All that the tubes have in common: their timings, their start-up, and their `Model`.

use super::command::{self, Level, Output, Power};
use crate::model::bus::ThreeWireBus;
use crate::model::{CursorRule, Editing};
use crate::{Code, Frame, Nanos};

pub(in crate::model) const WAKE: Frame = Power::On.frame();
pub(in crate::model) const BRIGHTEST: Frame = Level::BRIGHTEST.frame();
pub(in crate::model) const SHOW: Frame = Output::Normal.frame();

/// Blanks `count` slots from `first` on. The slot's number goes up after every five columns.
pub(in crate::model) const fn blank_slots(first: u8, count: u8) -> Frame {
    command::filled(command::GLYPH | first, 0, 5 * count)
}

pub(in crate::model) const GLYPH_CODES: [Code; 8] =
    [Code(0), Code(1), Code(2), Code(3), Code(4), Code(5), Code(6), Code(7)];

pub(in crate::model) const EDITING: Editing = Editing {
    cursor: CursorRule::InEachFrame,
    character_time: Nanos::ZERO,
    byte_overhead: Nanos::from_micros(17),
    frame_overhead: Nanos::from_micros(15),
    ..Editing::PLAIN
};

pub(in crate::model) const BUS: ThreeWireBus = ThreeWireBus {
    half_cycle: Nanos::from_micros(1),
    select_setup: Nanos::from_micros(1),
    byte_gap: Nanos::from_micros(2),
    // The tubes need 1 us, but an abandoned reset pulse also ends after this time, and needs 15 us.
    select_hold: Nanos::from_micros(15),
    select_high: Nanos::from_micros(1),
    // The tubes need at most 15 us and 2 ms, but a board may carry an RC circuit on /RESET.
    reset_pulse: Nanos::from_millis(1),
    after_reset: Nanos::from_millis(3),
    // A DCRAM write with no text. After a stray bit it is an empty CGRAM write, 40h or 41h.
    harmless_command: command::TEXT,
};

/// Implements `Model` for `$tube`, which must have a method `address_order`. The frames in
/// `segments_off` darken its segments other than the dots. Each `$item` is added to the impl.
macro_rules! family_member {
    (
        $tube:ident,
        name: $name:literal,
        columns: $columns:literal,
        font: $font:expr,
        segments_off: [$($segments_off:expr),*],
        $($item:item)*
    ) => {
        const _: () = {
            use embedded_hal::spi::{MODE_3, Mode};

            use $crate::model::bus::ThreeWireBus;
            use $crate::model::family::chip_in_glass::command::{self, Level, Output};
            use $crate::model::family::chip_in_glass::model::{self as family, *};
            use $crate::model::font_runs::{find_code, runs};
            use $crate::model::{Accepts, Charset, Editing, Effect, Encode, Model, Size};
            use $crate::table::Symbol;
            use $crate::{Brightness, Code, Frame, Glyph, Nanos, Position, RangeError, Slot};

            const ALL_DIGITS: Frame = command::scan($columns);
            const NO_TEXT: Frame = command::filled(command::TEXT, b' ', $columns);

            impl $tube {
                /// The mode for a hardware SPI peripheral. Leave it at most significant bit first:
                /// the transport reverses the bits.
                pub const SPI_MODE: Mode = MODE_3;
                /// The fastest clock that the module takes, in hertz.
                ///
                /// Some HALs round a rate up, and so overclock the module. Ask those for half of
                /// this, and check the rate that you receive.
                pub const SPI_MAX_HZ: u32 = 500_000;
            }

            impl Model for $tube {
                type Size = Size<$columns, 1, 8>;

                const NAME: &'static str = $name;
                const MAKER_NAME: &'static str = "Futaba";
                // The tube needs 2 ms after its reset, which a board's RC circuit prolongs.
                const POWER_ON: Nanos = Nanos::from_millis(100);
                const EXECUTION: Nanos = Nanos::ZERO;

                // Without the /RESET wire nothing resets the memory, so all of it is written.
                const START_UP: &'static [Frame] = &[
                    WAKE,
                    ALL_DIGITS,
                    BRIGHTEST,
                    blank_slots(0, 3),
                    blank_slots(3, 3),
                    blank_slots(6, 2),
                    $($segments_off,)*
                    NO_TEXT,
                    SHOW,
                ];
                // Raising /CS ends any command.
                const RESYNC: &'static [Frame] = &[];
                const CLEAR: &'static [Frame] = &[$($segments_off,)* NO_TEXT];
                const MODES: &'static [Frame] = &[WAKE, ALL_DIGITS, $($segments_off)*];

                const FONTS: &'static [Charset] = &[$font];
                const GLYPH_CODES: &'static [Code] = &family::GLYPH_CODES;
                const EDITING: &'static Editing = &family::EDITING;

                #[inline]
                fn move_to(&self, position: Position) -> Frame {
                    self.address_order().open_run::<Self>(command::TEXT, position)
                }

                #[inline]
                fn close_text(&self, frame: &mut Frame) {
                    self.address_order().close_run(frame);
                }

                fn set_brightness(&self, brightness: Brightness) -> Option<Frame> {
                    Some(Level::of(brightness).frame())
                }

                fn set_blanked(&self, blanked: bool) -> Option<Frame> {
                    Some(if blanked { Output::AllOff } else { Output::Normal }.frame())
                }

                fn define_glyph(&self, slot: Slot, glyph: Glyph) -> Option<Frame> {
                    Some(command::definition(slot, glyph))
                }

                $crate::model::script::scripts_in_program_memory!($tube);

                fn code_of_shape(_font: u8, shape: Symbol) -> Option<Code> {
                    find_code(runs!($font), shape)
                }

                $($item)*
            }

            impl Accepts<ThreeWireBus> for $tube {
                const BUS: &'static ThreeWireBus = &family::BUS;
            }

            impl Encode<$tube> for Command<'_> {
                #[inline(always)]
                fn encode(&self, model: &$tube) -> Result<Frame, RangeError> {
                    self.frame::<$tube>(model.address_order())
                }

                #[inline(always)]
                fn effect(&self) -> Effect {
                    self.effect_on::<$tube>()
                }
            }
        };
    };
}
pub(in crate::model) use family_member;
