//! The own command set of Partner Tech's CD5220, which many other pole displays have too.

use super::command::commands;
use super::fonts::Chart;
use super::glyphs::by_columns as definition;
use super::model::models;
use super::settings::escape_settings;
use super::{ESC, FILLER, GlyphOrder, RESET_TIME};

models! {
    /// A pole display that is set to the CD5220's commands.
    Cd5220, Cd5220Glyphs, "Partner", "CD5220"
}
escape_settings!(Cd5220, Cd5220Glyphs);

macro_rules! numbered_page {
    ($($model:ident),+) => {
        $(impl $model {
            /// Chooses the page. Its number is the maker's, unless one is given.
            ///
            /// # Errors
            /// The manuals have no number for the pages 850, 860, 863 and 865. For those, call
            /// [`with_page_number`](Self::with_page_number) first.
            pub const fn with_page(self, page: CodePage) -> Result<Self, UnnumberedPage> {
                match takes(self.0, Setting::CodePage(page)) {
                    true => Ok(Self(Settings { page, ..self.0 })),
                    false => Err(UnnumberedPage(page)),
                }
            }
        })+
    };
}
numbered_page!(Cd5220, Cd5220Glyphs);

/// The error for a page that the CD5220's command set has no number for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[error("the CD5220's command set has no number for page {0}: give the display's own first")]
pub struct UnnumberedPage(CodePage);

commands! {
    /// A command of the CD5220's set. None enters string mode, which shuts out the others.
    Cd5220, Cd5220Glyphs:

    /// HOM: to the first cell.
    Home => Effect::MoveTo(Position::HOME),
    /// CLR and HOM: blanks every cell, and moves to the first.
    Clear => Effect::MoveTo(Position::HOME),
    /// CAN: blanks the cursor's row. A later `print` goes on at the start of that row.
    ClearRow => Effect::RowStart,
}

impl Command {
    /// The frame of a command whose values are in range.
    #[inline(always)]
    const fn frame(self) -> Frame {
        match self {
            Self::Print(Code(code)) => Frame::new([code]),
            Self::Tab => Frame::new([0x09]),
            Self::LineFeed => Frame::new([0x0A]),
            Self::Home => Frame::new([0x0B]),
            Self::Clear => Frame::new([0x0C, 0x0B]),
            Self::CarriageReturn => Frame::new([0x0D]),
            Self::ClearRow => Frame::new([0x18]),
            Self::MoveTo(Position { row, column }) => Frame::new([ESC, b'l', column + 1, row + 1]),
            Self::Mode(mode) => Frame::new([ESC, 0x11 + mode as u8]),
            Self::Dim(level) => Frame::new([ESC, b'*', 1 + level as u8]),
            Self::Cursor(CursorStyle::Hidden) => Frame::new([ESC, b'_', 0]),
            Self::Cursor(_) => Frame::new([ESC, b'_', 1]),
            Self::Reset => Frame::new([ESC, b'@']).with_pause(RESET_TIME),
        }
    }
}

const CHART: Chart = Chart::Cd5220;
const CLEAR: &[Frame] = &[Command::Clear.frame()];

const fn start_up(has_glyphs: bool) -> [Frame; 4] {
    // CR ends another program's string. Only a clear ends its string mode, and that would be seen,
    // so resynchronising cannot do it.
    let resync = FILLER.and(&Command::CarriageReturn.frame());
    let reset = Frame::new([0x0C]).and(&Command::Reset.frame()).with_pause(RESET_TIME);
    let defaults = Command::Mode(WriteMode::Overwrite)
        .frame()
        .and(&Command::Cursor(CursorStyle::Hidden).frame())
        .and(&Command::Dim(Level::Percent100).frame())
        .and(&glyphs::show(has_glyphs));
    [resync, reset, defaults, select_page(Settings::DEFAULT).unwrap()]
}

const fn modes(has_glyphs: bool) -> [Frame; 1] {
    [glyphs::show(has_glyphs)]
}

const fn maker_number(page: CodePage) -> Option<u8> {
    match page {
        CodePage::Cp437 => Some(b'A'),
        CodePage::Katakana => Some(b'J'),
        CodePage::Cp852 => Some(b'L'),
        CodePage::Cp858 => Some(b'P'),
        CodePage::Cp866 => Some(b'R'),
        CodePage::Windows1252 => Some(b'W'),
        CodePage::Cp850 | CodePage::Cp860 | CodePage::Cp863 | CodePage::Cp865 => None,
    }
}

const fn page_number(settings: Settings) -> u8 {
    match (settings.page_number, maker_number(settings.page)) {
        (Some(number), _) | (None, Some(number)) => number,
        // `takes` refuses such a page.
        (None, None) => b'A',
    }
}

/// The national set of the USA goes first. Any other replaces signs such as `[` and `@`.
const fn select_page(settings: Settings) -> Option<Frame> {
    Some(Frame::new([ESC, b'f', b'A', ESC, b'c', page_number(settings)]))
}

const fn takes(settings: Settings, setting: Setting) -> bool {
    let Setting::CodePage(page) = setting else { return true };
    settings.page_number.is_some() || maker_number(page).is_some()
}
