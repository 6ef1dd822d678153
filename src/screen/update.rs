//! The order of an update: modes, settings, glyphs, text, marks, cursor.
//!
//! Each call finds the first thing that differs, so the picture may be edited between frames.

use super::Screen;
use super::planner::Painter;
use super::slots;
use crate::known::{Known, Stamp};
use crate::model::{Model, grid};
use crate::{CursorStyle, Frame, Position};

impl<M: Model> Screen<M> {
    /// The next frame towards the picture, taken as sent. `None` once the module shows it.
    pub(crate) fn next_frame(&mut self, model: &M, known: &mut Known) -> Option<Frame> {
        self.catch_up(known);
        self.render();
        let frame = self.next_setting(model, known).or_else(|| self.next_content(model, known))?;
        self.stamp = self.stamp.after(&frame);
        known.stamp = self.stamp;
        Some(frame)
    }

    pub(super) fn render(&mut self) {
        if core::mem::take(&mut self.picture.edited) {
            self.rendering.render(&self.model, &self.picture, &self.mirror);
        }
    }

    /// Accounts for whatever has happened to the module since this screen's last frame.
    fn catch_up(&mut self, known: &mut Known) {
        if known.stamp == self.stamp && known.stamp != Stamp::UNKNOWN {
            return;
        }
        if known.stamp == Stamp::CLEAN {
            self.mirror.assume_start_up();
            self.rendering.font = known.font;
        } else {
            self.mirror.forget();
            known.forget();
        }
        self.rendering.slots.forget_loaded();
        (self.stamp, self.plan, self.picture.edited) = (known.stamp, None, true);
    }

    fn next_setting(&mut self, model: &M, known: &mut Known) -> Option<Frame> {
        let (mirror, picture) = (&mut self.mirror, &self.picture);
        if let Some(frame) = M::MODES.get(usize::from(mirror.modes_sent)) {
            mirror.modes_sent += 1;
            return Some(*frame);
        }
        if known.scroll_mode.is_none() {
            known.scroll_mode = Some(false);
            if let Some(frame) = M::EDITING.scroll_off() {
                return Some(*frame);
            }
        }
        if picture.blanked
            && changes(&mut mirror.blanked, true)
            && let Some(frame) = model.set_blanked(true)
        {
            return Some(frame);
        }
        known.brightness = picture.brightness.unwrap_or(known.brightness);
        let before = mirror.brightness;
        if changes(&mut mirror.brightness, known.brightness)
            && let Some(frame) = model.set_brightness(known.brightness)
            // Many values share a level.
            && before.and_then(|before| model.set_brightness(before)) != Some(frame)
        {
            return Some(frame);
        }
        if known.font != self.rendering.font || !known.font_arrived {
            (known.font, known.font_arrived) = (self.rendering.font, true);
            mirror.forget_font();
            return model.select_font(known.font);
        }
        None
    }

    fn next_content(&mut self, model: &M, known: &mut Known) -> Option<Frame> {
        let (mirror, rendering) = (&mut self.mirror, &self.rendering);
        let mut painter = Painter { model, known, mirror, rendering };
        if let Some(slot) = rendering.slots.next_to_load() {
            // Loading would change a cell that still shows the slot's old glyph.
            let code = slots::code::<M>(slot);
            let is_stale = |&position: &Position| {
                let index = grid::index::<M>(position);
                painter.mirror.after_shift(index, 0).code() == code
                    && Some(rendering.code(index)) != code
            };
            return match grid::lap::<M>(Position::HOME).find(is_stale) {
                Some(position) => Some(painter.write_at(position)),
                None => model.define_glyph(slot, self.rendering.slots.load(slot)?),
            };
        }
        if let Some(frame) = painter.next_text(&mut self.plan) {
            return Some(frame);
        }
        if let Some(frame) = painter.next_marks(&self.picture) {
            return Some(frame);
        }
        painter.mirror.restoring = false;

        let picture = &self.picture;
        let style = if picture.blanked { CursorStyle::Hidden } else { picture.cursor_style };
        if style != CursorStyle::Hidden
            && model.set_cursor(style).is_some()
            && let Some(frame) = painter.move_towards(picture.cursor)
        {
            return Some(frame);
        }
        if changes(&mut mirror.cursor_style, style)
            && let Some(frame) = model.set_cursor(style)
        {
            return Some(frame);
        }
        changes(&mut mirror.blanked, picture.blanked).then(|| model.set_blanked(picture.blanked))?
    }
}

/// Notes that the module gets `wanted`, and tells whether that is news to it.
fn changes<T: Copy + PartialEq>(shown: &mut Option<T>, wanted: T) -> bool {
    shown.replace(wanted) != Some(wanted)
}
