//! The `AnyDisplay` trait.

use super::AnyRegion;
use super::screen::AnyScreen;
use crate::driver::Sender;
use crate::model::Accepts;
use crate::transport::Transport;
use crate::{
    BlockingDelay, Brightness, CursorStyle, Error, Frame, Glyph, Nanos, Position, RangeError,
    Screen, Vfd,
};

/// A blocking driver and its [`Screen`], of any module on any transport.
///
/// The pair `(Vfd, Screen)` is one, and so are [`AnyVfd`](super::AnyVfd) and `HostVfd`. Pass it on
/// as `&mut dyn AnyDisplay`, which allocates nothing, or as `Box<dyn AnyDisplay>`. No other crate
/// can implement it.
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
/// They are methods of `dyn AnyDisplay` itself, with or without `Send`, and of those two types.
///
/// # Errors
/// As for the methods of the same name on [`Vfd`] and [`Screen`].
#[expect(private_bounds, reason = "this seals the trait")]
pub trait AnyDisplay: Parts {
    /// The maker's part number.
    fn name(&self) -> &'static str {
        self.screen().name()
    }

    /// Cells in a row.
    fn columns(&self) -> u8 {
        self.screen().columns()
    }

    /// Rows of cells.
    fn rows(&self) -> u8 {
        self.screen().rows()
    }

    /// Adds `margin` to every set-up, hold, pulse and gap. See [`Vfd::with_margin`].
    fn set_margin(&mut self, margin: Nanos) {
        self.parts().0.set_margin(margin);
    }

    /// Starts the module, and keeps the picture for the next flush. See [`Vfd::init`].
    fn init(&mut self) -> Result<(), Error> {
        Ok(self.parts().0.init()?)
    }

    /// Makes the module show the picture, by sending only what changed. See [`Vfd::flush`].
    fn flush(&mut self) -> Result<(), Error> {
        self.update()
    }

    /// Sends everything again, without blanking the display. See [`Vfd::refresh`].
    fn refresh(&mut self) -> Result<(), Error> {
        self.parts().0.request_refresh();
        self.update()
    }

    /// **Unchecked:** sends `frame` with its own waits, such as an
    /// [encoded](crate::model::Encode::encode) command. Nothing checks that it was encoded for this
    /// module. The next flush restores the picture.
    fn send_frame(&mut self, frame: Frame) -> Result<(), Error> {
        self.parts().0.send_frame(&frame)
    }

    /// Tests the reset wire: pulses it, and sends no start-up. A module that was reset is then
    /// blank, until the next flush restores the picture. Without that wire the module stays as it
    /// is.
    fn pulse_reset(&mut self) -> Result<(), Error> {
        Ok(self.parts().0.pulse_reset()?)
    }

    /// Tests the BUSY wire: sends a short command many times, and tells whether the transport had
    /// to wait for the module. The next flush restores the picture.
    ///
    /// `false` on the parallel bus means that BUSY does not reach its pin. The result means nothing
    /// on a serial port, which paces its bytes and may wait for the adapter.
    fn sees_busy(&mut self) -> Result<bool, Error> {
        Ok(self.parts().0.sees_busy()?)
    }

    /// Blanks `row`, and opens it for writing. See [`Screen::row`].
    fn row(&mut self, row: u8) -> Result<AnyRegion<'_>, RangeError> {
        let screen = self.parts().1;
        Ok(AnyRegion::new(screen.row(row)?, screen))
    }

    /// Opens the whole screen where the console last stopped. See [`Screen::console`].
    fn console(&mut self) -> AnyRegion<'_> {
        let screen = self.parts().1;
        AnyRegion::new(screen.console(), screen)
    }

    /// Blanks every cell of the picture. See [`Screen::clear`].
    fn clear(&mut self) {
        self.parts().1.clear();
    }

    /// Puts `glyph` in a cell. See [`Screen::set_glyph`].
    fn set_glyph(
        &mut self,
        position: Position,
        glyph: Glyph,
        fallback: char,
    ) -> Result<(), RangeError> {
        self.parts().1.set_glyph(position, glyph, fallback)
    }

    /// Chooses what replaces a character that cannot be shown. See [`Screen::set_replacement`].
    fn set_replacement(&mut self, replacement: char) {
        self.parts().1.set_replacement(replacement);
    }

    /// Sets the brightness from the next flush on. See [`Screen::set_brightness`].
    fn set_brightness(&mut self, brightness: Brightness) {
        self.parts().1.set_brightness(brightness);
    }

    /// Darkens the display, or lights it again. See [`Screen::set_blanked`].
    fn set_blanked(&mut self, blanked: bool) {
        self.parts().1.set_blanked(blanked);
    }

    /// Shows or hides the cursor. See [`Screen::set_cursor`].
    fn set_cursor(&mut self, position: Position, style: CursorStyle) -> Result<(), RangeError> {
        self.parts().1.set_cursor(position, style)
    }

    /// Makes every cell steady. See [`Screen::stop_flashing`].
    fn stop_flashing(&mut self) {
        self.parts().1.stop_flashing();
    }

    /// Whether every cell will be shown as written. See [`Screen::is_exact`].
    fn is_exact(&self) -> bool {
        self.screen().is_exact()
    }

    /// Whether `text` on its own would be shown exactly. See [`Screen::can_show`].
    fn can_show(&self, text: &str) -> bool {
        self.screen().can_show(text)
    }

    /// How many cells the longest line of `text` takes. See [`Screen::text_width`].
    fn text_width(&self, text: &str) -> usize {
        self.screen().text_width(text)
    }
}

