//! `vfd show`: one argument a row.

use std::ffi::OsString;

use anyhow::{Context, Result};
use charvfd::Overflow;

use crate::arguments::{Arguments, Misuse};
use crate::destination::{Session, preview};
use crate::input::clean_argument;
use crate::module::Module;
use crate::output;
use crate::picture::Printing;

pub fn run<M: Module>(arguments: &Arguments, rows: &[OsString]) -> Result<()> {
    if rows.len() > M::ROWS.into() {
        let (given, name, most) = (rows.len(), M::NAME, M::ROWS);
        let advice = "put quotes around a row that holds spaces";
        return Err(Misuse(format!("{given} rows, but the {name} has {most}: {advice}")).into());
    }
    let mut texts = Vec::new();
    for (number, row) in (1..).zip(rows) {
        let text =
            clean_argument(row, arguments.encoding).with_context(|| format!("row {number}"))?;
        if is_clipped::<M>(text.trim_end())? {
            output::warn(format_args!("row {number} is cut to one line of {} cells", M::COLUMNS));
        }
        texts.push(text);
    }
    Session::run::<M>(arguments, Printing::Last, |session, display| {
        for (row, text) in (0..).zip(&texts) {
            display.row(row)?.overflow(Overflow::Clip).print(text);
        }
        if !display.is_exact() {
            output::warn(format_args!("the {} shows stand-ins for some characters", M::NAME));
        }
        session.show(display)
    })
}

/// Only the library knows how many cells a text takes, so this asks whether wrapping changes it.
fn is_clipped<M: Module>(text: &str) -> Result<bool> {
    let shown = |overflow| {
        preview::<M>(|display| display.console().overflow(overflow).print(text)).map(|it| it.rows())
    };
    Ok(text.contains('\n') || shown(Overflow::Clip)? != shown(Overflow::Wrap)?)
}
