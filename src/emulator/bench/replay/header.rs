//! The declarations at the top of a VCD file.
//!
//! The crate `vcd` reads only the changes after them. It refuses a header with a space in a
//! channel's name, which sigrok writes, or with a kind of variable or scope that it does not know.

use std::format;
use std::io::{BufRead, Read};
use std::string::String;
use std::vec::Vec;

use vcd::{IdCode, ReferenceIndex, TimescaleUnit};

use super::CaptureError;
use crate::emulator::bench::vcd::WRITER;

pub(super) const FEMTOS_A_SECOND: u128 = 1_000_000_000_000_000;

/// A wider vector cannot be a GPIO port, so its bits are not offered as channels.
const WIDEST_VECTOR: u32 = 64;
/// These bound the memory that a broken file can take.
const LONGEST_WORD: usize = 1024;
const MOST_WORDS_KEPT: usize = 64;

/// Identifies one bit among the value changes of a VCD file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Signal {
    pub code: IdCode,
    /// The bit's place in a vector's value, counted from the right.
    pub place: usize,
}

/// A one-bit variable, or one bit of a vector.
#[derive(Debug)]
pub(super) struct Channel {
    pub scopes: Vec<String>,
    pub variable: String,
    pub index: Option<i64>,
    pub signal: Signal,
}

#[derive(Debug, Default)]
pub(super) struct Header {
    pub femtos_a_tick: u128,
    /// The sample rate, if the analyser wrote it in a comment.
    pub samples_a_second: Option<u128>,
    /// Whether a bench wrote the file, so that its times and the order of its changes are exact.
    pub is_exact: bool,
    pub channels: Vec<Channel>,
    pub last_line: u64,
}

impl Header {
    pub fn read(reader: impl BufRead) -> Result<Self, CaptureError> {
        let mut words = Words { reader, line: 1, next_line: 1 };
        let (mut header, mut scopes) = (Self::default(), Vec::new());
        loop {
            let (keyword, body) = words.declaration()?;
            let malformed = |form| {
                let found = body.join(" ");
                CaptureError::malformed(words.line, format!("{keyword} has {found:?}, not {form}"))
            };
            match keyword.as_str() {
                "$timescale" => {
                    header.femtos_a_tick = femtos_a_tick(&body.concat())
                        .ok_or_else(|| malformed("a time such as 10 ns"))?;
                }
                "$scope" => scopes.push(body.get(1..).unwrap_or_default().join(" ")),
                "$upscope" => drop(scopes.pop()),
                "$var" => header.channels.extend(
                    channels_of(&scopes, &body)
                        .ok_or_else(|| malformed("a kind, a width, a code and a name"))?,
                ),
                "$version" => header.is_exact = body.join(" ") == WRITER,
                "$comment" => {
                    header.samples_a_second = sample_rate(&body).or(header.samples_a_second);
                }
                "$enddefinitions" if header.femtos_a_tick == 0 => {
                    let reason = "the header has no $timescale, so its times have no unit";
                    return Err(CaptureError::malformed(words.line, reason));
                }
                "$enddefinitions" => return Ok(Self { last_line: words.next_line, ..header }),
                _ => {}
            }
        }
    }
}

fn femtos_a_tick(timescale: &str) -> Option<u128> {
    let (count, unit) = timescale.split_at(timescale.find(char::is_alphabetic)?);
    let count = count.parse::<u32>().ok().filter(|&count| count > 0)?;
    let unit: TimescaleUnit = unit.to_lowercase().parse().ok()?;
    Some(u128::from(count) * FEMTOS_A_SECOND / u128::from(unit.divisor()))
}

/// Reads sigrok's `Acquisition with 3/8 channels at 24 MHz`.
fn sample_rate(comment: &[String]) -> Option<u128> {
    let [.., channels, at, number, unit] = comment else { return None };
    let power = ["Hz", "kHz", "MHz", "GHz"].iter().position(|known| known == unit)?;
    let rate = (number.parse::<f64>().ok()? * 1000_f64.powi(power as i32)).round() as u128;
    (channels == "channels" && at == "at" && rate > 0).then_some(rate)
}

fn channels_of(scopes: &[String], declaration: &[String]) -> Option<Vec<Channel>> {
    let [kind, width, code, name @ ..] = declaration else { return None };
    let (width, code): (u32, IdCode) = (width.parse().ok()?, code.parse().ok()?);
    // A declaration that lacks its `$end` runs on into the next.
    let name = Some(name.join(" ")).filter(|name| !name.is_empty() && !name.contains("$var"))?;
    if width > WIDEST_VECTOR || matches!(kind.as_str(), "real" | "realtime" | "string") {
        return Some(Vec::new());
    }
    let indexed = name.rfind('[').and_then(|at| Some((&name[..at], name[at..].parse().ok()?)));
    let (variable, indices) = indexed.map_or((&*name, None), |(name, index)| (name, Some(index)));
    let channel = |place: u32| {
        let steps = i64::from(place);
        let index = match indices {
            Some(ReferenceIndex::BitSelect(index)) => Some(i64::from(index) + steps),
            Some(ReferenceIndex::Range(0, 0)) | None if width == 1 => None,
            Some(ReferenceIndex::Range(left, right)) if left < right => {
                Some(i64::from(right) - steps)
            }
            Some(ReferenceIndex::Range(_, right)) => Some(i64::from(right) + steps),
            None => Some(steps),
        };
        let signal = Signal { code, place: place as usize };
        Channel { scopes: scopes.into(), variable: variable.trim_end().into(), index, signal }
    };
    Some((0..width).map(channel).collect())
}

struct Words<R> {
    reader: R,
    /// The line of the last word.
    line: u64,
    /// The line of the next byte.
    next_line: u64,
}

impl<R: BufRead> Words<R> {
    /// The next keyword, and the words between it and its `$end`.
    fn declaration(&mut self) -> Result<(String, Vec<String>), CaptureError> {
        let mut keyword = self.word()?;
        // sigrok-cli puts lines such as `META samplerate: 1000000` before a file that it converts.
        while keyword == "META" {
            let line = self.line;
            while self.line == line {
                keyword = self.word()?;
            }
        }
        if !keyword.starts_with('$') || keyword == "$end" {
            let reason = format!("{keyword:?} is no VCD declaration, such as $var");
            return Err(CaptureError::malformed(self.line, reason));
        }
        let mut body = Vec::new();
        loop {
            let word = self.word()?;
            // Some writers leave out the space before `$end`.
            let (text, is_last) =
                word.strip_suffix("$end").map_or((&*word, false), |it| (it, true));
            if !text.is_empty() && body.len() < MOST_WORDS_KEPT {
                body.push(text.into());
            }
            if is_last {
                return Ok((keyword, body));
            }
        }
    }

    fn word(&mut self) -> Result<String, CaptureError> {
        let mut word = Vec::new();
        for byte in self.reader.by_ref().bytes() {
            let byte = byte?;
            if !byte.is_ascii_whitespace() {
                self.line = self.next_line;
                word.push(byte);
            }
            self.next_line += u64::from(byte == b'\n');
            if byte.is_ascii_whitespace() && !word.is_empty() || word.len() == LONGEST_WORD {
                break;
            }
        }
        if word.is_empty() {
            return Err(CaptureError::malformed(self.line, "the file ends before $enddefinitions"));
        }
        Ok(String::from_utf8_lossy(&word).trim_start_matches('\u{FEFF}').into())
    }
}
