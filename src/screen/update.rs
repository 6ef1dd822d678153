//! The order of an update: modes, settings, glyphs, text, marks, cursor.
//!
//! Each call finds the first thing that differs, so the picture may be edited between frames.

use core::ops::ControlFlow::{Break, Continue};

use super::Screen;
use super::picture::Picture;
use super::planner::{Flow, Painter, Plan};
use crate::known::{Known, Stamp};
use crate::model::grid::has_marks;
use crate::model::{Model, grid};
use crate::{Brightness, CursorStyle, Frame};

impl<M: Model> Screen<M> {
    /// Puts the next frame towards the picture in `frame`, and takes it as sent. It gives `false`
    /// once the module shows the picture.
    // Out of line, its locals stay within short reach of the stack pointer.
    #[inline(never)]
    pub(crate) fn next_frame(&mut self, model: &M, known: &mut Known, frame: &mut Frame) -> bool {
        self.catch_up(known);
        self.render();
        let Self { picture, mirror, rendering, plan, .. } = self;
        let mut painter = Painter { model, known, mirror, rendering, plan, frame };
        if painter.update(picture).is_continue() {
            return false;
        }
        self.stamp = self.stamp.after(frame.bytes());
        known.stamp = self.stamp;
        true
    }

    fn render(&mut self) {
        if core::mem::take(&mut self.picture.edited) {
            self.rendering.render(&self.model, &self.picture, &self.mirror);
            if has_marks(&self.model) {
                self.mirror.settings.marks_done = 0;
            }
        }
    }

    #[inline]
    pub(super) fn is_in_step(&self, known: &Known) -> bool {
        known.stamp == self.stamp && known.stamp != Stamp::UNKNOWN
    }

    /// Accounts for whatever has happened to the module since this screen's last frame.
    fn catch_up(&mut self, known: &mut Known) {
        if self.is_in_step(known) {
            return;
        }
        if known.stamp == Stamp::CLEAN {
            self.mirror.assume_start_up(&self.model);
            self.rendering.font = 0;
        } else {
            self.mirror.forget(&self.model);
            known.forget();
        }
        self.rendering.slots.forget_loaded();
        (self.stamp, self.plan, self.picture.edited) = (known.stamp, Plan::UNDECIDED, true);
    }
}

impl<M: Model> Painter<'_, M> {
    fn update(&mut self, picture: &Picture<M>) -> Flow {
        self.set_modes()?;
        if picture.controls.blanked {
            self.set_blanked(true)?;
        }
        self.set_brightness(picture)?;
        self.select_font()?;
        self.load_glyphs()?;
        self.paint_text()?;
        self.paint_marks(picture)?;
        self.mirror.settings.restoring = false;
        self.place_cursor(picture)?;
        self.set_blanked(picture.controls.blanked)
    }

    fn set_modes(&mut self) -> Flow {
        if let Some(frame) = M::MODES.get(usize::from(self.mirror.settings.modes_sent)) {
            self.mirror.settings.modes_sent += 1;
            return self.send(Some(*frame));
        }
        match self.known.scroll_mode {
            None => self.set_scroll_mode(false),
            Some(_) => Continue(()),
        }
    }

    fn set_blanked(&mut self, blanked: bool) -> Flow {
        match self.model.set_blanked(blanked) {
            Some(frame) if changes(&mut self.mirror.settings.blanked, blanked) => {
                self.send(Some(frame))
            }
            _ => Continue(()),
        }
    }

    fn set_brightness(&mut self, picture: &Picture<M>) -> Flow {
        let before = self.known.brightness;
        self.known.brightness = picture.controls.brightness.unwrap_or(before);
        let is_certain = core::mem::replace(&mut self.mirror.settings.brightness_is_certain, true);
        let mut old = Frame::empty();
        encode_brightness(self.model, before, &mut old);
        // Many values share a level.
        match encode_brightness(self.model, self.known.brightness, self.frame) {
            true if !(is_certain && self.frame.has_bytes_of(&old)) => Break(()),
            _ => Continue(()),
        }
    }

    fn select_font(&mut self) -> Flow {
        let font = self.rendering.font;
        if self.known.font == font && self.known.font_is_certain {
            return Continue(());
        }
        (self.known.font, self.known.font_is_certain) = (font, true);
        self.mirror.forget_font();
        self.send(self.model.select_font(font))
    }

    fn load_glyphs(&mut self) -> Flow {
        let Some((slot, code, glyph)) = self.rendering.slots.next_to_load() else {
            return Continue(());
        };
        // Loading would change a cell that still shows the slot's old glyph.
        for cell in 0..grid::cell_count::<M>() {
            if self.mirror.code(cell) == code && self.rendering.code(cell) != code {
                return self.write_at(cell);
            }
        }
        let definition = self.model.define_glyph(slot, *glyph);
        self.rendering.slots.note_loaded(slot);
        self.send(definition)
    }

    fn place_cursor(&mut self, picture: &Picture<M>) -> Flow {
        let style = if picture.controls.blanked {
            CursorStyle::Hidden
        } else {
            picture.controls.cursor_style
        };
        let Some(frame) = self.model.set_cursor(style) else { return Continue(()) };
        if style != CursorStyle::Hidden {
            self.move_to(grid::index::<M>(picture.controls.cursor))?;
        }
        let is_new = changes(&mut self.mirror.settings.cursor_style, style);
        self.send(is_new.then_some(frame))
    }
}

/// Tells whether there is such a frame. Built in place, it needs no `memcpy`.
#[inline(never)]
fn encode_brightness<M: Model>(model: &M, brightness: Brightness, frame: &mut Frame) -> bool {
    model.set_brightness(brightness).map(|encoded| *frame = encoded).is_some()
}

/// Notes that the module gets `wanted`, and tells whether that is news to it.
#[inline]
fn changes<T: Copy + PartialEq>(shown: &mut Option<T>, wanted: T) -> bool {
    shown.replace(wanted) != Some(wanted)
}
