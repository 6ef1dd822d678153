//! Variables that stand for options: `VFD_IO_MODE=2` for `--io-mode 2`.
//!
//! They describe the machine's module, so each is ignored where its option would not apply.
//! A destination on the command line replaces that of the environment.

use std::env;
use std::ffi::OsString;

use super::scopes::{CommandLine, DESTINATIONS};
use super::{Command, Misuse};

/// A destination comes before the options that need it.
const OPTIONS: &[&str] = &[
    "model",
    "port",
    "gpio",
    "spi",
    "i2c",
    "pins",
    "i2c-address",
    "bus",
    "baud",
    "parity",
    "cts-as-busy",
    "io-mode",
    "slot-byte",
    "reversed",
    "dimming",
    "rom",
    "code-page",
    "page-number",
    "glyph-order",
    "select-display",
    "margin",
];
/// The options that take no value on the command line.
const SWITCHES: [&str; 3] = ["cts-as-busy", "reversed", "select-display"];

/// Adds the variables' options to `words`, and parses `words` again into `line`.
pub fn add(
    line: &mut CommandLine,
    words: &mut Vec<OsString>,
    parse: impl Fn(&[OsString]) -> Result<CommandLine, clap::Error>,
) -> Result<(), Misuse> {
    let has_destination = DESTINATIONS.iter().any(|option| line.has(option));
    let mut used = Vec::new();
    for &option in OPTIONS {
        let applies = match option {
            "model" => !matches!(line.arguments.command, Command::Models),
            // These may be the pins of a destination that the command line has replaced.
            "pins" if line.has("i2c") && value_of("gpio").is_some() => false,
            "pins" if line.has("gpio") && value_of("i2c").is_some() => false,
            _ if DESTINATIONS.contains(&option) => line.accepts(option) && !has_destination,
            _ => line.accepts(option),
        };
        let name = variable(option);
        let Some(value) = value_of(option).filter(|_| applies && !line.has(option)) else {
            continue;
        };
        let mut word = OsString::from(format!("--{option}"));
        if !SWITCHES.contains(&option) {
            word.push("=");
            word.push(value);
        } else if !is_on(&name, &value)? {
            continue;
        }
        // Inserted right after the program's name, so that it precedes any `--`.
        words.insert(1, word);
        *line = parse(words).map_err(|error| Misuse(format!("{name}: {}", reason(&error))))?;
        used.push(option);
    }
    line.arguments.from_variables = used;
    Ok(())
}

pub fn variable(option: &str) -> String {
    format!("VFD_{}", option.replace('-', "_").to_uppercase())
}

fn value_of(option: &str) -> Option<OsString> {
    env::var_os(variable(option)).filter(|value| !value.is_empty())
}

fn is_on(name: &str, value: &OsString) -> Result<bool, Misuse> {
    match &*value.to_string_lossy().to_lowercase() {
        "1" | "yes" | "true" | "on" => Ok(true),
        "0" | "no" | "false" | "off" => Ok(false),
        _ => Err(Misuse(format!("{name}: give 1 or 0"))),
    }
}

/// The first paragraph of clap's message.
fn reason(error: &clap::Error) -> String {
    let text = error.to_string();
    text.trim_start_matches("error: ").split("\n\n").next().unwrap_or_default().into()
}
