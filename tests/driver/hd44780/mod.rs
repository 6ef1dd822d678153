//! What is particular to the HD44780 types.

mod brightness;
mod characters;
mod nibbles;
mod owners;
mod waveforms;

use charvfd::Line;
use charvfd::emulator::{Bench, Edge};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};

/// One pulse on E that no driver made. `value` is on `lines`, of which the first takes bit 0.
fn stray_strobe(bench: &Bench, is_data: bool, lines: &[Line], value: u8) {
    let set = |line, is_high: bool| {
        bench.pin(line).set_state(is_high.into()).unwrap();
        bench.delay().delay_ms(5);
    };
    set(Line::Rs, is_data);
    for (bit, &line) in lines.iter().enumerate() {
        set(line, value >> bit & 1 == 1);
    }
    set(Line::E, true);
    set(Line::E, false);
}

/// The levels of `lines` at each edge that `latches` while `action` runs, the first line's as bit 0.
fn sampled(
    bench: &Bench,
    lines: &[Line],
    latches: impl Fn(&Edge) -> bool,
    action: impl FnOnce(),
) -> Vec<u16> {
    let mut levels = Vec::from_iter(lines.iter().map(|&line| bench.pin(line).is_high().unwrap()));
    bench.record();
    action();
    let mut samples = Vec::new();
    for edge in bench.edges() {
        if let Some(index) = lines.iter().position(|&line| line == edge.line) {
            levels[index] = edge.level.into();
        }
        if latches(&edge) {
            samples.push(levels.iter().rfold(0, |bits, &level| bits << 1 | u16::from(level)));
        }
    }
    samples
}
