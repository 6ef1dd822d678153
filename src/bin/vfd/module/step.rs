//! One step of the check: what is sent, and what may then be seen.

use std::fmt;

use charvfd::model::{CursorRule, Encode, Model};
use charvfd::{Frame, Position};

/// A screen that a step may leave, and what it tells.
pub struct Outcome {
    pub rows: Vec<String>,
    meaning: String,
}

/// It begins with the module's start-up commands, so no step depends on the one before.
pub struct Step<M> {
    title: String,
    frames: Vec<Frame>,
    /// The likely one first.
    outcomes: Vec<Outcome>,
    otherwise: Option<&'static str>,
    model: M,
}

impl<M: Model + Default> Step<M> {
    /// For a step that no setting of the model changes.
    pub fn new(title: impl Into<String>) -> Self {
        Self::on(M::default(), title)
    }

    pub fn on(model: M, title: impl Into<String>) -> Self {
        let (frames, outcomes) = (Vec::new(), Vec::new());
        Self { title: title.into(), frames, outcomes, otherwise: None, model }.start_up()
    }

    /// The commands of start-up, with no reset pulse and no change of I/O mode.
    pub fn start_up(self) -> Self {
        self.frames_of(M::START_UP.iter().copied().filter(|frame| frame.io_mode().is_none()))
    }

    pub fn frames_of(mut self, frames: impl IntoIterator<Item = Frame>) -> Self {
        self.frames.extend(frames);
        self
    }

    pub fn send(self, command: impl Encode<M>) -> Self {
        let frame = command.encode(&self.model).expect("a step's values are in range");
        self.frames_of([frame])
    }

    /// A command of the relative `R`, which must have the same bytes and time enough for `M`.
    pub fn send_as<R: Default>(self, command: impl Encode<R>) -> Self {
        self.frames_of([command.encode(&R::default()).expect("a step's values are in range")])
    }

    /// Bytes for which the library has no command. More than a frame holds go in several.
    pub fn raw(self, bytes: &[u8]) -> Self {
        let frames = bytes.chunks(Frame::CAPACITY).flat_map(Frame::from_slice);
        self.frames_of(frames.map(|frame| frame.with_execution(M::EXECUTION)))
    }

    pub fn write(self, row: u8, column: u8, codes: &[u8]) -> Self {
        let opening = self.model.move_to(Position { row, column });
        if M::EDITING.cursor == CursorRule::InEachFrame {
            let bytes = [opening.bytes(), codes].concat();
            let mut frame = Frame::from_slice(&bytes).expect("a step's text fits in a frame");
            self.model.close_text(&mut frame);
            self.raw(frame.bytes())
        } else {
            self.frames_of([opening]).raw(codes)
        }
    }

    /// Adds an outcome. Rows are filled up with blanks, and so is the screen.
    pub fn shows(mut self, rows: &[&str], meaning: impl Into<String>) -> Self {
        let width = M::COLUMNS.into();
        let row = |index| format!("{:width$}", rows.get(index).unwrap_or(&""));
        let rows = (0..M::ROWS.into()).map(row).collect();
        self.outcomes.push(Outcome { rows, meaning: meaning.into() });
        self
    }

    /// What any other screen tells.
    pub fn otherwise(mut self, meaning: &'static str) -> Self {
        self.otherwise = Some(meaning);
        self
    }

    pub fn frames(&self) -> &[Frame] {
        &self.frames
    }

    #[cfg(test)]
    pub fn outcomes(&self) -> &[Outcome] {
        &self.outcomes
    }
}

impl<M> fmt::Display for Step<M> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "{}", self.title)?;
        for (index, Outcome { rows, meaning }) in self.outcomes.iter().enumerate() {
            writeln!(formatter, "  {}", if index == 0 { "You should see" } else { "Or" })?;
            rows.iter().try_for_each(|row| writeln!(formatter, "    |{row}|"))?;
            writeln!(formatter, "    {meaning}")?;
        }
        match self.otherwise {
            Some(meaning) => writeln!(formatter, "  Anything else\n    {meaning}"),
            None => Ok(()),
        }
    }
}
