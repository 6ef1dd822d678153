//! The display as its user sees it.

use core::fmt;

use super::backend::{Bounds, HasBackend};
use super::{AnyRegion, AnyVfd, KnownBus};
use crate::model::Accepts;
use crate::transport::Transport;
use crate::{
    BlockingDelay, Brightness, CursorStyle, Error, Frame, Glyph, Nanos, Position, RangeError,
    Screen, Span, Vfd,
};

/// A blocking driver and its [`Screen`], of any module on any transport.
///
/// The pair `(Vfd, Screen)` is one, and so is an [`AnyVfd`]. Pass it on as `&mut dyn AnyDisplay`,
/// which allocates nothing, or as `Box<dyn AnyDisplay>`. No other crate can implement it.
///
/// ```
/// use charvfd::model::Accepts;
/// use charvfd::transport::Transport;
/// use charvfd::{Align, AnyDisplay, Error, Screen, Vfd};
/// use embedded_hal::delay::DelayNs;
///
/// fn show_volume(display: &mut dyn AnyDisplay, percent: u32) -> Result<(), Error> {
///     let split = display.columns() - 5;
///     display.region(.., ..split)?.bar(percent, 100);
///     write!(display.region(.., split..)?.align(Align::Right), "{percent}%")?;
///     display.flush()
/// }
///
/// fn run<M, T>(model: M, bus: T, delay: impl DelayNs) -> Result<(), Error>
/// where
///     M: Accepts<T::Bus>,
///     T: Transport,
/// {
///     let mut display = (Vfd::new(model, bus, delay), Screen::new(model));
///     display.init()?;
///     show_volume(&mut display, 40)
/// }
/// ```
///
/// `region` and `set_flashing` take any form of range, which no method of an object-safe trait can.
/// They are methods of `dyn AnyDisplay` itself, with or without `Send`, and of `AnyVfd`.
///
/// # Errors
/// As for the methods of the same name on [`Vfd`] and [`Screen`].
pub trait AnyDisplay: HasBackend {
    /// The maker's part number.
    fn name(&self) -> &'static str {
        self.backend().name()
    }

    /// Cells in a row.
    fn columns(&self) -> u8 {
        self.backend().columns()
    }

    /// Rows of cells.
    fn rows(&self) -> u8 {
        self.backend().rows()
    }

    /// Adds `margin` to every set-up, hold, pulse and gap. See [`Vfd::with_margin`].
    fn set_margin(&mut self, margin: Nanos) {
        self.backend_mut().set_margin(margin);
    }

    /// Starts the module, and keeps the picture for the next flush. See [`Vfd::init`].
    fn init(&mut self) -> Result<(), Error> {
        self.backend_mut().init()
    }

    /// Makes the module show the picture, by sending only what changed. See [`Vfd::flush`].
    fn flush(&mut self) -> Result<(), Error> {
        self.backend_mut().flush()
    }

    /// Sends everything again, without blanking the display. See [`Vfd::refresh`].
    fn refresh(&mut self) -> Result<(), Error> {
        self.backend_mut().refresh()
    }

    /// **Unchecked:** sends `frame` with its own waits, such as an
    /// [encoded](crate::model::Encode::encode) command. Nothing tells whether it was meant for this
    /// module. The next flush restores the picture.
    fn send_frame(&mut self, frame: Frame) -> Result<(), Error> {
        self.backend_mut().send_frame(frame)
    }

    /// Tests the reset wire: pulses it, and sends no start-up. A module that was reset is then
    /// blank, until the next flush restores the picture. Without that wire the module stays as it
    /// is.
    #[cfg(feature = "std")]
    fn pulse_reset(&mut self) -> Result<(), Error> {
        self.backend_mut().pulse_reset()
    }

    /// Tests the BUSY wire: sends a short command many times, and tells whether the transport had
    /// to wait for the module. The next flush restores the picture.
    ///
    /// `false` on the parallel bus means that BUSY does not reach its pin. It tells nothing on a
    /// serial port, which paces its bytes and may wait for the adapter.
    #[cfg(feature = "std")]
    fn sees_busy(&mut self) -> Result<bool, Error> {
        self.backend_mut().sees_busy()
    }

    /// Blanks `row`, and opens it for writing. See [`Screen::row`].
    fn row(&mut self, row: u8) -> Result<AnyRegion<'_>, RangeError> {
        let backend = self.backend_mut();
        Ok(AnyRegion::new(backend.row(row)?, backend))
    }

    /// Opens the whole screen where the console last stopped. See [`Screen::console`].
    fn console(&mut self) -> AnyRegion<'_> {
        let backend = self.backend_mut();
        AnyRegion::new(backend.console(), backend)
    }

    /// Blanks every cell of the picture. See [`Screen::clear`].
    fn clear(&mut self) {
        self.backend_mut().clear();
    }

    /// Puts `glyph` in a cell. See [`Screen::set_glyph`].
    fn set_glyph(
        &mut self,
        position: Position,
        glyph: Glyph,
        fallback: char,
    ) -> Result<(), RangeError> {
        self.backend_mut().set_glyph(position, glyph, fallback)
    }

    /// Chooses what stands for a character that cannot be shown. See [`Screen::set_replacement`].
    fn set_replacement(&mut self, replacement: char) {
        self.backend_mut().set_replacement(replacement);
    }

    /// Sets the brightness from the next flush on. See [`Screen::set_brightness`].
    fn set_brightness(&mut self, brightness: Brightness) {
        self.backend_mut().set_brightness(brightness);
    }

    /// Darkens the display, or lights it again. See [`Screen::set_blanked`].
    fn set_blanked(&mut self, blanked: bool) {
        self.backend_mut().set_blanked(blanked);
    }

    /// Shows or hides the cursor. See [`Screen::set_cursor`].
    fn set_cursor(&mut self, position: Position, style: CursorStyle) -> Result<(), RangeError> {
        self.backend_mut().set_cursor(position, style)
    }

    /// Makes every cell steady. See [`Screen::stop_flashing`].
    fn stop_flashing(&mut self) {
        self.backend_mut().stop_flashing();
    }

    /// Whether every cell will be shown as written. See [`Screen::is_exact`].
    fn is_exact(&self) -> bool {
        self.backend().is_exact()
    }

    /// Whether `text` on its own would be shown exactly. See [`Screen::can_show`].
    fn can_show(&self, text: &str) -> bool {
        self.backend().can_show(text)
    }
}

