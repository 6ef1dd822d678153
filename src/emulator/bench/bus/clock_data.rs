//! The clock-and-data bus, with and without handshakes.

use core::time::Duration;
use std::vec::Vec;

use embedded_hal::digital::PinState::{High, Low};

use super::{Board, HostEdge, Port, Wire, expires};
use crate::IoMode;
use crate::Line::{Clk, Data, Reset};
use crate::emulator::{Report, Rule, Unknowns};

#[derive(Debug)]
pub(in crate::emulator) struct ClockDataLimits {
    pub period: Duration,
    pub pulse_width: Duration,
    pub data_setup: Duration,
    pub data_hold: Duration,
    /// The least time that CLK stays high after a byte, or after its closing handshake.
    pub byte_gap: Duration,
    /// In mode 1, from the falling edge that latches bit 0 to the next byte's first one.
    pub byte_spacing: Duration,
    pub handshake_hold: Duration,
    pub handshake_gap: Duration,
    pub reset_pulse: Duration,
    pub slowest: HandshakePace,
    pub fastest: HandshakePace,
}

/// How long the module takes to pull DATA after CLK falls, and to let it go after CLK rises.
#[derive(Clone, Copy, Debug)]
pub(in crate::emulator) struct HandshakePace {
    pub answer: Duration,
    pub release: Duration,
}

/// What the next fall of CLK means. Only a reset restarts the count of bits, so one stray edge
/// shifts every later byte by a bit.
#[derive(Clone, Copy, Debug)]
enum Next {
    NewByte,
    Bit { mode: IoMode, taken: u8, value: u8 },
    ClosingHandshake,
}

/// What the last fall of CLK was.
#[derive(Clone, Copy, Debug)]
enum Fall {
    Bit { at: Duration },
    Handshake { at: Duration },
}

#[derive(Debug)]
pub(super) struct ClockData {
    limits: &'static ClockDataLimits,
    next: Next,
    last_fall: Option<Fall>,
    /// When CLK last rose or, after a handshake, when the module released DATA.
    quiet_from: Option<Duration>,
    /// When the last byte was taken, and how long the host must wait after it.
    pause: Option<(Duration, Duration)>,
    /// When the module will pull DATA low to answer a handshake.
    pulls_at: Option<Duration>,
    /// When the module will release DATA to end a handshake.
    releases_at: Option<Duration>,
    /// When the module will finish starting up, and latch a bit because CLK is still low.
    finds_clock_low_at: Option<Duration>,
}

impl ClockData {
    pub fn new(limits: &'static ClockDataLimits) -> Self {
        Self {
            limits,
            next: Next::NewByte,
            last_fall: None,
            quiet_from: None,
            pause: None,
            pulls_at: None,
            releases_at: None,
            finds_clock_low_at: None,
        }
    }

    fn pace(&self, board: &Board) -> HandshakePace {
        match board.emulator.unknowns() {
            Unknowns::Likely => self.limits.slowest,
            Unknowns::Contrary => self.limits.fastest,
        }
    }

    fn bit_taken_at(&self) -> Option<Duration> {
        match self.last_fall {
            Some(Fall::Bit { at }) => Some(at),
            _ => None,
        }
    }

    fn clock_falls(&mut self, board: &mut Board, rose_at: Option<Duration>) {
        // A host often makes one stray pulse while it configures its pins, and then resets the
        // module. So reports about a byte's first pulse are withdrawn if RESET comes next.
        match self.next {
            Next::NewByte => board.emulator.report_list().begin_provisional(),
            _ => board.emulator.report_list().confirm(),
        }
        if let Some(report) = board.not_ready(Reset, High) {
            board.emulator.report(report);
            return;
        }
        board.require(Rule::ClockHigh, Clk, self.limits.pulse_width, rose_at);
        board.require(Rule::ClockPeriod, Clk, self.limits.period, self.bit_taken_at());
        match self.next {
            Next::NewByte => self.begin_byte(board),
            Next::Bit { mode, taken, value } => {
                if taken == 0 {
                    let gap = self.limits.handshake_gap;
                    board.require(Rule::HandshakeGap, Clk, gap, self.quiet_from);
                }
                self.take_bit(board, mode, taken, value);
            }
            Next::ClosingHandshake => self.begin_handshake(board, Next::NewByte),
        }
    }

    /// The I/O mode is read once a byte, here. So a byte that changes it ends in the old mode.
    fn begin_byte(&mut self, board: &mut Board) {
        board.require(Rule::ByteGap, Clk, self.limits.byte_gap, self.quiet_from);
        board.require(Rule::ByteGap, Clk, self.limits.byte_spacing, self.bit_taken_at());
        if let Some((since, length)) = self.pause.take() {
            board.require(Rule::IoModeChange, Clk, length, Some(since));
        }
        match board.emulator.modes().io_mode {
            mode @ IoMode::OneWay => self.take_bit(board, mode, 0, 0),
            mode @ IoMode::Handshake => {
                self.begin_handshake(board, Next::Bit { mode, taken: 0, value: 0 });
            }
        }
    }

