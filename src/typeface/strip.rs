//! Reads the drawings. This runs only while compiling, so its panics are compile errors.
//!
//! A sheet is a series of strips with blank lines between them. A strip is a line of characters,
//! then seven lines with their pictures side by side: `#` is lit and `.` is dark.

use crate::Glyph;

/// Walks through the drawings of some sheets.
pub struct Reader<'a> {
    later_sheets: &'a [&'a str],
    later_strips: &'a [u8],
    characters: &'a [u8],
    rows: [&'a [u8]; 7],
}

impl<'a> Reader<'a> {
    pub const fn new(sheets: &'a [&'a str]) -> Self {
        Self { later_sheets: sheets, later_strips: &[], characters: &[], rows: [&[]; 7] }
    }

    /// The next character's code point and picture.
    pub const fn next_drawing(&mut self) -> Option<(u16, Glyph)> {
        while self.characters.is_empty() {
            assert!(matches!(self.rows, [[], [], [], [], [], [], []]), "a picture has no name");
            if !self.later_strips.is_empty() {
                self.start_strip();
            } else if let [sheet, later @ ..] = self.later_sheets {
                self.later_strips = sheet.as_bytes().trim_ascii();
                self.later_sheets = later;
            } else {
                return None;
            }
        }
        let mut picture = [0; 7];
        let mut row = 0;
        while row < picture.len() {
            picture[row] = dots(take_word(&mut self.rows[row]));
            row += 1;
        }
        Some((code_point(take_word(&mut self.characters)), Glyph::from_rows(picture)))
    }

    const fn start_strip(&mut self) {
        self.characters = take_line(&mut self.later_strips);
        let mut row = 0;
        while row < self.rows.len() {
            self.rows[row] = take_line(&mut self.later_strips);
            row += 1;
        }
        assert!(take_line(&mut self.later_strips).is_empty(), "a strip has over seven rows");
    }
}

const fn take_line<'a>(text: &mut &'a [u8]) -> &'a [u8] {
    take_until(b'\n', text).trim_ascii()
}

const fn take_word<'a>(line: &mut &'a [u8]) -> &'a [u8] {
    *line = line.trim_ascii_start();
    take_until(b' ', line)
}

const fn take_until<'a>(separator: u8, text: &mut &'a [u8]) -> &'a [u8] {
    let whole = *text;
    let mut length = 0;
    while let [byte, rest @ ..] = *text {
        *text = rest;
        if *byte == separator {
            break;
        }
        length += 1;
    }
    whole.split_at(length).0
}

const fn dots(mut word: &[u8]) -> u8 {
    assert!(word.len() == 5, "a picture's row is not five dots");
    let mut dots = 0;
    while let [dot, rest @ ..] = word {
        assert!(matches!(dot, b'#' | b'.'), "a dot is neither `#` nor `.`");
        dots = dots << 1 | (*dot == b'#') as u8;
        word = rest;
    }
    dots
}

/// Decodes UTF-8, because `str::chars` is not `const`.
const fn code_point(word: &[u8]) -> u16 {
    const fn tail(byte: u8) -> u16 {
        (byte & 0x3F) as u16
    }
    match *word {
        [only] => only as u16,
        [lead @ 0xC0..=0xDF, last] => tail(lead) << 6 | tail(last),
        [lead @ 0xE0..=0xEF, middle, last] => {
            tail(lead & 0x0F) << 12 | tail(middle) << 6 | tail(last)
        }
        _ => panic!("a name is not one character below U+10000"),
    }
}
