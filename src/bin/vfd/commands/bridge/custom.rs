//! Custom characters: fitting their 5x8 dots into 5x7, and their fallbacks if no slot is free.

use std::array;
use std::sync::LazyLock;

use charvfd::Glyph;

use super::picture::Cell;

/// The bits of a row that are dots.
const DOTS: u8 = 0x1F;

/// LCDd's icons, as it sends them.
const ICONS: [(Bitmap, char); 7] = [
    // The heartbeat, full and empty.
    (Bitmap([0x1F, 0x15, 0x0A, 0x0E, 0x0E, 0x15, 0x1B, 0x1F]), '*'),
    (Bitmap([0x1F, 0x15, 0x00, 0x00, 0x00, 0x11, 0x1B, 0x1F]), '+'),
    (Bitmap([0x04, 0x0E, 0x15, 0x04, 0x04, 0x04, 0x04, 0x00]), '↑'),
    (Bitmap([0x04, 0x04, 0x04, 0x04, 0x15, 0x0E, 0x04, 0x00]), '↓'),
    // A check box: off, on and grey.
    (Bitmap([0x00, 0x00, 0x1F, 0x11, 0x11, 0x11, 0x1F, 0x00]), 'N'),
    (Bitmap([0x04, 0x04, 0x1D, 0x16, 0x15, 0x11, 0x1F, 0x00]), 'Y'),
    (Bitmap([0x00, 0x00, 0x1F, 0x15, 0x1B, 0x15, 0x1F, 0x00]), 'o'),
];

static ASCII: LazyLock<Vec<(Glyph, char)>> = LazyLock::new(|| {
    ('!'..='~').filter_map(|character| Some((Glyph::of(character)?, character))).collect()
});

/// The index of a custom character.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Number(u8);

impl Number {
    pub const COUNT: usize = 8;

    pub fn new(byte: u8) -> Option<Self> {
        (usize::from(byte) < Self::COUNT).then_some(Self(byte))
    }

    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// Rows from the top, with the left dot in bit 4.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Bitmap(pub [u8; 8]);

impl Bitmap {
    pub const BLANK: Self = Self([0; 8]);

    pub fn cell(self) -> Cell {
        let bitmap = Self(self.0.map(|row| row & DOTS));
        match bitmap.glyph() {
            // These two need no slot.
            Glyph::BLANK => Cell::Character(' '),
            Glyph::FULL => Cell::Character('█'),
            glyph => {
                let fallback = bitmap.icon().or_else(|| block(glyph));
                Cell::Glyph { glyph, fallback: fallback.unwrap_or_else(|| nearest_ascii(glyph)) }
            }
        }
    }

    /// Drops one row: the last if it is blank (the cursor line), or else one from the longest run
    /// of equal rows, which keeps the thin strokes of bars and big digits at both edges.
    fn glyph(self) -> Glyph {
        let Self(rows) = self;
        let last = rows.len() - 1;
        let run =
            |&end: &usize| rows[..=end].iter().rev().take_while(|&&it| it == rows[end]).count();
        let spare = (0..=last).max_by_key(run).filter(|_| rows[last] != 0).unwrap_or(last);
        Glyph::from_rows(array::from_fn(|row| rows[row + usize::from(row >= spare)]))
    }

    fn icon(self) -> Option<char> {
        ICONS.iter().find(|(icon, _)| *icon == self).map(|&(_, character)| character)
    }
}

/// The fallback for a piece of a bar or big digit: up to three bands, each lit from one side.
fn block(glyph: Glyph) -> Option<char> {
    let rows = glyph.rows();
    let is_lit_from_right = |row: u8| (row + 1).is_power_of_two();
    let is_band = |&row: &u8| is_lit_from_right(row) || is_lit_from_right(!row & DOTS);
    if !rows.iter().all(is_band) || rows.chunk_by(u8::eq).count() > 3 {
        return None;
    }
    let lit = rows.map(|row| row.count_ones() > DOTS.count_ones() / 2);
    let [top, .., bottom] = lit;
    Some(match (lit.iter().filter(|&&is_lit| is_lit).count(), top, bottom) {
        (0, ..) => ' ',
        (6.., ..) => '█',
        (_, true, true) => '=',
        (..=3, false, true) => '_',
        _ => '-',
    })
}

/// The ASCII character that differs from `glyph` in the fewest dots.
fn nearest_ascii(glyph: Glyph) -> char {
    let distance = |other: &Glyph| -> u32 {
        glyph.columns().iter().zip(other.columns()).map(|(a, b)| (a ^ b).count_ones()).sum()
    };
    ASCII.iter().min_by_key(|(drawing, _)| distance(drawing)).map_or('?', |&(_, nearest)| nearest)
}
