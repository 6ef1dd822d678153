//! The growth of the heap over a million lines.

use std::fs::{self, File};
use std::io::Write;
use std::process::Stdio;

use crate::adapter::Adapter;
use crate::judge;
use crate::support::{Running, S40, Scratch, eventually};

const PORTIONS: usize = 100;
const LINES_IN_A_PORTION: usize = 10_000;
/// The allocator may take a few more pages at any time. A byte a line would be 1,000 KiB.
const MOST_GROWTH_KIB: f64 = 256.0;

pub fn measure() -> Vec<bool> {
    let log = |number| format!("\x1B[32m{number}\x1B[m Größe łąka {}\n", number % 977).into_bytes();
    // A glyph's definition, a move, and text with that glyph.
    let orbital = |number: usize| {
        let commands = [&[0xFE, b'N', 0][..], &[number as u8 & 0x1F; 8], &[0xFE, b'G', 1, 2, 0]];
        [&commands.concat(), number.to_string().as_bytes()].concat()
    };
    let mut adapter = Adapter::new(S40);
    let (port, mut verdicts) = (adapter.path().to_owned(), Vec::new());
    for (what, arguments) in [
        ("pipe on a port", &["pipe", "--port", &port][..]),
        ("pipe --screens on a port", &["pipe", "--screens", "--port", &port]),
        ("pipe --dump", &["pipe", "--dump"]),
    ] {
        let mut running = Running::start(S40.command(arguments).stdout(Stdio::null()));
        let input = running.child.stdin.take().unwrap();
        verdicts.push(feed(what, &running, input, log, &mut adapter));
        running.wait().success();
    }
    let link = Scratch::new("bridge");
    let bridge = adapter.start(&["bridge", "--link", link.path()]);
    let client =
        eventually(|| File::options().write(true).open(link.path()).map_err(|it| it.to_string()));
    verdicts.push(feed("bridge on a port", &bridge, client, orbital, &mut adapter));
    bridge.signal("TERM").success();
    verdicts
}

fn feed(
    what: &str,
    running: &Running,
    mut input: impl Write,
    line: impl Fn(usize) -> Vec<u8>,
    adapter: &mut Adapter,
) -> bool {
    let sizes: Vec<f64> = (0..PORTIONS)
        .map(|portion| {
            let numbers = portion * LINES_IN_A_PORTION..(portion + 1) * LINES_IN_A_PORTION;
            input.write_all(&numbers.flat_map(&line).collect::<Vec<_>>()).unwrap();
            adapter.forget_history();
            kib(running, "RssAnon:")
        })
        .collect();
    let growth = sizes[PORTIONS - 1] - sizes[PORTIONS / 20];
    let what = format!("heap growth, {what} (peak {:.1} MiB)", kib(running, "VmHWM:") / 1024.0);
    judge(&what, growth, "KiB", MOST_GROWTH_KIB)
}

fn kib(running: &Running, field: &str) -> f64 {
    let status = fs::read_to_string(format!("/proc/{}/status", running.child.id())).unwrap();
    let line = status.lines().find(|line| line.starts_with(field)).unwrap();
    line.split_whitespace().nth(1).unwrap().parse().unwrap()
}
