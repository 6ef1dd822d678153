//! Runs an image on the Cortex-M0, and reads the figures that `firmware/src/nrf51` sends.

use std::io;
use std::path::Path;
use std::time::Duration;

use crate::mark::Mark;
use crate::rig::qemu;
use crate::run::{Run, time_of_cycles};

/// About one instruction a cycle at 16 MHz.
const NANOS_AN_INSTRUCTION: u32 = 64;

pub fn run(image: &Path) -> io::Result<Run> {
    let capture = qemu::run(image, NANOS_AN_INSTRUCTION)?;
    let words = capture.uart.chunks(4).flat_map(<[u8; 4]>::try_from).map(u32::from_le_bytes);
    let [ending, peak_stack, draw, start, stop] = words.collect::<Vec<_>>()[..] else {
        return Err(io::Error::other("the firmware did not send its figures"));
    };
    let marks = [(Mark::Draw, draw), (Mark::Start, start), (Mark::Stop, stop)]
        .into_iter()
        // A mark that was never made has left its register at zero.
        .filter(|&(_, ticks)| ticks != 0)
        .map(|(mark, ticks)| (mark as u8, time_of_cycles(ticks.into())))
        .chain([(ending as u8, Duration::MAX)])
        .collect();
    Ok(Run { changes: capture.changes, marks, peak_stack: peak_stack as usize, ..Run::default() })
}
