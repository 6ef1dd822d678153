//! A module at byte level.

use core::fmt::{self, Write};
use core::ops::Range;
use core::time::Duration;
use std::boxed::Box;
use std::string::String;
use std::vec::Vec;

use super::bench::Bus;
use super::cell::Shape;
use super::log::{Kind, Log};
use super::panel::{FirstDigit, Panel, Setup, Stored};
use super::profile::{Controller, Effect, Profile};
use super::report_list::ReportList;
use super::{Cell, Decoded, Emulated, Font, Level, Modes, Output, Report, Unknowns};
use crate::{CursorStyle, Glyph, IoMode, Position, Punctuation};

/// A module that takes bytes, with no notion of time.
///
/// It prints as plain text: its [`rows`](Self::rows) joined by newlines, with a `.` or `,` after
/// each cell that has one lit, and U+FFFD where those marks are undefined.
#[derive(Clone, Debug)]
pub struct Emulator {
    profile: &'static Profile,
    panel: Panel,
    controller: Box<dyn Controller>,
    pending: Vec<u8>,
    reports: ReportList,
    log: Option<Log>,
}

impl Emulator {
    /// A module that has just been powered on.
    pub fn new(model: impl Emulated) -> Self {
        let profile = model.profile();
        let setup = Setup { variant: model.variant(), ..Setup::default() };
        let (panel, controller) = (profile.power_on)(setup);
        let (pending, reports) = (Vec::new(), ReportList::default());
        Self { profile, panel, controller, pending, reports, log: None }
    }

    /// Chooses the behaviour where the datasheet is silent.
    #[must_use]
    pub fn with_unknowns(mut self, unknowns: Unknowns) -> Self {
        self.panel.setup.unknowns = unknowns;
        self.controller.adopt_unknowns(&mut self.panel);
        self
    }

    /// Sets the jumper that picks the font at reset, and cycles the power. Only the 40S203DA3, the
    /// CU40026-TW200A and the 20S401DA1 have one.
    #[must_use]
    pub fn with_font_jumper(mut self, font: Font) -> Self {
        self.panel.setup.font_jumper = font;
        self.power_cycle();
        self
    }

    /// Logs every command. The log grows until [`take_log`](Self::take_log) empties it.
    #[must_use]
    pub fn with_log(mut self) -> Self {
        self.log.get_or_insert_default();
        self
    }

    /// Takes bytes. On the 3-wire bus each call is one /SEL frame; on the others a command may
    /// span calls.
    ///
    /// HD44780 types take the pairs of their serial form: F8h and an instruction, or FAh and data.
    /// A lone FCh reads the status, and a lone FEh reads data.
    pub fn feed(&mut self, bytes: &[u8]) {
        self.end_frame();
        for &byte in bytes {
            self.accept(byte);
        }
        self.end_frame();
    }

    /// Switches the module off and on. Reports and the log are kept.
    pub fn power_cycle(&mut self) {
        (self.panel, self.controller) = (self.profile.power_on)(self.panel.setup);
        self.pending.clear();
    }

    /// How many cells a row has.
    pub fn columns(&self) -> u8 {
        self.panel.columns
    }

    /// How many rows the module has.
    pub fn row_count(&self) -> u8 {
        self.panel.rows
    }

    /// What is lit, one `char` a cell, without cursor or punctuation marks.
    ///
    /// A user glyph is [`Cell::USER_GLYPH`]. Undefined RAM, and a shape that Unicode lacks, is
    /// U+FFFD. With [`Output::AllOn`] a cell is `█`. At a brightness of 0 % nothing is lit.
    pub fn rows(&self) -> Vec<String> {
        (0..self.row_count()).map(|row| self.lit(row).map(|(text, _)| text).collect()).collect()
    }

