//! All that the HD44780 types have in common: their ROMs, their scripts and their `Model`.

use super::command::{self, Entry};
use super::{Dimming, fonts};
use crate::model::font_runs::{find_code, runs};
use crate::model::{Charset, Editing, Script};
use crate::table::Symbol;
use crate::{Brightness, Code, CursorStyle, Frame, Nanos};

/// A module's character ROM. It cannot be asked, but `vfd check` shows which it is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Rom {
    /// Katakana, and some accents and signs: the PT6314-001, which all four parts ship with.
    #[default]
    Japanese,
    /// The letters of Latin-1: the PT6314-002.
    European,
    /// Cyrillic, Greek and Central European letters: a Noritake module with JP5 bridged.
    International,
}

/// In the order of [`Rom`].
pub(super) const FONTS: &[Charset] = &[fonts::JAPANESE, fonts::EUROPEAN, fonts::INTERNATIONAL];

pub(super) fn code_of_shape(font: u8, shape: Symbol) -> Option<Code> {
    let runs = match font {
        0 => runs!(fonts::JAPANESE),
        1 => runs!(fonts::EUROPEAN),
        _ => runs!(fonts::INTERNATIONAL),
    };
    find_code(runs, shape)
}

pub(super) const GLYPH_CODES: &[Code] =
    &[Code(0), Code(1), Code(2), Code(3), Code(4), Code(5), Code(6), Code(7)];

/// A move is one byte, so the short moves would save nothing.
pub(super) const EDITING: &Editing = &Editing {
    settings_lose_cursor: true,
    character_time: Nanos::ZERO,
    byte_overhead: Nanos::from_micros(10),
    move_may_lead_text: true,
    ..Editing::PLAIN
};

/// The frame at `index` of `script`, for a module whose clear takes `execution`.
#[inline]
pub(super) const fn script_frame(
    script: Script,
    index: u8,
    dimming: Dimming,
    execution: Nanos,
) -> Option<Frame> {
    let (brightness, index) = match script {
        Script::StartUp => (Brightness::MAX, index),
        Script::Resync(brightness) => (brightness, index),
        // The modes are the end of the resynchronisation.
        Script::Modes => (Brightness::MAX, index.saturating_add(2)),
    };
    let (steps, is_start_up) = (dimming.steps_for(brightness), matches!(script, Script::StartUp));
    let set = dimming.function_set(steps);
    Some(match index {
        0 if is_start_up => Frame::new([set; 3]).as_instructions(),
        // A healthy module sees only its own settings and two addresses. On four data lines, one
        // that is a nibble out of step reads 38h and then 2 in those, which puts it right. On eight,
        // the repeats of Function Set undo a 4-bit mode that noise has selected. The first is for a
        // module that has just got power.
        0 => Frame::new([set, 0x63, 0x82, set, set]).as_instructions(),
        1 => dimming.frame(steps),
        2 if is_start_up => command::clear(execution),
        2 => command::home(execution),
        3 => command::set_entry(Entry::Right),
        4 if is_start_up => command::on(CursorStyle::Hidden),
        _ => return None,
    })
}

/// All `N` frames of `script`.
pub(super) const fn frames<const N: usize>(
    script: Script,
    dimming: Dimming,
    execution: Nanos,
) -> [Frame; N] {
    let (mut frames, mut count) = ([Frame::empty(); N], 0);
    while let Some(frame) = script_frame(script, count as u8, dimming, execution) {
        (frames[count], count) = (frame, count + 1);
    }
    assert!(count == N, "the script has another length");
    frames
}

