//! The shift between ASCII and the VT100's line-drawing characters.

/// DEC Special Graphics, for the codes from `_` to `~`.
const LINE_DRAWING: &str = " ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

#[derive(Clone, Copy, Default)]
pub enum Slot {
    #[default]
    G0,
    G1,
}

#[derive(Clone, Copy, Default)]
pub struct CharacterSets {
    is_line_drawing: [bool; 2],
    active: Slot,
}

impl CharacterSets {
    /// Puts the set called `name` in `slot`. The national sets count as ASCII.
    pub fn designate(&mut self, slot: Slot, name: u8) {
        self.is_line_drawing[slot as usize] = name == b'0';
    }

    pub fn shift_to(&mut self, slot: Slot) {
        self.active = slot;
    }

    pub fn translate(&self, character: char) -> char {
        match character {
            '_'..='~' if self.is_line_drawing[self.active as usize] => {
                LINE_DRAWING.chars().nth(character as usize - '_' as usize).unwrap_or(character)
            }
            _ => character,
        }
    }
}
