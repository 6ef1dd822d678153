//! Turns the calls that work on any model into frames, and follows typed commands.

use crate::known::{Known, Stamp};
use crate::model::{CursorRule, Effect, Model, check_position, grid};
use crate::text::{Page, Pen, Piece, Separators, mapping};
use crate::{Brightness, Frame, Overflow, Position, RangeError};

#[derive(Debug)]
pub(super) struct Writer {
    pub(super) known: Known,
    pub(super) overflow: Overflow,
    /// Where `print` goes on. The module's cursor is brought there when needed.
    pen: Pen,
    /// The second cell of a character that takes two.
    held_back: Option<char>,
}

impl Writer {
    pub(super) const NEW: Self = Self {
        known: Known::NOTHING,
        overflow: Overflow::Wrap,
        pen: Pen::at(Position::HOME),
        held_back: None,
    };

    #[inline]
    pub(super) fn start_up(&mut self) {
        self.known = Known::AFTER_START_UP;
        self.pen = Pen::at(Position::HOME);
    }

    #[inline]
    pub(super) fn forget(&mut self) {
        self.known.forget();
        self.held_back = None;
    }

    /// Notes a command that is about to be sent.
    ///
    /// The pen only tries to follow relative moves, so the next `print` sets the position afresh.
    #[inline(always)]
    pub(super) fn follow<M: Model>(&mut self, effect: Effect) {
        self.known.stamp = Stamp::UNKNOWN;
        let known = &mut self.known;
        let moved = match effect {
            Effect::None => return,
            // A change of mode may move the cursor.
            Effect::ScrollOn => return (known.scroll_mode, known.cursor) = (Some(true), None),
            Effect::ScrollOff => return (known.scroll_mode, known.cursor) = (Some(false), None),
            Effect::Font(font) => return (known.font, known.font_arrived) = (font, true),
            Effect::Brightness(brightness) => return known.brightness = brightness,
            Effect::MoveTo(position) => {
                return (self.pen, known.cursor) = (Pen::at(position), Some(position));
            }
            Effect::Reset => {
                *known = Known::NOTHING;
                Position::HOME
            }
            Effect::Forward => forward::<M>(self.cursor(), self.in_scroll_mode()),
            Effect::Back => grid::predecessor::<M>(self.cursor()).unwrap_or(Position::HOME),
            Effect::RowStart => Position { column: 0, ..self.cursor() },
            Effect::LineFeed => grid::after_line_feed::<M>(self.cursor(), self.in_scroll_mode()),
        };
        (self.pen, self.known.cursor) = (Pen::at(moved), None);
    }

    pub(super) fn raw<M: Model>(&mut self, bytes: &[u8]) -> Result<Frame, RangeError> {
        let frame = Frame::from_slice(bytes)?.with_execution(M::EXECUTION);
        (self.known.stamp, self.known.cursor) = (Stamp::UNKNOWN, None);
        Ok(frame)
    }

