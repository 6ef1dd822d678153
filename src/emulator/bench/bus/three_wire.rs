//! The 3-wire bus, on which /SEL frames every command.

use core::time::Duration;
use std::vec::Vec;

use embedded_hal::digital::PinState::{High, Low};

use super::shifter::{Shifted, Shifter};
use super::{Board, HostEdge, Port, Wire};
use crate::Line::{Rst, Sclk, Sdata, Sel};
use crate::emulator::Rule;

#[derive(Debug)]
pub(in crate::emulator) struct ThreeWireLimits {
    pub period: Duration,
    pub pulse_width: Duration,
    pub data_setup: Duration,
    pub data_hold: Duration,
    pub select_setup: Duration,
    pub select_setup_end: SelectSetupEnd,
    pub select_hold: Duration,
    pub select_high: Duration,
    pub reset_pulse: Duration,
}

/// The edge of SCLK up to which a datasheet counts the set-up time of /SEL.
#[derive(Debug)]
pub(in crate::emulator) enum SelectSetupEnd {
    FirstEdge,
    FirstRise,
}

#[derive(Debug)]
pub(super) struct ThreeWire {
    limits: &'static ThreeWireLimits,
    shifter: Shifter,
    bits_taken: u8,
    value: u8,
}

impl ThreeWire {
    pub fn new(limits: &'static ThreeWireLimits) -> Self {
        Self { limits, shifter: Shifter::new(limits), bits_taken: 0, value: 0 }
    }

    fn take(&mut self, board: &mut Board, shifted: Shifted) {
        let Shifted::Bit(level) = shifted else {
            self.bits_taken = 0;
            return board.end_frame();
        };
        self.value = self.value >> 1 | u8::from(level == High) << 7;
        self.bits_taken = (self.bits_taken + 1) % 8;
        if self.bits_taken == 0 {
            self.shifter.require_gap(board.latch(self.value));
        }
    }
}

impl Port for ThreeWire {
    fn wires(&self) -> Vec<Wire> {
        [Sel, Sclk, Sdata, Rst].map(|line| Wire::to_module(line, High)).into()
    }

    fn on_edge(&mut self, board: &mut Board, edge: HostEdge) {
        match (edge.line, edge.level) {
            (Rst, Low) => self.restart(board),
            (Rst, High) => {
                board.require(Rule::ResetPulse, Rst, self.limits.reset_pulse, edge.previous);
                board.started_at = Some(board.now);
            }
            _ => {
                if let Some(shifted) = self.shifter.on_edge(board, edge) {
                    self.take(board, shifted);
                }
            }
        }
    }

    fn restart(&mut self, board: &mut Board) {
        self.shifter.forget_frame();
        board.emulator.power_cycle();
    }
}
