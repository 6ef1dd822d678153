//! Runs examples/firmware on QEMU's micro:bit, and replays what it sent into the emulator.
//!
//! QEMU's trace has no times, so this checks the order and content of bytes and edges, not timing.

#![cfg(all(feature = "emulator", unix))]

mod qemu;
mod replay;

use charvfd::Line;
use charvfd::model::{Samsung16L102, Samsung20T201, Samsung40S203};

use replay::{replay_pins, replay_uart};

const THREE_WIRE: [(u8, Line); 4] =
    [(16, Line::Sel), (23, Line::Sclk), (21, Line::Sdata), (22, Line::Rst)];
const CLOCK_DATA: [(u8, Line); 3] = [(18, Line::Clk), (20, Line::Data), (1, Line::Reset)];

#[test]
#[ignore = "needs qemu-system-arm and a toolchain for thumbv6m-none-eabi"]
fn three_modules_show_each_sale() {
    let capture = qemu::run(&qemu::build_firmware());

    replay_uart(Samsung40S203::new(), &capture.uart).assert_showed(&[
        &["1 Café                            2.50 €", "████                                    "],
        &["2 Café                            5.00 €", "████████                                "],
        &["3 Café                            7.50 €", "████████████                            "],
    ]);
    replay_pins(Samsung20T201::new(), &CLOCK_DATA, &capture.edges).assert_showed(&[
        &["1 Café        2.50 €", "██                  "],
        &["2 Café        5.00 €", "████                "],
        &["3 Café        7.50 €", "██████              "],
    ]);
    // The point takes no cell of its own here.
    replay_pins(Samsung16L102::new(), &THREE_WIRE, &capture.edges).assert_showed(&[
        &["1 Café     2.50 €"],
        &["2 Café     5.00 €"],
        &["3 Café     7.50 €"],
    ]);
}
