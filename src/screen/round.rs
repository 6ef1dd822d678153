//! Updates of a screen that is edited between frames.
//!
//! Each update is finished for the picture that it began with. Otherwise one thing that keeps
//! changing would starve all that is sent after it.

use core::mem;

use super::Screen;
use super::picture::Controls;
use crate::Frame;
use crate::known::Known;
use crate::model::Model;

/// The update under way. Its cells are in the screen's rendering.
#[derive(Debug)]
pub(crate) struct Round(Option<Controls>);

impl Round {
    pub(crate) const NONE: Self = Self(None);

    /// The next frame of this update, or else of a new one.
    pub(crate) fn next_frame<M: Model>(
        &mut self,
        screen: &mut Screen<M>,
        model: &M,
        known: &mut Known,
    ) -> Option<Frame> {
        let mut frame = Frame::empty();
        if let Some(begun) = self.0.filter(|_| screen.is_in_step(known)) {
            let controls = mem::replace(&mut screen.picture.controls, begun);
            let edited = mem::take(&mut screen.picture.edited);
            let goes_on = screen.next_frame(model, known, &mut frame);
            (screen.picture.controls, screen.picture.edited) = (controls, edited);
            if goes_on {
                return Some(frame);
            }
        }
        self.0 = screen.next_frame(model, known, &mut frame).then_some(screen.picture.controls);
        self.0.map(|_| frame)
    }
}
