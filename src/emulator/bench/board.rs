//! The state that all buses share: the virtual clock, the wires and the emulated module.

use core::time::Duration;
use std::vec::Vec;

use embedded_hal::digital::PinState::{self, High, Low};

use super::recorder::{Edge, Recorder};
use super::transmitter::UartFrame;
use crate::emulator::{Emulator, Report, Rule};
use crate::{Line, UartSettings};

/// One connection. It is low if either end drives it low.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wire {
    pub line: Line,
    host: HostEnd,
    module: PinState,
    changed_at: Option<Duration>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum HostEnd {
    Driving(PinState),
    TiedLow,
    /// Not wired to the host, and held at this level by a resistor or a link.
    Open(PinState),
    Listening,
}

impl Wire {
    pub fn to_module(line: Line, idle: PinState) -> Self {
        Self { line, host: HostEnd::Driving(idle), module: High, changed_at: None }
    }

    /// A wire that is low until the host takes its pin, and then idles high.
    pub fn tied_low(line: Line) -> Self {
        Self { host: HostEnd::TiedLow, ..Self::to_module(line, Low) }
    }

    /// A line that the host may leave out. It has its `idle` level before and after it is taken.
    pub fn open(line: Line, idle: PinState) -> Self {
        Self { host: HostEnd::Open(idle), ..Self::to_module(line, idle) }
    }

    /// RXD, which belongs to the host's UART and not to a pin.
    pub fn of_uart() -> Self {
        Self { host: HostEnd::Listening, ..Self::to_module(Line::Rxd, High) }
    }

    pub fn to_host(line: Line) -> Self {
        Self { line, host: HostEnd::Listening, module: Low, changed_at: None }
    }

    pub fn is_open(&self) -> bool {
        matches!(self.host, HostEnd::Open(_))
    }

    pub fn level(&self) -> PinState {
        match self.host {
            HostEnd::Driving(Low) | HostEnd::Open(Low) | HostEnd::TiedLow => Low,
            HostEnd::Driving(High) | HostEnd::Open(High) | HostEnd::Listening => self.module,
        }
    }
}

/// The limits of the capture being replayed, which then supplies the module's outputs.
#[derive(Clone, Copy, Debug)]
pub(super) struct CaptureInfo {
    /// How much longer a time may be than the capture shows. Input early by less is not lost.
    pub slack: Duration,
    pub has_busy: bool,
}

#[derive(Debug)]
pub(super) struct Board {
    pub now: Duration,
    pub emulator: Emulator,
    pub wires: Vec<Wire>,
    pub recorder: Recorder,
    /// The UART settings that the module expects. `None` if it has no serial input.
    pub jumpers: Option<UartSettings>,
    /// When the module was last powered on or released from reset. `None` means long ago.
    pub started_at: Option<Duration>,
    /// `None` unless a capture is being played.
    pub capture: Option<CaptureInfo>,
}

impl Board {
    pub fn new(emulator: Emulator, wires: Vec<Wire>) -> Self {
        let (now, recorder) = (Duration::ZERO, Recorder::default());
        let jumpers = emulator.profile().bus.factory_settings();
        Self { now, emulator, wires, recorder, jumpers, started_at: Some(now), capture: None }
    }

    pub fn level(&self, line: Line) -> PinState {
        self.wire(line).map_or(Low, Wire::level)
    }

    pub fn changed_at(&self, line: Line) -> Option<Duration> {
        self.wire(line)?.changed_at
    }

    /// Hands a line that was open or tied low over to the host, which starts a tied one high.
    pub fn connect(&mut self, line: Line) {
        let Some(wire) = self.wires.iter_mut().find(|wire| wire.line == line) else { return };
        match wire.host {
            HostEnd::Driving(_) | HostEnd::Listening => return,
            HostEnd::Open(idle) => return wire.host = HostEnd::Driving(idle),
            HostEnd::TiedLow => wire.host = HostEnd::Driving(High),
        }
        let edge = Edge { time: self.now, line, level: High };
        // At time zero this only sets the initial level, so it is not recorded as an edge. An open
        // VCD trace has already written the low level, and must still be corrected.
        if self.now.is_zero() {
            self.recorder.tell_probes(edge);
        } else {
            self.recorder.note_edge(edge);
        }
    }

