//! `NbVfd`, with a mark on either side of every call.

use core::hint::black_box;

use charvfd::model::Accepts;
use charvfd::transport::Transport;
use charvfd::{BlockingDelay, Error, Screen, Vfd};

use super::timed;
use crate::chip::{self, Timer1};
use crate::mark::{LONGEST_TEXT, Mark};

/// Times each call of `print`.
#[inline(always)]
pub fn nb_print<M: Accepts<T::Bus>, T: Transport>(
    vfd: Vfd<M, T, impl BlockingDelay>,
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
    vfd: Vfd<M, T, impl BlockingDelay>,
    text: &str,
) -> Result<(), Error> {
    let mut vfd = vfd.into_nb(Timer1::start());
    let mut screen = Screen::new(M::default());
    nb::block!(vfd.init())?;
    nb::block!(vfd.flush(&mut screen))?;
    screen.console().print(black_box(text));
    timed(|| nb::block!(marked(|| vfd.flush(black_box(&mut screen)))))
}

/// Times each call that clears the module and prints a text of the input.
#[inline(always)]
pub fn print_each_text<M: Accepts<T::Bus>, T: Transport>(
    vfd: Vfd<M, T, impl BlockingDelay>,
) -> Result<(), Error> {
    let (mut vfd, mut buffer) = (vfd.into_nb(Timer1::start()), [0; LONGEST_TEXT]);
    nb::block!(vfd.init())?;
    while let Some(text) = next_text(&mut buffer) {
        nb::block!(marked(|| vfd.clear()))?;
        nb::block!(marked(|| vfd.print(text)))?;
    }
    Ok(())
}

/// Times each call that goes from one text of the input to the next. Every fifth is a refresh.
#[inline(always)]
pub fn flush_each_text<M: Accepts<T::Bus> + Default, T: Transport>(
    vfd: Vfd<M, T, impl BlockingDelay>,
) -> Result<(), Error> {
    let (mut vfd, mut buffer) = (vfd.into_nb(Timer1::start()), [0; LONGEST_TEXT]);
    let (mut screen, mut count) = (Screen::new(M::default()), 0_u8);
    nb::block!(vfd.init())?;
    while let Some(text) = next_text(&mut buffer) {
        screen.clear();
        screen.console().print(text);
        count = if count == 4 { 0 } else { count + 1 };
        if count == 0 {
            vfd.request_refresh();
        }
        nb::block!(marked(|| vfd.flush(&mut screen)))?;
    }
    Ok(())
}

fn next_text(buffer: &mut [u8; LONGEST_TEXT]) -> Option<&str> {
    let mut length = 0;
    while let byte @ 1.. = chip::input()? {
        *buffer.get_mut(length)? = byte;
        length += 1;
    }
    chip::mark(Mark::Draw);
    // SAFETY: the benchmark gives whole strings.
    Some(unsafe { core::str::from_utf8_unchecked(buffer.get(..length)?) })
}

#[inline(always)]
fn marked<R>(call: impl FnOnce() -> R) -> R {
    chip::mark(Mark::Call);
    let result = call();
    chip::mark(Mark::Return);
    result
}
