//! Whole reads and writes, which either bus hands to the controller in the serial form's bytes.

use core::time::Duration;

use embedded_hal::digital::PinState::{self, High, Low};

use crate::Line;
use crate::emulator::Report;
use crate::emulator::bench::board::Board;
use crate::emulator::bench::bus::work::Work;

/// What RS and R/W select. The values are the start bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Access {
    WriteInstruction = 0xF8,
    WriteData = 0xFA,
    ReadStatus = 0xFC,
    ReadData = 0xFE,
}

impl Access {
    pub fn from_lines(board: &Board) -> Self {
        match (board.level(Line::Rw), board.level(Line::Rs)) {
            (Low, Low) => Self::WriteInstruction,
            (Low, High) => Self::WriteData,
            (High, Low) => Self::ReadStatus,
            (High, High) => Self::ReadData,
        }
    }

    pub fn from_start_byte(byte: u8) -> Option<Self> {
        let all = [Self::WriteInstruction, Self::WriteData, Self::ReadStatus, Self::ReadData];
        all.into_iter().find(|&access| access as u8 == byte)
    }

    pub fn is_write(self) -> bool {
        matches!(self, Self::WriteInstruction | Self::WriteData)
    }
}

#[derive(Debug, Default)]
pub(super) struct Registers {
    work: Work,
}

impl Registers {
    pub fn busy_flag(&self, board: &Board) -> PinState {
        self.work.is_unfinished(board, board.now).into()
    }

    /// Carries out an access whose first edge on `line` came at `began_at`. Returns `false` if it
    /// is lost. A read ignores `byte`.
    pub fn access(
        &mut self,
        board: &mut Board,
        (access, byte): (Access, u8),
        line: Line,
        began_at: Duration,
    ) -> bool {
        let byte = access.is_write().then_some(byte);
        if access != Access::ReadStatus {
            if board.capture.is_some() {
                self.work.tolerate_early_byte(board, line, began_at);
            }
            if self.work.is_unfinished(board, began_at) {
                board.emulator.report(Report::Overrun { byte: byte.unwrap_or(access as u8) });
                return false;
            }
        }
        // `Bench::feed` may have left half a pair, which the wires cannot.
        board.emulator.drop_pending();
        let after_start_byte = board.latch(access as u8);
        let execution_time = byte.map_or(after_start_byte, |byte| board.latch(byte));
        if access != Access::ReadStatus {
            self.work = Work { from: board.now, until: Some(board.now + execution_time) };
        }
        true
    }
}
