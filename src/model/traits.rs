//! What the driver and the screen ask of a module.

use super::{Charset, Editing, Geometry, Script, Setting};
use crate::table::Symbol;
use crate::{Brightness, Code, CursorStyle, Frame, Glyph, Nanos, Position, Slot};

/// Describes a display module to the generic driver and screen.
///
/// The methods are given only positions, slots and fonts that exist. Those that return an
/// [`Option`] give `None`, always, for what the module cannot do.
pub trait Model: Copy {
    /// Columns, rows and glyph slots, as a [`Size`](super::Size).
    type Size: Geometry;

    /// The maker's part number.
    const NAME: &'static str;

    /// The maker's name.
    #[doc(hidden)]
    const MAKER_NAME: &'static str = "";

    /// The wait from power to the first byte.
    const POWER_ON: Nanos;

    /// The longest that the module works on any one byte. Raw bytes are given this time.
    const EXECUTION: Nanos;

    /// Leads from any state, a half-received command included, to a clean one: blank, the cursor
    /// hidden and at home, the first font, full brightness, scrolling off.
    const START_UP: &'static [Frame];

    /// Finishes a half-received command, and leaves as much of the picture as it can.
    const RESYNC: &'static [Frame];

    /// Blanks every cell and puts the cursor at home. If it is empty, a screen writes spaces.
    const CLEAR: &'static [Frame];

    /// Restores the modes of [`START_UP`](Self::START_UP) that no method here sets, and leaves the
    /// picture alone.
    const MODES: &'static [Frame] = &[];

    /// The character table of each font. They agree on which ASCII characters sit at their own
    /// codes, and together with [`GLYPH_CODES`](Self::GLYPH_CODES) they leave at least one code
    /// unused.
    const FONTS: &'static [Charset] = &[Charset::ASCII];

    /// How many of [`FONTS`](Self::FONTS) one module has: 1 if it has a
    /// [`fixed_font`](Self::fixed_font).
    #[doc(hidden)]
    const FONT_COUNT: u8 = Self::FONTS.len() as u8;

    /// The code that prints each glyph slot.
    const GLYPH_CODES: &'static [Code] = &[];

    /// The codes that a screen prints its slots with. They differ from
    /// [`GLYPH_CODES`](Self::GLYPH_CODES) where [`RESYNC`](Self::RESYNC) would print one of those.
    #[doc(hidden)]
    const SCREEN_GLYPH_CODES: &'static [Code] = Self::GLYPH_CODES;

    /// The two bytes before the code in a glyph's definition, on a module that stores a glyph at
    /// any code. If a definition breaks off there, the filler of `RESYNC` must not become its code.
    #[doc(hidden)]
    const DEFINITION_OPENING: Option<[u8; 2]> = None;

    /// Whether the slots fill the module's store, so that one stray glyph pushes the oldest out.
    #[doc(hidden)]
    const SLOTS_FILL_STORE: bool = false;

    /// Whether the module may store each glyph in an EEPROM. A refresh then resends no glyph.
    #[doc(hidden)]
    const GLYPHS_MAY_WEAR: bool = false;

    /// How the cursor moves, and what that costs.
    const EDITING: &'static Editing = &Editing::PLAIN;

    /// The control code that ends a mode in which writing a row's last cell shifts that row. Only a
    /// typed command enters that mode.
    #[doc(hidden)]
    const ROW_SHIFT_OFF: Option<Code> = None;

    /// Whether the model is one row of a larger module. A screen then assumes nothing of a
    /// start-up, and sends only a brightness that was set on that screen.
    #[doc(hidden)]
    const IS_ONE_ROW: bool = false;

    /// Cells in a row, from [`Size`](Self::Size). Another value does not compile.
    const COLUMNS: u8 = Self::Size::COLUMNS;

    /// Rows of cells, from [`Size`](Self::Size). Another value does not compile.
    const ROWS: u8 = Self::Size::ROWS;

    /// Makes `position` the next cell to be written.
    fn move_to(&self, position: Position) -> Frame;

    /// Adjusts a finished text frame: the codes of a run of cells from left to right, after the
    /// bytes of [`move_to`](Self::move_to) on a module that is addressed in each frame.
    #[doc(hidden)]
    fn close_text(&self, frame: &mut Frame) {
        let _ = frame;
    }

