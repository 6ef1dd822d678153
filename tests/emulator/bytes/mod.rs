//! The byte level.

mod escape_family;
mod every_module;
mod futaba_cig;
mod futaba_drivers;
mod futaba_m20sd03;
mod hd44780;
mod iee_03601;
mod pole;
mod samsung_16l102;
mod samsung_20t201;

use charvfd::Position;
use charvfd::emulator::{Cell, Emulated, Emulator, Report, Unknowns};

fn fed(model: impl Emulated, unknowns: Unknowns, bytes: &[u8]) -> Emulator {
    let mut module = Emulator::new(model).with_unknowns(unknowns);
    module.feed(bytes);
    module
}

/// The rows without their trailing blanks.
fn text(module: &Emulator) -> Vec<String> {
    module.rows().iter().map(|row| row.trim_end().into()).collect()
}

fn cursor(module: &Emulator) -> (u8, u8) {
    (module.cursor().row, module.cursor().column)
}

fn brightness(module: &Emulator) -> (u8, u8) {
    (module.brightness().level(), module.brightness().percent())
}

fn cell(module: &Emulator, row: u8, column: u8) -> Cell {
    module.cell(Position { row, column }).unwrap()
}

/// `text`, starting in `column`.
fn at(column: usize, text: &str) -> String {
    " ".repeat(column) + text
}

fn out_of_range(command: u8, parameter: u8) -> [Report; 1] {
    [Report::ParameterOutOfRange { command, parameter }]
}

/// The bytes that are reported as undefined when they are the first to arrive.
fn undefined_bytes(model: impl Emulated + Copy) -> Vec<u8> {
    let is_undefined = |&byte: &u8| {
        fed(model, Unknowns::Likely, &[byte]).reports() == [Report::UndefinedByte { byte }]
    };
    (0..=0xFF).filter(is_undefined).collect()
}
