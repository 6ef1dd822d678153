//! A font's character table, searchable by shape.

use crate::Code;
use crate::text::unicode::const_shape;
use crate::text::utf8::take_char;

/// The table runs from this code through FFh, and on from 00h to 1Fh.
const FIRST_LISTED: u8 = 0x7E;
pub(super) const LISTED: usize = 162;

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
    ascii: AsciiSet,
    /// The shape of each listed code, or 0 where text must not use the code.
    shapes: [u16; LISTED],
}

impl Charset {
    /// 20h to 7Eh are ASCII, and there is nothing else.
    pub const ASCII: Self = Self { ascii: AsciiSet::PRINTABLE, shapes: [0; LISTED] };

    /// Assigns `characters` to the codes from `first` on. An ASCII character, such as `?`, marks a
    /// code that text must not use. So does one above U+FFFF, and any at 20h to 7Dh.
    #[must_use]
    pub const fn with(mut self, first: Code, characters: &str) -> Self {
        let (mut rest, mut code) = (characters.as_bytes(), first.0);
        while let Some(character) = take_char(&mut rest) {
            self.ascii.remove(code);
            if place_of(code) < LISTED {
                self.shapes[place_of(code)] = match const_shape(character) as u32 {
                    shape @ 0x80..=0xFFFF => shape as u16,
                    _ => 0,
                };
            }
            let Some(next) = code.checked_add(1) else { break };
            code = next;
        }
        self
    }

    /// The code that shows `character`, or a character of the same shape.
    pub const fn code(&self, character: char) -> Option<Code> {
        self.code_of_shape(const_shape(character))
    }

    pub(super) const fn code_of_shape(&self, shape: char) -> Option<Code> {
        if shape.is_ascii() {
            return if self.ascii.contains(shape as u8) { Some(Code(shape as u8)) } else { None };
        }
        let mut place = 0;
        while place < LISTED && self.shapes[place] as u32 != shape as u32 {
            place += 1;
        }
        if place < LISTED { Some(self.listed(place).1) } else { None }
    }

    /// The shape, or 0, and the code at a `place` below [`LISTED`].
    pub(super) const fn listed(&self, place: usize) -> (u16, Code) {
        (self.shapes[place], Code((place as u8).wrapping_add(FIRST_LISTED)))
    }

    pub(crate) const fn ascii(&self) -> AsciiSet {
        self.ascii
    }

    /// Whether any text is shown with `code`.
    pub(crate) const fn uses(&self, Code(code): Code) -> bool {
        self.ascii.contains(code) || (place_of(code) < LISTED && self.shapes[place_of(code)] != 0)
    }
}

const fn place_of(code: u8) -> usize {
    code.wrapping_sub(FIRST_LISTED) as usize
}

/// The codes below 80h that show their ASCII character, one bit each.
#[derive(Clone, Copy, Debug)]
pub(crate) struct AsciiSet([u8; 16]);

impl AsciiSet {
    /// 20h to 7Eh.
    const PRINTABLE: Self = Self(((1_u128 << 0x7F) - (1 << 0x20)).to_le_bytes());

    pub(crate) const fn contains(&self, code: u8) -> bool {
        code.is_ascii() && self.0[code as usize / 8] >> (code % 8) & 1 == 1
    }

    pub(crate) const fn has_any_from(&self, code: u8) -> bool {
        u128::from_le_bytes(self.0) >> code != 0
    }

    const fn remove(&mut self, code: u8) {
        if code.is_ascii() {
            self.0[code as usize / 8] &= !(1 << (code % 8));
        }
    }
}
