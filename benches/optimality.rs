//! How far the planner is from the cheapest update, on cases small enough to search in full.

mod common;
#[path = "common/exhaustive.rs"]
mod exhaustive;
#[path = "../tests/support/mod.rs"]
mod support;

use charvfd::emulator::{Unknowns, WriteMode};
use charvfd::model::{FutabaM20SD03, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::{CursorStyle, Screen};
use common::Dice;
use exhaustive::State;
use support::{Call, Module, at};

const CASES: usize = 200;

/// Cells near the edges and near each other, where the short moves matter, and some anywhere.
fn any_cell(dice: &mut Dice, centre: usize, columns: usize, rows: usize) -> usize {
    let column = match dice.below(4) {
        0 => dice.below(columns),
        1 => (columns - 2 + dice.below(4)) % columns,
        _ => (centre + dice.below(4)) % columns,
    };
    dice.below(rows) * columns + column
}

/// The planner's cost, and the least.
fn one_case<M: Module>(dice: &mut Dice) -> (usize, usize) {
    let (columns, rows) = (usize::from(M::COLUMNS), usize::from(M::ROWS));
    let (centre, mut before) = (dice.below(columns), vec![b' '; columns * rows]);
    for _ in 0..4 {
        before[any_cell(dice, centre, columns, rows)] = b'a';
    }
    let mut wanted = before.clone();
    if dice.below(4) == 0 {
        wanted = [&before[columns..], &vec![b' '; columns]].concat();
    }
    for _ in 0..=dice.below(4) {
        wanted[any_cell(dice, centre, columns, rows)] = b" bc"[dice.below(3)];
    }

    let (rig, mut driver) = M::start(Unknowns::Likely);
    let mut screen = Screen::new(M::default());
    let mut show = |cells: &[u8], cursor, style| {
        let text = std::str::from_utf8(cells).unwrap();
        screen.region(0..M::ROWS, 0..M::COLUMNS).unwrap().print(text);
        screen.set_cursor(cursor, style).unwrap();
        rig.bench.record();
        driver.call(Call::Flush(&mut screen));
        assert_eq!(rig.bench.emulator().rows().concat().as_bytes(), cells);
    };
    // Showing the cursor puts it in a cell of our choice, on a module that has one.
    let parked = any_cell(dice, centre, columns, rows);
    let parked = at((parked / columns) as u8, (parked % columns) as u8);
    show(&before, parked, CursorStyle::Underline);
    show(&before, parked, CursorStyle::Hidden);

    let module = rig.bench.emulator();
    let cursor = usize::from(module.cursor().row) * columns + usize::from(module.cursor().column);
    let start = State {
        cells: before,
        cursor: (M::NAME != "16L102DA4").then_some(cursor),
        scrolls: module.modes().write_mode == WriteMode::VerticalScroll,
    };
    show(&wanted, parked, CursorStyle::Hidden);
    (
        exhaustive::cost(M::NAME, &rig.bench.received()),
        exhaustive::least_cost(M::NAME, start, &wanted),
    )
}

fn measure<M: Module>() {
    let mut dice = Dice(0x5EED);
    let cases: Vec<_> = (0..CASES).map(|_| one_case::<M>(&mut dice)).collect();
    assert!(cases.iter().all(|(ours, least)| ours >= least), "the search misses a move");
    let best = cases.iter().filter(|(ours, least)| ours == least).count();
    let (ours, least) = cases.iter().fold((0, 0), |sum, case| (sum.0 + case.0, sum.1 + case.1));
    let worst =
        cases.iter().map(|&(ours, least)| ours as f64 / least.max(1) as f64).fold(1.0, f64::max);
    println!("{:<13} {best:>8} {:>7.3} {worst:>6.2}", M::NAME, ours as f64 / least as f64);
}

fn main() {
    println!("{CASES} cases a module: how many are the cheapest, and the cost over the least");
    println!("{:<13} {:>8} {:>7} {:>6}", "Module", "Cheapest", "In sum", "Worst");
    measure::<Samsung40S203>();
    measure::<FutabaM20SD03>();
    measure::<Iee03601>();
    measure::<Samsung20T201>();
    measure::<Samsung16L102>();
}
