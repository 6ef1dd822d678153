//! `vfd models`: a table of the modules.

use anyhow::Result;
use charvfd::model::bus::UartBus;
use charvfd::{AnyModel, BusKind};

use crate::output;

/// Lists every module, or `only` one.
pub fn run(only: Option<AnyModel>) -> Result<()> {
    let models = if only.is_some() { only.as_slice() } else { AnyModel::ALL };
    let body: String = models.iter().copied().map(describe).collect();
    output::print(&(line(["MODEL", "MAKER", "CELLS", "GLYPHS", "INPUTS"]) + &body))
}

fn line([model, maker, cells, glyphs, inputs]: [&str; 5]) -> String {
    format!("{model:16}{maker:10}{cells:7}{glyphs:8}{inputs}\n")
}

fn describe(model: AnyModel) -> String {
    let input = |bus: &BusKind| match (bus, model.bus::<UartBus>()) {
        (BusKind::Uart, Ok(uart)) => format!("{bus} ({})", uart.factory),
        _ => bus.to_string(),
    };
    line([
        &model.name().to_lowercase(),
        model.maker(),
        &format!("{}x{}", model.columns(), model.rows()),
        &model.glyph_codes().len().to_string(),
        &model.buses().iter().map(input).collect::<Vec<_>>().join(", "),
    ])
}
