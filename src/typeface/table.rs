//! Drawings sorted for look-up, built while compiling.

use super::strip::Reader;
use crate::Glyph;

/// Two arrays, since an array of pairs would pad each entry from 7 bytes to 8.
pub struct Table<const N: usize> {
    code_points: [u16; N],
    glyphs: [Glyph; N],
}

/// How many drawings the sheets hold: the `N` of their table.
pub const fn count(sheets: &[&str]) -> usize {
    let mut reader = Reader::new(sheets);
    let mut count = 0;
    while reader.next_drawing().is_some() {
        count += 1;
    }
    count
}

impl<const N: usize> Table<N> {
    /// Panics on a bad sheet, so it is only for the initialiser of a `static`.
    pub const fn new(sheets: &[&str]) -> Self {
        let mut code_points = [0; N];
        let mut glyphs = [Glyph::BLANK; N];
        let mut reader = Reader::new(sheets);
        let mut filled = 0;
        while let Some((code_point, glyph)) = reader.next_drawing() {
            let mut place = filled;
            while place > 0 && code_points[place - 1] >= code_point {
                assert!(code_points[place - 1] != code_point, "a character is drawn twice");
                code_points[place] = code_points[place - 1];
                glyphs[place] = glyphs[place - 1];
                place -= 1;
            }
            code_points[place] = code_point;
            glyphs[place] = glyph;
            filled += 1;
        }
        assert!(filled == N, "the table is larger than its sheets");
        Self { code_points, glyphs }
    }

    pub fn get(&self, c: char) -> Option<Glyph> {
        let place = self.code_points.binary_search(&u16::try_from(c).ok()?).ok()?;
        self.glyphs.get(place).copied()
    }

    #[cfg(feature = "emulator")]
    pub const fn is_disjoint<const M: usize>(&self, other: &Table<M>) -> bool {
        let (mut ours, mut theirs) = (self.code_points.as_slice(), other.code_points.as_slice());
        while let ([our, our_rest @ ..], [their, their_rest @ ..]) = (ours, theirs) {
            if *our < *their {
                ours = our_rest;
            } else if *our > *their {
                theirs = their_rest;
            } else {
                return false;
            }
        }
        true
    }
}