    /// Sets the host's end of `line` as if it had always had `level`, so the module sees no edge.
    pub fn preset(&mut self, line: Line, level: PinState) {
        self.connect(line);
        self.host_drives(line, level);
        if let Some(wire) = self.wires.iter_mut().find(|wire| wire.line == line) {
            wire.changed_at = None;
        }
    }

    /// Treats the module as one that was switched on and set up long ago.
    pub fn skip_start_up(&mut self) {
        self.started_at = None;
        self.emulator.assume_set_up();
    }

    pub fn slack(&self) -> Duration {
        self.capture.map_or(Duration::ZERO, |capture| capture.slack)
    }

    /// Sets the host's end of `line`. Returns the edge, if the wire's level changed.
    pub fn host_drives(&mut self, line: Line, level: PinState) -> Option<HostEdge> {
        let previous = self.changed_at(line);
        let moved = self.change(line, |wire| {
            if let HostEnd::Driving(driven) = &mut wire.host {
                *driven = level;
            }
        });
        moved.then_some(HostEdge { line, level, previous })
    }

    pub fn module_drives(&mut self, line: Line, level: PinState) {
        self.change(line, |wire| wire.module = level);
    }

    /// Reports `rule` if less than `required` has passed since the time `since`. With `None`
    /// there was no earlier event, and nothing is checked.
    pub fn require(&mut self, rule: Rule, line: Line, required: Duration, since: Option<Duration>) {
        let Some(actual) = since.map(|since| self.now.saturating_sub(since)) else { return };
        if actual < required {
            self.emulator.report(Report::Timing { rule, line, required, actual });
        }
    }

    /// The report for input that began at `time`, if the module had not started up by then.
    pub fn too_early(&self, time: Duration) -> Option<Report> {
        let required = self.emulator.profile().start_up_time;
        let actual = time.saturating_sub(self.started_at?);
        (actual + self.slack() < required).then_some(Report::NotReady { required, actual })
    }

    /// The report for input now, if the module is starting up or its `reset` line is `active`.
    pub fn not_ready(&self, reset: Line, active: PinState) -> Option<Report> {
        if self.wire(reset).is_some_and(|wire| wire.level() == active) {
            let required = self.emulator.profile().start_up_time;
            return Some(Report::NotReady { required, actual: Duration::ZERO });
        }
        self.too_early(self.now)
    }

    /// The report for `frame`, if its speed or parity is not the module's.
    pub fn misframed(&self, frame: &UartFrame) -> Option<Report> {
        let expected = self.jumpers.filter(|&expected| expected != frame.settings)?;
        Some(Report::Framing { sent: frame.settings, expected })
    }

    /// Passes a byte to the module, and returns its execution time.
    pub fn latch(&mut self, byte: u8) -> Duration {
        self.recorder.note_byte(byte);
        self.emulator.accept(byte)
    }

    pub fn end_frame(&mut self) {
        self.recorder.end_frame();
        self.emulator.end_frame();
    }

    fn wire(&self, line: Line) -> Option<&Wire> {
        self.wires.iter().find(|wire| wire.line == line)
    }

    fn change(&mut self, line: Line, alter: impl FnOnce(&mut Wire)) -> bool {
        let Some(wire) = self.wires.iter_mut().find(|wire| wire.line == line) else { return false };
        let before = wire.level();
        alter(wire);
        let level = wire.level();
        if level != before {
            wire.changed_at = Some(self.now);
            self.recorder.note_edge(Edge { time: self.now, line, level });
        }
        level != before
    }
}

/// An edge that the host has just made.
#[derive(Clone, Copy, Debug)]
pub(super) struct HostEdge {
    pub line: Line,
    pub level: PinState,
    /// When the same line last changed before this edge.
    pub previous: Option<Duration>,
}
