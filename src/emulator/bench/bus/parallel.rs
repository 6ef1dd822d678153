//! The 8-bit parallel bus, and the UART input that shares its BUSY line.

use core::time::Duration;
use std::vec::Vec;

use embedded_hal::digital::PinState::{self, High, Low};

use super::work::Work;
use super::{Board, HostEdge, Port, UartFrame, Wire, expires};
use crate::emulator::{Report, Rule};
use crate::{Line, UartSettings};

#[derive(Debug)]
pub(in crate::emulator) struct ParallelLimits {
    pub pulse: WritePulse,
    pub cycle: WriteCycle,
    pub pulse_width: Duration,
    pub data_setup: Duration,
    pub data_hold: Duration,
    /// Both set-up and hold of /SEL, on a module that has the line.
    pub select_margin: Option<Duration>,
    pub busy_delay: Duration,
    pub busy_recovery: Duration,
    pub serial: Option<SerialInput>,
}

/// The level of WR during a write. Either way, data is read as WR rises and the module starts
/// work as the pulse ends.
#[derive(Clone, Copy, Debug)]
pub(in crate::emulator) enum WritePulse {
    Low,
    High,
}

/// The edges from which a datasheet measures the timings of a write.
#[derive(Clone, Copy, Debug)]
pub(in crate::emulator) enum WriteCycle {
    /// /SEL's set-up time and the recovery time after BUSY end at the rise of WR. The execution
    /// time includes the delay before BUSY rises.
    AroundLatch,
    /// /SEL's set-up time ends at the start of the pulse. The recovery time ends there too, or at
    /// the fall of /SEL. The execution time begins as BUSY rises.
    AroundPulse,
}

#[derive(Debug)]
pub(in crate::emulator) struct SerialInput {
    pub factory: UartSettings,
    pub busy: SerialBusy,
}

/// How a module treats its UART while it works on a byte.
#[derive(Clone, Copy, Debug)]
pub(in crate::emulator) enum SerialBusy {
    /// BUSY stays low. The next byte may start during execution, but must end after it.
    StaysLow,
    /// BUSY is high, and no start bit may come until it has fallen.
    ForbidsStartBit,
    /// As `StaysLow`, but BUSY is high during execution, from this long after the byte arrives.
    RisesLate { quick: Duration, flickerless: Duration },
}

#[derive(Debug)]
pub(super) struct Parallel {
    limits: &'static ParallelLimits,
    /// From the rise of WR to the end of the pulse: the byte that was read, or why it is lost.
    strobed: Option<Result<u8, Report>>,
    pulse_ended_at: Option<Duration>,
    work: Work,
    /// Since when BUSY has been high in the capture that is being played.
    captured_busy_since: Option<Duration>,
    busy_rises_at: Option<Duration>,
    busy_falls_at: Option<Duration>,
}

impl Parallel {
    pub fn new(limits: &'static ParallelLimits) -> Self {
        Self {
            limits,
            strobed: None,
            pulse_ended_at: None,
            work: Work::default(),
            captured_busy_since: None,
            busy_rises_at: None,
            busy_falls_at: None,
        }
    }

    fn idle_level(&self) -> PinState {
        match self.limits.pulse {
            WritePulse::Low => High,
            WritePulse::High => Low,
        }
    }

    /// Accepts `byte`, unless the module was starting up at `began_at` or still busy at `idle_by`.
    fn admit(
        &self,
        board: &Board,
        byte: u8,
        began_at: Duration,
        idle_by: Duration,
    ) -> Result<u8, Report> {
        match board.too_early(began_at) {
            Some(report) => Err(report),
            None if self.is_working(board, idle_by) => Err(Report::Overrun { byte }),
            None => Ok(byte),
        }
    }

    fn is_working(&self, board: &Board, time: Duration) -> bool {
        let was_busy = self.captured_busy_since.is_some_and(|since| since < time);
        board.capture.is_some() && was_busy || self.work.is_unfinished(board, time)
    }

    fn read_bus(&mut self, board: &mut Board, fell_at: Option<Duration>) {
        let lead = match (self.limits.cycle, fell_at) {
            (WriteCycle::AroundPulse, Some(fell_at)) => board.now - fell_at,
            _ => Duration::ZERO,
        };
        if let Some(margin) = self.limits.select_margin {
            if board.level(Line::Sel) == High {
                return;
            }
            board.require(Rule::SelectSetup, Line::Sel, margin + lead, board.changed_at(Line::Sel));
        }
        let mut byte = 0;
        for (bit, line) in Line::DATA_BUS.into_iter().enumerate() {
            board.require(Rule::DataSetup, line, self.limits.data_setup, board.changed_at(line));
            byte |= u8::from(board.level(line) == High) << bit;
        }
        if board.capture.is_some_and(|capture| !capture.has_busy) {
            self.work.tolerate_early_byte(board, Line::Wr, board.now);
        }
        let admitted = self.admit(board, byte, board.now, board.now);
        if admitted.is_ok() {
            self.check_recovery(board, lead);
        }
        self.strobed = Some(admitted);
    }

