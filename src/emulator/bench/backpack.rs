//! A PCF8574 whose port drives the module's lines.

use embedded_hal::digital::PinState::{self, High, Low};

use super::board::Board;
use super::rig::Rig;
use crate::Line;

/// The line on each of P0 to P7.
pub(super) type Wiring = [Option<Line>; 8];

#[derive(Clone, Copy, Debug)]
pub(super) struct Backpack {
    pub address: u8,
    pub wiring: Wiring,
    latch: u8,
}

impl Backpack {
    /// Its port is all high. That is no edge for the module, which is powered on with it.
    pub fn powered_on(board: &mut Board, address: u8, wiring: Wiring) -> Self {
        wiring.into_iter().flatten().for_each(|line| board.preset(line, High));
        Self { address, wiring, latch: 0xFF }
    }

    /// A pin that is high is only pulled up, so the module can pull it low.
    pub fn read(&self, board: &Board) -> u8 {
        let low = self.lines().filter(|&(_, line)| board.level(line) == Low);
        low.fold(self.latch, |levels, (mask, _)| levels & !mask)
    }

    /// All pins move at once. E's fall goes first and its rise last, so that a line which moves
    /// with E is reported as lacking its hold or set-up time.
    pub fn write(&mut self, rig: &mut Rig, byte: u8) {
        self.latch = byte;
        let levels = self.lines().map(|(mask, line)| (line, PinState::from(byte & mask != 0)));
        let turn_of = |change: &(Line, PinState)| match change {
            (Line::E, Low) => 0,
            (Line::E, High) => 2,
            _ => 1,
        };
        for turn in 0..3 {
            for (line, level) in levels.clone().filter(|change| turn_of(change) == turn) {
                rig.drive(line, level);
            }
        }
    }

    fn lines(&self) -> impl Iterator<Item = (u8, Line)> + Clone {
        (0..8).zip(self.wiring).filter_map(|(pin, line)| Some((1 << pin, line?)))
    }
}
