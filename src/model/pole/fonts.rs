//! The code pages as a model's fonts, and the search for a character in them.

use super::CodePage;
use super::tables::*;
use crate::Code;
use crate::model::Charset;
use crate::model::font_runs::{find_code, runs};
use crate::table::Symbol;

/// How much of each page the displays of a command set have.
#[derive(Clone, Copy)]
pub(super) enum Chart {
    Whole,
    /// The CD5220's manual charts blanks or other shapes in parts of three pages.
    Cd5220,
}

impl Chart {
    pub(super) const fn has(self, page: CodePage, Code(code): Code) -> bool {
        match (self, page) {
            (Self::Cd5220, CodePage::Katakana) => matches!(code, 0xA1..=0xDF),
            (Self::Cd5220, CodePage::Cp866) => matches!(code, 0x80..=0xAF | 0xE0..=0xEF),
            (Self::Cd5220, CodePage::Cp852) => {
                !matches!(code, 0xAA | 0xB9..=0xBC | 0xBF..=0xC3 | 0xC8..=0xCC | 0xCE | 0xD9 | 0xDA)
            }
            _ => true,
        }
    }
}

/// Each page as `chart` has it, without the characters at `glyph_codes`.
pub(super) const fn all(chart: Chart, glyph_codes: &[Code]) -> [Charset; CodePage::ALL.len()] {
    let (mut fonts, mut pages) = ([Charset::ASCII; CodePage::ALL.len()], CodePage::ALL);
    while let &[page, ref later @ ..] = pages {
        let (mut font, mut taken, mut code) = (whole(page), glyph_codes, u8::MAX);
        while let &[glyph_code, ref rest @ ..] = taken {
            (font, taken) = (font.with(glyph_code, "?"), rest);
        }
        while !code.is_ascii() {
            if !chart.has(page, Code(code)) {
                font = font.with(Code(code), "?");
            }
            code -= 1;
        }
        (fonts[page as usize], pages) = (font, later);
    }
    fonts
}

const fn whole(page: CodePage) -> Charset {
    match page {
        CodePage::Cp437 => CP437,
        CodePage::Katakana => KATAKANA,
        CodePage::Cp850 => CP850,
        CodePage::Cp852 => CP852,
        CodePage::Cp858 => const { CP858_FROM_850.over(CP850) },
        CodePage::Cp860 => const { CP860_FROM_437.over(CP437) },
        CodePage::Cp863 => const { CP863_FROM_437.over(CP437) },
        CodePage::Cp865 => const { CP865_FROM_437.over(CP437) },
        CodePage::Cp866 => CP866,
        CodePage::Windows1252 => WINDOWS_1252,
    }
}

/// The code of `shape` in the whole `page`.
///
/// The page is a value, so firmware holds every table. Related pages therefore share one.
pub(super) fn find(page: CodePage, shape: Symbol) -> Option<Code> {
    let (cp437, cp850) = (runs!(CP437), runs!(CP850));
    let (own, base) = match page {
        CodePage::Cp437 => (cp437, None),
        CodePage::Katakana => (runs!(KATAKANA), None),
        CodePage::Cp850 => (cp850, None),
        CodePage::Cp852 => (runs!(CP852), None),
        CodePage::Cp858 => (runs!(CP858_FROM_850.over(Charset::ASCII)), Some(cp850)),
        CodePage::Cp860 => (runs!(CP860_FROM_437.over(Charset::ASCII)), Some(cp437)),
        CodePage::Cp863 => (runs!(CP863_FROM_437.over(Charset::ASCII)), Some(cp437)),
        CodePage::Cp865 => (runs!(CP865_FROM_437.over(Charset::ASCII)), Some(cp437)),
        CodePage::Cp866 => (runs!(CP866), None),
        CodePage::Windows1252 => (runs!(WINDOWS_1252), None),
    };
    let is_unpatched = |code: &Code| own.symbol_of(code.0.into()).is_none();
    find_code(own, shape).or_else(|| find_code(base?, shape).filter(is_unpatched))
}
