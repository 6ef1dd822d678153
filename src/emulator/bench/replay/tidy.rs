//! Repairs quirks in the value changes of real VCD files, which the parser would reject.

use std::io::{self, BufRead, Read};
use std::vec::Vec;

/// A longer line is passed on in pieces.
const LONGEST_PIECE: u64 = 4096;

/// Blanks the analogue readings that sigrok-cli prints, and adds a missing final newline.
pub(super) struct Tidy<R> {
    reader: R,
    piece: Vec<u8>,
    consumed: usize,
}

impl<R> Tidy<R> {
    pub fn new(reader: R) -> Self {
        Self { reader, piece: Vec::new(), consumed: 0 }
    }
}

/// Such as `A0: -10.0000 V DC`.
fn is_analogue_reading(line: &[u8]) -> bool {
    let text = core::str::from_utf8(line).unwrap_or_default();
    let value = text.split_once(": ").and_then(|(_, rest)| rest.split_whitespace().next());
    !text.contains('$') && value.is_some_and(|it| it.contains('.') && it.parse::<f32>().is_ok())
}

impl<R: BufRead> BufRead for Tidy<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.consumed == self.piece.len() {
            let is_line_open = self.piece.last().is_some_and(|&byte| byte != b'\n');
            self.piece.clear();
            self.consumed = 0;
            self.reader.by_ref().take(LONGEST_PIECE).read_until(b'\n', &mut self.piece)?;
            let is_unended = is_line_open && self.piece.is_empty();
            if is_unended || self.piece.contains(&b':') && is_analogue_reading(&self.piece) {
                self.piece.clear();
                self.piece.push(b'\n');
            }
        }
        Ok(&self.piece[self.consumed..])
    }

    fn consume(&mut self, count: usize) {
        self.consumed += count;
    }
}

impl<R: BufRead> Read for Tidy<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}
