//! Matches each of the module's lines to a channel of the capture.

use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

use super::CaptureError;
use super::choice::{self, Choice, Offer};
use super::header::{Channel, Signal};
use crate::Line::{self, *};
use crate::emulator::bench::Bus;

/// The most channels that an error message lists.
const MOST_LISTED: usize = 24;

/// A line of the module, and the signal that carries it in the capture.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tap {
    pub line: Line,
    pub signal: Signal,
}

/// Applies `mappings`, and then matches the other lines by name among the remaining channels.
pub(super) fn connect(
    bus: &'static Bus,
    channels: &[Channel],
    mappings: &[(Line, String)],
) -> Result<Vec<Tap>, CaptureError> {
    let lines = bus.lines();
    let mut taps = Vec::new();
    for (line, name) in mappings.iter().flat_map(|(line, name)| expand(*line, name, channels)) {
        let tap = resolve(line, &name, &lines, channels, &taps);
        taps.push(tap.map_err(|reason| CaptureError::Mapping { line, reason })?);
    }
    let is_free = |channel: &&Channel| taps.iter().all(|tap| tap.signal != channel.signal);
    let free: Vec<_> = channels.iter().filter(is_free).collect();
    let offers = |line| {
        let is_mapped = taps.iter().any(|tap| tap.line == line);
        match find(&free, &usual_names(line, bus)) {
            _ if is_mapped => Offer::Mapped,
            Ok(None) => Offer::Absent,
            _ => Offer::Named,
        }
    };
    let Choice { needed, optional, other_bus } = choice::choose(bus, offers);

    let mut missing = Vec::new();
    for &line in needed.iter().chain(&optional) {
        if taps.iter().any(|tap| tap.line == line) {
            continue;
        }
        match find(&free, &usual_names(line, bus)) {
            Ok(Some(signal)) => taps.push(Tap { line, signal }),
            Ok(None) if optional.contains(&line) => {}
            Ok(None) => missing.push(line),
            Err(several) => {
                let reason = format!("{line} could be any of the channels {several}");
                return Err(CaptureError::Unmatched { line, reason });
            }
        }
    }
    let Some(&line) = missing.first() else { return Ok(taps) };
    let nor = if other_bus.is_empty() { "" } else { ", nor for " };
    let (missing, other_bus, offered) = (list(missing), list(other_bus), describe(channels));
    let reason = format!("there is no channel for {missing}{nor}{other_bus}: {offered}");
    Err(CaptureError::Unmatched { line, reason })
}

/// Expands a vector that is mapped to D0 into its lowest eight bits. Other mappings are unchanged.
fn expand(line: Line, name: &str, channels: &[Channel]) -> Vec<(Line, String)> {
    let is_named = |channel: &&Channel| {
        let mut names = channel.names_without_index();
        names.any(|known| normalise(&known) == normalise(name))
    };
    match channels.iter().filter(is_named).map(|channel| channel.index).min() {
        Some(Some(lowest)) if line == D0 => {
            let bits = Line::DATA_BUS.into_iter().zip(lowest..);
            bits.map(|(line, index)| (line, format!("{name}[{index}]"))).collect()
        }
        _ => vec![(line, name.into())],
    }
}

fn resolve(
    line: Line,
    name: &str,
    lines: &[Line],
    channels: &[Channel],
    earlier: &[Tap],
) -> Result<Tap, String> {
    if !lines.contains(&line) {
        return Err(format!("the module has no line {line}, only {}", list(lines)));
    }
    if earlier.iter().any(|tap| tap.line == line) {
        return Err(format!("{line} is given two channels"));
    }
    let signal = find(&channels.iter().collect::<Vec<_>>(), &[name.into()])
        .map_err(|several| format!("{name:?}, given for {line}, could be any of {several}"))?
        .ok_or_else(|| {
            format!("there is no channel {name:?} for {line}: {}", describe(channels))
        })?;
    match earlier.iter().find(|tap| tap.signal == signal) {
        Some(other) => Err(format!("channel {name:?} is given for both {} and {line}", other.line)),
        None => Ok(Tap { line, signal }),
    }
}

/// The signal that has one of `names`, or an error that lists the matches if there are several. An
/// exact match takes priority over a normalised one.
fn find(channels: &[&Channel], names: &[String]) -> Result<Option<Signal>, String> {
    for spell in [|name: &str| name.into(), normalise] {
        let wanted: Vec<String> = names.iter().map(|name| spell(name)).collect();
        let is_named = |channel: &&&Channel| channel.names().any(|it| wanted.contains(&spell(&it)));
        let found: Vec<_> = channels.iter().filter(is_named).collect();
        let Some(first) = found.first() else { continue };
        // A simulator declares one signal in every scope that it passes through.
        if found.iter().all(|channel| channel.signal == first.signal) {
            return Ok(Some(first.signal));
        }
        return Err(list(found.iter().filter_map(|channel| channel.names().next())));
    }
    Ok(None)
}

fn usual_names(line: Line, bus: &Bus) -> Vec<String> {
    if let Some(bit) = Line::DATA_BUS.iter().position(|&data| data == line) {
        return vec![format!("D{bit}"), format!("DB{bit}"), format!("DATA{bit}")];
    }
    let also: &[&str] = match (line, bus) {
        (E, _) => &["EN"],
        (Sel, Bus::Hd44780(_)) => &["STB"],
        (Sclk, Bus::Hd44780(_)) => &["SCK"],
        (Sdata, Bus::Hd44780(_)) => &["SIO", "SI/SO"],
        _ => &[],
    };
    let names = also.iter().map(|&name| name.into()).chain([line.to_string()]);
    if matches!(line, Sel | Rst | Wr) {
        names.flat_map(|name| [format!("n{name}"), format!("{name}_N"), name]).collect()
    } else {
        names.collect()
    }
}

/// `name` in lower case, without spaces and punctuation.
fn normalise(name: &str) -> String {
    name.chars().filter(|it| it.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn describe(channels: &[Channel]) -> String {
    let mut names: Vec<_> = channels.iter().map(|channel| channel.variable.as_str()).collect();
    names.dedup();
    if names.len() > MOST_LISTED {
        names.splice(MOST_LISTED.., ["and more"]);
    }
    format!("the capture has {}", if names.is_empty() { "none".into() } else { list(names) })
}

fn list(items: impl IntoIterator<Item = impl ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

impl Channel {
    /// The channel's name with all its scopes, and then with fewer: `top.port[3]`, `port[3]`.
    fn names(&self) -> impl Iterator<Item = String> {
        self.names_without_index().map(|name| match self.index {
            Some(index) => format!("{name}[{index}]"),
            None => name,
        })
    }

    fn names_without_index(&self) -> impl Iterator<Item = String> {
        (0..=self.scopes.len()).map(|outer| {
            let parts = self.scopes[outer..].iter().chain([&self.variable]);
            parts.map(String::as_str).collect::<Vec<_>>().join(".")
        })
    }
}
