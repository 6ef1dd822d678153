//! What the commands need of a module beyond `Model`. Each module, or pair of twins, has a file.

mod bus;
mod experiments;
mod futaba_cig;
mod futaba_m20sd03;
mod iee_03601;
mod name;
mod noritake_cu40026;
mod samsung_16l102;
mod samsung_20s401;
mod samsung_20t201;
mod samsung_40s203;
mod step;

use std::ops::RangeInclusive;

use charvfd::AnyModel;
use charvfd::emulator::Emulated;
use charvfd::model::samsung_20t201::SlotBytes;
use charvfd::model::{Accepts, Geometry};

pub use self::bus::{Framing, GpioBus};
use self::experiments::Experiments;
pub use self::name::{Job, ModelName};
pub use self::step::Step;
use crate::canvas::{Canvas, Dimming, Recording, Row};

pub trait Module:
    Accepts<<Self as Module>::Bus> + Emulated + Experiments + Into<AnyModel> + 'static
{
    type Bus: GpioBus;

    const MAKER: &str;
    const BUS_NAME: &str = Self::Bus::NAME;
    const FRAMING: Framing = Self::Bus::FRAMING;
    /// The codes of the characters in its ROM.
    const CODES: RangeInclusive<u8> = match Self::FRAMING {
        Framing::Stream => 0x20..=0xFF,
        // No code is needed for a command, so only the glyph slots come before them.
        Framing::Select => 0x08..=0xFF,
    };

    /// How many blanks a resynchronisation prints, once an earlier one has finished a glyph's
    /// definition that was cut off before its code.
    const BLANKS_OF_RESYNC: usize = 0;

    /// `None` for a module that has no such choice.
    fn choose_slot_bytes(self, _: SlotBytes) -> Option<Self> {
        None
    }

    /// With its addresses from right to left. `None` for a module that has no such choice.
    fn reversed(self) -> Option<Self> {
        None
    }

    fn canvas(self, recording: &Recording) -> Canvas {
        recording.canvas::<Self::Bus>(self)
    }

    /// A canvas for each row. A module of one row needs none.
    fn row_canvases(self, _: Dimming, _: &Recording) -> Vec<Canvas> {
        Vec::new()
    }
}

/// The rows of `model`, each of the size `S`.
fn two_rows<B: 'static, S: Geometry + 'static>(
    model: impl Accepts<B> + 'static,
    dimming: Dimming,
    recording: &Recording,
) -> Vec<Canvas> {
    vec![
        recording.canvas::<B>(Row::<_, S, 0>::new(model, dimming)),
        recording.canvas::<B>(Row::<_, S, 1>::new(model, dimming)),
    ]
}
