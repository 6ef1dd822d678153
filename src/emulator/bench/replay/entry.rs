//! Finds the first whole byte or frame of a capture that may begin anywhere.

use core::time::Duration;
use std::vec::Vec;

use embedded_hal::digital::PinState::{High, Low};

use super::edges::Preview;
use super::receiver::Receiver;
use crate::Line::{Clk, Data, Reset, Rxd, Sclk, Sel};
use crate::emulator::bench::ClockDataLimits;

/// How many bytes are examined for alignment. A bit slip after them is reported as the host's.
const BYTES_EXAMINED: usize = 6;
/// More for a UART, because misaligned serial text can look valid for longer.
const FRAMES_EXAMINED: usize = 32;
const PULSES_A_BYTE: usize = 8;
const PULSES_WITH_HANDSHAKES: usize = 10;

/// Where the bytes begin on the clock-and-data bus.
pub(super) struct ClockDataEntry {
    /// The first clock fall of the first whole byte. `None` if the capture starts with that byte.
    pub skips_to: Option<Duration>,
    pub has_handshakes: bool,
}

struct Pulse {
    fell_at: Duration,
    /// DATA fell while CLK was low, and rose soon after CLK did.
    is_handshake: bool,
}

/// Tells bytes apart by their handshakes, or else by the longer gaps between them.
pub(super) fn clock_data(preview: &Preview<'_>, limits: &ClockDataLimits) -> ClockDataEntry {
    let pulses = pulses_before_reset(preview, limits.slowest.release + preview.sample_period);
    let is_handshake = |at: usize| pulses.get(at).is_some_and(|pulse| pulse.is_handshake);
    let opens_byte =
        |&at: &usize| is_handshake(at) && is_handshake(at + PULSES_WITH_HANDSHAKES - 1);
    let opens_every_byte = |&first: &usize| {
        let whole_bytes = pulses.len().saturating_sub(first) / PULSES_WITH_HANDSHAKES;
        let mut starts = (first..).step_by(PULSES_WITH_HANDSHAKES).take(whole_bytes.clamp(1, 2));
        starts.all(|at| opens_byte(&at))
    };
    let with_handshakes = (0..PULSES_WITH_HANDSHAKES).find(opens_every_byte);
    let in_mode_1 = (0..pulses.len()).find(opens_byte).unwrap_or(pulses.len());
    let first = with_handshakes.unwrap_or_else(|| first_after_a_gap(&pulses[..in_mode_1]));
    ClockDataEntry {
        skips_to: (first > 0).then(|| pulses[first].fell_at),
        has_handshakes: with_handshakes.is_some(),
    }
}

fn pulses_before_reset(preview: &Preview<'_>, latest_release: Duration) -> Vec<Pulse> {
    let mut pulses = Vec::<Pulse>::new();
    let (mut rose_at, mut is_answered) = (None, false);
    for edge in preview.edges.iter().take_while(|edge| edge.line != Reset) {
        match (edge.line, edge.level, pulses.last_mut()) {
            (Clk, Low, _) => {
                pulses.push(Pulse { fell_at: edge.time, is_handshake: false });
                (rose_at, is_answered) = (None, false);
            }
            (Clk, High, _) => rose_at = Some(edge.time),
            (Data, Low, _) => is_answered = rose_at.is_none(),
            (Data, High, Some(pulse)) => {
                let is_release = rose_at.is_some_and(|time| edge.time <= time + latest_release);
                pulse.is_handshake |= is_answered && is_release;
            }
            _ => {}
        }
    }
    pulses.truncate(BYTES_EXAMINED * PULSES_WITH_HANDSHAKES);
    pulses
}

/// Which of the first eight pulses begins a byte. Without clear evidence it is the first.
fn first_after_a_gap(pulses: &[Pulse]) -> usize {
    let gap_before = |at: usize| pulses[at].fell_at - pulses[at - 1].fell_at;
    let Some(bit_time) = (1..pulses.len()).map(gap_before).min() else { return 0 };
    let shortest_gap = |first: usize| {
        (first..pulses.len()).step_by(PULSES_A_BYTE).filter(|&at| at > 0).map(gap_before).min()
    };
    let is_clearly_longer = |gap: Duration, other: Duration| gap * 4 > other * 5;
    let Some(as_it_stands) = shortest_gap(0) else { return 0 };
    let best = (0..PULSES_A_BYTE).max_by_key(|&first| shortest_gap(first)).unwrap_or(0);
    let is_better = shortest_gap(best).is_some_and(|gap| is_clearly_longer(gap, as_it_stands));
    // A single long gap may be an interrupt, so it does not override a gap at the present start.
    let is_lone = pulses.len() <= best + PULSES_A_BYTE && is_clearly_longer(as_it_stands, bit_time);
    if is_better && !is_lone { best } else { 0 }
}

/// Whether the 3-wire frame that is open at the start of the capture has all its bits in it. `None`
/// if no such frame carries a bit.
pub(super) fn is_open_frame_whole(preview: &Preview<'_>) -> Option<bool> {
    preview.first_level(Sel).filter(|&level| level == Low)?;
    let frame = preview.edges.iter().take_while(|edge| edge.line != Sel);
    let rises: Vec<_> = frame
        .filter(|edge| (edge.line, edge.level) == (Sclk, High))
        .map(|edge| edge.time)
        .collect();
    let longest_pause = rises.windows(2).map(|pair| pair[1] - pair[0]).max()?;
    // Within a frame that holds a single byte, the pause between two bytes cannot be seen.
    let quiet_needed = longest_pause * if rises.len() > PULSES_A_BYTE { 2 } else { 100 };
    Some(rises.len() % PULSES_A_BYTE == 0 && rises[0] - preview.time > quiet_needed)
}

/// The first start bit on RXD, if it is not the capture's first falling edge.
pub(super) fn first_start_bit(preview: &Preview<'_>, receiver: &Receiver) -> Option<Duration> {
    let falls = preview.edges_of(Rxd).filter(|edge| edge.level == Low).map(|edge| edge.time);
    // Only a frame that began before the capture can mislead, and it ends within one frame time.
    let horizon = preview.time + receiver.frame_time();
    let early = falls.clone().take_while(|&time| time < horizon).count();
    let candidates = falls.take(early + 1).enumerate();
    let weighed =
        candidates.map(|(index, time)| (first_bad_frame(preview, receiver, time), index, time));
    // The earliest candidate wins a tie.
    let (_, index, time) =
        weighed.max_by_key(|&(misfit, index, _)| (misfit, usize::MAX - index))?;
    (index > 0).then_some(time)
}

/// The time of the first invalid frame, if RXD is decoded from a start bit at `start`.
fn first_bad_frame(preview: &Preview<'_>, receiver: &Receiver, start: Duration) -> Duration {
    let (mut receiver, mut frames) = (receiver.clone(), 0);
    for edge in preview.edges_of(Rxd).filter(|edge| edge.time >= start) {
        if let Some(frame) = receiver.read_until(edge.time) {
            // The end of a frame and the idle line after it read as a frame whose last bits are 1.
            let half_a_bit = receiver.bit_time() / 2;
            let may_be_a_tail = frames == 0
                && frame.high_tail > half_a_bit
                && frame.start < preview.time + frame.high_tail + half_a_bit;
            if frame.byte.is_none() || may_be_a_tail {
                return frame.start;
            }
            frames += 1;
        }
        if frames == FRAMES_EXAMINED {
            break;
        }
        receiver.on_edge(edge.time, edge.level);
    }
    Duration::MAX
}
