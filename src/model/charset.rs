//! A font's character table, searchable by shape.

use crate::Code;
use crate::text::unicode::shape;

/// The table runs from this code through FFh, and on from 00h to 1Fh.
const FIRST_LISTED: u8 = 0x7E;
const LISTED: usize = 162;

/// Which character each code of a font shows. Build it in a `const`:
///
/// ```
/// use charvfd::Code;
/// use charvfd::model::Charset;
///
/// const GERMAN: Charset = Charset::ASCII.with(Code(0x80), "äöü?ß");
/// assert_eq!(GERMAN.code('ß'), Some(Code(0x84)));
/// assert_eq!(GERMAN.code('é'), None);
/// ```
#[derive(Clone, Debug)]
pub struct Charset {
    /// A bit for each code below 80h that shows its ASCII character.
    ascii: [u8; 16],
    /// 0 where text must not use the code.
    shapes: [u16; LISTED],
}

impl Charset {
    /// 20h to 7Eh are ASCII, and there is nothing else.
    pub const ASCII: Self = {
        let mut ascii = [0; 16];
        let mut code = b' ' as usize;
        while code <= b'~' as usize {
            ascii[code / 8] |= 1 << (code % 8);
            code += 1;
        }
        Self { ascii, shapes: [0; LISTED] }
    };

    /// Gives the codes from `first` on to `characters`. An ASCII character, such as `?`, stands
    /// for a code that text must not use. So does one above U+FFFF, and any at 20h to 7Dh.
    #[must_use]
    pub const fn with(mut self, first: Code, characters: &str) -> Self {
        let mut rest = characters.as_bytes();
        let mut code = first.0 as usize;
        while let Some((character, after)) = split_first_char(rest)
            && code <= u8::MAX as usize
        {
            if code < 0x80 {
                self.ascii[code / 8] &= !(1 << (code % 8));
            }
            let place = (code as u8).wrapping_sub(FIRST_LISTED) as usize;
            if place < LISTED {
                self.shapes[place] = match shape(character) as u32 {
                    shape @ 0x80..=0xFFFF => shape as u16,
                    _ => 0,
                };
            }
            (rest, code) = (after, code + 1);
        }
        self
    }

    /// The code that shows `character`, or a character of the same shape.
    #[inline]
    pub const fn code(&self, character: char) -> Option<Code> {
        // Most text is ASCII, which is spared the call.
        let shape = if character.is_ascii() { character } else { shape(character) } as u32;
        if shape < 0x80 {
            return if self.shows_ascii(shape as u8) { Some(Code(shape as u8)) } else { None };
        }
        let mut place = 0;
        while place < LISTED {
            if self.shapes[place] as u32 == shape {
                return Some(Code((place as u8).wrapping_add(FIRST_LISTED)));
            }
            place += 1;
        }
        None
    }

    /// Whether any text is shown with `code`.
    pub(crate) const fn uses(&self, Code(code): Code) -> bool {
        let place = code.wrapping_sub(FIRST_LISTED) as usize;
        (code < 0x80 && self.shows_ascii(code)) || (place < LISTED && self.shapes[place] != 0)
    }

    #[inline]
    const fn shows_ascii(&self, code: u8) -> bool {
        self.ascii[code as usize / 8 % 16] >> (code % 8) & 1 == 1
    }
}

/// `str::chars` is not `const`.
const fn split_first_char(utf8: &[u8]) -> Option<(char, &[u8])> {
    let Some((&lead, mut rest)) = utf8.split_first() else { return None };
    let mut number = (lead & 0x7F >> lead.leading_ones()) as u32;
    while let [byte @ 0x80..=0xBF, after @ ..] = rest {
        number = number << 6 | (*byte & 0x3F) as u32;
        rest = after;
    }
    match char::from_u32(number) {
        Some(character) => Some((character, rest)),
        None => None,
    }
}
