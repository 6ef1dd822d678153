//! The order of an update: modes, settings, glyphs, text, marks, flashing, cursor.
//!
//! An update runs to its end even if the picture is edited meanwhile. Otherwise something that
//! keeps changing would starve everything that is sent after it.

use core::mem;
use core::ops::ControlFlow::{Break, Continue};

use super::Screen;
use super::flashing::can_flash;
use super::planner::{Flow, Painter, Planner};
use super::rendering::{Attempt, Stage};
use crate::digest::Digest;
use crate::frame::Produced;
use crate::model::grid::has_marks;
use crate::model::{Model, Script, ScrollMode, grid};
use crate::module_state::{History, ModuleState};
use crate::{Brightness, Code, CursorStyle, Frame};

impl<M: Model> Screen<M> {
    /// Does a piece of work on the update. A frame that it puts in `frame` is recorded as sent.
    #[inline(never)]
    pub(crate) fn work(
        &mut self,
        model: &M,
        state: &mut ModuleState,
        frame: &mut Frame,
    ) -> Produced {
        if !self.knows(state) {
            self.catch_up(state);
        }
        let is_finished = self.rendering.stage == Stage::Finished;
        let may_begin_again =
            !self.rendering.is_complete() && self.rendering.attempt == Attempt::First;
        if self.picture.edited && (is_finished || may_begin_again) {
            self.rendering.attempt = if is_finished { Attempt::First } else { Attempt::Last };
            self.begin_update();
        } else if !self.rendering.is_complete() {
            self.rendering.work(&self.model, &self.picture, &self.mirror);
        } else {
            return self.paint(model, state, frame);
        }
        Produced::NotYet
    }

    pub(crate) fn is_updating(&self, state: &ModuleState) -> bool {
        self.knows(state) && self.rendering.stage != Stage::Finished
    }

    /// Whether the mirror is valid for the module that has this `state`.
    pub(super) fn knows(&self, state: &ModuleState) -> bool {
        state.history == self.history && state.history != History::UNKNOWN
    }

    pub(super) fn begin_update(&mut self) {
        self.picture.edited = false;
        self.rendering.begin(&self.model, &self.picture);
        if has_marks(&self.model) {
            self.marks.want(&self.picture);
        }
    }

    /// Works towards the next frame, once the rendering is complete.
    fn paint(&mut self, model: &M, state: &mut ModuleState, frame: &mut Frame) -> Produced {
        let Self { mirror, marks, rendering, planner, .. } = self;
        let mut painter = Painter { model, state, mirror, marks, rendering, frame };
        if planner.is_searching() {
            planner.work(&painter);
            return Produced::NotYet;
        }
        if painter.update(planner).is_continue() {
            self.rendering.stage = Stage::Finished;
            return if self.picture.edited { Produced::NotYet } else { Produced::End };
        }
        if planner.is_searching() {
            return Produced::NotYet;
        }
        self.history = self.history.after(frame.bytes());
        state.history = self.history;
        Produced::Frame
    }

    /// Resets the mirror: something else has used the module since this screen's last frame.
    pub(super) fn catch_up(&mut self, state: &mut ModuleState) {
        let is_only_refreshed =
            state.history == self.history.doubted() && state.history != History::UNKNOWN;
        if !(M::GLYPHS_MAY_WEAR && is_only_refreshed) {
            self.rendering.slots.forget_loaded();
        }
        if state.history == History::STARTED_UP && !M::IS_ONE_ROW {
            self.mirror.assume_start_up();
            self.rendering.choice.reset();
        } else {
            self.mirror.forget();
            if self.history == History::UNKNOWN {
                // This is the screen's first flush, and another program may have had the module.
                self.rendering.slots.suspect_stray_glyph();
            }
            state.forget();
            // Keeps the next call of `work` from resetting the mirror again.
            state.history = History::FORGOTTEN;
        }
        match state.history {
            _ if !has_marks(&self.model) => {}
            History::STARTED_UP => self.marks.assume_none(),
            _ => self.marks.forget(),
        }
        self.history = state.history;
        self.planner.forget();
        self.rendering.abandon();
        self.picture.edited = true;
    }
}

