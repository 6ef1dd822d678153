//! The command set of Logic Controls, which has one control code for each command.

use super::command::commands;
use super::fonts::Chart;
use super::model::{any_page, models};
use super::{FILLER, GlyphOrder, RESET_TIME};
use crate::model::family::escape::packing::{Underline, by_rows};

models! {
    /// A pole display that is set to the commands of Logic Controls, such as its LD9000.
    LogicControls, LogicControlsGlyphs, "Logic Controls", "Logic-Controls"
}
any_page!(
    "Names the page that the display is set to. Makers share no command that selects one.",
    LogicControls,
    LogicControlsGlyphs
);

commands! {
    /// A command of Logic Controls' set. Only a reset clears the display.
    LogicControls, LogicControlsGlyphs:
}

impl Command {
    /// The frame of a command whose values are in range.
    #[inline(always)]
    const fn frame(self) -> Frame {
        match self {
            Self::Print(Code(code)) => Frame::new([code]),
            Self::Tab => Frame::new([0x09]),
            Self::LineFeed => Frame::new([0x0A]),
            Self::CarriageReturn => Frame::new([0x0D]),
            Self::MoveTo(position) => Frame::new([0x10, position.index(LogicControls::COLUMNS)]),
            Self::Mode(mode) => Frame::new([0x11 + mode as u8]),
            Self::Dim(Level::Percent100) => Frame::new([0x04, 0xFF]),
            Self::Dim(level) => Frame::new([0x04, 0x20 * (1 + level as u8)]),
            Self::Cursor(CursorStyle::Hidden) => Frame::new([0x14]),
            Self::Cursor(_) => Frame::new([0x13]),
            Self::Reset => Frame::new([0x1F]).with_pause(RESET_TIME),
        }
    }
}

const CHART: Chart = Chart::Whole;

/// Spaces, since a reset would also undo the brightness and the glyphs.
const CLEAR: &[Frame] = {
    const HOME: Frame = Command::MoveTo(Position::HOME).frame();
    const SECOND_ROW: Frame = Command::MoveTo(Position::new(1, 0)).frame();
    const FIVE: Frame = Frame::new([b' '; 5]);
    const TEN: Frame = FIVE.and(&FIVE);
    &[HOME.and(&TEN).and(&FIVE), FIVE.and(&SECOND_ROW).and(&TEN), TEN.and(&HOME)]
};

const fn start_up(_has_glyphs: bool) -> [Frame; 3] {
    // CR ends another program's scrolling message.
    let resync = FILLER.and(&Command::CarriageReturn.frame());
    // A reset selects the scrolling mode, which writes to the second row.
    let defaults = Command::Mode(WriteMode::Overwrite)
        .frame()
        .and(&Command::Cursor(CursorStyle::Hidden).frame())
        .and(&Command::Dim(Level::Percent100).frame())
        .and(&Command::MoveTo(Position::HOME).frame());
    [resync, Command::Reset.frame(), defaults]
}

const fn modes(_has_glyphs: bool) -> [Frame; 0] {
    []
}

const fn select_page(_: Settings) -> Option<Frame> {
    None
}

const fn definition(Code(code): Code, glyph: Glyph, _: GlyphOrder) -> Frame {
    let [a, b, c, d, e] = by_rows(glyph, Underline::Dark);
    Frame::new([0x03, code, a, b, c, d, e])
}

const fn takes(_: Settings, setting: Setting) -> bool {
    matches!(setting, Setting::CodePage(_))
}
