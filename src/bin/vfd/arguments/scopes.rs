//! Which options go with which command and with each other, for the checks and for `--help`.

use clap::ArgMatches;
use clap::parser::ValueSource;

use super::{Arguments, Misuse};

type Commands = &'static [&'static str];

const SENDING: Commands = &["show", "clear", "pipe", "bridge", "check", "demo"];
const SENDING_OR_DECODING: Commands =
    &["show", "clear", "pipe", "bridge", "check", "demo", "decode"];
const DRAWING: Commands =
    &["show", "clear", "pipe", "bridge", "check", "demo", "decode", "emulate"];
const LONG_RUNNING: Commands = &["show", "pipe", "bridge"];

/// A condition that the rest of the command line must meet for an option to apply.
#[derive(Clone, Copy)]
struct Condition {
    wording: &'static str,
    is_there: fn(&Arguments) -> bool,
}

const TEXT: Condition =
    Condition { wording: "show, pipe and decode --hex", is_there: |it| it.hex || !it.decodes() };
const PORT: Condition = Condition { wording: "--port", is_there: |it| it.port.is_some() };
const SERIAL_LINE: Condition =
    Condition { wording: "--port and decode", is_there: |it| it.port.is_some() || it.decodes() };
const I2C: Condition = Condition { wording: "--i2c", is_there: |it| it.i2c.is_some() };
const GPIO_OR_I2C: Condition =
    Condition { wording: "--gpio and --i2c", is_there: |it| it.gpio.is_some() || it.i2c.is_some() };
const PINS: Condition = Condition {
    wording: "--gpio and --trace",
    is_there: |it| it.gpio.is_some() || it.trace.is_some(),
};
const WIRES: Condition = Condition {
    wording: "--port, --gpio, --spi, --i2c and --trace",
    is_there: |it| it.has_real_destination() || it.trace.is_some(),
};
const BOARD: Condition = Condition {
    wording: "--gpio, --spi, --i2c and --trace",
    is_there: |it| (WIRES.is_there)(it) && it.port.is_none(),
};
const MODULE: Condition = Condition {
    wording: "--port, --gpio, --spi and --i2c",
    is_there: Arguments::has_real_destination,
};
const LONG_RUN: Condition =
    Condition { wording: "pipe, bridge and show --scroll", is_there: Arguments::runs_long };
const CLOCK: Condition = Condition {
    wording: "a module or the picture: --dump and --trace have no clock",
    is_there: |it| !it.dump && it.trace.is_none(),
};

/// The commands and conditions of each option except `--model`, which goes with all.
const SCOPES: &[(&str, Commands, &[Condition])] = &[
    ("port", SENDING, &[]),
    ("gpio", SENDING, &[]),
    ("spi", SENDING, &[]),
    ("i2c", SENDING, &[]),
    ("dump", SENDING, &[]),
    ("trace", SENDING, &[]),
    ("image", DRAWING, &[]),
    ("pins", SENDING, &[GPIO_OR_I2C]),
    ("i2c-address", SENDING, &[I2C]),
    ("bus", SENDING, &[BOARD]),
    ("baud", SENDING_OR_DECODING, &[SERIAL_LINE]),
    ("parity", SENDING_OR_DECODING, &[SERIAL_LINE]),
    ("cts-as-busy", SENDING, &[PORT]),
    ("io-mode", SENDING, &[PINS]),
    ("slot-byte", SENDING, &[]),
    ("reversed", SENDING_OR_DECODING, &[]),
    ("dimming", DRAWING, &[]),
    ("rom", DRAWING, &[]),
    ("code-page", DRAWING, &[]),
    ("page-number", DRAWING, &[]),
    ("glyph-order", DRAWING, &[]),
    ("select-display", SENDING, &[]),
    ("margin", SENDING, &[WIRES]),
    ("brightness", &["show", "clear", "pipe", "bridge", "demo"], &[]),
    ("encoding", &["show", "pipe", "decode"], &[TEXT]),
    ("row", &["show", "clear"], &[]),
    ("start-up", &["show", "clear"], &[]),
    ("align", &["show"], &[]),
    ("big", &["show"], &[]),
    ("scroll", &["show"], &[]),
    ("screens", &["pipe"], &[]),
    ("clip", &["pipe"], &[]),
    ("hex", &["decode"], &[]),
    ("channels", &["decode"], &[]),
    ("link", &["emulate", "bridge"], &[]),
    ("refresh", LONG_RUNNING, &[LONG_RUN, CLOCK]),
    ("reconnect", LONG_RUNNING, &[LONG_RUN, MODULE]),
    ("dark-after", &["pipe", "bridge"], &[CLOCK]),
    ("dark-at-exit", LONG_RUNNING, &[LONG_RUN]),
];

