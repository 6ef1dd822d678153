//! One step of the check: what is sent, and what may then be seen.

use std::fmt;

use charvfd::model::Encode;
use charvfd::{AnyModel, Frame, Position};

use crate::picture::plain_text;

/// A screen that a step may produce, and what it means.
pub struct Outcome {
    pub rows: Vec<String>,
    pub meaning: String,
}

/// A step begins with the module's start-up commands, so that none depends on the one before.
pub struct Step {
    title: String,
    pub frames: Vec<Frame>,
    /// Whether a pulse on the reset line follows the frames.
    pub pulses_reset: bool,
    /// The likely one first.
    pub outcomes: Vec<Outcome>,
    otherwise: Option<&'static str>,
    model: AnyModel,
}

impl Step {
    pub fn new(model: impl Into<AnyModel>, title: impl Into<String>) -> Self {
        let (frames, outcomes, model) = (Vec::new(), Vec::new(), model.into());
        let title = title.into();
        Self { title, frames, pulses_reset: false, outcomes, otherwise: None, model }.start_up()
    }

    /// The commands of start-up, with no reset pulse and no change of I/O mode.
    pub fn start_up(self) -> Self {
        let frames = self.model.encode_start_up();
        self.frames_of(frames)
    }

    pub fn frames_of(mut self, frames: impl IntoIterator<Item = Frame>) -> Self {
        self.frames.extend(frames);
        self
    }

    /// Adds a command of the model `M`. If `M` is only a relative of the step's module, the command
    /// must have the same bytes on both, and a long enough execution time.
    pub fn send<M: Default>(self, command: impl Encode<M>) -> Self {
        self.send_for(M::default(), command)
    }

    pub fn send_for<M>(self, model: M, command: impl Encode<M>) -> Self {
        self.frames_of([command.encode(&model).expect("a step's values are in range")])
    }

    /// Bytes for which the library has no command.
    pub fn raw(self, bytes: &[u8]) -> Self {
        let frames = self.model.encode_raw(bytes);
        self.frames_of(frames)
    }

    pub fn write(self, row: u8, column: u8, codes: &[u8]) -> Self {
        let frames = self.model.encode_text(Position { row, column }, codes);
        self.frames_of(frames.expect("a step's text fits the module"))
    }

    /// Adds an outcome. Short and missing rows are padded with blanks.
    pub fn shows(mut self, rows: &[&str], meaning: impl Into<String>) -> Self {
        let width = self.model.columns().into();
        let row = |index| format!("{:width$}", rows.get(index).unwrap_or(&""));
        let rows = (0..self.model.rows().into()).map(row).collect();
        self.outcomes.push(Outcome { rows, meaning: meaning.into() });
        self
    }

    /// Sets what any other screen means.
    pub fn otherwise(mut self, meaning: &'static str) -> Self {
        self.otherwise = Some(meaning);
        self
    }

    /// The rows that the emulator shows after the frames so far.
    pub fn emulated_rows(&self) -> Vec<String> {
        let mut emulator = self.model.emulator();
        self.frames.iter().for_each(|frame| emulator.feed(&self.model.stream_bytes(frame)));
        plain_text(&emulator).lines().map(String::from).collect()
    }

    /// For outcomes that are kinds of module: the one that the options name becomes the first.
    pub fn tells_kinds_apart(mut self) -> Self {
        let named = self.emulated_rows();
        self.outcomes.sort_by_key(|outcome| outcome.rows != named);
        self
    }

    pub fn then_pulse_reset(self) -> Self {
        Self { pulses_reset: true, ..self }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "{}", self.title)?;
        for (index, Outcome { rows, meaning }) in self.outcomes.iter().enumerate() {
            writeln!(formatter, "  {}", if index == 0 { "You should see" } else { "Or" })?;
            rows.iter().try_for_each(|row| writeln!(formatter, "    |{row}|"))?;
            meaning.lines().try_for_each(|line| writeln!(formatter, "    {line}"))?;
        }
        match self.otherwise {
            Some(meaning) => writeln!(formatter, "  Anything else\n    {meaning}"),
            None => Ok(()),
        }
    }
}

/// Sends the start of a command, as a host that is then restarted would.
pub fn recovery(model: impl Into<AnyModel>, half_a_command: &[u8]) -> Step {
    Step::new(model, "start-up after half a command")
        .write(0, 0, b"Left over text")
        .raw(half_a_command)
        .start_up()
        .write(0, 2, b"Recovered")
        .shows(&["  Recovered"], "Start-up brings the module back from the middle of a command.")
        .otherwise("Start-up does not. Switch the module off and on.")
}
