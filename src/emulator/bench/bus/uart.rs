//! A UART input with a buffer behind it, and no BUSY.

use std::vec::Vec;

use super::{Board, HostEdge, Port, UartFrame, Wire};
use crate::Line;
use crate::emulator::bench::Edge;

/// No manual gives a time for any command, so the buffer never fills.
#[derive(Debug)]
pub(super) struct BufferedUart;

impl Port for BufferedUart {
    fn wires(&self) -> Vec<Wire> {
        [Wire::of_uart()].into()
    }

    fn on_edge(&mut self, _board: &mut Board, _edge: HostEdge) {}

    fn on_uart_frame(&mut self, board: &mut Board, frame: UartFrame) {
        // RXD is the only line, so its edges are in order although they are recorded late.
        for (time, level) in frame.edges() {
            board.recorder.note_edge(Edge { time, line: Line::Rxd, level });
        }
        match board.misframed(&frame).or_else(|| board.too_early(frame.start)) {
            Some(report) => board.emulator.report(report),
            None => _ = board.latch(frame.byte),
        }
    }

    fn restart(&mut self, board: &mut Board) {
        board.emulator.power_cycle();
    }
}
