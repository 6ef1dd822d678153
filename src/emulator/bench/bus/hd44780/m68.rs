//! The M68 bus: RS, R/W and E, with eight data lines or the upper four.

use core::time::Duration;

use embedded_hal::digital::PinState::{self, High, Low};

use super::registers::{Access, Registers};
use super::{Board, HostEdge};
use crate::Line::{self, D7, E, Rs, Rw};
use crate::emulator::{Report, Rule, Unknowns};

const FUNCTION_SET: core::ops::RangeInclusive<u8> = 0x20..=0x3F;
const EIGHT_BITS: u8 = 0x10;

#[derive(Debug)]
pub(super) struct M68Limits {
    pub cycle: Duration,
    /// The level to which E goes at the edges between which the datasheet measures a cycle.
    pub cycle_edge: PinState,
    pub high: Duration,
    pub low: Duration,
    pub address_setup: Duration,
    pub address_hold: Duration,
    pub data_setup: Duration,
    pub data_hold: Duration,
    /// The waits after the first Function Sets since power-on.
    pub first_waits: &'static [Duration],
}

/// What one fall of E has latched.
#[derive(Clone, Copy, Debug)]
struct Strobe {
    access: Access,
    value: u8,
    time: Duration,
}

#[derive(Clone, Copy, Debug)]
enum Phase {
    WholeByte,
    FirstNibble,
    SecondNibble { first: Strobe },
}

#[derive(Debug)]
pub(super) struct M68 {
    limits: &'static M68Limits,
    phase: Phase,
    cycle_began_at: Option<Duration>,
    /// The last fall of E that latched data, and the lines that it read.
    written: Option<(Duration, &'static [Line])>,
    function_sets: usize,
    /// One of the first waits, if the last strobe has started it.
    wait: Option<Duration>,
}

impl M68 {
    pub fn new(limits: &'static M68Limits) -> Self {
        let phase = Phase::WholeByte;
        Self { limits, phase, cycle_began_at: None, written: None, function_sets: 0, wait: None }
    }

    pub fn assume_four_bits(&mut self) {
        self.phase = Phase::FirstNibble;
    }

    pub fn on_edge(&mut self, board: &mut Board, registers: &mut Registers, edge: HostEdge) {
        let (limits, HostEdge { line, level, previous }) = (self.limits, edge);
        match line {
            E => {
                if level == limits.cycle_edge {
                    let began_at = self.cycle_began_at.replace(board.now);
                    board.require(Rule::ClockPeriod, E, limits.cycle, began_at);
                }
                match level {
                    High => self.enable_rises(board, registers, previous),
                    Low => self.enable_falls(board, registers, previous),
                }
            }
            Rs | Rw => match (board.level(E), board.changed_at(E)) {
                // If E has been high since power-on, the host is only setting up its pins.
                (High, None) => {}
                (High, Some(_)) => board.emulator.report(Report::ChangedInPulse { line }),
                (Low, fell_at) => {
                    board.require(Rule::AddressHold, line, limits.address_hold, fell_at)
                }
            },
            _ => {
                let since = self.written.filter(|(_, lines)| lines.contains(&line));
                board.require(Rule::DataHold, line, limits.data_hold, since.map(|(at, _)| at));
            }
        }
    }

    fn enable_rises(
        &mut self,
        board: &mut Board,
        registers: &Registers,
        fell_at: Option<Duration>,
    ) {
        board.require(Rule::ClockLow, E, self.limits.low, fell_at);
        for line in [Rs, Rw] {
            let changed_at = board.changed_at(line);
            board.require(Rule::AddressSetup, line, self.limits.address_setup, changed_at);
        }
        if let Some(wait) = self.wait.take() {
            board.require(Rule::ByteGap, E, wait, fell_at);
        }
        let has_bit_7 = !matches!(self.phase, Phase::SecondNibble { .. });
        if Access::from_lines(board) == Access::ReadStatus && has_bit_7 {
            board.module_drives(D7, registers.busy_flag(board));
        }
    }

    fn enable_falls(
        &mut self,
        board: &mut Board,
        registers: &mut Registers,
        rose_at: Option<Duration>,
    ) {
        board.require(Rule::ClockHigh, E, self.limits.high, rose_at);
        board.module_drives(D7, High);
        if let Some(report) = board.too_early(board.now) {
            return board.emulator.report(report);
        }
        let strobe = self.read_lines(board);
        let Some(Strobe { access, value, time }) = self.assemble(board, strobe) else { return };
        let is_taken = registers.access(board, (access, value), E, time);
        if is_taken && access == Access::WriteInstruction && FUNCTION_SET.contains(&value) {
            self.phase =
                if value & EIGHT_BITS == 0 { Phase::FirstNibble } else { Phase::WholeByte };
            self.wait =
                board.started_at.and(self.limits.first_waits.get(self.function_sets).copied());
            self.function_sets = self.function_sets.saturating_add(1);
        }
    }

    fn read_lines(&mut self, board: &mut Board) -> Strobe {
        let access = Access::from_lines(board);
        let lines = match self.phase {
            _ if !access.is_write() => &[],
            Phase::WholeByte => &Line::DATA_BUS[..],
            Phase::FirstNibble | Phase::SecondNibble { .. } => &Line::NIBBLE_BUS[..],
        };
        self.written = Some((board.now, lines));
        let mut value = 0;
        for &line in lines.iter().rev() {
            board.require(Rule::DataSetup, line, self.limits.data_setup, board.changed_at(line));
            value = value << 1 | u8::from(board.level(line) == High);
        }
        Strobe { access, value, time: board.now }
    }

    /// The byte that `strobe` completes, with the time of its first part.
    fn assemble(&mut self, board: &mut Board, strobe: Strobe) -> Option<Strobe> {
        match self.phase {
            Phase::WholeByte => Some(strobe),
            Phase::FirstNibble => {
                self.phase = Phase::SecondNibble { first: strobe };
                None
            }
            Phase::SecondNibble { first } => {
                self.phase = Phase::FirstNibble;
                if first.access != strobe.access {
                    board.emulator.report(Report::MixedNibbles);
                }
                let access = match board.emulator.unknowns() {
                    Unknowns::Likely => strobe.access,
                    Unknowns::Contrary => first.access,
                };
                Some(Strobe { access, value: first.value << 4 | strobe.value, time: first.time })
            }
        }
    }
}
