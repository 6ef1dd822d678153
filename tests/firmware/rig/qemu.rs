//! Runs firmware on QEMU's micro:bit, and collects its output.

use std::path::Path;
use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};
use std::{fs, io};

use embedded_hal::digital::PinState;

use super::pins::PinChange;

pub const TARGET: &str = "thumbv6m-none-eabi";
const PIN_EVENT: &str = "nrf51_gpio_update_output_irq";
const TIME_LIMIT: Duration = Duration::from_secs(60);
/// Longer than any gap that a module needs.
const MADE_UP_GAP: Duration = Duration::from_secs(1);

pub struct Capture {
    pub uart: Vec<u8>,
    /// Each change of a GPIO output, in order. QEMU's trace has no times, so these are made up.
    pub changes: Vec<PinChange>,
}

/// Each instruction takes `nanos_an_instruction`, a power of two, so a busy host changes nothing.
pub fn command(firmware: &Path, nanos_an_instruction: u32) -> Command {
    let shift = nanos_an_instruction.ilog2();
    let mut qemu = Command::new("qemu-system-arm");
    qemu.args(["-M", "microbit", "-display", "none", "-monitor", "none"])
        .args(["-semihosting-config", "enable=on,target=native"])
        .args(["-icount", &format!("shift={shift},align=off,sleep=off")])
        .args([Path::new("-kernel"), firmware])
        .stdin(Stdio::null());
    qemu
}

/// Runs [`command`] to its end. The files of the run stay beside `firmware`.
pub fn run(firmware: &Path, nanos_an_instruction: u32) -> io::Result<Capture> {
    let (uart, trace) = (firmware.with_extension("uart"), firmware.with_extension("pins"));
    let mut qemu = command(firmware, nanos_an_instruction)
        .args(["-serial", &format!("file:{}", uart.display()), "-trace", PIN_EVENT])
        .args([Path::new("-D"), &trace])
        .spawn()
        .map_err(|error| io::Error::other(format!("cannot start qemu-system-arm: {error}")))?;

    let started = Instant::now();
    while qemu.try_wait()?.is_none() && started.elapsed() < TIME_LIMIT {
        sleep(Duration::from_millis(20));
    }
    qemu.kill()?;
    let status = qemu.wait()?;
    if !status.success() {
        return Err(io::Error::other(format!("the firmware failed or hung: {status}")));
    }

    let changes = (1..)
        .zip(fs::read_to_string(trace)?.lines().filter_map(parse_change))
        .map(|(count, (pin, level))| PinChange { time: MADE_UP_GAP * count, pin, level })
        .collect();
    Ok(Capture { uart: fs::read(uart)?, changes })
}

/// Reads `EVENT line 16 value 1`. A pin that is not driven has the value -1.
fn parse_change(line: &str) -> Option<(u8, PinState)> {
    let (pin, value) = line.split_once(" line ")?.1.split_once(" value ")?;
    Some((pin.parse().ok()?, PinState::from(value.parse::<u8>().ok()? == 1)))
}
