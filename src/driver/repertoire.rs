//! Reads the text of `print` or `print_ascii` as codes, each with its cell.

use crate::model::Model;
use crate::table::Symbol;
use crate::text::unicode::shape;
use crate::text::{
    CellEdit, FontIndex, FontStock, Joiner, Layout, Normalised, REPLACEMENT, Separators, Speller,
    TextCursor, ascii_code,
};
use crate::{Code, Overflow};

const REPLACEMENT_CODE: Code = Code(REPLACEMENT);

/// The unread rest of a text.
pub(super) struct Unread<'a> {
    pub(super) bytes: &'a [u8],
    /// May hold further cells of the character just before `bytes`.
    pub(super) speller: Speller,
}

impl<'a> Unread<'a> {
    pub(super) fn all_of(text: &'a str) -> Self {
        Self { bytes: text.as_bytes(), speller: Speller::NEW }
    }
}

/// The settings of `print`, and what it carries from one character to the next.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Reader {
    pub(super) cursor: TextCursor,
    pub(super) overflow: Overflow,
    /// The font that the user chose. A screen may have selected another on the module since.
    pub(super) font: FontIndex,
    /// The code of a character that has been read, and is in no frame yet.
    peeked: Option<Code>,
    pub(super) joiner: Joiner,
}

impl Reader {
    pub(super) const fn new() -> Self {
        Self {
            cursor: TextCursor::HOME,
            overflow: Overflow::Wrap,
            font: FontIndex::FIRST,
            peeked: None,
            joiner: Joiner::Closed,
        }
    }

    /// Discards the character that was read ahead in an interrupted text.
    pub(super) fn drop_unsent(&mut self) {
        self.peeked = None;
    }

    /// The fast path of [`read`](Self::read), which needs no tables. It returns `None` unless the
    /// next character is ASCII and gets a cell, as most are.
    #[inline(always)]
    fn read_ascii<M: Model>(&mut self, text: &mut Unread<'_>) -> Option<Code> {
        let (&byte, rest) = text.bytes.split_first()?;
        let code = ascii_code::<M>(byte).filter(|_| text.speller.is_idle())?;
        if !self.cursor.find_cell(self.layout::<M>()) {
            return None;
        }
        (self.joiner, text.bytes) = (Joiner::Open(Symbol::of_latin_1(byte)), rest);
        Some(code)
    }

    /// Reads one token, and returns whether there was one. If the token changes a cell, the cursor
    /// moves there and the code is kept in `peeked`.
    fn read<M: Model>(&mut self, model: &M, text: &mut Unread<'_>) -> bool {
        let (layout, stock) = (self.layout::<M>(), FontStock::new(*model, self.font));
        let token = text.speller.next(&mut text.bytes, &mut self.joiner, layout.separators, &stock);
        let Some(token) = token else { return false };
        let edit = self.cursor.take(token, &mut self.joiner, layout);
        self.stay_on_display::<M>();
        if let Some(CellEdit::New(shown, _) | CellEdit::Accent(shown, _)) = edit {
            self.cursor.at = self.cursor.previous_cell();
            self.peeked = Some(self.font.nearest::<M>(shape(shown)).unwrap_or(REPLACEMENT_CODE));
        }
        true
    }

    /// Nothing scrolls: a line break in the last or only row leads to the first.
    fn stay_on_display<M: Model>(&mut self) {
        if M::ROWS == 1 || self.cursor.at.row >= M::ROWS {
            self.cursor.at.row = 0;
        }
    }

    fn layout<M: Model>(&self) -> Layout {
        let first_clipped_row = self.overflow.first_clipped_row(M::ROWS);
        Layout { columns: M::COLUMNS, first_clipped_row, separators: Separators::OwnCell }
    }
}

/// The characters that a kind of `print` can show. Firmware links only the kind that it calls.
pub(super) trait Repertoire {
    /// Whether this is plain ASCII, which needs no font. To keep the firmware small, it is sent as
    /// one character a frame.
    const IS_PLAIN: bool;

    /// The form of `text` to read.
    fn normalise(text: &str) -> Normalised;

    /// Reads `text` towards the next character that changes a cell. Returns whether it searched
    /// tables, which is slow on a small chip. Call it until it returns `false`.
    fn looks_up<M: Model>(model: &M, reader: &mut Reader, text: &mut Unread<'_>) -> bool;

    /// The code of the next character that changes a cell, with the cursor at that cell. It gives
    /// the same code until that is [consumed](Self::consume).
    fn peek<M: Model>(reader: &mut Reader, text: &mut Unread<'_>) -> Option<Code>;

    /// Moves past the character that [`peek`](Self::peek) has given.
    fn consume(reader: &mut Reader, text: &mut Unread<'_>);
}

/// Printable ASCII. It needs no table.
pub(super) enum Ascii {}

impl Repertoire for Ascii {
    const IS_PLAIN: bool = true;

    fn normalise(_: &str) -> Normalised {
        Normalised::UNCHANGED
    }

    fn looks_up<M: Model>(_: &M, _: &mut Reader, _: &mut Unread<'_>) -> bool {
        false
    }

    fn peek<M: Model>(reader: &mut Reader, text: &mut Unread<'_>) -> Option<Code> {
        loop {
            let ((&byte, rest), layout) = (text.bytes.split_first()?, reader.layout::<M>());
            let byte = if byte == b'\t' { b' ' } else { byte };
            // In UTF-8 each character beyond ASCII has just one byte from C0h up.
            if matches!(byte, b' '..=b'~' | 0xC0..) && reader.cursor.find_cell(layout) {
                return Some(reader.font.code_of_ascii::<M>(byte).unwrap_or(REPLACEMENT_CODE));
            }
            if let b'\n' | b'\r' = byte {
                reader.cursor.take_control(byte, layout);
                reader.stay_on_display::<M>();
            }
            text.bytes = rest;
        }
    }

    fn consume(reader: &mut Reader, text: &mut Unread<'_>) {
        reader.cursor.at.column += 1;
        if let [_, rest @ ..] = text.bytes {
            text.bytes = rest;
        }
    }
}

/// Every character of the module's font, and stand-ins for others.
pub(super) enum Unicode {}

impl Repertoire for Unicode {
    const IS_PLAIN: bool = false;

    fn normalise(text: &str) -> Normalised {
        Normalised::of(text)
    }

    #[inline(always)]
    fn looks_up<M: Model>(model: &M, reader: &mut Reader, text: &mut Unread<'_>) -> bool {
        if reader.peeked.is_none() {
            reader.peeked = reader.read_ascii::<M>(text);
        }
        reader.peeked.is_none() && reader.read(model, text)
    }

    fn peek<M: Model>(reader: &mut Reader, _: &mut Unread<'_>) -> Option<Code> {
        reader.peeked
    }

    fn consume(reader: &mut Reader, _: &mut Unread<'_>) {
        reader.cursor.at.column += 1;
        reader.peeked = None;
    }
}
