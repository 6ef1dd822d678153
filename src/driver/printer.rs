//! Turns the text of `print` and `print_ascii` into frames.

use super::repertoire::{Reader, Repertoire, Unread};
use crate::model::{Edit, Effect, Model, ScrollMode, grid};
use crate::module_state::{Cursor, History, ModuleState};
use crate::text::{FontIndex, Joiner, TextCursor};
use crate::{Frame, Position};

/// Where the text of `print` goes on.
#[derive(Debug)]
pub(super) struct Printer {
    stage: Stage,
    /// Where the current text began or, after it, where the next one begins.
    start: TextCursor,
    pub(super) reader: Reader,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    /// A command has moved the module's cursor, so the next text starts there.
    Moved,
    /// A text is under way, or broke off. The next one is written over it.
    InText,
    /// A text is out, and the next one follows it.
    AfterText,
}

impl Printer {
    pub(super) const fn new() -> Self {
        Self { stage: Stage::Moved, start: TextCursor::HOME, reader: Reader::new() }
    }

    /// Takes in the effect of a command that is about to be sent.
    #[inline]
    pub(super) fn apply(&mut self, effect: Effect) {
        match effect {
            Effect::None | Effect::ScrollOn | Effect::ScrollOff | Effect::Brightness(_) => {}
            Effect::Font(index) => self.reader.font = FontIndex(index),
            Effect::Reset => (self.reader.font, self.stage) = (FontIndex::FIRST, Stage::Moved),
            Effect::MoveTo(_)
            | Effect::Forward
            | Effect::Back
            | Effect::RowStart
            | Effect::LineFeed => self.stage = Stage::Moved,
        }
    }

    /// The font of the text under way, if there is one and nothing has moved the cursor since.
    pub(super) fn font_of_text(&self) -> Option<FontIndex> {
        (self.stage == Stage::InText).then_some(self.reader.font)
    }

    /// Call it before the first frame of a text.
    pub(super) fn begin_text<M: Model, R: Repertoire>(&mut self, state: &ModuleState) {
        if self.stage == Stage::Moved {
            self.start.at = grid::position::<M>(state.cursor.likely());
        }
        // Only an accent at the start of a text that follows another may join its last character.
        if R::IS_PLAIN || self.stage != Stage::AfterText {
            self.reader.joiner = Joiner::Closed;
        }
        if !R::IS_PLAIN {
            self.reader.drop_unsent();
        }
        (self.stage, self.reader.cursor) = (Stage::InText, self.start);
    }

    /// Call it once the last frame of a text is out.
    pub(super) fn end_text(&mut self) {
        (self.stage, self.start) = (Stage::AfterText, self.reader.cursor);
    }

    /// Puts the next frame towards printing `text` in `frame`, and tells whether there is one. It
    /// removes from `text` what it has read.
    pub(super) fn next_frame<M: Model, R: Repertoire>(
        &mut self,
        model: &M,
        state: &mut ModuleState,
        text: &mut Unread<'_>,
        frame: &mut Frame,
    ) -> bool {
        let reader = &mut self.reader;
        let next = R::peek::<M>(reader, text);
        // The cursor is moved after the last character too: it may be visible, or be used by a
        // typed command.
        let mut position = reader.cursor.at;
        if position.column < M::COLUMNS && move_cursor(model, state, position, frame) {
            return true;
        }
        let Some(mut code) = next else { return false };
        state.history = History::UNKNOWN;
        if !R::IS_PLAIN && state.font.replace(reader.font) != Some(reader.font) {
            if let Some(selection) = model.select_font(reader.font.0) {
                *frame = selection;
                return true;
            }
        }
        if would_scroll::<M>(state, position) {
            state.scroll_mode = Some(ScrollMode::Off);
            let Some(control) = M::ROW_SHIFT_OFF else {
                return Edit::ScrollOff.encode::<M>(frame);
            };
            // Leaving that mode may move the cursor.
            state.cursor.doubt();
            *frame = Frame::new([control.0]).with_execution(M::EDITING.character_time);
            return true;
        }
        *frame = grid::open_text(model, position);
        loop {
            frame.push(code.0);
            state.cursor = Cursor::after_character::<M>(grid::index::<M>(position));
            R::consume(reader, text);
            let Some(next) = (!R::IS_PLAIN).then(|| R::peek::<M>(reader, text)).flatten() else {
                break;
            };
            let at = reader.cursor.at;
            let follows = at == Position { column: position.column + 1, ..position };
            if at == position {
                // An accent has changed the character before it.
                frame.pop();
            } else if !follows || frame.is_full() || would_scroll::<M>(state, at) {
                break;
            }
            (code, position) = (next, at);
        }
        model.close_text(frame);
        true
    }
}

/// Puts the move to `position` in `frame`, and tells whether the module needs one.
fn move_cursor<M: Model>(
    model: &M,
    state: &mut ModuleState,
    position: Position,
    frame: &mut Frame,
) -> bool {
    let cursor = Cursor::at(grid::index::<M>(position));
    if !M::EDITING.has_cursor() || state.cursor.certain() == Some(cursor.likely()) {
        return false;
    }
    (state.history, state.cursor) = (History::UNKNOWN, cursor);
    *frame = model.move_to(position);
    true
}

/// Whether a character at `position` may shift or erase the picture.
fn would_scroll<M: Model>(state: &ModuleState, position: Position) -> bool {
    if M::ROW_SHIFT_OFF.is_some() {
        return state.scroll_mode != Some(ScrollMode::Off) && position.column == M::COLUMNS - 1;
    }
    M::EDITING.scroll_off().is_some()
        && state.scroll_mode != Some(ScrollMode::Off)
        && grid::index::<M>(position) == grid::last_cell::<M>()
}
