//! The public methods of `Screen`.

use super::area::Area;
use super::cell::Cell;
use super::drawing::drawing;
use super::flashing::FlashingField;
use super::marks::Marks;
use super::mirror::Mirror;
use super::picture::Picture;
use super::planner::Planner;
use super::region::{Region, WritePosition};
use super::rendering::Rendering;
use super::span::Span;
use crate::model::{Blank, Model, check_position, grid};
use crate::module_state::History;
use crate::table::Symbol;
use crate::text::for_one_cell;
use crate::text::unicode::shape;
use crate::{Brightness, CursorStyle, Glyph, Position, RangeError};

/// The picture that the module should show. The driver's `flush` sends the difference.
///
/// ```
/// use charvfd::model::Samsung20T201;
/// use charvfd::{Align, Screen};
///
/// let mut screen = Screen::new(Samsung20T201::new());
/// write!(screen.row(0)?.align(Align::Right), "{:.1}°C", 21.5)?;
/// screen.region(1..2, 0..10)?.bar(7, 10);
/// assert!(screen.is_exact());
/// # Ok::<(), charvfd::Error>(())
/// ```
///
/// # Characters
/// Each takes the first of these that applies:
/// 1. the module's own glyph, or one of the same shape, in the font that serves the screen best;
/// 2. a drawn glyph in a free slot: block elements always, letters and signs with the feature
///    `font`;
/// 3. a stand-in, such as `l` for `ł`, or in several cells `ss` for `ß` and `<=` for `≤`;
/// 4. the [replacement](Self::set_replacement).
///
/// Combining accents join their letter. Zero-width and control characters take no cell.
///
/// With `font`, a Greek or Cyrillic word stays in one script: as written, else in capitals, else in
/// Latin letters. The features `unicode` and `transliterate` add stand-ins for rarer characters,
/// and for every script.
///
/// # Glyph slots
/// Equal glyphs share a slot, and are loaded once. A glyph that has a slot keeps it for as long as
/// a cell wants it, unless a letter or sign with no stand-in of one cell needs it. New ones get the
/// free slots in reading order, and the rest show a stand-in or fallback, until a later edit frees
/// a slot.
#[derive(Clone)]
pub struct Screen<M: Model> {
    /// The mirror is valid only for a driver with this history.
    pub(super) history: History,
    pub(super) planner: Planner,
    pub(super) model: M,
    pub(super) console: WritePosition,
    pub(super) mirror: Mirror<M>,
    pub(super) rendering: Rendering<M>,
    pub(super) picture: Picture<M>,
    pub(super) marks: Marks<M>,
}

impl<M: Model> Screen<M> {
    /// A blank screen of the module's size.
    pub const fn new(model: M) -> Self {
        Self {
            model,
            picture: Picture::new(),
            console: WritePosition::HOME,
            rendering: Rendering::new(),
            marks: Marks::new(),
            planner: Planner::IDLE,
            mirror: Mirror::new(),
            history: History::UNKNOWN,
        }
    }

