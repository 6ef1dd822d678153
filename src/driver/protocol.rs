//! The part of a model that sending frames needs. A model's type supplies it as constants, and an
//! [`AnyModel`](crate::AnyModel) at run time.

use crate::model::{Accepts, Model, Script};
use crate::{Frame, Nanos};

/// Each method returns the [`Model`] item of the same name.
pub(crate) trait Protocol {
    fn power_on(&self) -> Nanos;
    fn execution(&self) -> Nanos;
    fn definition_opening(&self) -> Option<[u8; 2]>;
    fn glyphs_may_wear(&self) -> bool;
    fn frame_of<'a>(
        &self,
        script: Script,
        index: u8,
        buffer: &'a mut Option<Frame>,
    ) -> Option<&'a Frame>;

    /// A command of one byte, which does no harm if some of its repeats get lost.
    fn busy_probe(&self) -> Option<Frame>;
}

/// The module's timings on the bus `B`.
pub(crate) trait OnBus<B: 'static>: Protocol {
    fn timings(&self) -> &'static B;
}

impl<M: Model> Protocol for M {
    fn power_on(&self) -> Nanos {
        M::POWER_ON
    }

    fn execution(&self) -> Nanos {
        M::EXECUTION
    }

    fn definition_opening(&self) -> Option<[u8; 2]> {
        M::DEFINITION_OPENING
    }

    fn glyphs_may_wear(&self) -> bool {
        M::GLYPHS_MAY_WEAR
    }

    fn frame_of<'a>(
        &self,
        script: Script,
        index: u8,
        buffer: &'a mut Option<Frame>,
    ) -> Option<&'a Frame> {
        self.script_frame(script, index, buffer)
    }

    fn busy_probe(&self) -> Option<Frame> {
        const { if M::EDITING.left.is_some() { M::EDITING.left } else { M::EDITING.erase } }
    }
}

impl<B: 'static, M: Model + Accepts<B>> OnBus<B> for M {
    fn timings(&self) -> &'static B {
        M::BUS
    }
}
