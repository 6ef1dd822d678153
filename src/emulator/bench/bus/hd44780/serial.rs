//! The serial form: a start byte and one more in each strobe, most significant bit first.

use core::time::Duration;

use embedded_hal::digital::PinState::{High, Low};

use super::registers::{Access, Registers};
use super::{Board, HostEdge, ThreeWireLimits};
use crate::Line::{Sclk, Sdata};
use crate::emulator::Report;
use crate::emulator::bench::bus::shifter::{Shifted, Shifter};

const START_CLOCKS: u32 = 8;
const ALL_CLOCKS: u32 = 16;
/// tWAIT, between the start byte of a read and the module's answer. All three sheets have it.
const READ_WAIT: Duration = Duration::from_micros(1);

#[derive(Debug)]
pub(super) struct Serial {
    shifter: Shifter,
    strobe: Strobe,
}

#[derive(Clone, Copy, Debug, Default)]
struct Strobe {
    clocks: u32,
    /// The first 16 bits at most, with the latest at the right.
    bits: u16,
    first_bit_at: Duration,
}

impl Strobe {
    /// The start byte, at the moment when it is complete.
    fn just_started(self) -> Option<Access> {
        Access::from_start_byte(self.bits as u8).filter(|_| self.clocks == START_CLOCKS)
    }

    /// An SPI host may send a lone 00h to bring its clock to the idle level, which can add a rise.
    fn is_empty(self) -> bool {
        self.clocks == 0 || matches!((self.clocks, self.bits as u8), (8 | 9, 0))
    }
}

impl Serial {
    pub fn new(limits: &'static ThreeWireLimits) -> Self {
        Self { shifter: Shifter::new(limits), strobe: Strobe::default() }
    }

    pub fn on_edge(&mut self, board: &mut Board, registers: &mut Registers, edge: HostEdge) {
        match self.shifter.on_edge(board, edge) {
            Some(Shifted::Bit(level)) => self.take_bit(board, level == High),
            Some(Shifted::FrameEnd) => self.end_strobe(board, registers),
            None if edge.line == Sclk => {
                let is_asked = self.strobe.just_started() == Some(Access::ReadStatus);
                let answer = if is_asked { registers.busy_flag(board) } else { High };
                board.module_drives(Sdata, answer);
            }
            Some(Shifted::FrameStart) | None => {}
        }
    }

    fn take_bit(&mut self, board: &Board, bit: bool) {
        let strobe = &mut self.strobe;
        if strobe.clocks == 0 {
            strobe.first_bit_at = board.now;
        }
        if strobe.clocks < ALL_CLOCKS {
            strobe.bits = strobe.bits << 1 | u16::from(bit);
        }
        strobe.clocks = strobe.clocks.saturating_add(1);
        if strobe.just_started().is_some_and(|access| !access.is_write()) {
            self.shifter.require_gap(READ_WAIT);
            self.shifter.turn_around();
        }
    }

    /// Futaba's section 3-2: a cycle counts only once /STB has risen.
    fn end_strobe(&mut self, board: &mut Board, registers: &mut Registers) {
        board.module_drives(Sdata, High);
        let strobe @ Strobe { clocks, bits, first_bit_at } = core::mem::take(&mut self.strobe);
        if clocks != ALL_CLOCKS && !strobe.is_empty() {
            board.emulator.report(Report::StrobeLength { clocks });
        }
        if clocks < ALL_CLOCKS {
            return;
        }
        if board.level(Sclk) == Low {
            board.emulator.report(Report::ClockIdlesLow);
        }
        let [start, byte] = bits.to_be_bytes();
        match Access::from_start_byte(start) {
            Some(access) => _ = registers.access(board, (access, byte), Sclk, first_bit_at),
            None => board.emulator.report(Report::BadStartByte { byte: start }),
        }
    }
}