    fn take_bit(&mut self, board: &mut Board, mode: IoMode, taken: u8, value: u8) {
        board.require(Rule::DataSetup, Data, self.limits.data_setup, board.changed_at(Data));
        self.last_fall = Some(Fall::Bit { at: board.now });
        let (taken, value) = (taken + 1, value << 1 | u8::from(board.level(Data) == High));
        if taken < 8 {
            self.next = Next::Bit { mode, taken, value };
            return;
        }
        let pause = board.latch(value);
        // The datasheets ask for the pause only "if the I/O mode is changed".
        let is_due = board.emulator.modes().io_mode != mode
            || board.emulator.unknowns() == Unknowns::Contrary;
        self.pause = is_due.then_some((board.now, pause));
        self.next = match mode {
            IoMode::OneWay => Next::NewByte,
            IoMode::Handshake => Next::ClosingHandshake,
        };
    }

    fn begin_handshake(&mut self, board: &Board, then: Next) {
        self.last_fall = Some(Fall::Handshake { at: board.now });
        self.pulls_at = board.capture.is_none().then(|| board.now + self.pace(board).answer);
        self.next = then;
    }

    fn clock_rises(&mut self, board: &mut Board) {
        self.finds_clock_low_at = None;
        match self.last_fall {
            None => {}
            Some(Fall::Bit { at }) => {
                board.require(Rule::ClockLow, Clk, self.limits.pulse_width, Some(at));
                self.quiet_from = Some(board.now);
            }
            Some(Fall::Handshake { at }) if board.capture.is_some() => {
                self.end_captured_handshake(board, at);
            }
            Some(Fall::Handshake { at }) => self.end_handshake(board, at),
        }
    }

    fn end_handshake(&mut self, board: &mut Board, began_at: Duration) {
        let HandshakePace { answer, release } = self.pace(board);
        if self.pulls_at.take().is_some() {
            board.require(Rule::HandshakeAnswer, Clk, answer, Some(began_at));
            self.quiet_from = Some(board.now);
        } else {
            let answered_at = Some(began_at + answer);
            board.require(Rule::HandshakeHold, Clk, self.limits.handshake_hold, answered_at);
            self.releases_at = Some(board.now + release);
            self.quiet_from = self.releases_at;
        }
    }

    /// In a capture, DATA shows when the module answered, unless the host was holding it low too.
    fn end_captured_handshake(&mut self, board: &mut Board, began_at: Duration) {
        let ClockDataLimits { slowest, fastest, handshake_hold, .. } = *self.limits;
        if board.level(Data) == High {
            board.require(Rule::HandshakeAnswer, Clk, slowest.answer, Some(began_at));
            self.quiet_from = Some(board.now);
        } else {
            let seen_at = board.changed_at(Data).filter(|&time| time > began_at);
            let answered_at = seen_at.unwrap_or(began_at + fastest.answer);
            board.require(Rule::HandshakeHold, Clk, handshake_hold, Some(answered_at));
            self.quiet_from = Some(board.now + fastest.release);
        }
    }

    /// Whether a rise of DATA in a capture is the module releasing it at the end of a handshake.
    fn is_captured_release(&self, board: &Board) -> bool {
        let latest = self.limits.slowest.release + board.slack();
        board.capture.is_some()
            && matches!(self.last_fall, Some(Fall::Handshake { .. }))
            && board.level(Clk) == High
            && board.changed_at(Clk).is_some_and(|rose_at| board.now <= rose_at + latest)
    }

    fn end_reset(&mut self, board: &mut Board, began_at: Option<Duration>) {
        board.emulator.report_list().confirm();
        board.require(Rule::ResetPulse, Reset, self.limits.reset_pulse, began_at);
        board.started_at = Some(board.now);
        if board.level(Clk) == Low {
            board.emulator.report(Report::ClockLowAtReset);
            // A published driver does this, and its bytes line up only if the low counts as a bit.
            if board.emulator.unknowns() == Unknowns::Likely {
                self.finds_clock_low_at = Some(board.now + board.emulator.profile().start_up_time);
            }
        }
    }
}

impl Port for ClockData {
    fn wires(&self) -> Vec<Wire> {
        [(Clk, High), (Data, High), (Reset, Low)]
            .map(|(line, idle)| Wire::to_module(line, idle))
            .into()
    }

    fn on_edge(&mut self, board: &mut Board, HostEdge { line, level, previous }: HostEdge) {
        match (line, level) {
            (Clk, Low) => self.clock_falls(board, previous),
            (Clk, High) => self.clock_rises(board),
            (Reset, High) => {
                board.emulator.report_list().withdraw();
                self.restart(board);
            }
            (Reset, Low) => self.end_reset(board, previous),
            (Data, High) if self.is_captured_release(board) => self.quiet_from = Some(board.now),
            _ => board.require(Rule::DataHold, line, self.limits.data_hold, self.bit_taken_at()),
        }
    }

    fn restart(&mut self, board: &mut Board) {
        *self = Self::new(self.limits);
        board.emulator.power_cycle();
        board.module_drives(Data, High);
    }

    fn next_event(&self) -> Option<Duration> {
        [self.releases_at, self.pulls_at, self.finds_clock_low_at].into_iter().flatten().min()
    }

    fn catch_up(&mut self, board: &mut Board) {
        if expires(&mut self.releases_at, board.now) {
            board.module_drives(Data, High);
        }
        if expires(&mut self.pulls_at, board.now) {
            board.module_drives(Data, Low);
        }
        if expires(&mut self.finds_clock_low_at, board.now) {
            self.begin_byte(board);
        }
    }
}
