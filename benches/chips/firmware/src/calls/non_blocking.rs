//! `NbVfd`, with a mark on either side of every call.

use core::hint::black_box;

use charvfd::model::Accepts;
use charvfd::transport::Transport;
use charvfd::{Error, Screen, Vfd};
use embedded_hal::delay::DelayNs;

use super::timed;
use crate::chip::{self, Timer1};
use crate::mark::Mark;

/// Times each call of `print`.
#[inline(always)]
pub fn nb_print<M: Accepts<T::Bus>, T: Transport>(
    vfd: Vfd<M, T, impl DelayNs>,
    text: &str,
) -> Result<(), Error> {
    let mut vfd = vfd.into_nb(Timer1::start());
    nb::block!(vfd.init())?;
    nb::block!(vfd.poll())?;
    timed(|| nb::block!(marked(|| vfd.print(black_box(text)))))
}

/// Times each call of the `flush` that puts `text` on a blank module.
#[inline(always)]
pub fn nb_flush<M: Accepts<T::Bus> + Default, T: Transport>(
    vfd: Vfd<M, T, impl DelayNs>,
    text: &str,
) -> Result<(), Error> {
    let mut vfd = vfd.into_nb(Timer1::start());
    let mut screen = Screen::new(M::default());
    nb::block!(vfd.init())?;
    nb::block!(vfd.flush(&mut screen))?;
    screen.console().print(black_box(text));
    timed(|| nb::block!(marked(|| vfd.flush(black_box(&mut screen)))))
}

#[inline(always)]
fn marked<R>(call: impl FnOnce() -> R) -> R {
    chip::mark(Mark::Call);
    let result = call();
    chip::mark(Mark::Return);
    result
}