pub const DESTINATIONS: [&str; 7] = ["port", "gpio", "spi", "i2c", "dump", "trace", "image"];

/// Sets of mutually exclusive options. `--gpio` may accompany `--spi`, for the reset pin.
const CONFLICTS: [&[&str]; 4] = [
    &["port", "gpio", "i2c", "dump", "trace", "image"],
    &["port", "spi", "i2c", "dump", "trace", "image"],
    &["big", "scroll"],
    &["big", "row"],
];

/// A parsed command line. Clap's conflict rules would miss options on either side of the command.
pub struct CommandLine {
    pub arguments: Arguments,
    pub matches: ArgMatches,
}

impl CommandLine {
    pub fn has(&self, option: &str) -> bool {
        self.matches.value_source(&id_of(option)) == Some(ValueSource::CommandLine)
    }

    /// Whether `option` goes with the command, and all its conditions are met.
    pub fn accepts(&self, option: &str) -> bool {
        SCOPES.iter().any(|(name, commands, _)| *name == option && self.is_one_of(commands))
            && self.missing_condition(option).is_none()
    }

    /// Refuses an option of another command, and two that exclude each other.
    pub fn check(&self) -> Result<(), Misuse> {
        for (option, commands, _) in SCOPES {
            if self.has(option) && !self.is_one_of(commands) {
                return Err(Misuse(format!("--{option} goes only with {}", listed(commands))));
            }
        }
        for conflict in CONFLICTS {
            if let [first, second, ..] =
                conflict.iter().filter(|it| self.has(it)).collect::<Vec<_>>()[..]
            {
                return Err(Misuse(format!(
                    "--{first} and --{second} do not go together: choose one"
                )));
            }
        }
        Ok(())
    }

    pub fn check_conditions(&self) -> Result<(), Misuse> {
        for (option, ..) in SCOPES.iter().filter(|(option, ..)| self.has(option)) {
            if let Some(Condition { wording, .. }) = self.missing_condition(option) {
                return Err(Misuse(format!("--{option} goes only with {wording}")));
            }
        }
        Ok(())
    }

    fn is_one_of(&self, commands: Commands) -> bool {
        self.matches.subcommand_name().is_some_and(|name| commands.contains(&name))
    }

    fn missing_condition(&self, option: &str) -> Option<Condition> {
        let (_, _, conditions) = SCOPES.iter().find(|(name, ..)| *name == option)?;
        conditions.iter().copied().find(|condition| !(condition.is_there)(&self.arguments))
    }
}

/// Limits each command's `--help` to its own options, and the top-level one to those that all
/// sending commands share. Hidden options still parse, so that [`CommandLine::check`] can explain.
pub fn hide_foreign_options(mut grammar: clap::Command) -> clap::Command {
    for (option, commands, _) in SCOPES {
        let id = id_of(option);
        let shown = grammar.get_arguments().find(|it| it.get_id() == &*id).cloned();
        let shown = shown.expect("each scope names an option");
        grammar = grammar
            .mut_subcommands(|command| {
                let is_foreign = !commands.contains(&command.get_name());
                command.arg(shown.clone().hide(is_foreign))
            })
            .mut_arg(id, |it| it.hide(!SENDING.iter().all(|name| commands.contains(name))));
    }
    grammar
}

fn id_of(option: &str) -> String {
    option.replace('-', "_")
}

/// Joins `names` as in "a, b and c".
fn listed(names: &[&str]) -> String {
    match names {
        [most @ .., last] if !most.is_empty() => format!("{} and {last}", most.join(", ")),
        _ => names.concat(),
    }
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;

    #[test]
    fn every_option_has_a_scope_and_every_scope_names_commands() {
        let grammar = Arguments::command();
        for option in grammar.get_arguments().filter_map(clap::Arg::get_long) {
            assert!(option == "model" || SCOPES.iter().any(|it| it.0 == option), "{option}");
        }
        for name in SCOPES.iter().flat_map(|(_, commands, _)| *commands) {
            assert!(grammar.find_subcommand(name).is_some(), "{name}");
        }
    }
}
