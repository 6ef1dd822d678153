//! What the rows time. Each function starts the module up, and then makes its calls between marks.
//!
//! They are inlined into `main`, so that the driver lies on the stack once, as in a user's program.

#[cfg(target_arch = "avr")]
mod non_blocking;
mod typed;

use core::hint::black_box;

use charvfd::model::Accepts;
use charvfd::transport::Transport;
use charvfd::{BlockingDelay, Error, Screen, Vfd};
use embedded_hal::delay::DelayNs;
#[cfg(target_arch = "avr")]
pub use non_blocking::{flush_each_text, nb_flush, nb_print, print_each_text};
pub use typed::typed;

use crate::chip;
use crate::mark::Mark;

/// Times `print`.
#[inline(always)]
pub fn print<M: Accepts<T::Bus>, T: Transport>(
    mut vfd: Vfd<M, T, impl BlockingDelay>,
    text: &str,
) -> Result<(), Error> {
    vfd.init()?;
    timed(|| vfd.print(black_box(text)))
}

/// Times a `print` that must first move to the top row, as the published HD44780 drivers had to.
/// `text` begins with a line break.
#[inline(always)]
pub fn move_and_print<M: Accepts<T::Bus>, T: Transport>(
    mut vfd: Vfd<M, T, impl BlockingDelay>,
    text: &str,
) -> Result<(), Error> {
    vfd.init()?;
    vfd.print("\n.")?;
    timed(|| vfd.print(black_box(text)))
}

/// Times the `flush` that puts `text` on a blank module.
#[inline(always)]
pub fn flush<M: Accepts<T::Bus> + Default, T: Transport>(
    mut vfd: Vfd<M, T, impl BlockingDelay>,
    text: &str,
) -> Result<(), Error> {
    let mut screen = Screen::new(M::default());
    vfd.init()?;
    vfd.flush(&mut screen)?;
    draw_and_flush(&mut vfd, &mut screen, |screen| {
        screen.console().print(black_box(text));
        Ok(())
    })
}

/// Shows `before` on the first row, and times the `flush` after `after` has replaced what stands
/// from `column` on.
#[inline(always)]
pub fn update<M: Accepts<T::Bus> + Default, T: Transport>(
    mut vfd: Vfd<M, T, impl BlockingDelay>,
    before: &str,
    column: u8,
    after: &str,
) -> Result<(), Error> {
    let mut screen = Screen::new(M::default());
    vfd.init()?;
    screen.row(0)?.print(black_box(before));
    vfd.flush(&mut screen)?;
    draw_and_flush(&mut vfd, &mut screen, |screen| {
        screen.region(0..1, black_box(column)..M::COLUMNS)?.print(black_box(after));
        Ok(())
    })
}

#[inline(always)]
fn draw_and_flush<M: Accepts<T::Bus>, T: Transport>(
    vfd: &mut Vfd<M, T, impl BlockingDelay>,
    screen: &mut Screen<M>,
    draw: impl FnOnce(&mut Screen<M>) -> Result<(), Error>,
) -> Result<(), Error> {
    let_the_module_finish();
    chip::mark(Mark::Draw);
    draw(black_box(&mut *screen))?;
    between_marks(|| vfd.flush(black_box(screen)))
}

#[inline(always)]
fn timed(calls: impl FnOnce() -> Result<(), Error>) -> Result<(), Error> {
    let_the_module_finish();
    between_marks(calls)
}

#[inline(always)]
fn between_marks(calls: impl FnOnce() -> Result<(), Error>) -> Result<(), Error> {
    chip::mark(Mark::Start);
    let result = calls();
    chip::mark(Mark::Stop);
    result
}

/// With BUSY a call returns while the module works on its last byte, which must not count against
/// the next call.
#[inline(always)]
fn let_the_module_finish() {
    chip::delay::Shifting.delay_ns(2_000_000);
}
