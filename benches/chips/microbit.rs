//! Runs an image on the Cortex-M0, and reads the figures that `firmware/src/nrf51` sends.

use std::io::{self, BufRead, BufReader};
use std::path::Path;
use std::process::Stdio;
use std::time::Duration;

use crate::mark::Mark;
use crate::rig::qemu;
use crate::run::{Profile, Run, time_of_cycles};

/// About one instruction a cycle at 16 MHz.
const NANOS_AN_INSTRUCTION: u32 = 64;

/// How QEMU traces the timer's captures for the marks `Start` and `Stop`.
const START_IN_TRACE: &str = "write addr 0x44 ";
const STOP_IN_TRACE: &str = "write addr 0x48 ";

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

/// How often the timed calls run the instruction at each address. QEMU logs every instruction
/// from power-on, so this takes half a minute.
pub fn profile(image: &Path) -> io::Result<Profile> {
    let mut qemu = qemu::command(image, NANOS_AN_INSTRUCTION)
        .args(["-serial", "null", "-singlestep", "-d", "exec,nochain,trace:nrf51_timer_write"])
        .stderr(Stdio::piped())
        .spawn()?;
    let log = BufReader::new(qemu.stderr.take().expect("it is piped"));
    let mut addresses: Vec<u64> = log
        .lines()
        .map_while(Result::ok)
        .skip_while(|line| !line.contains(START_IN_TRACE))
        .take_while(|line| !line.contains(STOP_IN_TRACE))
        // Such as `Trace 0: 0x7f12 [00800400/000000c0/00000510/ff020201] main`.
        .filter_map(|line| u64::from_str_radix(line.split('/').nth(1)?, 16).ok())
        .collect();
    qemu.kill()?;
    qemu.wait()?;

    // QEMU starts an instruction twice if it reaches a peripheral.
    addresses.dedup();
    let mut profile = Profile::new();
    for address in addresses {
        *profile.entry(address).or_default() += 1;
    }
    Ok(profile)
}