impl<M: Accepts<T::Bus>, T: Transport, D: BlockingDelay> AnyDisplay for (Vfd<M, T, D>, Screen<M>) {}

impl<T: Transport<Bus: KnownBus>, D: BlockingDelay> AnyDisplay for AnyVfd<T, D> {}

/// Gives a type the methods that are generic, and so cannot stand in the trait, and formatting.
macro_rules! complete {
    ([$($generics:tt)*] $display:ty) => {
        impl<$($generics)*> $display {
            /// Blanks the cells in `rows` and `columns`, and opens them for writing. See
            /// [`Screen::region`].
            pub fn region(
                &mut self,
                rows: impl Span,
                columns: impl Span,
            ) -> Result<AnyRegion<'_>, RangeError> {
                let backend = self.backend_mut();
                Ok(AnyRegion::new(backend.region(bounds(rows), bounds(columns))?, backend))
            }

            /// Makes the cells in `rows` and `columns` flash, if the module can. See
            /// [`Screen::set_flashing`].
            pub fn set_flashing(
                &mut self,
                rows: impl Span,
                columns: impl Span,
            ) -> Result<(), RangeError> {
                self.backend_mut().set_flashing(bounds(rows), bounds(columns))
            }
        }

        /// The picture's text, with a line break between two rows. See [`Screen::text`].
        impl<$($generics)*> fmt::Display for $display {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.backend().text().fmt(formatter)
            }
        }

        impl<$($generics)*> fmt::Debug for $display {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.debug_tuple("AnyDisplay").field(&self.name()).finish()
            }
        }
    };
}

complete!([] dyn AnyDisplay + '_);
complete!([] dyn AnyDisplay + Send + '_);
complete!([T: Transport<Bus: KnownBus>, D: BlockingDelay] AnyVfd<T, D>);

fn bounds(span: impl Span) -> Bounds {
    (span.start_bound().cloned(), span.end_bound().cloned())
}