    /// The cell at `position`, if the module has one there.
    pub fn cell(&self, Position { row, column }: Position) -> Option<Cell> {
        let address = usize::from(row) * usize::from(self.columns()) + usize::from(column);
        let stored = self.panel.cells.get(address).filter(|_| column < self.columns())?;
        let shape_of = |code| match self.unknowns() {
            Unknowns::Likely => self.shape(stored.font, self.panel.glyph(code), code),
            Unknowns::Contrary if self.panel.surely_mixes_fonts => {
                self.shape(stored.font, stored.glyph, code)
            }
            Unknowns::Contrary => self.shape(self.panel.modes.font, stored.glyph, code),
        };
        let shape = stored.shape.or_else(|| stored.code.map(shape_of)).unwrap_or(Shape::Unknown);
        Some(Cell {
            code: stored.code,
            shape,
            punctuation: stored.punctuation,
            flashing: stored.marked_to_flash && self.panel.modes.flashing,
            underlined: stored.is_underlined,
        })
    }

    /// The columns that the controller scans: those of its first [`Modes::digits`] addresses.
    pub fn scanned_columns(&self) -> Range<u8> {
        let count = self.panel.modes.digits.min(self.columns());
        match self.panel.first_digit {
            FirstDigit::Left => 0..count,
            FirstDigit::Right => self.columns() - count..self.columns(),
        }
    }

    /// Where the next character goes.
    ///
    /// On HD44780 types that may be no cell: a column past the last is hidden RAM, and a row past
    /// the last is glyph RAM or a line that the glass lacks.
    pub fn cursor(&self) -> Position {
        self.panel.ram_cursor.unwrap_or_else(|| self.panel.position())
    }

    /// How the cursor is drawn.
    pub fn cursor_style(&self) -> CursorStyle {
        self.panel.cursor_style
    }

    /// The brightness.
    pub fn brightness(&self) -> Level {
        self.panel.brightness
    }

    /// Whether the cells are shown.
    pub fn output(&self) -> Output {
        if self.panel.is_standing_by { Output::Standby } else { self.panel.output }
    }

    /// The remaining settings.
    pub fn modes(&self) -> Modes {
        Modes { mid_command: !self.pending.is_empty(), ..self.panel.modes }
    }

    /// The bytes of a command that is only half received.
    pub fn pending(&self) -> &[u8] {
        &self.pending
    }

    /// What the host did wrong, oldest first. Only the first 1024 are kept.
    pub fn reports(&self) -> &[Report] {
        self.reports.kept()
    }

    /// How many more reports there were than [`reports`](Self::reports) holds.
    pub fn dropped_reports(&self) -> u64 {
        self.reports.dropped()
    }

    /// Removes and returns the reports, and sets the count of dropped ones to zero.
    pub fn take_reports(&mut self) -> Vec<Report> {
        self.reports.take()
    }

    /// Removes and returns the commands logged so far. There are none without
    /// [`with_log`](Self::with_log).
    pub fn take_log(&mut self) -> Vec<Decoded> {
        self.log.as_mut().map(Log::take).unwrap_or_default()
    }

