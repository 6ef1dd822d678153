//! A region of a display whose model is not known at compile time.

use core::fmt;

use super::screen::{AnyScreen, RegionCall};
use crate::screen::Detached;
use crate::{Align, Fit, Marquee, Overflow, Separators};

/// A rectangle of an [`AnyDisplay`](super::AnyDisplay), open for text or for a widget. Each method
/// does what that of [`Region`](crate::Region) does.
///
/// ```
/// use charvfd::{Align, AnyDisplay, Error};
///
/// fn draw(display: &mut dyn AnyDisplay, degrees: i8) -> Result<(), Error> {
///     let mut row = display.row(0)?.align(Align::Center);
///     row.print("Outside ");
///     Ok(write!(row, "{degrees}°C")?)
/// }
/// ```
pub struct AnyRegion<'a> {
    state: Detached,
    screen: &'a mut dyn AnyScreen,
}

impl<'a> AnyRegion<'a> {
    pub(super) fn new(state: Detached, screen: &'a mut dyn AnyScreen) -> Self {
        Self { state, screen }
    }

    /// Aligns each line. The default is left.
    #[must_use]
    pub fn align(mut self, align: Align) -> Self {
        self.call(RegionCall::Align(align));
        self
    }

    /// Chooses what happens to a long line. The default wraps.
    #[must_use]
    pub fn overflow(mut self, overflow: Overflow) -> Self {
        self.call(RegionCall::Overflow(overflow));
        self
    }

    /// Chooses where `.` and `,` go on a module with marks.
    #[must_use]
    pub fn separators(mut self, separators: Separators) -> Self {
        self.call(RegionCall::Separators(separators));
        self
    }

    /// Writes `text` after what was written before.
    pub fn print(&mut self, text: &str) {
        self.call(RegionCall::Print(text));
    }

    /// Writes `text`, and tells whether it was cut. See
    /// [`Region::print_to_fit`](crate::Region::print_to_fit).
    pub fn print_to_fit(&mut self, text: &str) -> Fit {
        let mut fit = Fit::Whole;
        self.call(RegionCall::PrintToFit(text, &mut fit));
        fit
    }

    /// Makes `write!` [`print`](Self::print) its text, with no trait to import.
    ///
    /// # Errors
    /// A value failed to format itself.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        fmt::write(self, arguments)
    }

    /// Fills the region from the left. See [`Region::bar`](crate::Region::bar).
    pub fn bar(mut self, value: u32, max: u32) {
        self.call(RegionCall::Bar { value, max });
    }

    /// Fills the region from the bottom. See [`Region::vertical_bar`](crate::Region::vertical_bar).
    pub fn vertical_bar(mut self, value: u32, max: u32) {
        self.call(RegionCall::VerticalBar { value, max });
    }

    /// Draws a vertical bar for each value. See [`Region::sparkline`](crate::Region::sparkline).
    pub fn sparkline<V: Copy + Into<u32>>(mut self, values: &[V], max: u32) {
        let last_first = &mut values.iter().rev().map(|&value| value.into());
        self.call(RegionCall::Sparkline { last_first, max });
    }

    /// Shows `text` moved `step` cells to the left. See
    /// [`Region::marquee`](crate::Region::marquee).
    pub fn marquee(self, text: &str, step: usize) {
        self.scroll(&mut Marquee::new(text), step);
    }

    /// As a marquee that pauses at both ends. See
    /// [`Region::resting_marquee`](crate::Region::resting_marquee).
    pub fn resting_marquee(mut self, text: &str, step: usize, rest: usize) {
        self.call(RegionCall::RestingMarquee { text, step, rest });
    }

    /// Shows `marquee` at `step`. See [`Region::scroll`](crate::Region::scroll).
    pub fn scroll(mut self, marquee: &mut Marquee<impl AsRef<str>>, step: usize) {
        let (text, progress) = marquee.parts();
        self.call(RegionCall::Scroll { text, progress, step });
    }

    /// Shows digits two rows high. See [`Region::big_digits`](crate::Region::big_digits).
    pub fn big_digits(mut self, text: &str) {
        if !self.try_big_digits(text) {
            self.overflow(Overflow::Wrap).print(text);
        }
    }

    /// Shows digits two rows high if it can, and tells whether it has. See
    /// [`Region::try_big_digits`](crate::Region::try_big_digits).
    pub fn try_big_digits(&mut self, text: &str) -> bool {
        let mut fits = false;
        self.call(RegionCall::TryBigDigits(text, &mut fits));
        fits
    }

    fn call(&mut self, call: RegionCall<'_>) {
        self.screen.call_region(&mut self.state, call);
    }
}

impl fmt::Write for AnyRegion<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

impl fmt::Debug for AnyRegion<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("AnyRegion").finish_non_exhaustive()
    }
}