    /// Checks the recovery time after BUSY. `lead` is the part of the pulse to leave out of it.
    fn check_recovery(&self, board: &mut Board, lead: Duration) {
        let Some(end) = self.work.until else { return };
        // A /SEL that fell before the execution ended is treated as tied low.
        let (line, lead) = match (self.limits.cycle, board.changed_at(Line::Sel)) {
            (WriteCycle::AroundPulse, Some(fell_at)) if fell_at >= end => {
                (Line::Sel, board.now - fell_at)
            }
            _ => (Line::Wr, lead),
        };
        board.require(Rule::BusyRecovery, line, self.limits.busy_recovery, Some(end + lead));
    }

    fn end_pulse(&mut self, board: &mut Board, began_at: Option<Duration>) {
        let Some(admitted) = self.strobed.take() else { return };
        board.require(Rule::WritePulse, Line::Wr, self.limits.pulse_width, began_at);
        self.pulse_ended_at = Some(board.now);
        self.work_on(board, admitted, Some(self.limits.busy_delay));
    }

    /// Executes an admitted byte, or reports a lost one. BUSY rises after `busy_delay`, or with
    /// `None` stays low.
    fn work_on(
        &mut self,
        board: &mut Board,
        admitted: Result<u8, Report>,
        busy_delay: Option<Duration>,
    ) {
        match admitted {
            Err(report) => board.emulator.report(report),
            Ok(byte) => {
                let lead = match self.limits.cycle {
                    WriteCycle::AroundLatch => Duration::ZERO,
                    WriteCycle::AroundPulse => busy_delay.unwrap_or_default(),
                };
                let until = Some(board.now + lead + board.latch(byte));
                self.work = Work { from: board.now, until };
                self.busy_rises_at = busy_delay.map(|delay| board.now + delay);
                self.busy_falls_at = until;
            }
        }
    }
}

impl Port for Parallel {
    fn wires(&self) -> Vec<Wire> {
        let mut wires = Vec::from(Line::DATA_BUS.map(|line| Wire::to_module(line, Low)));
        wires.push(Wire::to_module(Line::Wr, self.idle_level()));
        wires.extend(self.limits.select_margin.map(|_| Wire::tied_low(Line::Sel)));
        wires.push(Wire::to_host(Line::Busy));
        wires
    }

    fn on_edge(&mut self, board: &mut Board, HostEdge { line, level, previous }: HostEdge) {
        match line {
            Line::Wr => {
                if level == High {
                    self.read_bus(board, previous);
                }
                if level == self.idle_level() {
                    self.end_pulse(board, previous);
                }
            }
            Line::Sel => {
                if let (High, Some(margin)) = (level, self.limits.select_margin) {
                    board.require(Rule::SelectHold, line, margin, self.pulse_ended_at);
                }
            }
            _ => {
                // Data that changes inside a high pulse has had no hold time at all.
                let since = self.strobed.map(|_| board.now).or(self.pulse_ended_at);
                board.require(Rule::DataHold, line, self.limits.data_hold, since);
            }
        }
    }

    fn on_uart_frame(&mut self, board: &mut Board, frame: UartFrame) {
        let Some(serial) = &self.limits.serial else { return };
        let (idle_by, busy_delay) = match serial.busy {
            SerialBusy::StaysLow => (board.now, None),
            SerialBusy::ForbidsStartBit => (frame.start, Some(Duration::ZERO)),
            SerialBusy::RisesLate { quick, flickerless } => {
                let is_slow = board.emulator.modes().flickerless;
                (board.now, Some(if is_slow { flickerless } else { quick }))
            }
        };
        if board.capture.is_some_and(|capture| !capture.has_busy || busy_delay.is_none()) {
            self.work.tolerate_early_byte(board, Line::Rxd, idle_by);
        }
        let admitted = match board.misframed(&frame) {
            Some(report) => Err(report),
            None => self.admit(board, frame.byte, frame.start, idle_by),
        };
        self.work_on(board, admitted, busy_delay);
    }

    fn on_captured_busy(&mut self, board: &mut Board, level: PinState) {
        self.captured_busy_since = (level == High).then_some(board.now);
        if level == Low {
            self.work.until = Some(board.now);
            (self.busy_rises_at, self.busy_falls_at) = (None, None);
        }
        board.module_drives(Line::Busy, level);
    }

    fn restart(&mut self, board: &mut Board) {
        *self = Self::new(self.limits);
        board.emulator.power_cycle();
        board.module_drives(Line::Busy, Low);
    }

    fn next_event(&self) -> Option<Duration> {
        self.busy_rises_at.or(self.busy_falls_at)
    }

    fn catch_up(&mut self, board: &mut Board) {
        if expires(&mut self.busy_rises_at, board.now) {
            board.module_drives(Line::Busy, High);
        }
        if expires(&mut self.busy_falls_at, board.now) {
            board.module_drives(Line::Busy, Low);
        }
    }
}