    pub(super) fn profile(&self) -> &'static Profile {
        self.profile
    }

    pub(super) fn unknowns(&self) -> Unknowns {
        self.panel.setup.unknowns
    }

    pub(super) fn report(&mut self, report: Report) {
        self.reports.push(report);
    }

    pub(super) fn report_list(&mut self) -> &mut ReportList {
        &mut self.reports
    }

    pub(super) fn swap_records(&mut self, reports: &mut ReportList, log: &mut Option<Log>) {
        core::mem::swap(&mut self.reports, reports);
        core::mem::swap(&mut self.log, log);
    }

    /// Lights and blanks a module that is still dark and undefined from power-on, as every host's
    /// start-up does.
    pub(super) fn assume_set_up(&mut self) {
        self.controller.assume_set_up(&mut self.panel);
        if self.panel.cells.iter().all(|cell| cell.code.is_none()) {
            self.panel.cells.fill(Stored::BLANK);
            self.panel.output = Output::Normal;
        }
    }

    pub(super) fn drop_pending(&mut self) {
        self.pending.clear();
    }

    pub(super) fn expect_handshakes(&mut self) {
        self.panel.modes.io_mode = IoMode::Handshake;
    }

    /// Takes one byte, and returns how long the module works on it.
    pub(super) fn accept(&mut self, byte: u8) -> Duration {
        self.reports.confirm();
        self.pending.push(byte);
        let listed = (self.profile.execution_time)(&self.pending);
        let execution_time = self.controller.execution_time(&self.panel, &self.pending, listed);
        match self.controller.execute(&mut self.panel, &self.pending) {
            Effect::Incomplete => {}
            Effect::Printed => self.finish_character(byte),
            Effect::Polled => self.finish(Kind::Poll, "read the status"),
            Effect::Done(description) => self.finish(Kind::Command, &description),
            Effect::Forbidden(description) => {
                self.report(Report::Forbidden { command: self.pending[0] });
                self.finish(Kind::Command, &std::format!("FORBIDDEN: {description}"));
            }
            Effect::OutOfRange { name, parameter } => {
                self.report(Report::ParameterOutOfRange { command: self.pending[0], parameter });
                let description = std::format!("{name}: ignored, {parameter:02X}h is out of range");
                self.finish(Kind::Command, &description);
            }
            Effect::Undefined => {
                self.report(Report::UndefinedByte { byte });
                self.finish(Kind::Undefined, "undefined");
            }
            Effect::Faulty(report, description) => {
                self.report(report);
                self.finish(Kind::Command, &description);
            }
        }
        execution_time
    }

    /// Ends a /SEL frame, and drops a half-received command. On other buses it does nothing.
    pub(super) fn end_frame(&mut self) {
        if matches!(self.profile.bus, Bus::ThreeWire(_)) {
            self.controller.end_frame();
            if !self.pending.is_empty() {
                self.finish(Kind::Command, "ignored, cut off by the end of the frame");
            }
        }
    }

    fn finish(&mut self, kind: Kind, description: &str) {
        if let Some(log) = &mut self.log {
            log.push(kind, &self.pending, description);
        }
        self.pending.clear();
    }

    fn finish_character(&mut self, code: u8) {
        let character = self.shape(self.panel.modes.font, self.panel.glyph(code), code).as_text();
        if let Some(log) = &mut self.log {
            log.push_character(&self.pending, character);
        }
        self.pending.clear();
    }

    fn shape(&self, font: Font, glyph: Option<Glyph>, code: u8) -> Shape {
        (glyph.map(Shape::Glyph))
            .or_else(|| self.controller.own_shape(font, code))
            .unwrap_or_else(|| Shape::charted((self.profile.rom)(font, code)))
    }

    fn lit(&self, row: u8) -> impl Iterator<Item = (char, Option<Punctuation>)> {
        (0..self.columns()).map(move |column| {
            let cell = self.cell(Position { row, column });
            let is_driven =
                self.scanned_columns().contains(&column) && self.brightness().percent() > 0;
            match (self.output(), cell.filter(|_| is_driven)) {
                (Output::Normal, Some(cell)) => (cell.shape.as_text(), cell.punctuation),
                (Output::AllOn, Some(_)) => ('█', Some(self.panel.marks)),
                (Output::AllOff | Output::Standby, _) | (_, None) => {
                    (' ', Some(Punctuation::empty()))
                }
            }
        })
    }
}

impl fmt::Display for Emulator {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for row in 0..self.row_count() {
            if row > 0 {
                formatter.write_char('\n')?;
            }
            for (character, marks) in self.lit(row) {
                formatter.write_char(character)?;
                formatter.write_str(match marks {
                    None => "\u{FFFD}",
                    Some(marks) if marks.contains(Punctuation::TAIL) => ",",
                    Some(marks) if marks.contains(Punctuation::DOT) => ".",
                    Some(_) => "",
                })?;
            }
        }
        Ok(())
    }
}
