//! lcd4linux drives the bridge: a client that shares no code with this crate.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use crate::bridge::{Bridge, FULL, dots};
use crate::support::{Running, Scratch, T20, piped};

/// Where `.ci/stages/test` unpacks it.
const UNPACKED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/target/lcd4linux/usr/sbin/lcd4linux");

/// The manual's, with a number in place of the machine's load.
fn configuration(link: &str) -> String {
    let manual = include_str!("../../docs/bridge.md");
    let (_, rest) = manual.split_once("```text\n").unwrap();
    let (file, _) = rest.split_once("```").unwrap();
    file.replace("/run/vfd", link).replace("loadavg(1)", "1.5")
}

#[test]
#[ignore = "needs lcd4linux: run .ci/debian-lcd4linux target/lcd4linux"]
fn lcd4linux_puts_text_and_a_bar_on_the_bridge() {
    let bridge = Bridge::start(T20, &["--dump"]);
    let file = Scratch::new("lcd4linux.conf");
    fs::write(file.path(), configuration(bridge.link.path())).unwrap();
    // It refuses a file that others can read.
    fs::set_permissions(file.path(), Permissions::from_mode(0o600)).unwrap();
    let program = if Path::new(UNPACKED).exists() { UNPACKED } else { "lcd4linux" };
    let client = Running::start(piped(program).args(["-F", "-q", "-f", file.path()]));

    // 1.5 of 4 is 37 of the row's 100 dots.
    let bar = [&[FULL; 7][..], &[[0x18; 7]], &[[0; 7]; 12]].concat();
    bridge
        .wait_until(|module| module.rows()[0].trim() == "Load 1.50" && dots(module, 1, 20) == bar);

    // It clears the display as it ends.
    client.signal("TERM");
    bridge.wait_until(|module| module.to_string().trim().is_empty());
    assert_eq!(bridge.end().1, "");
}