/// Implements `Model` for `$part`, which must have a field `rom`, and the methods `new`, `dimming`,
/// `dimming_in` and `dimmed_by`. `execution` is the time for a clear.
macro_rules! family_member {
    (
        [$($generics:tt)*] $part:ty,
        name: $maker:literal $name:expr,
        size: $columns:tt x $rows:tt,
        power_on: $power_on:expr,
        execution: $execution:expr,
        $(only_cursor: $only_cursor:expr,)?
    ) => {
        const _: () = {
            use $crate::model::hd44780::{Command, command, family};
            use $crate::model::{Charset, Editing, Effect, Encode, Model, Script, Setting, Size};
            use $crate::table::Symbol;
            use $crate::{Brightness, Code, CursorStyle, Frame, Glyph, Position, RangeError, Slot};

            impl<$($generics)*> $part {
                /// Names the module's character ROM.
                #[must_use]
                pub const fn with_rom(mut self, rom: Rom) -> Self {
                    self.rom = rom;
                    self
                }

                /// The module's character ROM.
                pub const fn rom(&self) -> Rom {
                    self.rom
                }

                const fn frames<const N: usize>(script: Script) -> [Frame; N] {
                    family::frames(script, Self::new().dimming_in(script), $execution)
                }
            }

            impl<$($generics)*> Model for $part {
                type Size = Size<$columns, $rows, 8>;

                const NAME: &'static str = $name;
                const MAKER_NAME: &'static str = $maker;
                const POWER_ON: Nanos = $power_on;
                const EXECUTION: Nanos = $execution;

                const START_UP: &'static [Frame] = &Self::frames::<5>(Script::StartUp);
                const RESYNC: &'static [Frame] =
                    &Self::frames::<4>(Script::Resync(Brightness::MAX));
                const MODES: &'static [Frame] = &Self::frames::<2>(Script::Modes);
                const CLEAR: &'static [Frame] = &[command::clear($execution)];

                const FONTS: &'static [Charset] = family::FONTS;
                const FONT_COUNT: u8 = 1;
                const GLYPH_CODES: &'static [Code] = family::GLYPH_CODES;
                const EDITING: &'static Editing = family::EDITING;

                #[inline]
                fn move_to(&self, position: Position) -> Frame {
                    command::move_to(position, Self::COLUMNS)
                }

                #[inline]
                fn fixed_font(&self) -> Option<u8> {
                    Some(self.rom as u8)
                }

                #[inline]
                fn set_brightness(&self, brightness: Brightness) -> Option<Frame> {
                    Some(self.dimming().frame(self.dimming().steps_for(brightness)))
                }

                #[inline]
                fn set_cursor(&self, style: CursorStyle) -> Option<Frame> {
                    self.set_blanked_and_cursor(false, style)
                }

                #[inline]
                fn set_blanked(&self, blanked: bool) -> Option<Frame> {
                    self.set_blanked_and_cursor(blanked, CursorStyle::Hidden)
                }

                #[inline]
                fn set_blanked_and_cursor(
                    &self,
                    blanked: bool,
                    style: CursorStyle,
                ) -> Option<Frame> {
                    $(let style = if style == CursorStyle::Hidden { style } else { $only_cursor };)?
                    Some(if blanked { command::OFF } else { command::on(style) })
                }

                #[inline]
                fn define_glyph(&self, slot: Slot, glyph: Glyph) -> Option<Frame> {
                    Some(command::define_glyph(slot, glyph))
                }

                #[inline]
                fn script_frame<'a>(
                    &self,
                    script: Script,
                    index: u8,
                    buffer: &'a mut Option<Frame>,
                ) -> Option<&'a Frame> {
                    let dimming = self.dimming_in(script);
                    *buffer = family::script_frame(script, index, dimming, $execution);
                    buffer.as_ref()
                }

                fn with_setting(self, setting: Setting) -> Option<Self> {
                    match setting {
                        Setting::Rom(rom) => Some(self.with_rom(rom)),
                        Setting::Dimming(dimming) => self.dimmed_by(dimming),
                        _ => None,
                    }
                }

                fn code_of_shape(font: u8, shape: Symbol) -> Option<Code> {
                    family::code_of_shape(font, shape)
                }
            }

            impl<$($generics)*> Encode<$part> for Command {
                #[inline(always)]
                fn encode(&self, model: &$part) -> Result<Frame, RangeError> {
                    self.frame::<$part>(model.dimming())
                }

                #[inline(always)]
                fn effect(&self) -> Effect {
                    self.tracked_effect()
                }
            }
        };
    };
}
pub(super) use family_member;
