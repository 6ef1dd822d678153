//! The pole displays against the command lists of the LD220's and the CD5220's manuals.

mod commands;
#[cfg(feature = "emulator")]
mod complaints;
#[cfg(feature = "emulator")]
mod pages;
mod settings;
mod wear;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use charvfd::model::Accepts;
use charvfd::model::bus::UartBus;
use charvfd::transport::{Transport, Uart};
use charvfd::{Glyph, Position, Vfd};
use embedded_hal_mock::eh1::delay::NoopDelay;

trait Pole: Accepts<UartBus> {}

impl<M: Accepts<UartBus>> Pole for M {}

const ZEROS: &[u8] = &[0; 9];

const LETTER_F: Glyph =
    Glyph::new([b"#####", b"#....", b"#....", b"####.", b"#....", b"#....", b"#...."]);

/// A serial line that records its bytes.
#[derive(Clone, Default)]
struct Port {
    sent: Rc<RefCell<Vec<u8>>>,
    /// How many more bytes pass before one fails.
    fails_after: Rc<Cell<Option<usize>>>,
}

impl Port {
    fn open<M: Pole>(model: M) -> (Self, Vfd<M, impl Transport<Bus = UartBus>, NoopDelay>) {
        let port = Self::default();
        let far_end = port.clone();
        let uart = Uart::from_fn(move |byte| far_end.write(byte).map_err(nb::Error::Other));
        (port, Vfd::new(model, uart, NoopDelay))
    }

    fn write(&self, byte: u8) -> Result<(), ()> {
        let left = self.fails_after.get();
        self.fails_after.set(left.and_then(|left| left.checked_sub(1)));
        (left != Some(0)).then(|| self.sent.borrow_mut().push(byte)).ok_or(())
    }

    fn take(&self) -> Vec<u8> {
        self.sent.take()
    }
}

/// The bytes of `init`.
fn start_up(model: impl Pole) -> Vec<u8> {
    let (port, mut vfd) = Port::open(model);
    vfd.init().unwrap();
    port.take()
}

/// The bytes of `print` in the first cell, with no `init` before it.
fn printed(model: impl Pole, text: &str) -> Vec<u8> {
    let (port, mut vfd) = Port::open(model);
    vfd.move_to(Position::HOME).unwrap();
    port.take();
    vfd.print(text).unwrap();
    port.take()
}

/// The bytes that go before the first command if there was no `init`.
fn resync(model: impl Pole) -> Vec<u8> {
    let (port, mut vfd) = Port::open(model);
    vfd.send_raw(&[]).unwrap();
    port.take()
}

fn count(bytes: &[u8], part: &[u8]) -> usize {
    bytes.windows(part.len()).filter(|&window| window == part).count()
}
