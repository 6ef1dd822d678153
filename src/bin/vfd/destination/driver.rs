//! A [`Vfd`] whose transport and delay are chosen at run time.

use charvfd::model::{Accepts, Encode, Model};
use charvfd::transport::Transport;
use charvfd::{Error, Frame, RangeError, Screen, Vfd};
use embedded_hal::delay::DelayNs;

pub trait Driver<M: Model> {
    fn init(&mut self) -> Result<(), Error>;
    fn flush(&mut self, screen: &mut Screen<M>) -> Result<(), Error>;
    fn send(&mut self, frame: Frame) -> Result<(), Error>;
}

impl<M: Accepts<T::Bus>, T: Transport, D: DelayNs> Driver<M> for Vfd<M, T, D> {
    fn init(&mut self) -> Result<(), Error> {
        Vfd::init(self)
    }

    fn flush(&mut self, screen: &mut Screen<M>) -> Result<(), Error> {
        Vfd::flush(self, screen)
    }

    fn send(&mut self, frame: Frame) -> Result<(), Error> {
        Vfd::send(self, Encoded(frame))
    }
}

/// Unlike `send_raw`, this keeps the frame's own waits.
struct Encoded(Frame);

impl<M> Encode<M> for Encoded {
    fn encode(&self, _: &M) -> Result<Frame, RangeError> {
        Ok(self.0)
    }
}
