//! Waveforms as a value change dump.

use core::time::Duration;
use std::io;
use std::vec::Vec;

use embedded_hal::digital::PinState;

use super::Bench;
use super::board::Wire;
use super::recorder::Probe;
use crate::Line;

/// Idle time at the end of a trace, because decoders ignore an edge on a file's last sample.
const TAIL: Duration = Duration::from_micros(10);

/// The `$version` of our own traces, which tells a replay that their times are exact.
pub(super) const WRITER: &str = "charvfd emulator";

/// Writes the lines of a [`Bench`] as a VCD file, for PulseView, GTKWave or `sigrok-cli`.
///
/// The time unit is 1 ns. There is a one-bit signal for each [`Line`] of the module's parallel or
/// clocked bus, under that line's name, or for RXD if the module has no other input. Of an HD44780
/// type's lines it holds those that the host has taken when the trace starts, or else all.
///
/// Edges wait in memory only until the next [`flush`](Self::flush), so a trace can be any length.
///
/// ```
/// use charvfd::emulator::{Bench, Vcd};
/// use charvfd::{Line, model::Samsung16L102};
/// use embedded_hal::{delay::DelayNs, digital::OutputPin};
///
/// let bench = Bench::new(Samsung16L102::new());
/// let vcd = Vcd::new(&bench, Vec::new())?;
/// bench.delay().delay_ns(300);
/// bench.pin(Line::Sel).set_low();
/// let text = String::from_utf8(vcd.finish()?).unwrap();
/// assert!(text.contains(" SCLK $end") && text.contains("#300\n"));
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Debug)]
pub struct Vcd<W> {
    bench: Bench,
    probe: Probe,
    lines: Vec<Line>,
    writer: W,
    written_until: Duration,
}

impl<W: io::Write> Vcd<W> {
    /// Starts a trace at the bench's present time. `writer` gets many small writes: buffer a file.
    ///
    /// # Errors
    /// Those of `writer`, here and in the other calls.
    pub fn new(bench: &Bench, mut writer: W) -> io::Result<Self> {
        let probe = bench.rig.borrow_mut().board.recorder.attach_probe();
        let mut wires = bench.rig.borrow().board.wires.clone();
        if !wires.iter().all(Wire::is_open) {
            wires.retain(|wire| !wire.is_open());
        }
        writeln!(writer, "$timescale 1 ns $end\n$version {WRITER} $end\n$scope module vfd $end")?;
        for wire in &wires {
            writeln!(writer, "$var wire 1 {} {} $end", identifier(wire.line), wire.line)?;
        }
        writeln!(writer, "$upscope $end\n$enddefinitions $end\n#{}", bench.now().as_nanos())?;
        for wire in &wires {
            write_level(&mut writer, wire.line, wire.level())?;
        }
        let lines = wires.iter().map(|wire| wire.line).collect();
        Ok(Self { bench: bench.clone(), probe, lines, writer, written_until: bench.now() })
    }

    /// Writes the edges so far, and flushes the writer.
    pub fn flush(&mut self) -> io::Result<()> {
        for edge in self.probe.take().into_iter().filter(|edge| self.lines.contains(&edge.line)) {
            if edge.time > self.written_until {
                self.written_until = edge.time;
                writeln!(self.writer, "#{}", edge.time.as_nanos())?;
            }
            write_level(&mut self.writer, edge.line, edge.level)?;
        }
        self.writer.flush()
    }

    /// Writes the remaining edges and 10 us of quiet after the present, and returns the writer.
    pub fn finish(mut self) -> io::Result<W> {
        self.flush()?;
        writeln!(self.writer, "#{}", (self.bench.now() + TAIL).as_nanos())?;
        self.writer.flush()?;
        Ok(self.writer)
    }
}

fn identifier(line: Line) -> char {
    char::from(b'A' + line as u8)
}

fn write_level(writer: &mut impl io::Write, line: Line, level: PinState) -> io::Result<()> {
    writeln!(writer, "{}{}", u8::from(level == PinState::High), identifier(line))
}