/// The methods that an implementor of [`AnyDisplay`] has to supply.
pub(crate) trait Parts {
    fn screen(&self) -> &dyn AnyScreen;
    fn parts(&mut self) -> (&mut dyn Sender, &mut dyn AnyScreen);

    fn update(&mut self) -> Result<(), Error> {
        let (sender, screen) = self.parts();
        Ok(sender.send_all(&mut |state, frame| screen.work(state, frame))?)
    }
}

impl<M: Accepts<T::Bus>, T: Transport, D: BlockingDelay> AnyDisplay for (Vfd<M, T, D>, Screen<M>) {}

impl<M: Accepts<T::Bus>, T: Transport, D: BlockingDelay> Parts for (Vfd<M, T, D>, Screen<M>) {
    fn screen(&self) -> &dyn AnyScreen {
        &self.1
    }

    fn parts(&mut self) -> (&mut dyn Sender, &mut dyn AnyScreen) {
        (&mut self.0.engine, &mut self.1)
    }

    /// Encodes with the driver's model, whose settings may differ from those of the screen's.
    fn update(&mut self) -> Result<(), Error> {
        self.0.flush(&mut self.1)
    }
}

/// Implements formatting, and the generic methods that an object-safe trait cannot have.
macro_rules! impl_display_extras {
    ([$($generics:tt)*] $display:ty) => {
        impl<$($generics)*> $display {
            /// Blanks the cells in `rows` and `columns`, and opens them for writing. See
            /// [`Screen::region`](crate::Screen::region).
            pub fn region(
                &mut self,
                rows: impl $crate::Span,
                columns: impl $crate::Span,
            ) -> Result<$crate::AnyRegion<'_>, $crate::RangeError> {
                use $crate::display::screen::bounds;
                let screen = self.parts().1;
                Ok($crate::AnyRegion::new(screen.region(bounds(rows), bounds(columns))?, screen))
            }

            /// Makes the cells in `rows` and `columns` flash, if the module can. See
            /// [`Screen::set_flashing`](crate::Screen::set_flashing).
            pub fn set_flashing(
                &mut self,
                rows: impl $crate::Span,
                columns: impl $crate::Span,
            ) -> Result<(), $crate::RangeError> {
                use $crate::display::screen::bounds;
                self.parts().1.set_flashing(bounds(rows), bounds(columns))
            }
        }

        /// The picture's text, with a line break between two rows. See
        /// [`Screen::text`](crate::Screen::text).
        impl<$($generics)*> core::fmt::Display for $display {
            fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::Display::fmt(self.screen(), formatter)
            }
        }

        impl<$($generics)*> core::fmt::Debug for $display {
            fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                formatter.debug_tuple("AnyDisplay").field(&self.name()).finish()
            }
        }
    };
}
pub(super) use impl_display_extras;

impl_display_extras!([] dyn AnyDisplay + '_);
impl_display_extras!([] dyn AnyDisplay + Send + '_);
