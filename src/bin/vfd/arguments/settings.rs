//! The options that say how one module differs from others of its model.

use charvfd::model::Setting;
use charvfd::model::futaba_cig::AddressOrder;
use charvfd::model::hd44780::{Dimming, Rom};
use charvfd::model::pole::{CodePage, GlyphOrder};
use charvfd::model::samsung_20t201::SlotBytes;
use clap::Args;

use super::values::{self, one_of};

pub const DIMMINGS: &[(&str, Dimming)] = &[
    ("function-set", Dimming::FunctionSet),
    ("data-byte", Dimming::DataByte),
    ("data-byte-200", Dimming::DataByteTo200),
];
const ROMS: &[(&str, Rom)] = &[
    ("japanese", Rom::Japanese),
    ("european", Rom::European),
    ("international", Rom::International),
];
const GLYPH_ORDERS: &[(&str, GlyphOrder)] =
    &[("bottom-first", GlyphOrder::BottomFirst), ("top-first", GlyphOrder::TopFirst)];

const HEADING: &str = "Module settings (`vfd check` finds them)";

#[derive(Args)]
pub struct Settings {
    /// The hex byte that names the 20T201DA2's first glyph slot [default: 01]
    #[arg(long, global = true, value_name = "01|18", help_heading = HEADING)]
    #[arg(value_parser = values::slot_byte)]
    slot_byte: Option<SlotBytes>,
    /// The 16-SD-13GINK's addresses begin at the right: for text that comes out backwards
    #[arg(long, global = true, help_heading = HEADING)]
    reversed: bool,
    /// How an hd44780-* is dimmed. Noritake takes a data byte, and its -UX parts stay at 200 % without data-byte-200 [default: function-set]
    #[arg(long, global = true, value_name = "KIND", help_heading = HEADING)]
    #[arg(ignore_case = true, value_parser = one_of(DIMMINGS))]
    dimming: Option<Dimming>,
    /// The character ROM of an HD44780 type [default: japanese]
    #[arg(long, global = true, help_heading = HEADING)]
    #[arg(ignore_case = true, value_parser = one_of(ROMS))]
    rom: Option<Rom>,
    /// The code page to select on a pole display, or that a Logic Controls is set to [default: 437]
    #[arg(long, global = true, value_name = "PAGE", help_heading = HEADING)]
    #[arg(ignore_case = true, value_parser = values::code_page())]
    code_page: Option<CodePage>,
    /// The number that selects that page, such as 6 or 0x52 [default: Epson's, or the CD5220's]
    #[arg(long, global = true, value_name = "N", help_heading = HEADING)]
    #[arg(value_parser = values::page_number)]
    page_number: Option<u8>,
    /// The order of a glyph's dots on a pole display: for glyphs that are upside down [default: bottom-first]
    #[arg(long, global = true, value_name = "ORDER", help_heading = HEADING)]
    #[arg(ignore_case = true, value_parser = one_of(GLYPH_ORDERS))]
    glyph_order: Option<GlyphOrder>,
    /// Select the pole display first, in place of a printer on the same port
    #[arg(long, global = true, help_heading = HEADING)]
    select_display: bool,
}

impl Settings {
    /// Each given option with its setting, in the order in which to apply them.
    pub fn given(&self) -> impl Iterator<Item = (&'static str, Setting)> {
        let reversed = Setting::AddressOrder(AddressOrder::RightToLeft);
        let options = [
            ("slot-byte", self.slot_byte.map(Setting::SlotBytes)),
            ("reversed", self.reversed.then_some(reversed)),
            ("dimming", self.dimming.map(Setting::Dimming)),
            ("rom", self.rom.map(Setting::Rom)),
            // A model refuses a page for which it has no number yet.
            ("page-number", self.page_number.map(Setting::PageNumber)),
            ("code-page", self.code_page.map(Setting::CodePage)),
            ("glyph-order", self.glyph_order.map(Setting::GlyphOrder)),
            ("select-display", self.select_display.then_some(Setting::SelectDisplay)),
        ];
        options.into_iter().filter_map(|(option, setting)| Some((option, setting?)))
    }
}
