//! The two buses of the HD44780 types. A jumper picks one on a module; this port hears both.

mod m68;
mod parts;
mod registers;
mod serial;

use core::time::Duration;
use std::vec::Vec;

use embedded_hal::digital::PinState::{High, Low};

use self::m68::{M68, M68Limits};
use self::registers::Registers;
use self::serial::Serial;
use super::{Board, HostEdge, Port, ThreeWireLimits, Wire};
use crate::Line::{self, E, Rs, Rw, Sclk, Sdata, Sel};

#[derive(Debug)]
pub(in crate::emulator) struct Hd44780Limits {
    m68: Option<M68Limits>,
    serial: Option<ThreeWireLimits>,
}

impl Hd44780Limits {
    /// The shortest legal pulse, on E if the host `uses_m68` and else on SCLK.
    pub(super) fn shortest_pulse(&self, uses_m68: bool) -> Duration {
        let on_e = self.m68.as_ref().filter(|_| uses_m68).map(|it| it.high.min(it.low));
        on_e.or(self.serial.as_ref().map(|it| it.pulse_width)).unwrap_or_default()
    }

    pub(super) fn has_serial(&self) -> bool {
        self.serial.is_some()
    }
}

#[derive(Debug)]
pub(super) struct Hd44780 {
    limits: &'static Hd44780Limits,
    m68: Option<M68>,
    serial: Option<Serial>,
    registers: Registers,
}

impl Hd44780 {
    pub fn new(limits: &'static Hd44780Limits) -> Self {
        let (m68, serial) =
            (limits.m68.as_ref().map(M68::new), limits.serial.as_ref().map(Serial::new));
        Self { limits, m68, serial, registers: Registers::default() }
    }
}

impl Port for Hd44780 {
    fn wires(&self) -> Vec<Wire> {
        let mut wires = Vec::new();
        if self.m68.is_some() {
            wires.extend([Wire::open(Rs, High), Wire::open(Rw, Low), Wire::open(E, Low)]);
            wires.extend(Line::DATA_BUS.map(|line| Wire::open(line, High)));
        }
        if self.serial.is_some() {
            wires.extend([Sel, Sclk, Sdata].map(|line| Wire::open(line, High)));
        }
        wires
    }

    fn on_edge(&mut self, board: &mut Board, edge: HostEdge) {
        match (edge.line, &mut self.m68, &mut self.serial) {
            (Sel | Sclk | Sdata, _, Some(bus)) => bus.on_edge(board, &mut self.registers, edge),
            (_, Some(bus), _) => bus.on_edge(board, &mut self.registers, edge),
            _ => {}
        }
    }

    fn assume_four_bits(&mut self) {
        if let Some(bus) = &mut self.m68 {
            bus.assume_four_bits();
        }
    }

    fn restart(&mut self, board: &mut Board) {
        *self = Self::new(self.limits);
        board.emulator.power_cycle();
        board.module_drives(Line::D7, High);
        board.module_drives(Sdata, High);
    }
}
