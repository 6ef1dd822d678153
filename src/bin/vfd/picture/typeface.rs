//! The library's typeface in both directions, found by showing characters on an emulator.

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use charvfd::emulator::Emulator;
use charvfd::model::Samsung20T201;
use charvfd::model::bus::ClockDataBus;
use charvfd::{Glyph, Position, Screen};

use crate::canvas::Recording;

/// Any module with glyph slots would do.
type Easel = Samsung20T201;

/// Where characters share a drawing, the one listed first is its name.
const DRAWN: [RangeInclusive<char>; 9] = [
    '▁'..='▁',
    '▊'..='▊',
    ' '..='\u{24F}',
    '\u{400}'..='\u{4FF}',
    '\u{370}'..='\u{3FF}',
    '\u{2C0}'..='\u{2DF}',
    '\u{1E00}'..='\u{1EFF}',
    '\u{2010}'..='\u{27FF}',
    '〓'..='〓',
];

static NAMES: LazyLock<HashMap<Glyph, char>> = LazyLock::new(|| {
    let named = DRAWN.into_iter().flatten().filter_map(|name| Some((drawing(name)?, name)));
    named.rev().collect()
});

pub fn drawing(character: char) -> Option<Glyph> {
    let text = character.to_string();
    if !Screen::new(Easel::new()).can_show(&text) {
        return None;
    }
    let (recording, mut emulator) = (Recording::default(), Emulator::new(Easel::new()));
    let mut canvas = recording.canvas::<ClockDataBus>(Easel::new());
    canvas.console().print(&text);
    canvas.flush().ok()?;
    recording.empty_into(&mut emulator);
    emulator.cell(Position::HOME)?.dots()
}

/// The character that `glyph` is the drawing of.
pub fn name(glyph: Glyph) -> Option<char> {
    NAMES.get(&glyph).copied()
}
