//! Firmware on rp2040-hal and embassy-rp, on a simulated Raspberry Pi Pico. None ran on hardware.
//!
//! ```sh
//! cargo bench --features emulator --bench pico                   # every row
//! cargo bench --features emulator --bench pico -- embassy async  # rows with all these words
//! cargo bench --features emulator --bench pico -- --lint         # with clippy as the compiler
//! ```
//!
//! rp2040js runs each image at 125 MHz with the HAL's own delay, and about once a millisecond the
//! processor is held up for 0 to 25 µs, as by an interrupt. The pins are replayed into the
//! emulator, so a row passes only if its waveform is legal and shows the right text. The control
//! rows are wrong on purpose, and pass only if the emulator notices.
//!
//! The waveforms of SPI and the UART are made from the registers that the HAL has set. Misses of
//! the flash cache take no time, so a chip will be slower.
//!
//! The waveforms stay in `target/pico/waveforms`. `.ci/install` lists the packages that this needs.

mod image;
mod module;
#[expect(dead_code, reason = "the firmware uses the rest")]
#[path = "firmware/src/protocol.rs"]
mod protocol;
#[expect(dead_code, reason = "this needs no QEMU")]
#[path = "../../tests/firmware/rig/mod.rs"]
mod rig;
mod row;
mod rows;
mod run;
mod simulator;
mod table;
#[path = "../chips/tool.rs"]
mod tool;
mod verdict;

use std::path::PathBuf;
use std::process::ExitCode;
use std::{env, io};

use image::{Compiler, Image};
use row::Row;
use verdict::Verdict;

fn main() -> io::Result<ExitCode> {
    let (options, words): (Vec<_>, Vec<_>) =
        env::args().skip(1).partition(|argument| argument.starts_with('-'));
    let wants_lint = options.iter().any(|option| option == "--lint");
    // Cargo adds `--bench`.
    let understood = options.iter().all(|option| option == "--lint" || option == "--bench");
    let (rows, others): (Vec<Row>, Vec<Row>) = rows::all()
        .into_iter()
        .partition(|row| understood && words.iter().all(|word| row.name().contains(word)));
    if rows.is_empty() {
        eprintln!("usage: pico [--lint] [WORD...]\nIt runs the rows that have every word:");
        others.iter().for_each(|row| eprintln!("  {}", row.name()));
        return Ok(ExitCode::from(2));
    }

    simulator::install()?;
    for image in Image::ALL.into_iter().filter(|&image| rows.iter().any(|row| row.image == image)) {
        image.build(if wants_lint { Compiler::Clippy } else { Compiler::Rustc })?;
    }

    table::print_head();
    let mut missed = 0;
    for row in &rows {
        let run = simulator::run(row);
        let verdict = match &run {
            Ok(run) => Verdict::judge(row, run),
            Err(error) => Verdict::Missed(error.to_string()),
        };
        table::print_row(row, run.as_ref().ok(), &verdict);
        missed += usize::from(matches!(verdict, Verdict::Missed(_)));
    }
    println!("\n{} of {} rows pass.", rows.len() - missed, rows.len());
    Ok(if missed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn work_folder() -> PathBuf {
    rig::repository().join("target/pico")
}
