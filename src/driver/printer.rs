//! Turns the text of `print` and `print_ascii` into frames.

use super::repertoire::{Reader, Repertoire, Unread};
use crate::frame::Produced;
use crate::model::{Edit, Effect, Model, ScrollMode, grid};
use crate::module_state::{Cursor, History, ModuleState};
use crate::text::{FontIndex, Joiner, TextCursor};
use crate::{Code, Frame, Position};

/// The state of `print` between frames and between texts.
#[derive(Debug)]
pub(super) struct Printer {
    stage: Stage,
    /// Where the current text began or, after it, where the next one begins.
    start: TextCursor,
    /// The last cell of the run of characters that is being gathered into a frame.
    run_end: Option<Position>,
    pub(super) reader: Reader,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    /// A command has moved the module's cursor, so the next text starts there.
    Moved,
    /// A text is under way, or broke off. The next one is written over it.
    InText,
    /// As `InText`, but what the text has shown may be gone, so it cannot be resumed.
    Erased,
    /// A text has been sent, and the next one follows it.
    AfterText,
}

impl Printer {
    pub(super) const fn new() -> Self {
        Self { stage: Stage::Moved, start: TextCursor::HOME, run_end: None, reader: Reader::new() }
    }

    /// Records the effect of a command that is about to be sent.
    #[inline]
    pub(super) fn apply(&mut self, effect: Effect) {
        match effect {
            Effect::None
            | Effect::LosesCursor
            | Effect::ScrollOn
            | Effect::ScrollOff
            | Effect::Brightness(_) => {}
            Effect::Erase if self.stage == Stage::InText => self.stage = Stage::Erased,
            Effect::Erase => {}
            Effect::Font(index) => self.reader.font = FontIndex(index),
            Effect::Reset => (self.reader.font, self.stage) = (FontIndex::FIRST, Stage::Moved),
            Effect::MoveTo(_)
            | Effect::Forward
            | Effect::Back
            | Effect::RowStart
            | Effect::LineFeed => self.stage = Stage::Moved,
        }
    }

    /// The font of the text under way, if there is one and it can be resumed.
    pub(super) fn font_of_text(&self) -> Option<FontIndex> {
        (self.stage == Stage::InText).then_some(self.reader.font)
    }

    /// Call it before the first frame of a text.
    pub(super) fn begin_text<M: Model, R: Repertoire>(&mut self, model: &M, state: &ModuleState) {
        if let Some(font) = model.fixed_font() {
            self.reader.font = FontIndex(font);
        }
        if self.stage == Stage::Moved {
            self.start.at = grid::position::<M>(state.cursor.likely());
        }
        // A leading accent may combine with the previous character only if this text follows one.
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

    /// Works towards the next frame of `text`, and removes from `text` what it has read.
    ///
    /// While a run [is open](Self::has_open_run), `frame` holds its beginning, and must be kept.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn work<M: Model, R: Repertoire>(
        &mut self,
        model: &M,
        state: &mut ModuleState,
        text: &mut Unread<'_>,
        frame: &mut Frame,
    ) -> Produced {
        if R::IS_PLAIN || self.run_end.is_none() {
            if R::looks_up(model, &mut self.reader, text) {
                return Produced::NotYet;
            }
            let next = R::peek::<M>(&mut self.reader, text);
            if self.prepare_cell::<M, R>(model, state, next, frame) {
                return Produced::Frame;
            }
            let Some(code) = next else { return Produced::End };
            let at = self.reader.cursor.at;
            if M::EDITING.move_may_lead_text && move_cursor(model, state, at, frame) {
                *frame = frame.with_leading_instruction();
            } else {
                *frame = grid::open_text(model, at);
            }
            self.append::<M, R>(code, state, text, frame);
        }
        // `print_ascii` builds no runs, so this loop is compiled out for it.
        while let Some(end) = self.run_end.filter(|_| !R::IS_PLAIN) {
            if R::looks_up(model, &mut self.reader, text) {
                return Produced::NotYet;
            }
            let Some(code) = R::peek::<M>(&mut self.reader, text) else { break };
            let at = self.reader.cursor.at;
            if at == end {
                // An accent has changed the character before it.
                frame.pop();
            } else if !can_extend::<M>(state, frame, end, at) {
                break;
            }
            self.append::<M, R>(code, state, text, frame);
        }
        self.close_run(model, frame);
        Produced::Frame
    }

    /// Adds the character that was peeked at to the run in `frame`.
    #[inline]
    fn append<M: Model, R: Repertoire>(
        &mut self,
        code: Code,
        state: &mut ModuleState,
        text: &mut Unread<'_>,
        frame: &mut Frame,
    ) {
        let at = self.reader.cursor.at;
        frame.push(code.0);
        state.cursor = Cursor::after_character::<M>(grid::index::<M>(at));
        self.run_end = (!R::IS_PLAIN).then_some(at);
        R::consume(&mut self.reader, text);
    }

    pub(super) fn has_open_run(&self) -> bool {
        self.run_end.is_some()
    }

    /// Makes the open run in `frame` ready to be sent.
    pub(super) fn close_run(&mut self, model: &impl Model, frame: &mut Frame) {
        self.run_end = None;
        model.close_text(frame);
    }

    /// Puts any command that must precede the `next` character in `frame`, and returns whether
    /// there is one.
    fn prepare_cell<M: Model, R: Repertoire>(
        &self,
        model: &M,
        state: &mut ModuleState,
        next: Option<Code>,
        frame: &mut Frame,
    ) -> bool {
        let (position, font) = (self.reader.cursor.at, self.reader.font);
        // The cursor is moved after the last character too: it may be visible, or be used by a
        // typed command.
        let moves_alone = !M::EDITING.move_may_lead_text || next.is_none();
        if moves_alone && position.column < M::COLUMNS && move_cursor(model, state, position, frame)
        {
            return true;
        }
        if next.is_none() {
            return false;
        }
        state.history = History::UNKNOWN;
        if !R::IS_PLAIN && state.font.replace(font) != Some(font) {
            if let Some(selection) = model.select_font(font.0) {
                *frame = selection;
                return true;
            }
        }
        if !would_scroll::<M>(state, position) {
            return false;
        }
        state.scroll_mode = Some(ScrollMode::Off);
        let Some(control) = M::ROW_SHIFT_OFF else { return Edit::ScrollOff.encode::<M>(frame) };
        // Leaving that mode may move the cursor.
        state.cursor.doubt();
        *frame = Frame::new([control.0]).with_execution(M::EDITING.character_time);
        true
    }
}

/// Whether a character `at` this cell can follow the run in `frame`, which reaches to `end`.
fn can_extend<M: Model>(state: &ModuleState, frame: &Frame, end: Position, at: Position) -> bool {
    let follows = at == Position { column: end.column + 1, ..end };
    follows && !frame.is_full() && !would_scroll::<M>(state, at)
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
