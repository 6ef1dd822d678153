//! A font's character table, searchable by shape.

use crate::Code;
use crate::text::unicode::const_shape;
use crate::text::utf8::take_char;

/// The table runs from this code through FFh, and on from 00h to 1Fh.
const FIRST_LISTED: u8 = 0x7E;
const IN_ORDER: usize = 162;
/// How many further characters a font may have at codes of its own choice.
const MOST_MOVED: usize = 8;
pub(super) const LISTED: usize = IN_ORDER + MOST_MOVED;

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
    /// The shape of each code of the table, or 0 where text must not use the code. The shapes of
    /// the moved characters follow.
    shapes: [u16; LISTED],
    moved_codes: [u8; MOST_MOVED],
}

impl Charset {
    /// 20h to 7Eh are ASCII, and there is nothing else.
    pub const ASCII: Self =
        Self { ascii: AsciiSet::PRINTABLE, shapes: [0; LISTED], moved_codes: [0; MOST_MOVED] };

    /// Assigns `characters` to the codes from `first` on. An ASCII character, such as `?`, marks a
    /// code that text must not use. So does one above U+FFFF, and any at 20h to 7Dh.
    #[must_use]
    pub const fn with(mut self, first: Code, characters: &str) -> Self {
        let (mut rest, mut code) = (characters.as_bytes(), first.0);
        while let Some(character) = take_char(&mut rest) {
            self.ascii.remove(code);
            if place_of(code) < IN_ORDER {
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

    /// Assigns one `character`, ASCII or not, to any `code`. That code no longer shows its own
    /// ASCII character.
    ///
    /// ```
    /// use charvfd::Code;
    /// use charvfd::model::Charset;
    ///
    /// const FONT: Charset = Charset::ASCII.with_moved(Code(0x5C), '¥').with_moved(Code(0x8C), '\\');
    /// assert_eq!((FONT.code('¥'), FONT.code('\\')), (Some(Code(0x5C)), Some(Code(0x8C))));
    /// ```
    ///
    /// # Panics
    /// At a ninth call for one font, or for a control character or one above U+FFFF. In a `const`
    /// that fails the build, and so does a model whose fonts move more than eight ASCII characters
    /// in all.
    #[must_use]
    pub const fn with_moved(mut self, Code(code): Code, character: char) -> Self {
        let (shape, mut count) = (const_shape(character) as u32, 0);
        assert!(matches!(shape, 0x20..=0xFFFF), "a font cannot hold this character");
        while self.shapes[IN_ORDER + count] != 0 {
            count += 1;
            assert!(count < MOST_MOVED, "a font has at most eight moved characters");
        }
        self = self.with(Code(code), "?");
        (self.shapes[IN_ORDER + count], self.moved_codes[count]) = (shape as u16, code);
        self
    }

    /// The code that shows `character`, or a character of the same shape.
    pub const fn code(&self, character: char) -> Option<Code> {
        self.code_of_shape(const_shape(character))
    }

    pub(super) const fn code_of_shape(&self, shape: char) -> Option<Code> {
        if shape.is_ascii() && self.ascii.contains(shape as u8) {
            return Some(Code(shape as u8));
        }
        let mut place = 0;
        while place < LISTED && self.shapes[place] as u32 != shape as u32 {
            place += 1;
        }
        if place < LISTED && shape != '\0' { Some(self.listed(place).1) } else { None }
    }

    /// The shape, or 0, and the code at a `place` below [`LISTED`].
    pub(super) const fn listed(&self, place: usize) -> (u16, Code) {
        let code = match place.checked_sub(IN_ORDER) {
            None => (place as u8).wrapping_add(FIRST_LISTED),
            Some(moved) => self.moved_codes[moved],
        };
        (self.shapes[place], Code(code))
    }

    pub(crate) const fn ascii(&self) -> AsciiSet {
        self.ascii
    }

    /// Whether any text is shown with `code`.
    pub(crate) const fn uses(&self, Code(code): Code) -> bool {
        let mut place = 0;
        while place < LISTED && !matches!(self.listed(place), (1.., Code(own)) if own == code) {
            place += 1;
        }
        self.ascii.contains(code) || place < LISTED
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
        code.is_ascii() && u128::from_le_bytes(self.0) >> code != 0
    }

    const fn remove(&mut self, code: u8) {
        if code.is_ascii() {
            self.0[code as usize / 8] &= !(1 << (code % 8));
        }
    }
}
