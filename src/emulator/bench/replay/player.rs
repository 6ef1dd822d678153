//! Drives a capture's edges on the bench, and collects the findings.

use core::time::Duration;
use std::format;
use std::io::BufRead;
use std::string::String;
use std::vec::Vec;

use embedded_hal::digital::PinState::{High, Low};

use super::edges::{Edges, Preview};
use super::findings::Findings;
use super::judge::Judge;
use super::receiver::{Received, Receiver};
use super::{Finding, Start, entry, nibbles};
use crate::Line::{Busy, Reset, Rst, Rxd, Sel};
use crate::emulator::Report;
use crate::emulator::bench::board::CaptureInfo;
use crate::emulator::bench::rig::Rig;
use crate::emulator::bench::transmitter::UartFrame;
use crate::emulator::bench::{Bench, Bus, Edge};
use crate::emulator::log::Log;
use crate::emulator::report_list::ReportList;

const CUT_BYTE: &str = "the capture begins in the middle of a byte, which is skipped";

pub(super) struct Player {
    pub findings: Findings,
    bench: Bench,
    /// The bench's time at the capture's time zero.
    origin: Duration,
    /// Earlier edges belong to a byte that began before the capture did.
    first_byte_at: Duration,
    /// `None` if RXD was not captured.
    receiver: Option<Receiver>,
    judge: Judge,
    /// The module's reports that a reset may still withdraw, and their times.
    reports: ReportList,
    report_times: Vec<Duration>,
    has_heard_a_byte: bool,
}

impl Player {
    pub fn new(bench: Bench, start: Start, edges: &mut Edges<impl BufRead>) -> Self {
        let mut preview = edges.preview();
        let bus = &bench.rig.borrow().board.emulator.profile().bus;
        let serial = bench.jumpers().filter(|_| preview.first_level(Rxd).is_some());
        let mut player = Self {
            findings: Findings::default(),
            origin: bench.now(),
            first_byte_at: Duration::ZERO,
            receiver: serial.map(Receiver::new),
            judge: Judge::new(&preview),
            reports: ReportList::default(),
            report_times: Vec::new(),
            has_heard_a_byte: false,
            bench,
        };
        player.warn_of_lost_pulses(bus, &preview);
        match start {
            Start::PowerOn => player.bench.power_cycle(),
            Start::Running => player.join_running_module(bus, &mut preview),
        }
        for &(line, level) in &preview.levels {
            player.bench.rig.borrow_mut().board.preset(line, level);
        }
        player
    }

    pub fn play(&mut self, Edge { time, line, level }: Edge, sample_period: Duration) {
        self.judge.sample_period = sample_period;
        if time < self.first_byte_at {
            self.bench.rig.borrow_mut().board.preset(line, level);
            return;
        }
        if let Some(frame) = self.receiver.as_mut().and_then(|it| it.read_until(time)) {
            self.deliver(frame);
        }
        match (line, &mut self.receiver) {
            (Rxd, Some(receiver)) => receiver.on_edge(time, level),
            (Busy, _) => self.step(time, |rig| rig.follow_busy(level)),
            _ => self.step(time, |rig| rig.drive(line, level)),
        }
        if matches!((line, level), (Reset, High) | (Rst, Low)) {
            self.findings.push(time, Finding::Reset);
        }
    }

    pub fn finish(&mut self, mut end: Duration) {
        if let Some(frame) = self.receiver.as_mut().and_then(|receiver| receiver.finish(end)) {
            self.deliver(frame);
            end = end.max(frame.arrival);
        }
        self.step(end, |rig| rig.board.emulator.report_list().confirm());
        if self.receiver.as_ref().is_some_and(Receiver::is_in_frame) {
            self.note(end, "the capture ends in the middle of a byte on RXD".into());
        }
        if !self.has_heard_a_byte {
            let advice = "check which channel is on which line";
            self.note(end, format!("no byte reached the module: {advice}"));
        }
        self.findings.end_run();
    }

    fn warn_of_lost_pulses(&mut self, bus: &Bus, preview: &Preview<'_>) {
        // A receiver needs a few samples a bit to find the bit's middle.
        let shortest_pulse = bus.shortest_pulse(|line| preview.first_level(line).is_some());
        let needed = self.receiver.as_ref().map_or(shortest_pulse, |it| it.bit_time() / 3);
        let period = preview.sample_period;
        if period > needed && !preview.edges.is_empty() {
            let risk = "bytes may be missing or wrong through no fault of the host";
            let note =
                format!("samples are {period:?} apart, and this bus needs {needed:?}: {risk}");
            self.note(preview.time, note);
        }
    }

