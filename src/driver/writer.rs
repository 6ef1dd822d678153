//! Turns the calls that work on any model into frames, and follows typed commands.

use crate::known::{Known, Stamp};
use crate::model::{CursorRule, Effect, Model, check_position, grid};
use crate::text::{Page, Pen, Piece, Separators, mapping};
use crate::{Brightness, Frame, Overflow, Position, RangeError};

// The small fields come first, where a small core reaches them with short instructions.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Writer {
    pub(super) known: Known,
    pub(super) overflow: Overflow,
    /// The font that the user chose. A screen may have selected another since.
    font: u8,
    /// Where `print` goes on, unless that is at the module's cursor.
    printing: Option<Printing>,
}

#[derive(Clone, Copy, Debug)]
struct Printing {
    pen: Pen,
    /// The second cell of a character that takes two.
    held_back: Option<char>,
    /// Where the text began, until all of it is out.
    began: Option<Pen>,
}

/// A frame of text in the making.
struct Run {
    frame: Frame,
    last: usize,
}

impl Writer {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self { known: Known::nothing(), overflow: Overflow::Wrap, font: 0, printing: None }
    }

    #[inline(always)]
    pub(super) fn start_up(&mut self) {
        (self.known, self.font, self.printing) = (Known::after_start_up(), 0, None);
    }

    /// Notes a command that is about to be sent.
    ///
    /// Relative moves are only guessed at, so the next `print` sets the position afresh.
    #[inline(always)]
    pub(super) fn follow<M: Model>(&mut self, effect: Effect) {
        let known = &mut self.known;
        // A screen reads the brightness from here, so that alone does not put it out of step.
        if !matches!(effect, Effect::Brightness(_)) {
            known.stamp = Stamp::UNKNOWN;
        }
        let (cursor, in_scroll_mode) = (known.likely_cursor(), known.scroll_mode == Some(true));
        match effect {
            Effect::None => return,
            Effect::ScrollOn | Effect::ScrollOff => {
                known.scroll_mode = Some(effect == Effect::ScrollOn);
                // A change of mode may move the cursor.
                return known.set_cursor(None);
            }
            Effect::Font(font) => {
                (known.font, known.font_is_certain) = (font, true);
                return self.font = font;
            }
            Effect::Brightness(brightness) => return known.brightness = brightness,
            Effect::Reset => (*known, self.font) = (Known::nothing(), 0),
            Effect::MoveTo(position) => known.set_cursor(Some(grid::index::<M>(position))),
            Effect::Forward => known.guess_cursor(forward::<M>(cursor, in_scroll_mode)),
            Effect::Back => known.guess_cursor(cursor.saturating_sub(1)),
            Effect::RowStart => known.guess_cursor(grid::row_start::<M>(cursor)),
            Effect::LineFeed => {
                known.guess_cursor(grid::after_line_feed::<M>(cursor, in_scroll_mode))
            }
        }
        self.printing = None;
    }

    pub(super) fn raw<M: Model>(&mut self, bytes: &[u8]) -> Result<Frame, RangeError> {
        let frame = Frame::from_slice(bytes)?.with_execution(M::EXECUTION);
        (self.known.stamp, self.known.scroll_mode) = (Stamp::UNKNOWN, None);
        self.known.set_cursor(None);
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
        Ok(if M::EDITING.has_cursor() { model.move_to(position) } else { Frame::empty() })
    }

    pub(super) fn set_brightness<M: Model>(&mut self, model: &M, brightness: Brightness) -> Frame {
        self.follow::<M>(Effect::Brightness(brightness));
        model.set_brightness(brightness).unwrap_or(Frame::empty())
    }

    /// Comes before the frames of a text. One that broke off is written over, not carried on.
    pub(super) fn begin_text<M: Model>(&mut self) {
        let pen = match self.printing {
            Some(state) => state.began.unwrap_or(state.pen),
            None => Pen::at(grid::position::<M>(self.known.likely_cursor())),
        };
        self.printing = Some(Printing { pen, held_back: None, began: Some(pen) });
    }

    pub(super) fn end_text(&mut self) {
        if let Some(state) = &mut self.printing {
            state.began = None;
        }
    }

    /// The next frame towards printing `text`, from which it takes what that frame holds.
    pub(super) fn print<M: Model>(&mut self, model: &M, text: &mut &str) -> Option<Frame> {
        let mut state = self.printing?;
        let charset = mapping::charset::<M>(self.font);
        let mut run: Option<Run> = None;
        // Each character is tried on a copy of the state, and taken only if it fits this frame.
        loop {
            let mut rest = text.chars();
            let Some(character) = state.held_back.or_else(|| rest.next()) else { break };
            let (character, second_cell) = mapping::spell::<M>(character);
            if let Some((cell, character)) = self.place::<M>(&mut state.pen, character) {
                self.known.stamp = Stamp::UNKNOWN;
                let run = match &mut run {
                    None => match self.make_ready(model, cell) {
                        Some(frame) => return Some(frame),
                        None => run.insert(Run { frame: grid::open_text(model, cell), last: cell }),
                    },
                    // An accent changes the character before it.
                    Some(run) if run.last == cell => {
                        run.frame.pop();
                        run
                    }
                    Some(run) if self.can_append::<M>(run, cell) => run,
                    Some(run) => return Some(run.frame),
                };
                run.frame.push(mapping::nearest_or(charset, character, mapping::REPLACEMENT).0);
                run.last = cell;
                self.known.guess_cursor(grid::successor::<M>(cell));
                self.known.set_cursor(grid::after_character::<M>(cell));
            }
            state.held_back = second_cell;
            (self.printing, *text) = (Some(state), rest.as_str());
        }
        // A visible cursor, and the next typed command, should be where the text goes on.
        run.map(|run| run.frame).or_else(|| {
            check_position::<M>(state.pen.at).ok()?;
            self.bring_cursor(model, grid::index::<M>(state.pen.at))
        })
    }

    /// Text that runs past the last cell is dropped. A line break there leads to the first row.
    fn place<M: Model>(&self, pen: &mut Pen, character: char) -> Option<(usize, char)> {
        let first_clipped_row = self.overflow.first_clipped_row(M::ROWS);
        let page = Page { columns: M::COLUMNS, first_clipped_row, separators: Separators::OwnCell };
        let placed = pen.take(character, page);
        if character == '\n' && pen.at.row >= M::ROWS {
            pen.at.row = 0;
        }
        match placed? {
            Piece::Cell(shown) | Piece::Accented(shown) => {
                Some((grid::index::<M>(pen.behind()), shown))
            }
            _ => None,
        }
    }

    fn can_append<M: Model>(&self, run: &Run, cell: usize) -> bool {
        let follows = cell == run.last + 1 && cell != grid::row_start::<M>(cell);
        follows && !run.frame.is_full() && !self.would_scroll::<M>(cell)
    }

    /// A frame that must go before a character can be written in `cell`.
    fn make_ready<M: Model>(&mut self, model: &M, cell: usize) -> Option<Frame> {
        if !self.known.font_is_certain || self.known.font != self.font {
            (self.known.font, self.known.font_is_certain) = (self.font, true);
            if let Some(frame) = model.select_font(self.font) {
                return Some(frame);
            }
        }
        if self.would_scroll::<M>(cell) {
            self.known.scroll_mode = Some(false);
            return M::EDITING.scroll_off().copied();
        }
        self.bring_cursor(model, cell)
    }

    fn bring_cursor<M: Model>(&mut self, model: &M, cell: usize) -> Option<Frame> {
        if !M::EDITING.has_cursor() || self.known.cursor() == Some(cell) {
            return None;
        }
        self.known.stamp = Stamp::UNKNOWN;
        self.known.set_cursor(Some(cell));
        Some(model.move_to(grid::position::<M>(cell)))
    }

    fn would_scroll<M: Model>(&self, cell: usize) -> bool {
        M::EDITING.scroll_off().is_some()
            && self.known.scroll_mode != Some(false)
            && cell == grid::last_cell::<M>()
    }
}

#[inline(always)]
fn forward<M: Model>(cell: usize, in_scroll_mode: bool) -> usize {
    match M::EDITING.cursor {
        _ if cell < grid::last_cell::<M>() => cell + 1,
        CursorRule::Stops => cell,
        _ if in_scroll_mode => grid::last_row::<M>(),
        _ => 0,
    }
}
