//! Instructions to plan a 40x2 update, counted by running this program under callgrind.
//!
//! The count is of the whole `flush` into a transport that drops each frame: mapping the cells to
//! codes, planning, encoding and sequencing.

mod common;

use std::process::{Command, ExitCode};

use charvfd::model::bus::ParallelBus;
use charvfd::model::{Accepts, Iee03601, Model, Samsung40S203};
use charvfd::{Screen, Vfd};
use common::{Nowhere, Rows, draw, started, workloads};
use embedded_hal_mock::eh1::delay::NoopDelay;

const TARGET: usize = 20_000;

#[inline(never)]
fn counted_flush<M: Accepts<ParallelBus>>(
    vfd: &mut Vfd<M, Nowhere, NoopDelay>,
    screen: &mut Screen<M>,
) {
    vfd.flush(screen).unwrap();
}

fn play<M: Accepts<ParallelBus>>(model: M, screens: &[Rows]) {
    let (mut vfd, mut screen) = (started(model), Screen::new(model));
    for rows in screens {
        draw(&mut screen, rows);
        counted_flush(&mut vfd, &mut screen);
    }
}

fn count(module: &str, workload: &str) -> usize {
    let output = Command::new("valgrind")
        .args(["--tool=callgrind", "--toggle-collect=*counted_flush*"])
        .arg(concat!("--callgrind-out-file=", env!("CARGO_TARGET_TMPDIR"), "/callgrind.out"))
        .arg(std::env::current_exe().unwrap())
        .args(["play", module, workload])
        .output()
        .expect("this benchmark needs valgrind");
    let log = String::from_utf8_lossy(&output.stderr);
    let collected =
        log.lines().find_map(|line| line.split_once("Collected :")?.1.trim().parse().ok());
    collected
        .filter(|&count| count > 0 && output.status.success())
        .unwrap_or_else(|| panic!("{log}"))
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    if let [_, module, workload] = &arguments[..] {
        let (_, screens) = workloads().into_iter().find(|(name, _)| name == workload).unwrap();
        match module == Iee03601::NAME {
            true => play(Iee03601::new(), &screens),
            false => play(Samsung40S203::new(), &screens),
        }
        return ExitCode::SUCCESS;
    }
    let averages = [Samsung40S203::NAME, Iee03601::NAME].map(|module| {
        let each = workloads().map(|(name, screens)| (name, count(module, name) / screens.len()));
        let average = each.iter().map(|(_, count)| count).sum::<usize>() / each.len();
        println!("{module}: {average} instructions an update (target {TARGET}), {each:?}");
        average
    });
    if averages.iter().all(|&average| average <= TARGET) {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}
