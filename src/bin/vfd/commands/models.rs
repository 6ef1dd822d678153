//! `vfd models`: a table of the modules.

use anyhow::Result;
use charvfd::AnyModel;
use charvfd::model::bus::UartBus;
use clap::ValueEnum;

use crate::module::{Job, ModelName, Module};
use crate::output;

pub fn list_all() -> Result<()> {
    print_table(ModelName::value_variants().iter().map(|name| name.run(Describe)).collect())
}

pub fn list_one<M: Module>() -> Result<()> {
    print_table(Describe.run::<M>())
}

fn print_table(body: String) -> Result<()> {
    output::print(&(line(["MODEL", "MAKER", "CELLS", "GLYPHS", "INPUTS"]) + &body))
}

fn line([model, maker, cells, glyphs, inputs]: [&str; 5]) -> String {
    format!("{model:16}{maker:10}{cells:7}{glyphs:8}{inputs}\n")
}

struct Describe;

impl Job for Describe {
    type Output = String;

    fn run<M: Module>(self) -> String {
        let model: AnyModel = M::default().into();
        let uart = model.bus::<UartBus>().map(|bus| format!(", UART ({})", bus.factory));
        line([
            &M::NAME.to_lowercase(),
            M::MAKER,
            &format!("{}x{}", M::COLUMNS, M::ROWS),
            &M::GLYPH_CODES.len().to_string(),
            &format!("{}{}", M::BUS_NAME, uart.unwrap_or_default()),
        ])
    }
}