    /// The index of the only font of [`FONTS`](Self::FONTS) that this module has, if those are
    /// alternatives such as ROMs. It is [selected](Self::select_font) before the first text.
    #[doc(hidden)]
    fn fixed_font(&self) -> Option<u8> {
        None
    }

    /// Selects the font at `index` of [`FONTS`](Self::FONTS).
    fn select_font(&self, index: u8) -> Option<Frame> {
        let _ = index;
        None
    }

    /// Selects the level that `brightness` falls in.
    fn set_brightness(&self, brightness: Brightness) -> Option<Frame> {
        let _ = brightness;
        None
    }

    /// Selects the nearest cursor that the module has.
    fn set_cursor(&self, style: CursorStyle) -> Option<Frame> {
        let _ = style;
        None
    }

    /// Darkens the display without losing its contents, or lights it again.
    fn set_blanked(&self, blanked: bool) -> Option<Frame> {
        let _ = blanked;
        None
    }

    /// Sets both at once, on a module where one command does that. A screen then uses it in place
    /// of [`set_blanked`](Self::set_blanked) and [`set_cursor`](Self::set_cursor), each of which
    /// would undo the other.
    #[doc(hidden)]
    fn set_blanked_and_cursor(&self, blanked: bool, style: CursorStyle) -> Option<Frame> {
        let _ = (blanked, style);
        None
    }

    /// Makes the rectangle from `top_left` to `bottom_right` flash, and no other cell, without
    /// moving the cursor. Text that is written there later flashes too. A module that has this has
    /// [`stop_flashing`](Self::stop_flashing) as well.
    fn start_flashing(&self, top_left: Position, bottom_right: Position) -> Option<Frame> {
        let _ = (top_left, bottom_right);
        None
    }

    /// Makes every cell steady, as it is after [`START_UP`](Self::START_UP).
    fn stop_flashing(&self) -> Option<Frame> {
        None
    }

    /// Stores `glyph`. Cells that show the slot may change with it. The cursor stays, unless
    /// [`Editing::settings_lose_cursor`] is set.
    fn define_glyph(&self, slot: Slot, glyph: Glyph) -> Option<Frame> {
        let _ = (slot, glyph);
        None
    }

    /// As [`define_glyph`](Self::define_glyph), at the slot's code in `SCREEN_GLYPH_CODES`.
    #[doc(hidden)]
    fn define_screen_glyph(&self, slot: Slot, glyph: Glyph) -> Option<Frame> {
        self.define_glyph(slot, glyph)
    }

    /// Opens a frame that sets marks from `position` on. The bits of one
    /// [`Punctuation`](crate::Punctuation) are appended for each cell.
    fn open_punctuation(&self, position: Position) -> Option<Frame> {
        let _ = position;
        None
    }

    /// The frame at `index` of `script`, for this model's settings. A model that builds the frame,
    /// or reads it from program memory, puts it in `buffer`.
    #[doc(hidden)]
    fn script_frame<'a>(
        &self,
        script: Script,
        index: u8,
        buffer: &'a mut Option<Frame>,
    ) -> Option<&'a Frame> {
        let _ = buffer;
        let frames = match script {
            Script::StartUp => Self::START_UP,
            Script::Resync(_) => Self::RESYNC,
            Script::Modes => Self::MODES,
        };
        frames.get(usize::from(index))
    }

    /// The model with `setting` changed, if it has that setting.
    #[doc(hidden)]
    fn with_setting(self, setting: Setting) -> Option<Self> {
        let _ = setting;
        None
    }

    /// Looks a shape beyond ASCII up in [`FONTS`](Self::FONTS). This crate's models search a packed
    /// copy instead, so that firmware need not hold `FONTS`.
    #[doc(hidden)]
    fn code_of_shape(font: u8, shape: Symbol) -> Option<Code> {
        Self::FONTS.get(usize::from(font)).or(Self::FONTS.first())?.code_of_shape(shape.to_char())
    }
}

/// The module has the bus `B`, one of those in [`bus`](super::bus) or a new one.
#[diagnostic::on_unimplemented(
    message = "the module `{Self}` has no `{B}` bus",
    label = "this transport cannot drive that module"
)]
pub trait Accepts<B: 'static>: Model {
    /// The module's timings on that bus.
    const BUS: &'static B;
}
