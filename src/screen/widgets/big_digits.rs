//! Digits two rows high.

use crate::Overflow;
use crate::model::Model;
use crate::screen::blocks::{BOTH_BARS, BOTTOM_BAR, FULL, TOP_BAR};
use crate::screen::cell::{Cell, Content};
use crate::screen::line::{Line, Place};
use crate::screen::{Region, slots};
use crate::table::table;
use crate::text::Normalised;

/// One slot for each of the three bars, and one for the full block if the module lacks it.
const SLOTS_NEEDED: usize = 4;

/// `#` is a full cell; `^`, `_` and `=` are a bar at its top, at its bottom, and at both.
const DIGITS: [[[u8; 3]; 2]; 10] = [
    [*b"#^#", *b"#_#"],
    [*b"^# ", *b"_#_"],
    [*b"==#", *b"#__"],
    [*b"==#", *b"__#"],
    [*b"#_#", *b"  #"],
    [*b"#==", *b"__#"],
    [*b"#==", *b"#_#"],
    [*b"^^#", *b"  #"],
    [*b"#=#", *b"#_#"],
    [*b"#=#", *b"__#"],
];

impl<M: Model> Region<'_, M> {
    /// Shows the digits of `text` two rows high and three cells wide. `-` and `:` are drawn large
    /// too; any other character takes one cell of the lower row. A blank separates digits and `-`.
    /// In a taller region they stand in the middle, or half a row above it.
    ///
    /// If that does not fit, or the module lacks the glyph slots, `text` is printed as it is.
    pub fn big_digits(mut self, text: &str) {
        if !self.try_big_digits(text) {
            self.overflow(Overflow::Wrap).print(text);
        }
    }

    /// As [`big_digits`](Self::big_digits), and tells whether it could draw them. If not, it leaves
    /// the region blank, so that a shorter text can be tried.
    pub fn try_big_digits(&mut self, text: &str) -> bool {
        self.erase();
        let normalised = Normalised::of(text);
        let text = normalised.or(text);
        let width = columns(self.model, text).count();
        let width = u8::try_from(width).ok().filter(|&width| width <= self.area.columns);
        let drawable = self.area.rows >= 2 && const { slots::count::<M>() >= SLOTS_NEEDED };
        let Some(width) = width.filter(|_| drawable) else { return false };
        // The condition is a constant, so the arithmetic is compiled out for smaller modules.
        let top = if M::ROWS > 2 { self.area.rows.saturating_sub(2) / 2 } else { 0 };
        for (place, column) in (usize::from(self.indent(width))..).zip(columns(self.model, text)) {
            for (row, cell) in (top..).zip(column) {
                if let Some(target) = self.cells(row).get_mut(place) {
                    *target = cell;
                }
            }
        }
        true
    }
}

/// The upper and lower cell of each column.
fn columns(model: impl Model, text: &str) -> impl Iterator<Item = [Cell; 2]> {
    let mut after_wide = false;
    Line::alone(model, text).cells(Place::START).flat_map(move |cell| {
        let character = match cell.content() {
            Content::Character(symbol) => symbol.to_char(),
            Content::Glyph(_) => ' ',
        };
        let digits = table!([[u8; 3]; 2], DIGITS);
        let digit = character.to_digit(10).and_then(|digit| digits.get(digit as usize));
        let ([top, low], width) = match (digit, character) {
            (Some(digit), _) => (digit, 3),
            (None, ':') => ([*b".  ", *b".  "], 1),
            (None, '-' | '−') => ([*b"__ ", *b"   "], 2),
            (None, _) => ([*b"   "; 2], 0),
        };
        let gap = core::mem::replace(&mut after_wide, width > 1) && width > 1;
        let drawn = top.into_iter().zip(low).take(width).map(|(top, low)| [part(top), part(low)]);
        let plain = (width == 0).then_some([Cell::of(' '), cell]);
        gap.then_some([Cell::of(' '); 2]).into_iter().chain(drawn).chain(plain)
    })
}

fn part(sketch: u8) -> Cell {
    Cell::of(match sketch {
        b'#' => FULL,
        b'^' => TOP_BAR,
        b'_' => BOTTOM_BAR,
        b'=' => BOTH_BARS,
        other => other.into(),
    })
}
