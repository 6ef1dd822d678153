//! The values that options take.

use std::sync::LazyLock;
use std::time::Duration;

use charvfd::model::samsung_20t201::SlotBytes;
use charvfd::{Align, AnyModel, Brightness, IoMode, Line, Nanos, Parity};
use clap::ValueEnum;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use encoding_rs::Encoding;

#[derive(Clone, Copy, ValueEnum)]
pub enum ParityName {
    None,
    Even,
    Odd,
}

impl From<ParityName> for Parity {
    fn from(name: ParityName) -> Self {
        match name {
            ParityName::None => Self::None,
            ParityName::Even => Self::Even,
            ParityName::Odd => Self::Odd,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum AlignName {
    Left,
    #[value(alias = "centre")]
    Center,
    Right,
}

impl From<AlignName> for Align {
    fn from(name: AlignName) -> Self {
        match name {
            AlignName::Left => Self::Left,
            AlignName::Center => Self::Center,
            AlignName::Right => Self::Right,
        }
    }
}

pub fn model() -> impl TypedValueParser<Value = AnyModel> {
    static NAMES: LazyLock<Vec<String>> =
        LazyLock::new(|| AnyModel::ALL.iter().map(|model| model.name().to_lowercase()).collect());
    PossibleValuesParser::new(NAMES.iter().map(String::as_str)).try_map(|name| name.parse())
}

pub fn brightness(text: &str) -> Result<Brightness, &'static str> {
    let percent = text.strip_suffix('%').unwrap_or(text).parse().ok();
    percent
        .and_then(|percent| Brightness::from_percent(percent).ok())
        .ok_or("give a whole number from 0 to 100")
}

pub fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("give a name such as utf-8, utf-16le, utf-16be, windows-1252 or shift_jis")
}

pub fn channel(mapping: &str) -> Result<(Line, String), String> {
    let (name, channel) = (mapping.split_once('='))
        .map(|(name, channel)| (name.trim(), channel.trim()))
        .filter(|(_, channel)| !channel.is_empty())
        .ok_or("give the module's line and then the capture's channel, as in CLK=D0")?;
    let line = name.parse().map_err(|known| format!("{name:?} is no line of a module: {known}"))?;
    Ok((line, channel.into()))
}

pub fn io_mode(number: &str) -> Result<IoMode, &'static str> {
    match number {
        "1" => Ok(IoMode::OneWay),
        "2" => Ok(IoMode::Handshake),
        _ => Err("give 1 or 2"),
    }
}

pub fn slot_byte(first: &str) -> Result<SlotBytes, &'static str> {
    match first.trim_start_matches("0x").trim_end_matches(['h', 'H']) {
        "01" | "1" => Ok(SlotBytes::From01),
        "18" => Ok(SlotBytes::From18),
        _ => Err("give 01 or 18"),
    }
}

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    (text.strip_suffix('s').unwrap_or(text).parse().ok())
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("give a number of seconds, such as 10 or 0.5")
}

pub fn margin(text: &str) -> Result<Nanos, &'static str> {
    /// In nanoseconds. With more, one byte would take a noticeable part of a second.
    const LONGEST: f64 = 10e6;

    let units = [("ns", 1.0), ("us", 1e3), ("µs", 1e3), ("ms", 1e6), ("", 1e3)];
    (units.iter())
        .find_map(|(unit, nanos)| Some(text.strip_suffix(unit)?.parse::<f64>().ok()? * nanos))
        .filter(|nanos| (0.0..=LONGEST).contains(nanos))
        .map(|nanos| Nanos::new(nanos.round() as u32))
        .ok_or("give microseconds from 0 to 10000, or a time with its unit, such as 500ns or 1ms")
}
