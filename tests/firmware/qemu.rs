//! Builds the firmware, runs it, and collects its output.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

use embedded_hal::digital::PinState;

const TARGET: &str = "thumbv6m-none-eabi";
const PIN_EVENT: &str = "nrf51_gpio_update_output_irq";
const TIME_LIMIT: Duration = Duration::from_secs(60);

pub struct Capture {
    pub uart: Vec<u8>,
    /// Each change of a GPIO output, with the pin's number.
    pub edges: Vec<(u8, PinState)>,
}

fn scratch() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("firmware")
}

pub fn build_firmware() -> PathBuf {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let status = Command::new(root.join(".ci/cross-cargo"))
        .args([TARGET, "build", "--locked", "--release", "--features=qemu", "--target-dir"])
        .arg(scratch())
        .current_dir(root.join("examples/firmware"))
        .status()
        .expect("cannot start .ci/cross-cargo");
    assert!(status.success(), "the firmware did not build");
    scratch().join(TARGET).join("release/firmware")
}

pub fn run(firmware: &Path) -> Capture {
    let mut qemu = Command::new("qemu-system-arm")
        .args(["-M", "microbit", "-display", "none", "-monitor", "none"])
        .args(["-semihosting-config", "enable=on,target=native"])
        // Time follows the count of instructions, so a busy host changes nothing. They must be
        // this slow: the timer of QEMU 7 stands still if it is read more than once a tick.
        .args(["-icount", "shift=8"])
        .args(["-serial", "file:uart.bin", "-trace", PIN_EVENT, "-D", "pins.log", "-kernel"])
        .arg(firmware)
        .current_dir(scratch())
        .stdin(Stdio::null())
        .spawn()
        .expect("cannot start qemu-system-arm");

    let started = Instant::now();
    while qemu.try_wait().unwrap().is_none() && started.elapsed() < TIME_LIMIT {
        sleep(Duration::from_millis(50));
    }
    qemu.kill().unwrap();
    let status = qemu.wait().unwrap();
    assert!(status.success(), "the firmware failed or hung: {status}");

    let trace = fs::read_to_string(scratch().join("pins.log")).unwrap();
    Capture {
        uart: fs::read(scratch().join("uart.bin")).unwrap(),
        edges: trace.lines().filter_map(parse_edge).collect(),
    }
}

/// Reads `EVENT line 16 value 1`. A pin that is not driven has the value -1.
fn parse_edge(line: &str) -> Option<(u8, PinState)> {
    let (pin, value) = line.split_once(" line ")?.1.split_once(" value ")?;
    Some((pin.parse().ok()?, PinState::from(value.parse::<u8>().ok()? == 1)))
}
