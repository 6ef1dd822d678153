//! A screen behind a vtable.

use core::fmt;
use core::ops::Bound;

use crate::frame::Produced;
use crate::model::Model;
use crate::module_state::ModuleState;
use crate::screen::{Detached, Progress};
use crate::{
    Align, Brightness, CursorStyle, Fit, Frame, Glyph, Overflow, Position, RangeError, Screen,
    Separators, Span,
};

/// Any [`Span`], as one type.
type Bounds = (Bound<u8>, Bound<u8>);

pub(super) fn bounds(span: impl Span) -> Bounds {
    (span.start_bound().cloned(), span.end_bound().cloned())
}

/// The methods of [`Screen`], with no type parameters.
pub(crate) trait AnyScreen: fmt::Display {
    fn name(&self) -> &'static str;
    fn columns(&self) -> u8;
    fn rows(&self) -> u8;

    fn work(&mut self, state: &mut ModuleState, frame: &mut Frame) -> Produced;
    #[cfg(feature = "std")]
    fn begin_hand_over(&mut self, state: &mut ModuleState);
    #[cfg(feature = "std")]
    fn park_cursor(&self, state: &mut ModuleState, frame: &mut Frame) -> Produced;

    fn row(&mut self, row: u8) -> Result<Detached, RangeError>;
    fn region(&mut self, rows: Bounds, columns: Bounds) -> Result<Detached, RangeError>;
    fn console(&mut self) -> Detached;
    /// Runs `call` on `region`, and stores the region's new state in it.
    fn call_region(&mut self, region: &mut Detached, call: RegionCall<'_>);

    fn clear(&mut self);
    fn set_glyph(&mut self, at: Position, glyph: Glyph, fallback: char) -> Result<(), RangeError>;
    fn set_replacement(&mut self, replacement: char);
    fn set_brightness(&mut self, brightness: Brightness);
    fn set_blanked(&mut self, blanked: bool);
    fn set_cursor(&mut self, at: Position, style: CursorStyle) -> Result<(), RangeError>;
    fn set_flashing(&mut self, rows: Bounds, columns: Bounds) -> Result<(), RangeError>;
    fn stop_flashing(&mut self);
    fn is_exact(&self) -> bool;
    fn can_show(&self, text: &str) -> bool;
    fn text_width(&self, text: &str) -> usize;
}

/// A method of [`Region`](crate::Region), with its arguments and a place for its result.
pub(crate) enum RegionCall<'a> {
    Align(Align),
    Overflow(Overflow),
    Separators(Separators),
    Print(&'a str),
    PrintToFit(&'a str, &'a mut Fit),
    Bar { value: u32, max: u32 },
    VerticalBar { value: u32, max: u32 },
    Sparkline { last_first: &'a mut dyn Iterator<Item = u32>, max: u32 },
    RestingMarquee { text: &'a str, step: usize, rest: usize },
    Scroll { text: &'a str, progress: &'a mut Progress, step: usize },
    TryBigDigits(&'a str, &'a mut bool),
}

impl<M: Model> AnyScreen for Screen<M> {
    fn name(&self) -> &'static str {
        M::NAME
    }

    fn columns(&self) -> u8 {
        M::COLUMNS
    }

    fn rows(&self) -> u8 {
        M::ROWS
    }

    fn work(&mut self, state: &mut ModuleState, frame: &mut Frame) -> Produced {
        self.work(&self.model(), state, frame)
    }

    #[cfg(feature = "std")]
    fn begin_hand_over(&mut self, state: &mut ModuleState) {
        self.begin_hand_over(state);
    }

    #[cfg(feature = "std")]
    fn park_cursor(&self, state: &mut ModuleState, frame: &mut Frame) -> Produced {
        self.park_cursor(state, frame)
    }

    fn row(&mut self, row: u8) -> Result<Detached, RangeError> {
        Ok(self.row(row)?.detach())
    }

    fn region(&mut self, rows: Bounds, columns: Bounds) -> Result<Detached, RangeError> {
        Ok(self.region(rows, columns)?.detach())
    }

    fn console(&mut self) -> Detached {
        self.console().detach()
    }

    fn call_region(&mut self, detached: &mut Detached, call: RegionCall<'_>) {
        let mut region = self.resume(*detached);
        match call {
            RegionCall::Align(align) => *detached = region.align(align).detach(),
            RegionCall::Overflow(overflow) => *detached = region.overflow(overflow).detach(),
            RegionCall::Separators(place) => *detached = region.separators(place).detach(),
            RegionCall::Print(text) => {
                region.print(text);
                *detached = region.detach();
            }
            RegionCall::PrintToFit(text, fit) => {
                *fit = region.print_to_fit(text);
                *detached = region.detach();
            }
            RegionCall::Bar { value, max } => region.bar(value, max),
            RegionCall::VerticalBar { value, max } => region.vertical_bar(value, max),
            RegionCall::Sparkline { last_first, max } => {
                // Collecting the values would need a buffer, so blank, then draw by column.
                region.sparkline::<u32>(&[], max);
                for (column, value) in detached.columns().rev().zip(last_first) {
                    self.resume(column).sparkline(&[value], max);
                }
            }
            RegionCall::RestingMarquee { text, step, rest } => {
                region.resting_marquee(text, step, rest)
            }
            RegionCall::Scroll { text, progress, step } => {
                region.show_looping(text, progress, step)
            }
            RegionCall::TryBigDigits(text, fits) => *fits = region.try_big_digits(text),
        }
    }

    fn clear(&mut self) {
        self.clear();
    }

    fn set_glyph(&mut self, at: Position, glyph: Glyph, fallback: char) -> Result<(), RangeError> {
        self.set_glyph(at, glyph, fallback)
    }

    fn set_replacement(&mut self, replacement: char) {
        self.set_replacement(replacement);
    }

    fn set_brightness(&mut self, brightness: Brightness) {
        self.set_brightness(brightness);
    }

    fn set_blanked(&mut self, blanked: bool) {
        self.set_blanked(blanked);
    }

    fn set_cursor(&mut self, at: Position, style: CursorStyle) -> Result<(), RangeError> {
        self.set_cursor(at, style)
    }

    fn set_flashing(&mut self, rows: Bounds, columns: Bounds) -> Result<(), RangeError> {
        self.set_flashing(rows, columns)
    }

    fn stop_flashing(&mut self) {
        self.stop_flashing();
    }

    fn is_exact(&self) -> bool {
        self.is_exact()
    }

    fn can_show(&self, text: &str) -> bool {
        self.can_show(text)
    }

    fn text_width(&self, text: &str) -> usize {
        self.text_width(text)
    }
}
