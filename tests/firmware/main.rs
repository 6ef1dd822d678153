//! Runs examples/firmware on QEMU's micro:bit, and replays what it sent into the emulator.
//!
//! QEMU's trace has no times, so this checks the order and content of bytes and edges, not timing.

#![cfg(all(feature = "emulator", unix))]

mod replay;
mod rig;

use std::path::PathBuf;

use charvfd::Line;
use charvfd::model::{Samsung16L102, Samsung20T201, Samsung40S203};

use replay::{replay_pins, replay_uart};
use rig::qemu;

const THREE_WIRE: [(u8, Line); 4] =
    [(16, Line::Sel), (23, Line::Sclk), (21, Line::Sdata), (22, Line::Rst)];
const CLOCK_DATA: [(u8, Line); 3] = [(18, Line::Clk), (20, Line::Data), (1, Line::Reset)];

/// The timer of QEMU 7 stands still if it is read more than once a tick, so the chip must be slow.
const NANOS_AN_INSTRUCTION: u32 = 256;

fn build_firmware() -> PathBuf {
    // The stages `cross` and `flash` of `.ci/run` need the same `core` and HAL there.
    let target_dir = rig::repository().join("target/cross");
    let project = rig::repository().join("examples/firmware");
    let status = rig::cross_build(&project, qemu::TARGET, &target_dir)
        .arg("--features=qemu")
        .status()
        .expect("cannot start .ci/cross-cargo");
    assert!(status.success(), "the firmware did not build");
    target_dir.join(qemu::TARGET).join("release/firmware")
}

#[test]
#[ignore = "needs qemu-system-arm and a toolchain for thumbv6m-none-eabi"]
fn three_modules_show_each_sale() {
    let capture = qemu::run(&build_firmware(), NANOS_AN_INSTRUCTION).unwrap();

    replay_uart(Samsung40S203::new(), &capture.uart).assert_showed(&[
        &["1 Café                            2.50 €", "████                                    "],
        &["2 Café                            5.00 €", "████████                                "],
        &["3 Café                            7.50 €", "████████████                            "],
    ]);
    replay_pins(Samsung20T201::new(), &CLOCK_DATA, &capture.changes).assert_showed(&[
        &["1 Café        2.50 €", "██                  "],
        &["2 Café        5.00 €", "████                "],
        &["3 Café        7.50 €", "██████              "],
    ]);
    // The point takes no cell of its own here.
    replay_pins(Samsung16L102::new(), &THREE_WIRE, &capture.changes).assert_showed(&[
        &["1 Café     2.50 €"],
        &["2 Café     5.00 €"],
        &["3 Café     7.50 €"],
    ]);
}
