//! ASCII by each module's own commands.

use core::hint::black_box;

use charvfd::model::{Accepts, Encode, Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::model::{Model, samsung_16l102, samsung_20t201, samsung_40s203};
use charvfd::transport::Transport;
use charvfd::{BlockingDelay, Code, Error, Position, Vfd};

/// Times the typed commands that write `text` from the first cell on.
#[inline(always)]
pub fn typed<M: TextCommands + Accepts<T::Bus>, T: Transport>(
    mut vfd: Vfd<M, T, impl BlockingDelay>,
    text: &str,
) -> Result<(), Error> {
    vfd.init()?;
    super::timed(|| M::commands(black_box(text).as_bytes()).try_for_each(|each| vfd.send(each)))
}

pub trait TextCommands: Model {
    fn commands(text: &[u8]) -> impl Iterator<Item = impl Encode<Self>>;
}

impl TextCommands for Samsung16L102 {
    fn commands(text: &[u8]) -> impl Iterator<Item = impl Encode<Self>> {
        core::iter::once(samsung_16l102::Command::Text(Position::HOME, text))
    }
}

impl TextCommands for Samsung20T201 {
    fn commands(text: &[u8]) -> impl Iterator<Item = impl Encode<Self>> {
        text.iter().map(|&byte| samsung_20t201::Command::Print(Code(byte)))
    }
}

impl TextCommands for Samsung40S203 {
    fn commands(text: &[u8]) -> impl Iterator<Item = impl Encode<Self>> {
        text.iter().map(|&byte| samsung_40s203::Command::Print(Code(byte)))
    }
}