    #[inline]
    pub(super) fn clear<M: Model>(&mut self) -> &'static [Frame] {
        self.follow::<M>(Effect::MoveTo(Position::HOME));
        M::CLEAR
    }

    #[inline]
    pub(super) fn move_to<M: Model>(
        &mut self,
        model: &M,
        position: Position,
    ) -> Result<Frame, RangeError> {
        check_position::<M>(position)?;
        self.follow::<M>(Effect::MoveTo(position));
        Ok(if M::EDITING.has_cursor() { model.move_to(position) } else { Frame::EMPTY })
    }

    pub(super) fn set_brightness<M: Model>(&mut self, model: &M, brightness: Brightness) -> Frame {
        self.follow::<M>(Effect::Brightness(brightness));
        model.set_brightness(brightness).unwrap_or(Frame::EMPTY)
    }

    /// The next frame towards printing `text`, from which it takes what that frame holds.
    pub(super) fn print<M: Model>(&mut self, model: &M, text: &mut &str) -> Option<Frame> {
        if text.is_empty() && self.held_back.is_none() {
            return self.show_pen(model);
        }
        self.known.stamp = Stamp::UNKNOWN;
        let charset = mapping::charset::<M>(self.known.font);
        let mut run: Option<(Frame, Position)> = None;
        loop {
            let mut rest = text.chars();
            let Some(next) = self.held_back.or_else(|| rest.next()) else { break };
            let (character, second_cell) = mapping::spell::<M>(next);
            let mut pen = self.pen;
            if let Some((position, character)) = self.place::<M>(&mut pen, character) {
                match &mut run {
                    None => match self.make_ready(model, position) {
                        Some(frame) => return Some(frame),
                        None => run = Some((grid::open_text(model, position), position)),
                    },
                    // An accent changes the character before it.
                    Some((frame, last)) if *last == position => frame.pop(),
                    Some((frame, last)) => {
                        let follows =
                            last.row == position.row && last.column + 1 == position.column;
                        if !follows || frame.is_full() || self.would_scroll::<M>(position) {
                            break;
                        }
                    }
                }
                if let Some((frame, last)) = &mut run {
                    frame.push(mapping::nearest_or(charset, character, mapping::REPLACEMENT).0);
                    *last = position;
                }
                self.known.cursor = grid::after_character::<M>(position);
            }
            (self.pen, self.held_back, *text) = (pen, second_cell, rest.as_str());
        }
        run.map(|(frame, _)| frame).or_else(|| self.show_pen(model))
    }

    /// Text that runs past the last cell is dropped. A line break there leads to the first row.
    fn place<M: Model>(&self, pen: &mut Pen, character: char) -> Option<(Position, char)> {
        let (columns, overflow) = (M::COLUMNS, self.overflow);
        let placed =
            pen.take(character, Page { columns, overflow, separators: Separators::OwnCell });
        if character == '\n' && pen.at.row >= M::ROWS {
            pen.at.row = 0;
        }
        match placed? {
            (position, Piece::Cell(shown) | Piece::Accented(shown)) if position.row < M::ROWS => {
                Some((position, shown))
            }
            _ => None,
        }
    }

    /// A frame that must go before a character can be written at `position`.
    fn make_ready<M: Model>(&mut self, model: &M, position: Position) -> Option<Frame> {
        if !core::mem::replace(&mut self.known.font_arrived, true)
            && let Some(frame) = model.select_font(self.known.font)
        {
            return Some(frame);
        }
        if self.would_scroll::<M>(position) {
            self.known.scroll_mode = Some(false);
            return M::EDITING.scroll_off().copied();
        }
        self.bring_cursor(model, position)
    }

    /// A visible cursor, and the next typed command, should be where the text goes on.
    fn show_pen<M: Model>(&mut self, model: &M) -> Option<Frame> {
        check_position::<M>(self.pen.at).ok()?;
        self.bring_cursor(model, self.pen.at)
    }

    fn bring_cursor<M: Model>(&mut self, model: &M, position: Position) -> Option<Frame> {
        if !M::EDITING.has_cursor() || self.known.cursor == Some(position) {
            return None;
        }
        (self.known.stamp, self.known.cursor) = (Stamp::UNKNOWN, Some(position));
        Some(model.move_to(position))
    }

    fn would_scroll<M: Model>(&self, position: Position) -> bool {
        M::EDITING.scroll_off().is_some()
            && self.known.scroll_mode != Some(false)
            && position == grid::last_cell::<M>()
    }

    #[inline(always)]
    fn in_scroll_mode(&self) -> bool {
        self.known.scroll_mode == Some(true)
    }

    /// The module's cursor, or else the pen, which may have run off the cells.
    #[inline(always)]
    fn cursor(&self) -> Position {
        self.known.cursor.unwrap_or(self.pen.at)
    }
}

#[inline(always)]
fn forward<M: Model>(from: Position, in_scroll_mode: bool) -> Position {
    match M::EDITING.cursor {
        CursorRule::Stops if from.column >= M::COLUMNS - 1 => from,
        _ if in_scroll_mode && from == grid::last_cell::<M>() => Position { column: 0, ..from },
        _ => grid::successor::<M>(from),
    }
}
