//! Bytes and wire time of the workloads on one module of each kind, and the 40S203DA3's against baselines.

mod common;
#[path = "common/plain_path.rs"]
mod plain_path;
#[path = "../tests/support/mod.rs"]
mod support;

use std::process::ExitCode;
use std::time::Duration;

use charvfd::Screen;
use charvfd::emulator::Unknowns;
use charvfd::model::{
    EscPos, FutabaM20SD03, FutabaM202MD15, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203,
};
use common::{Dice, Rows, busiest_window, draw, workloads};
use support::{Call, Form, Framing, Module};

/// Measured with LCDd 0.5.9: serialVFD, Type=2, on a pty, without heartbeat or periodic refresh.
const LCDPROC: [usize; 6] = [244, 1253, 1889, 3506, 2535, 757];
const PLAIN_PATH: [usize; 6] = [134, 1253, 1446, 1731, 2418, 599];
const RANDOM_RUNS: u64 = 300;

/// The cost of all screens but the first, each checked against one that is drawn from scratch.
fn run<M: Module>(screens: &[Rows]) -> (usize, Duration) {
    let (rig, mut driver) = M::wirings()[0].start(Form::Exact, Unknowns::Contrary);
    let (mut screen, mut bytes, mut time) = (Screen::new(M::default()), 0, Duration::ZERO);
    for (number, rows) in screens.iter().enumerate() {
        draw(&mut screen, rows);
        let start = rig.bench.now();
        let sent = rig.bytes_of(|| driver.call(Call::Flush(&mut screen)));
        if number > 0 {
            (bytes, time) = (bytes + sent.len(), time + (rig.bench.now() - start));
        }
        let (scratch, mut second_driver) = M::start(Unknowns::Likely);
        second_driver.call(Call::Flush(&mut screen.clone()));
        assert_eq!(rig.bench.emulator().to_string(), scratch.bench.emulator().to_string());
    }
    assert_eq!(rig.bench.reports(), []);
    (if M::FACTS.framing == Framing::Pairs { bytes / 2 } else { bytes }, time)
}

fn print_row<M: Module>() {
    print!("{:<13}", M::NAME);
    for (_, screens) in workloads() {
        let (bytes, time) = run::<M>(&busiest_window::<M>(&screens));
        print!("{bytes:>7} {:>7.1}", time.as_secs_f64() * 1e3);
    }
    println!();
}

/// Fields that change at their own rates, with an occasional scroll or new page.
fn random_run(seed: u64) -> Vec<Rows> {
    let mut dice = Dice(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15));
    let fields: Vec<_> = (0..=dice.below(6))
        .map(|_| (dice.below(80), 1 + dice.below(8), 1 + dice.below(6)))
        .collect();
    let (upset_every, mut cells) = (2 + dice.below(40), vec![b' '; 80]);
    let mut next = || {
        match dice.below(2 * upset_every) {
            0 => cells.fill(b' '),
            1 => cells = [&cells[40..], &[b' '; 40]].concat(),
            _ => {}
        }
        for &(start, length, every) in &fields {
            if dice.below(every) == 0 {
                cells[start..(start + length).min(80)].fill_with(|| b" 0123456789"[dice.below(11)]);
            }
        }
        [0, 40].map(|start| String::from_utf8_lossy(&cells[start..start + 40]).into_owned())
    };
    (0..60).map(|_| next()).collect()
}

fn main() -> ExitCode {
    println!("Bytes and milliseconds after the first screen");
    println!("{:<13}{}", "", workloads().map(|(name, _)| format!("{name:>15}")).concat());
    print_row::<Samsung40S203>();
    print_row::<FutabaM20SD03>();
    print_row::<Iee03601>();
    print_row::<Samsung20T201>();
    print_row::<Samsung16L102>();
    print_row::<FutabaM202MD15>();
    print_row::<EscPos>();

    assert_eq!(workloads().map(|(_, screens)| plain_path::bytes(&screens)), PLAIN_PATH);
    let ours = workloads().map(|(_, screens)| run::<Samsung40S203>(&screens).0);
    let [sum, plain, lcdproc] =
        [ours, PLAIN_PATH, LCDPROC].map(|bytes| bytes.iter().sum::<usize>() as f64);
    println!("40S203DA3: {ours:?} against the plain path's {PLAIN_PATH:?}");
    println!(
        "In sum {sum} bytes: {:.3} of the plain path, {:.3} of LCDproc",
        sum / plain,
        sum / lcdproc
    );

    let runs = (1..=RANDOM_RUNS).map(random_run);
    let pairs: Vec<_> = runs
        .map(|screens| (run::<Samsung40S203>(&screens).0, plain_path::bytes(&screens)))
        .collect();
    let excess =
        pairs.iter().filter(|(ours, plain)| ours > plain).map(|(ours, plain)| ours - plain);
    let [sum, plain] =
        [pairs.iter().map(|pair| pair.0).sum::<usize>(), pairs.iter().map(|pair| pair.1).sum()];
    println!(
        "{RANDOM_RUNS} random runs: {:.3} of the plain path; {} runs take more, by at most {} bytes",
        sum as f64 / plain as f64,
        excess.clone().count(),
        excess.max().unwrap_or(0),
    );
    let met = ours.iter().zip(PLAIN_PATH).all(|(&ours, plain)| ours <= plain);
    if met { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
