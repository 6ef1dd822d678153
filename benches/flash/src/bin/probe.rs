//! Not measured: it tells `run` what to look for in the other images, and it can panic.

#![no_std]
#![no_main]

use core::hint::black_box;

use charvfd::Screen;
use charvfd::model::{FutabaM20SD03, Iee03601, Model, Samsung16L102, Samsung20T201, Samsung40S203};

/// Where some constant data lies, and how long it is.
#[repr(C)]
struct Span(&'static (), usize);

const fn span<T>(data: &'static [T]) -> Span {
    // SAFETY: any address but null is valid for `()`.
    Span(unsafe { &*data.as_ptr().cast() }, size_of_val(data))
}

#[unsafe(no_mangle)]
static OTHER_MODELS: [[Span; 3]; 4] = [
    data_of::<FutabaM20SD03>(),
    data_of::<Iee03601>(),
    data_of::<Samsung16L102>(),
    data_of::<Samsung20T201>(),
];

const fn data_of<M: Model>() -> [Span; 3] {
    [span(M::NAME.as_bytes()), span(M::START_UP), span(M::FONTS)]
}

/// The size of this symbol is that of a screen on the target.
#[unsafe(no_mangle)]
static SCREEN: Screen<Samsung40S203> = Screen::new(Samsung40S203::new());

#[cortex_m_rt::entry]
fn main() -> ! {
    black_box((&OTHER_MODELS, &SCREEN));
    flash::run(|_| [Ok::<(), ()>(())][black_box(0)])
}
