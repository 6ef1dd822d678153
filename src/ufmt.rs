//! The writer of ufmt, which formats without the flash that `core::fmt` takes.
//!
//! Each `write_char` replaces the default one, which makes an array of uninitialised bytes.

use core::convert::Infallible;

use ufmt_write::uWrite;

use crate::model::{Accepts, Model};
use crate::transport::Transport;
use crate::{AnyRegion, BlockingDelay, Error, Region, Vfd};

/// Each piece of a `uwrite!` is one [`print`](Vfd::print). So after an error, move the cursor back
/// before you write the text again.
impl<M: Accepts<T::Bus>, T: Transport, D: BlockingDelay> uWrite for Vfd<M, T, D> {
    type Error = Error;

    fn write_str(&mut self, text: &str) -> Result<(), Error> {
        self.print(text)
    }

    fn write_char(&mut self, character: char) -> Result<(), Error> {
        self.print(character.encode_utf8(&mut [0; 4]))
    }
}

impl<M: Model> uWrite for Region<'_, M> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.print(text);
        Ok(())
    }

    fn write_char(&mut self, character: char) -> Result<(), Infallible> {
        self.write_str(character.encode_utf8(&mut [0; 4]))
    }
}

impl uWrite for AnyRegion<'_> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.print(text);
        Ok(())
    }

    fn write_char(&mut self, character: char) -> Result<(), Infallible> {
        self.write_str(character.encode_utf8(&mut [0; 4]))
    }
}

/// Lets `?` follow a `uwrite!` to a region.
impl From<Infallible> for Error {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}