    /// Puts the module in the state that the capture suggests, and skips a partial first byte.
    fn join_running_module(&mut self, bus: &Bus, preview: &mut Preview<'_>) {
        self.bench.rig.borrow_mut().board.skip_start_up();
        let mut skips_to = None;
        match (bus, &self.receiver) {
            (Bus::Parallel(_) | Bus::Uart(_), None) => {}
            (Bus::Parallel(_) | Bus::Uart(_), Some(receiver)) => {
                skips_to = entry::first_start_bit(preview, receiver);
                let is_low = preview.first_level(Rxd) == Some(Low);
                if skips_to.is_some() || is_low {
                    self.note(preview.time, CUT_BYTE.into());
                }
            }
            (Bus::ClockData(limits), _) => {
                let entry = entry::clock_data(preview, limits);
                if entry.has_handshakes {
                    self.bench.rig.borrow_mut().board.emulator.expect_handshakes();
                }
                skips_to = entry.skips_to;
                if skips_to.is_some() {
                    let other = "if those clock pulses are stray instead, the module needs a reset";
                    self.note(preview.time, format!("{CUT_BYTE}; {other}"));
                }
            }
            (Bus::ThreeWire(_), _) => self.join_open_frame(preview),
            (Bus::Hd44780(_), _) => {
                self.join_open_frame(preview);
                skips_to = self.join_nibbles(preview);
            }
        }
        self.first_byte_at = skips_to.unwrap_or_default();
    }

    fn join_open_frame(&mut self, preview: &mut Preview<'_>) {
        match entry::is_open_frame_whole(preview) {
            Some(true) => {
                preview.levels.retain(|&(line, _)| line != Sel);
                preview.edges.push_front(Edge { time: preview.time, line: Sel, level: Low });
            }
            Some(false) => self.note(preview.time, CUT_BYTE.replace("byte", "/SEL frame")),
            None => {}
        }
    }

    /// Returns when the first whole byte begins, if a nibble must be skipped.
    fn join_nibbles(&mut self, preview: &Preview<'_>) -> Option<Duration> {
        let entry = nibbles::four_bit_entry(preview)?;
        self.bench.rig.borrow_mut().assume_four_bits();
        if entry.skips_to.is_some() {
            self.note(preview.time, CUT_BYTE.into());
        }
        if entry.is_a_guess {
            let guess = "nothing shows which nibbles belong together, so the first two are paired";
            self.note(preview.time, guess.into());
        }
        entry.skips_to
    }

    fn deliver(&mut self, frame: Received) {
        let Some(settings) = self.receiver.as_ref().map(|it| it.settings) else { return };
        let start = self.origin + frame.start;
        self.step(frame.arrival, |rig| match frame.byte {
            Some(byte) => rig.receive(UartFrame::captured(byte, settings, start)),
            None => rig.board.emulator.report(Report::Garbled { expected: settings }),
        });
    }

    /// Does `action` at `time`. Meanwhile the module writes to our log and list of reports in place
    /// of its own, so that each entry can be timed and judged.
    fn step(&mut self, time: Duration, action: impl FnOnce(&mut Rig)) {
        let rig = &mut *self.bench.rig.borrow_mut();
        let mut log = Some(Log::default());
        rig.board.capture =
            Some(CaptureInfo { slack: self.judge.slack(), has_busy: self.judge.has_busy });
        rig.board.emulator.swap_records(&mut self.reports, &mut log);
        rig.run_until(self.origin + time);
        action(rig);
        rig.board.emulator.swap_records(&mut self.reports, &mut log);
        rig.board.capture = None;

        self.report_times.resize(self.reports.kept().len(), time);
        let settled = self.reports.take_final();
        for (time, report) in self.report_times.drain(..settled.len()).zip(settled) {
            let (note, finding) = self.judge.classify(report);
            if let Finding::Fault(report) = finding {
                rig.board.emulator.report(report);
            }
            for finding in note.map(Finding::Note).into_iter().chain([finding]) {
                self.findings.push(time, finding);
            }
        }
        let commands = log.unwrap_or_default().take();
        self.has_heard_a_byte |= !commands.is_empty() || !rig.board.emulator.pending().is_empty();
        for command in commands {
            self.findings.push(time, Finding::Command(command));
        }
    }

    fn note(&mut self, time: Duration, text: String) {
        self.findings.push(time, Finding::Note(text));
    }
}
