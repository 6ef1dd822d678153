//! Parses the drawings. This runs only at compile time, so its panics are compile errors.
//!
//! A sheet is a series of strips with blank lines between them. A strip is a line of characters,
//! then seven lines with their pictures side by side: `#` is lit and `.` is dark.

use crate::Glyph;
use crate::table::Entry;
use crate::text::utf8::take_char;

pub const fn count(sheets: &[&str]) -> usize {
    let (mut reader, mut count) = (Reader::new(sheets), 0);
    while reader.next_drawing().is_some() {
        count += 1;
    }
    count
}

/// The drawings of `sheets`, whose [`count`] is `N`.
pub const fn drawings<const N: usize>(sheets: &[&str]) -> [Entry<Glyph>; N] {
    let (mut reader, mut filled) = (Reader::new(sheets), 0);
    let mut entries = [(0, Glyph::BLANK); N];
    while let Some((code_point, glyph)) = reader.next_drawing() {
        entries[filled] = (code_point, glyph);
        filled += 1;
    }
    entries
}

/// Walks through the drawings of some sheets.
struct Reader<'a> {
    later_sheets: &'a [&'a str],
    later_strips: &'a [u8],
    characters: &'a [u8],
    rows: [&'a [u8]; 7],
}

impl<'a> Reader<'a> {
    const fn new(sheets: &'a [&'a str]) -> Self {
        Self { later_sheets: sheets, later_strips: &[], characters: &[], rows: [&[]; 7] }
    }

    /// The next character's code point and picture.
    const fn next_drawing(&mut self) -> Option<(u16, Glyph)> {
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

const fn code_point(mut name: &[u8]) -> u16 {
    match take_char(&mut name) {
        Some(character @ ..='\u{FFFF}') if name.is_empty() => character as u16,
        _ => panic!("a name is not one character below U+10000"),
    }
}
