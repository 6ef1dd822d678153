//! Time, flash and RAM of real firmware on two simulated chips. None of it ran on hardware.
//!
//! ```sh
//! cargo bench --features emulator --bench chips                      # every row
//! cargo bench --features emulator --bench chips -- avr 16l102 print  # rows with all these words
//! cargo bench --features emulator --bench chips -- --profile avr-16l102-print-short
//! ```
//!
//! The ATmega328P runs at 16 MHz in simavr, cycle by cycle. Its pin changes are replayed into the
//! emulator's bench at their times, so a row passes only if its waveform is legal.
//!
//! The micro:bit's Cortex-M0 runs in QEMU at 64 ns an instruction. That flatters it, since loads
//! and branches take several cycles on the chip. Its pins are replayed in order, without times.
//!
//! Flash and RAM are those of the whole image, with its start-up code, pins, delay and text. The
//! images stay in `target/chips/images`, and so do the worst texts that a search has found.
//! `.ci/install` lists the packages that this needs.

#[path = "../common/dice.rs"]
mod dice;
mod hard_texts;
mod images;
mod margin;
#[path = "firmware/src/mark.rs"]
mod mark;
mod microbit;
mod module;
mod profile;
#[path = "../../tests/firmware/rig/mod.rs"]
mod rig;
mod row;
mod rows;
mod run;
mod search;
mod simavr;
mod size;
mod table;
mod tool;
mod verdict;

use std::process::ExitCode;
use std::{env, io};

use row::{Chip, Row, Target};
use size::Size;
use verdict::Verdict;

fn main() -> io::Result<ExitCode> {
    let (options, words): (Vec<_>, Vec<_>) =
        env::args().skip(1).partition(|argument| argument.starts_with('-'));
    let wants_profile = options.iter().any(|option| option == "--profile");
    // Cargo adds `--bench`.
    let understood = options.iter().all(|option| option == "--profile" || option == "--bench");
    let (rows, others): (Vec<Row>, Vec<Row>) = rows::all()
        .into_iter()
        .partition(|row| understood && words.iter().all(|word| row.name.contains(word)));
    if rows.is_empty() {
        eprintln!("usage: chips [--profile] [WORD...]\nIt runs the rows that have every word:");
        others.iter().for_each(|row| eprintln!("  {}", row.name));
        return Ok(ExitCode::from(2));
    }

    images::build(&rows)?;
    simavr::build()?;

    table::print_head();
    let mut missed = 0;
    for row in &rows {
        let verdict = measure(row).unwrap_or_else(Verdict::not_measured);
        table::print_row(row, &verdict);
        if wants_profile && verdict.run.is_some() {
            profile::print(row)?;
        }
        missed += usize::from(!verdict.faults.is_empty());
    }
    println!("\n{} of {} rows pass.", rows.len() - missed, rows.len());
    Ok(if missed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn measure(row: &Row) -> io::Result<Verdict> {
    let image = images::path(row);
    let size = Size::of(&image)?;
    if !row.chip.holds(size) {
        return Ok(Verdict::too_large(size));
    }
    let run = match row.chip {
        Chip::Avr if matches!(row.target, Target::LongestCall(_)) => {
            search::worst_run(row, &image)?
        }
        Chip::Avr => simavr::run(&image, row.wiring, &[])?,
        Chip::M0 => microbit::run(&image)?,
    };
    Ok(Verdict::judge(row, size, run))
}
