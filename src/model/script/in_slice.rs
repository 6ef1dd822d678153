//! A script as the model's own constant.

use crate::Frame;
use crate::model::Model;
use crate::transport::Restart;

/// The frames that are left of a script.
#[derive(Debug)]
pub(crate) struct Script(&'static [Frame]);

impl Script {
    pub(crate) const EMPTY: Self = Self(&[]);

    pub(crate) const fn of<M: Model>(restart: Restart) -> Self {
        Self(match restart {
            Restart::Cold => M::START_UP,
            Restart::Warm => M::RESYNC,
        })
    }

    pub(crate) const fn modes<M: Model>() -> Self {
        Self(M::MODES)
    }

    pub(crate) const fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[expect(clippy::extra_unused_type_parameters, reason = "an AVR needs the model")]
    pub(crate) fn get<'a, M: Model>(
        &self,
        index: u8,
        _: &'a mut Option<Frame>,
    ) -> Option<&'a Frame> {
        self.0.get(usize::from(index))
    }

    /// Drops the first frame, and tells whether there was one.
    #[inline]
    pub(crate) fn advance(&mut self) -> bool {
        self.0.split_first().map(|(_, rest)| self.0 = rest).is_some()
    }
}
