//! Works out the width and the nibble phase of an M68 bus whose start-up may not be captured.

use core::cmp::Ordering;
use core::time::Duration;
use std::vec::Vec;

use embedded_hal::digital::PinState::{High, Low};

use super::edges::Preview;
use crate::Line::{self, E, Rs, Rw};

/// How many strobes are examined. A lost one after them is reported as the host's.
const STROBES_EXAMINED: usize = 128;

/// Where the bytes begin on a bus that is already in 4-bit mode.
pub(super) struct FourBitEntry {
    /// Just after the first strobe, if that is the second half of a byte.
    pub skips_to: Option<Duration>,
    pub is_a_guess: bool,
}

struct Strobe {
    fell_at: Duration,
    is_data: bool,
    is_read: bool,
    nibble: u8,
}

/// `None` if the module is taken to be in 8-bit mode, as it is after power-on.
pub(super) fn four_bit_entry(preview: &Preview<'_>) -> Option<FourBitEntry> {
    let strobes = strobes(preview);
    let first = strobes.first()?;
    let uses_low_lines = preview.edges.iter().any(|edge| Line::DATA_BUS[..4].contains(&edge.line));
    let has_low_lines = preview.first_level(Line::D0).is_some();
    // Eight lines that were captured are in use, unless half are still and the strobes pair up.
    let is_eight_bit = has_low_lines && (uses_low_lines || !pairs_up(&strobes));
    if is_eight_bit || is_start_up(&strobes) {
        return None;
    }
    let first_whole =
        by_address(&strobes).or_else(|| by_gaps(&strobes)).or_else(|| by_text(&strobes));
    Some(FourBitEntry {
        skips_to: (first_whole == Some(1)).then(|| first.fell_at + Duration::from_nanos(1)),
        is_a_guess: first_whole.is_none(),
    })
}

fn strobes(preview: &Preview<'_>) -> Vec<Strobe> {
    let is_high = preview.levels.iter().filter(|&&(_, level)| level == High);
    let mut high: Vec<Line> = is_high.map(|&(line, _)| line).collect();
    let strobes = preview.edges.iter().filter_map(|edge| {
        high.retain(|&line| line != edge.line);
        high.extend((edge.level == High).then_some(edge.line));
        ((edge.line, edge.level) == (E, Low)).then(|| Strobe {
            fell_at: edge.time,
            is_data: high.contains(&Rs),
            is_read: high.contains(&Rw),
            nibble: Line::NIBBLE_BUS
                .iter()
                .rfold(0, |bits, it| bits << 1 | u8::from(high.contains(it))),
        })
    });
    strobes.take(STROBES_EXAMINED).collect()
}

/// Whether the capture opens with lone Function Sets. Setting up the pins may strobe once before.
fn is_start_up(strobes: &[Strobe]) -> bool {
    let instruction = |it: &Strobe| (!it.is_data && !it.is_read).then_some(it.nibble);
    let opening: Vec<_> = strobes.iter().take(3).map(instruction).collect();
    matches!(
        opening[..],
        [Some(3), Some(3), ..]
            | [_, Some(3), Some(3)]
            | [Some(2), Some(2), ..]
            | [Some(3), Some(2), Some(2)]
    )
}

/// The strobes at which RS or RW has changed. Each must begin a byte.
fn address_changes(strobes: &[Strobe]) -> impl Iterator<Item = usize> {
    let address = |at: usize| (strobes[at].is_data, strobes[at].is_read);
    (1..strobes.len()).filter(move |&at| address(at) != address(at - 1))
}

fn pairs_up(strobes: &[Strobe]) -> bool {
    let changes: Vec<_> = address_changes(strobes).collect();
    changes.len() > 1 && changes.iter().all(|at| at % 2 == changes[0] % 2)
}

// Each of the next three tells whether strobe 0 or strobe 1 begins a byte, if it can.

fn by_address(strobes: &[Strobe]) -> Option<usize> {
    address_changes(strobes).next().map(|at| at % 2)
}

/// Hosts pause longer between bytes than within one.
fn by_gaps(strobes: &[Strobe]) -> Option<usize> {
    let gap_before = |at: usize| strobes[at].fell_at - strobes[at - 1].fell_at;
    let follows_a_pause = |at: usize| {
        let neighbours = [at - 1, at + 1].into_iter().filter(|it| (1..strobes.len()).contains(it));
        neighbours.map(gap_before).max().is_some_and(|other| gap_before(at) * 4 > other * 5)
    };
    majority((1..strobes.len()).filter(|&at| follows_a_pause(at)))
}

/// The first nibble of an ASCII character is 2 to 7.
fn by_text(strobes: &[Strobe]) -> Option<usize> {
    let is_second = |it: &Strobe| it.is_data && !it.is_read && !(2..=7).contains(&it.nibble);
    majority((0..strobes.len()).filter(|&at| is_second(&strobes[at])).map(|at| at + 1))
}

/// Whether most of the strobes that seem to begin a byte have an even index or an odd one.
fn majority(beginnings: impl Iterator<Item = usize>) -> Option<usize> {
    let lead: isize = beginnings.map(|at| if at % 2 == 0 { 1 } else { -1 }).sum();
    match lead.cmp(&0) {
        Ordering::Greater => Some(0),
        Ordering::Less => Some(1),
        Ordering::Equal => None,
    }
}
