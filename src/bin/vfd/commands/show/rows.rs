//! From the arguments of `show` to rows of clean text.

use std::ffi::OsString;

use anyhow::{Context, Result};
use charvfd::AnyModel;

use crate::arguments::{Arguments, Misuse, unguarded};
use crate::input::clean_argument;
use crate::output;

/// Gives each argument a row. One with line breaks takes further rows, while some are spare.
pub fn read(model: AnyModel, arguments: &Arguments, words: &[OsString]) -> Result<Vec<String>> {
    let (room, owner) = match (arguments.row, arguments.big) {
        (Some(_), _) => (1, "--row takes".into()),
        (_, true) => (1, "--big takes".into()),
        _ => (model.rows().into(), format!("the {} has", model.name())),
    };
    let mut spare = usize::checked_sub(room, words.len()).ok_or_else(|| {
        let advice = "put quotes around a row that holds spaces";
        Misuse(format!("{} rows, but {owner} {room}: {advice}", words.len()))
    })?;
    let mut rows = Vec::new();
    for word in words {
        let number = usize::from(arguments.row.unwrap_or(1)) + rows.len();
        let text = clean_argument(unguarded(word), arguments.encoding)
            .with_context(|| format!("row {number}"))?;
        let lines: Vec<_> = text.trim_end_matches(['\r', '\n']).split('\n').collect();
        let further = spare.min(lines.len() - 1);
        spare -= further;
        rows.extend(lines[..=further].iter().map(|line| line.trim_end_matches('\r').to_owned()));
        if lines.len() > further + 1 {
            let last = number + further;
            output::warn(format_args!("row {last} is cut: no row is left for the lines after it"));
        }
    }
    Ok(rows)
}
