//! A driver and its screen behind a vtable.
//!
//! The items here are `pub` because sealed traits name them. No other crate can.

use core::fmt;
use core::ops::Bound;

use crate::model::{Accepts, Encode};
use crate::screen::Detached;
use crate::transport::Transport;
use crate::{
    Align, BlockingDelay, Brightness, CursorStyle, Error, Frame, Glyph, Nanos, Overflow, Position,
    RangeError, Screen, Separators, Vfd,
};

/// Any [`Span`](crate::Span), as one type.
pub type Bounds = (Bound<u8>, Bound<u8>);

/// Seals [`AnyDisplay`](super::AnyDisplay), and is all that an implementation supplies.
pub trait HasBackend {
    #[doc(hidden)]
    fn backend(&self) -> &dyn Backend;

    #[doc(hidden)]
    fn backend_mut(&mut self) -> &mut dyn Backend;
}

/// The methods of [`Vfd`] and [`Screen`], with no type parameters.
pub trait Backend {
    fn name(&self) -> &'static str;
    fn columns(&self) -> u8;
    fn rows(&self) -> u8;

    fn set_margin(&mut self, margin: Nanos);
    fn init(&mut self) -> Result<(), Error>;
    fn flush(&mut self) -> Result<(), Error>;
    fn refresh(&mut self) -> Result<(), Error>;
    fn send_frame(&mut self, frame: Frame) -> Result<(), Error>;
    #[cfg(feature = "std")]
    fn pulse_reset(&mut self) -> Result<(), Error>;
    #[cfg(feature = "std")]
    fn sees_busy(&mut self) -> Result<bool, Error>;

    fn row(&mut self, row: u8) -> Result<Detached, RangeError>;
    fn region(&mut self, rows: Bounds, columns: Bounds) -> Result<Detached, RangeError>;
    fn console(&mut self) -> Detached;
    /// Makes `call` on `region`, and brings that up to date.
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
    fn text(&self) -> &dyn fmt::Display;
}

/// A method of [`Region`](crate::Region), with its arguments.
pub enum RegionCall<'a> {
    Align(Align),
    Overflow(Overflow),
    Separators(Separators),
    Print(&'a str),
    Bar { value: u32, max: u32 },
    VerticalBar { value: u32, max: u32 },
    Sparkline { last_first: &'a mut dyn Iterator<Item = u32>, max: u32 },
    Marquee { text: &'a str, step: usize },
    RestingMarquee { text: &'a str, step: usize, rest: usize },
    BigDigits(&'a str),
}

impl<M: Accepts<T::Bus>, T: Transport, D: BlockingDelay> HasBackend for (Vfd<M, T, D>, Screen<M>) {
    fn backend(&self) -> &dyn Backend {
        self
    }

    fn backend_mut(&mut self) -> &mut dyn Backend {
        self
    }
}

impl<M: Accepts<T::Bus>, T: Transport, D: BlockingDelay> Backend for (Vfd<M, T, D>, Screen<M>) {
    fn name(&self) -> &'static str {
        M::NAME
    }

    fn columns(&self) -> u8 {
        M::COLUMNS
    }

    fn rows(&self) -> u8 {
        M::ROWS
    }

    fn set_margin(&mut self, margin: Nanos) {
        self.0.set_margin(margin);
    }

    fn init(&mut self) -> Result<(), Error> {
        self.0.init()
    }

    fn flush(&mut self) -> Result<(), Error> {
        self.0.flush(&mut self.1)
    }

    fn refresh(&mut self) -> Result<(), Error> {
        self.0.refresh(&mut self.1)
    }

    fn send_frame(&mut self, frame: Frame) -> Result<(), Error> {
        self.0.send(Encoded(frame))
    }

    #[cfg(feature = "std")]
    fn pulse_reset(&mut self) -> Result<(), Error> {
        Ok(self.0.pulse_reset()?)
    }

    #[cfg(feature = "std")]
    fn sees_busy(&mut self) -> Result<bool, Error> {
        Ok(self.0.sees_busy()?)
    }

    fn row(&mut self, row: u8) -> Result<Detached, RangeError> {
        Ok(self.1.row(row)?.detach())
    }

    fn region(&mut self, rows: Bounds, columns: Bounds) -> Result<Detached, RangeError> {
        Ok(self.1.region(rows, columns)?.detach())
    }

    fn console(&mut self) -> Detached {
        self.1.console().detach()
    }

    fn call_region(&mut self, detached: &mut Detached, call: RegionCall<'_>) {
        let mut region = self.1.resume(*detached);
        match call {
            RegionCall::Align(align) => *detached = region.align(align).detach(),
            RegionCall::Overflow(overflow) => *detached = region.overflow(overflow).detach(),
            RegionCall::Separators(place) => *detached = region.separators(place).detach(),
            RegionCall::Print(text) => {
                region.print(text);
                *detached = region.detach();
            }
            RegionCall::Bar { value, max } => region.bar(value, max),
            RegionCall::VerticalBar { value, max } => region.vertical_bar(value, max),
            RegionCall::Sparkline { last_first, max } => {
                // A slice of all values would take a buffer, so blank, and draw column by column.
                region.sparkline::<u32>(&[], max);
                for (column, value) in detached.columns().rev().zip(last_first) {
                    self.1.resume(column).sparkline(&[value], max);
                }
            }
            RegionCall::Marquee { text, step } => region.marquee(text, step),
            RegionCall::RestingMarquee { text, step, rest } => {
                region.resting_marquee(text, step, rest)
            }
            RegionCall::BigDigits(text) => region.big_digits(text),
        }
    }

    fn clear(&mut self) {
        self.1.clear();
    }

    fn set_glyph(&mut self, at: Position, glyph: Glyph, fallback: char) -> Result<(), RangeError> {
        self.1.set_glyph(at, glyph, fallback)
    }

    fn set_replacement(&mut self, replacement: char) {
        self.1.set_replacement(replacement);
    }

    fn set_brightness(&mut self, brightness: Brightness) {
        self.1.set_brightness(brightness);
    }

    fn set_blanked(&mut self, blanked: bool) {
        self.1.set_blanked(blanked);
    }

    fn set_cursor(&mut self, at: Position, style: CursorStyle) -> Result<(), RangeError> {
        self.1.set_cursor(at, style)
    }

    fn set_flashing(&mut self, rows: Bounds, columns: Bounds) -> Result<(), RangeError> {
        self.1.set_flashing(rows, columns)
    }

    fn stop_flashing(&mut self) {
        self.1.stop_flashing();
    }

    fn is_exact(&self) -> bool {
        self.1.is_exact()
    }

    fn can_show(&self, text: &str) -> bool {
        self.1.can_show(text)
    }

    fn text(&self) -> &dyn fmt::Display {
        &self.1
    }
}

/// A frame as a command. Unlike `send_raw`, this keeps the frame's own waits.
struct Encoded(Frame);

impl<M> Encode<M> for Encoded {
    fn encode(&self, _: &M) -> Result<Frame, RangeError> {
        Ok(self.0)
    }
}
