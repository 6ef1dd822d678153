//! The time of a full screen on every wiring with an exact delay, against the least that the module allows.

#[path = "../tests/support/mod.rs"]
mod support;

use std::process::ExitCode;

use charvfd::emulator::Unknowns;
use charvfd::model::{
    EscPos, FutabaM20SD03, FutabaM202MD15, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203,
};
use charvfd::{Line, Nanos, Screen};
use embedded_hal::digital::InputPin;
use support::{Call, Form, Module, Rig};

const TARGET: f64 = 1.05;

/// In microseconds: one byte a cell, with every time of the datasheet at its limit.
fn least(module: &str, wiring: &str) -> f64 {
    let is_parallel = wiring.starts_with('p');
    match module {
        "40S203DA3" if is_parallel => 80.0 * (750.0 + 0.05),
        "40S203DA3" => 80.0 * 750.0,
        "M20SD03GS" if is_parallel => 20.0 * (2_000.0 + 0.25),
        // It works from the middle of the stop bit, and no start bit may come until it is done.
        "M20SD03GS" => 20.0 * (9.5 / 9_600.0 * 1e6 + 2_000.0),
        "03601-86-080" => 80.0 * (270.0 + 20.0),
        // Two handshakes with the slowest answers, their gaps, and eight periods.
        "20T201DA2" if wiring.starts_with("mode 2") => 40.0 * (2.0 * 33.0 + 10.0 + 20.0 + 320.0),
        "20T201DA2" => 40.0 * 340.0,
        // The second row needs a move: four bytes here, and one on an HD44780 type.
        "ESCPOS" => 44.0 * 10.0 / 9_600.0 * 1e6,
        "M202MD15FA" => match wiring {
            "4-bit" => 41.0 * 2.0 * 0.5,
            "8-bit" => 41.0 * 0.5,
            // At 100 kHz: an address, three changes of RS, and two bytes a nibble.
            "backpack" => (1.0 + 3.0 + 41.0 * 4.0) * 90.0,
            // /STB's set-up, 16 clocks less the last high time, /STB's hold and its high time.
            _ => 41.0 * (0.1 + 15.0 * 0.5 + 0.2 + 0.5 + 0.5),
        },
        // /SEL set-up, an address and sixteen cells, the gaps between them, and /SEL hold.
        _ => 0.3 + 17.0 * 7.3 + 16.0 * 8.0 + 16.0,
    }
}

fn wait_until_idle(rig: &Rig) {
    while rig.bench.pin(Line::Busy).is_high() == Ok(true) {
        rig.pass(Nanos::new(100));
    }
}

/// Prints a line for each wiring, and gives the worst ratio.
fn measure<M: Module>() -> f64 {
    let text: String = ('A'..='Z').cycle().take(usize::from(M::COLUMNS * M::ROWS)).collect();
    let mut worst = 0.0_f64;
    for wiring in M::wirings() {
        let (rig, mut driver) = wiring.start(Form::Exact, Unknowns::Likely);
        let mut screen = Screen::new(M::default());
        screen.console().print(&text);
        wait_until_idle(&rig);

        let start = rig.bench.now();
        driver.call(Call::Flush(&mut screen));
        wait_until_idle(&rig);
        let taken = (rig.bench.now() - start).as_secs_f64() * 1e6;

        assert_eq!((rig.rows().concat(), rig.bench.reports()), (text.clone(), vec![]));
        let least = least(M::NAME, wiring.name);
        println!(
            "{:<13} {:<18} {taken:>9.1} {least:>9.1} {:>6.3}",
            M::NAME,
            wiring.name,
            taken / least
        );
        worst = worst.max(taken / least);
    }
    worst
}

fn main() -> ExitCode {
    println!(
        "{:<13} {:<18} {:>9} {:>9} {:>6}",
        "Module", "Wiring", "Taken, us", "Least, us", "Ratio"
    );
    let ratios = [
        measure::<Samsung40S203>(),
        measure::<FutabaM20SD03>(),
        measure::<Iee03601>(),
        measure::<Samsung20T201>(),
        measure::<Samsung16L102>(),
        measure::<EscPos>(),
    ];
    let worst = ratios.into_iter().fold(0.0, f64::max);
    println!("Worst ratio: {worst:.3} (target {TARGET})");
    // Its SPI device pauses in whole microseconds, which is long beside a byte.
    println!("With no target:");
    measure::<FutabaM202MD15>();
    if worst <= TARGET { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
