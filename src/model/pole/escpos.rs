//! Epson's command set, ESC/POS, which most pole displays have.

use super::command::commands;
use super::fonts::Chart;
use super::glyphs::by_columns as definition;
use super::model::{any_page, models};
use super::settings::escape_settings;
use super::{ESC, FILLER, GlyphOrder, RESET_TIME};

const US: u8 = 0x1F;

models! {
    /// A pole display that is set to ESC/POS, such as Epson's DM-D110 or HP's LD220.
    EscPos, EscPosGlyphs, "Epson", "ESCPOS"
}
escape_settings!(EscPos, EscPosGlyphs);
any_page!("Chooses the page. Its number is Epson's, unless one is given.", EscPos, EscPosGlyphs);

commands! {
    /// A command of ESC/POS.
    EscPos, EscPosGlyphs:

    /// HOM: to the first cell.
    Home => Effect::MoveTo(Position::HOME),
    /// CLR and HOM: blanks every cell, and moves to the first.
    Clear => Effect::MoveTo(Position::HOME),
    /// CAN: blanks the cursor's row. A later `print` goes on at the start of that row.
    ClearRow => Effect::RowStart,
    /// US E: makes the whole display blink.
    Blink(BlinkTime) => Effect::None,
    /// US r: whether the characters that follow are dark on a lit cell.
    Reverse(bool) => Effect::None,
}

/// How long a blinking display is lit, and then dark, in steps of 50 ms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BlinkTime(pub u8);

impl BlinkTime {
    /// Always lit.
    pub const STEADY: Self = Self(0);
    /// Always dark.
    pub const DARK: Self = Self(255);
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
            Self::MoveTo(Position { row, column }) => Frame::new([US, b'$', column + 1, row + 1]),
            Self::Mode(mode) => Frame::new([US, 1 + mode as u8]),
            Self::Dim(level) => Frame::new([US, b'X', 1 + level as u8]),
            Self::Cursor(CursorStyle::Hidden) => Frame::new([US, b'C', 0]),
            Self::Cursor(_) => Frame::new([US, b'C', 1]),
            Self::Blink(BlinkTime(steps)) => Frame::new([US, b'E', steps]),
            Self::Reverse(is_reversed) => Frame::new([US, b'r', is_reversed as u8]),
            Self::Reset => Frame::new([ESC, b'@']).with_pause(RESET_TIME),
        }
    }
}

const CHART: Chart = Chart::Whole;
const CLEAR: &[Frame] = &[Command::Clear.frame()];

const fn start_up(has_glyphs: bool) -> [Frame; 4] {
    let defaults = Command::Mode(WriteMode::Overwrite)
        .frame()
        .and(&Command::Cursor(CursorStyle::Hidden).frame())
        .and(&Command::Dim(Level::Percent100).frame())
        .and(&glyphs::show(has_glyphs));
    [FILLER, Command::Reset.frame(), defaults, select_page(Settings::DEFAULT).unwrap()]
}

const fn modes(has_glyphs: bool) -> [Frame; 1] {
    let steady = Command::Blink(BlinkTime::STEADY).frame();
    [steady.and(&Command::Reverse(false).frame()).and(&glyphs::show(has_glyphs))]
}

const fn page_number(settings: Settings) -> u8 {
    match (settings.page_number, settings.page) {
        (Some(number), _) => number,
        (None, CodePage::Cp437) => 0,
        (None, CodePage::Katakana) => 1,
        (None, CodePage::Cp850) => 2,
        (None, CodePage::Cp860) => 3,
        (None, CodePage::Cp863) => 4,
        (None, CodePage::Cp865) => 5,
        (None, CodePage::Windows1252) => 16,
        (None, CodePage::Cp866) => 17,
        (None, CodePage::Cp852) => 18,
        (None, CodePage::Cp858) => 19,
    }
}

/// The national set of the USA goes first. Any other replaces signs such as `[` and `@`.
const fn select_page(settings: Settings) -> Option<Frame> {
    Some(Frame::new([ESC, b'R', 0, ESC, b't', page_number(settings)]))
}

const fn takes(_: Settings, _: Setting) -> bool {
    true
}
