//! A font's character table, searchable by shape.

use crate::Code;
use crate::text::unicode::shape;

/// The 256 codes, less those of ASCII.
const CAPACITY: usize = 161;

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
    len: u8,
    /// Sorted.
    shapes: [u16; CAPACITY],
    codes: [u8; CAPACITY],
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
        Self { ascii, len: 0, shapes: [0; CAPACITY], codes: [0; CAPACITY] }
    };

    /// Gives the codes from `first` on to `characters`. An ASCII character, such as `?`, stands
    /// for a code that text must not use, and so does one above U+FFFF. Of two codes with the same
    /// shape the first is used. A table holds 161 characters beside ASCII.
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
            self.insert(shape(character), code as u8);
            (rest, code) = (after, code + 1);
        }
        self
    }

    /// The code that shows `character`, or a character of the same shape.
    #[inline]
    pub const fn code(&self, character: char) -> Option<Code> {
        self.code_of_shape(shape(character))
    }

    #[inline]
    pub(crate) const fn code_of_shape(&self, shape: char) -> Option<Code> {
        let number = shape as u32;
        if number < 0x80 {
            let listed = self.ascii[number as usize / 8] >> (number % 8) & 1 == 1;
            return if listed { Some(Code(number as u8)) } else { None };
        }
        let place = self.place_of(number);
        if place < self.len as usize && place < CAPACITY && self.shapes[place] as u32 == number {
            Some(Code(self.codes[place]))
        } else {
            None
        }
    }

    /// The first place whose shape is not below `number`.
    const fn place_of(&self, number: u32) -> usize {
        let (mut low, mut high) = (0, self.len as usize);
        while low < high {
            let middle = (low + high) / 2;
            if middle < CAPACITY && (self.shapes[middle] as u32) < number {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        low
    }

    const fn insert(&mut self, shape: char, code: u8) {
        let storable = !shape.is_ascii() && shape as u32 <= u16::MAX as u32;
        if !storable || self.len as usize == CAPACITY || self.code_of_shape(shape).is_some() {
            return;
        }
        let place = self.place_of(shape as u32);
        let mut index = self.len as usize;
        while index > place {
            self.shapes[index] = self.shapes[index - 1];
            self.codes[index] = self.codes[index - 1];
            index -= 1;
        }
        self.shapes[place] = shape as u16;
        self.codes[place] = code;
        self.len += 1;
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
