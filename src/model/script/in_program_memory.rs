//! A script as indices for `Model::load_script_frame`, which counts through all of a model's.

use core::ops::Range;

use crate::Frame;
use crate::model::Model;
use crate::transport::Restart;

/// The frames that are left of a script.
#[derive(Debug)]
pub(crate) struct Script(Range<u8>);

impl Script {
    pub(crate) const EMPTY: Self = Self(0..0);

    pub(crate) const fn of<M: Model>(restart: Restart) -> Self {
        let (resync, modes) = const { (M::START_UP.len() as u8, Self::modes::<M>().0.start) };
        Self(match restart {
            Restart::Cold => 0..resync,
            Restart::Warm => resync..modes,
        })
    }

    pub(crate) const fn modes<M: Model>() -> Self {
        const { Self((count::<M>() - M::MODES.len()) as u8..count::<M>() as u8) }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The frame at `index`, which is copied to `buffer`.
    #[inline]
    pub(crate) fn get<'a, M: Model>(
        &self,
        index: u8,
        buffer: &'a mut Option<Frame>,
    ) -> Option<&'a Frame> {
        let index = self.0.start.checked_add(index).filter(|&index| index < self.0.end)?;
        M::load_script_frame(index, buffer);
        buffer.as_ref()
    }

    /// Drops the first frame, and tells whether there was one.
    pub(crate) fn advance(&mut self) -> bool {
        self.0.next().is_some()
    }
}

/// How many frames the model's scripts have together.
pub(crate) const fn count<M: Model>() -> usize {
    let count = M::START_UP.len() + M::RESYNC.len() + M::MODES.len();
    assert!(count <= u8::MAX as usize, "on an AVR a model's scripts have at most 255 frames");
    count
}

/// The frame at `index` of all scripts, taken as one series.
pub(crate) const fn frame_of<M: Model>(mut index: usize) -> Option<Frame> {
    let mut scripts: &[&[Frame]] = &[M::START_UP, M::RESYNC, M::MODES];
    while let [script, later @ ..] = scripts {
        if index < script.len() {
            return Some(script[index]);
        }
        (index, scripts) = (index - script.len(), later);
    }
    None
}

/// All frames of the scripts, whose [`count`] is `N`.
pub(crate) const fn frames_of<M: Model, const N: usize>() -> [Frame; N] {
    let (mut frames, mut index) = ([Frame::empty(); N], 0);
    while let Some(frame) = frame_of::<M>(index) {
        frames[index] = frame;
        index += 1;
    }
    frames
}
