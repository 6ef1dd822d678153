//! The ASCII characters that a model's fonts hold at codes other than their own.
//!
//! They have a small table apart, so that `print_ascii` can show them without linking the fonts.

use super::charset::LISTED;
use super::{Charset, Model};
use crate::Code;

/// How many such characters all the fonts of a model may have together.
const CAPACITY: usize = 8;

#[derive(Clone, Copy)]
pub(crate) struct MovedAscii {
    font: u8,
    character: u8,
    code: Code,
}

impl MovedAscii {
    /// The code of `character` in the font at `font`, if it is one of these.
    #[inline]
    pub(crate) fn find<M: Model>(font: u8, character: u8) -> Option<Code> {
        let (table, count) = const { &Self::list(M::FONTS) };
        let is_wanted = |moved: &&Self| (moved.font, moved.character) == (font, character);
        table.get(..*count)?.iter().find(is_wanted).map(|moved| moved.code)
    }

    const fn list(fonts: &[Charset]) -> ([Self; CAPACITY], usize) {
        let mut table = [Self { font: 0, character: 0, code: Code(0) }; CAPACITY];
        let (mut count, mut index) = (0, 0);
        while index < fonts.len() * LISTED {
            let font = index / LISTED;
            if let (character @ 1..0x80, code) = fonts[font].listed(index % LISTED) {
                assert!(count < CAPACITY, "a model's fonts move at most eight ASCII characters");
                table[count] = Self { font: font as u8, character: character as u8, code };
                count += 1;
            }
            index += 1;
        }
        (table, count)
    }
}