impl<M: Model> Painter<'_, M> {
    /// Finds the first difference between module and rendering, and makes the frame that fixes it.
    fn update(&mut self, planner: &mut Planner) -> Flow {
        let blanked = self.rendering.controls.blanked;
        self.set_modes()?;
        if blanked {
            self.set_blanked(true)?;
        }
        self.set_brightness()?;
        self.select_font()?;
        self.load_glyphs()?;
        self.paint_text(planner)?;
        self.paint_marks()?;
        self.mirror.settings.is_restoring = false;
        // Flashing is set after the text, because a clear or scroll may end it.
        self.set_flashing()?;
        self.place_cursor()?;
        self.set_blanked(blanked)
    }

    #[cfg_attr(target_arch = "avr", inline(never))]
    fn set_modes(&mut self) -> Flow {
        let sent = self.mirror.settings.modes_sent;
        if let Some(frame) = self.model.script_frame(Script::Modes, sent, &mut None) {
            self.mirror.settings.modes_sent += 1;
            // A resynchronisation may go before this frame, and some modules set a brightness in it.
            if let Some(brightness) = self.rendering.controls.brightness {
                self.state.brightness = brightness;
            }
            return self.send(Some(*frame));
        }
        match self.state.scroll_mode {
            None => self.set_scroll_mode(ScrollMode::Off),
            Some(_) => Continue(()),
        }
    }

    fn set_blanked(&mut self, blanked: bool) -> Flow {
        if !changes(&mut self.mirror.settings.blanked, blanked) {
            return Continue(());
        }
        let both = self.model.set_blanked_and_cursor(blanked, self.cursor_style());
        self.send(both.or_else(|| self.model.set_blanked(blanked)))
    }

    fn set_brightness(&mut self) -> Flow {
        if M::IS_ONE_ROW && self.rendering.controls.brightness.is_none() {
            return Continue(());
        }
        let old = self.state.brightness;
        let new = self.rendering.controls.brightness.unwrap_or(old);
        self.state.brightness = new;
        let is_certain = mem::replace(&mut self.mirror.settings.brightness_is_certain, true);
        if is_certain && new == old {
            return Continue(());
        }
        // Many brightness values map to one level, so an identical frame is not resent.
        let old_frame = self.encode_brightness(old).filter(|_| is_certain);
        match self.encode_brightness(new) {
            Some(frame) if Some(frame) != old_frame => {
                self.state.note_setting::<M>();
                Break(())
            }
            _ => Continue(()),
        }
    }

    /// Makes the frame for `brightness`, if the module has one, and gives its digest.
    fn encode_brightness(&mut self, brightness: Brightness) -> Option<Digest> {
        *self.frame = self.model.set_brightness(brightness)?;
        Some(Digest::EMPTY.with(self.frame.bytes()))
    }

    fn select_font(&mut self) -> Flow {
        let font = self.rendering.choice.best.font;
        if !changes(&mut self.state.font, font) {
            return Continue(());
        }
        // No datasheet says whether the cells on show change with the font.
        self.mirror.forget_cells(Code(0x80), Code(0xFF));
        self.send(self.model.select_font(font.0))
    }

    fn load_glyphs(&mut self) -> Flow {
        let Some((slot, code, glyph)) = self.rendering.slots.next_to_load() else {
            return Continue(());
        };
        // A cell that still shows the slot's old glyph might flash the new one.
        for cell in 0..grid::cell_count::<M>() {
            if self.mirror.code(cell) == code && self.rendering.code(cell) != code {
                return self.write_at(cell);
            }
        }
        let definition = self.model.define_screen_glyph(slot, *glyph);
        self.rendering.slots.note_loaded(slot);
        self.state.note_setting::<M>();
        // No datasheet promises that the cells on show change with their glyph.
        self.mirror.forget_cells(code, code);
        self.send(definition)
    }

    fn set_flashing(&mut self) -> Flow {
        let (field, settings) = (self.rendering.controls.flashing, &mut self.mirror.settings);
        if !can_flash(self.model) || settings.flashes(field) {
            return Continue(());
        }
        (settings.flashing, settings.flashing_is_doubted) = (field, false);
        self.send(field.frame(self.model))
    }

    fn cursor_style(&self) -> CursorStyle {
        let controls = &self.rendering.controls;
        if controls.blanked { CursorStyle::Hidden } else { controls.cursor_style }
    }

    fn place_cursor(&mut self) -> Flow {
        let (controls, style) = (self.rendering.controls, self.cursor_style());
        let both = self.model.set_blanked_and_cursor(controls.blanked, style);
        let Some(frame) = both.or_else(|| self.model.set_cursor(style)) else {
            return Continue(());
        };
        if style != CursorStyle::Hidden {
            self.move_to(grid::index::<M>(controls.cursor))?;
        }
        let is_new = changes(&mut self.mirror.settings.cursor_style, style);
        self.send(is_new.then_some(frame))
    }
}

/// Stores `wanted` in `shown`, and returns whether that changed it.
fn changes<T: Copy + PartialEq>(shown: &mut Option<T>, wanted: T) -> bool {
    shown.replace(wanted) != Some(wanted)
}