    /// Blanks `row`, and opens it for writing.
    ///
    /// # Errors
    /// The module has no such row.
    pub fn row(&mut self, row: u8) -> Result<Region<'_, M>, RangeError> {
        RangeError::check("row", row, 0..=M::ROWS - 1)?;
        Ok(self.open(Area { top: row, left: 0, rows: 1, columns: M::COLUMNS }))
    }

    /// Blanks the cells in `rows` and `columns`, and opens them for writing. Any form of range
    /// will do, as in `region(.., 12..)`.
    ///
    /// # Errors
    /// A range that is empty, or reaches outside the module.
    pub fn region(
        &mut self,
        rows: impl Span,
        columns: impl Span,
    ) -> Result<Region<'_, M>, RangeError> {
        Ok(self.open(Area::of::<M>(rows, columns)?))
    }

    /// Opens the whole screen for writing where the console last stopped, and blanks nothing.
    ///
    /// It scrolls when text needs a new row, not at the line break before it, so the last line
    /// stays on show.
    pub fn console(&mut self) -> Region<'_, M> {
        Region::console(&mut self.picture, &mut self.console, self.model)
    }

    /// Blanks every cell, and takes the console back to the first.
    pub fn clear(&mut self) {
        self.picture.cells_mut().fill(Cell::BLANK);
        self.console = WritePosition::HOME;
    }

    /// Copies everything that was drawn and set on `other`: cells, glyphs, settings, and the
    /// console's position.
    ///
    /// Unlike a clone, this screen still knows what the module shows, so the next flush sends only
    /// what differs. One task can thus draw on a shared screen, while another locks that just for
    /// the copy and flushes its own. As after any edit, an update under way is finished first.
    ///
    /// ```
    /// use charvfd::Screen;
    /// use charvfd::model::Samsung20T201;
    ///
    /// let mut drawn = Screen::new(Samsung20T201::new());
    /// let mut flushed = Screen::new(Samsung20T201::new());
    /// drawn.row(0)?.print("21°C");
    /// flushed.copy_from(&drawn);
    /// # assert!(format!("{flushed:?}").contains("21°C"));
    /// # Ok::<(), charvfd::Error>(())
    /// ```
    pub fn copy_from(&mut self, other: &Self) {
        self.picture.copy_from(&other.picture);
        self.console = other.console;
    }

    /// Puts `glyph` in a cell. The cell shows `fallback` if no slot is free. It keeps `fallback`
    /// permanently if the screen already holds as many different glyphs as the module has slots.
    /// Equal glyphs share the fallback given last.
    ///
    /// # Errors
    /// The module has no such cell.
    pub fn set_glyph(
        &mut self,
        position: Position,
        glyph: Glyph,
        fallback: char,
    ) -> Result<(), RangeError> {
        check_position::<M>(position)?;
        self.picture.set_glyph(
            grid::index::<M>(position),
            glyph,
            for_one_cell(&self.model, fallback),
        );
        Ok(())
    }

    /// Chooses the character shown in place of one that cannot be shown. The default is `?`, which
    /// is also the last resort.
    pub fn set_replacement(&mut self, replacement: char) {
        let is_drawn = drawing::<M>(shape(Symbol::of(replacement))).is_some();
        let replacement =
            if is_drawn { replacement } else { for_one_cell(&self.model, replacement) };
        (self.picture.replacement, self.picture.edited) = (Symbol::of(replacement), true);
    }

    /// Sets the brightness, if the module can. Until then the screen keeps the driver's.
    pub fn set_brightness(&mut self, brightness: Brightness) {
        self.picture.controls_mut().brightness = Some(brightness);
    }

    /// Darkens the display, to spare the tube, or lights it again. The picture is kept.
    pub fn set_blanked(&mut self, blanked: bool) {
        self.picture.controls_mut().blanked = blanked;
    }

    /// Shows the nearest cursor to `style` that the module has, if it has one, or hides it.
    ///
    /// # Errors
    /// The module has no such cell.
    pub fn set_cursor(&mut self, position: Position, style: CursorStyle) -> Result<(), RangeError> {
        check_position::<M>(position)?;
        let controls = self.picture.controls_mut();
        (controls.cursor, controls.cursor_style) = (position, style);
        Ok(())
    }

    /// Makes the cells in `rows` and `columns` flash, in place of any that did. The module times
    /// the flashing, so it takes no further bytes. A module that cannot flash shows them steadily.
    ///
    /// The field belongs to its cells, not to their text: it stays through writing, scrolling and
    /// [`clear`](Self::clear), until it is moved or [stopped](Self::stop_flashing).
    ///
    /// # Errors
    /// A range that is empty, or reaches outside the module.
    pub fn set_flashing(&mut self, rows: impl Span, columns: impl Span) -> Result<(), RangeError> {
        let Area { top, left, rows, columns } = Area::of::<M>(rows, columns)?;
        let first = Position { row: top, column: left };
        let last = Position { row: top + rows - 1, column: left + columns - 1 };
        self.picture.controls_mut().flashing = FlashingField::of::<M>(first, last);
        Ok(())
    }

    /// Makes every cell steady.
    pub fn stop_flashing(&mut self) {
        self.picture.controls_mut().flashing = FlashingField::NONE;
    }

    pub(crate) fn model(&self) -> M {
        self.model
    }

    fn open(&mut self, area: Area) -> Region<'_, M> {
        Region::blank(&mut self.picture, area, self.model)
    }
}
