//! The values that options take.

use std::sync::LazyLock;
use std::time::Duration;

use charvfd::model::pole::CodePage;
use charvfd::model::samsung_20t201::SlotBytes;
use charvfd::{Align, AnyModel, Brightness, BusKind, IoMode, Line, Nanos, Parity};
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
    static MODELS: LazyLock<Vec<(String, AnyModel)>> = LazyLock::new(|| {
        AnyModel::ALL.iter().map(|&model| (model.name().to_lowercase(), model)).collect()
    });
    one_of(&MODELS)
}

/// Takes the name of one of `choices`, which `--help` and the error list.
pub fn one_of<N, T>(choices: &'static [(N, T)]) -> impl TypedValueParser<Value = T>
where
    N: AsRef<str> + Sync,
    T: Copy + Send + Sync,
{
    PossibleValuesParser::new(choices.iter().map(|(name, _)| name.as_ref())).try_map(|given| {
        let choice = choices.iter().find(|(name, _)| name.as_ref().eq_ignore_ascii_case(&given));
        choice.map(|&(_, value)| value).ok_or("no such value")
    })
}

pub fn bus() -> impl TypedValueParser<Value = BusKind> {
    use BusKind::{EightBit, FourBit, Hd44780Serial};
    one_of(&[("4-bit", FourBit), ("8-bit", EightBit), ("serial", Hd44780Serial)])
}

pub fn code_page() -> impl TypedValueParser<Value = CodePage> {
    static PAGES: LazyLock<Vec<(String, CodePage)>> =
        LazyLock::new(|| CodePage::ALL.iter().map(|&page| (page.to_string(), page)).collect());
    one_of(&PAGES)
}

pub fn page_number(text: &str) -> Result<u8, &'static str> {
    let hex = text.strip_prefix("0x").or(text.strip_suffix(['h', 'H']));
    (hex.map_or(text.parse(), |digits| u8::from_str_radix(digits, 16)))
        .or(Err("give a number from 0 to 255, such as 6 or 0x52"))
}

pub fn i2c_address(text: &str) -> Result<u8, &'static str> {
    u8::from_str_radix(text.trim_start_matches("0x").trim_end_matches(['h', 'H']), 16)
        .or(Err("give the address in hex, such as 0x27 or 3f"))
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
