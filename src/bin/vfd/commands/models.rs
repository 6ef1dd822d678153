//! `vfd models`: a table of the modules.

use anyhow::Result;
use charvfd::model::bus::UartBus;
use charvfd::{AnyModel, BusKind};

use crate::output;

const HEADINGS: [&str; 5] = ["MODEL", "MAKER", "CELLS", "GLYPHS", "INPUTS"];

/// Lists every module, or `only` one.
pub fn run(only: Option<AnyModel>) -> Result<()> {
    let models = if only.is_some() { only.as_slice() } else { AnyModel::ALL };
    let rows = models.iter().copied().map(describe);
    output::print(
        &[HEADINGS.map(String::from)].into_iter().chain(rows).map(line).collect::<String>(),
    )
}

fn line([model, maker, cells, glyphs, inputs]: [String; 5]) -> String {
    format!("{model:23}{maker:16}{cells:7}{glyphs:8}{inputs}\n")
}

fn describe(model: AnyModel) -> [String; 5] {
    let input = |bus: &BusKind| match (bus, model.bus::<UartBus>()) {
        (BusKind::Uart, Ok(uart)) => format!("{bus} ({})", uart.factory),
        _ => bus.to_string(),
    };
    [
        model.name().to_lowercase(),
        model.maker().into(),
        format!("{}x{}", model.columns(), model.rows()),
        model.glyph_codes().len().to_string(),
        model.buses().iter().map(input).collect::<Vec<_>>().join(", "),
    ]
}
