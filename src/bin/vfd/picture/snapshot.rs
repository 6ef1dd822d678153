//! What the tube shows at one moment.

use std::time::Duration;

use charvfd::emulator::{Cell, Emulator, Output};
use charvfd::{CursorStyle, Glyph, Position, Punctuation};

use super::glyph_names;

/// Stands for a shape that the emulator does not know.
const UNKNOWN: Glyph = Glyph::from_rows([0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F]);

/// For flashing cells, and for a cursor whose module publishes no period.
const BLINK_PERIOD: Duration = Duration::from_secs(1);

/// The cells that the controller scans, in reading order.
pub fn scanned_cells(emulator: &Emulator) -> impl Iterator<Item = Cell> {
    (0..emulator.row_count())
        .flat_map(|row| emulator.scanned_columns().map(move |column| Position { row, column }))
        .filter_map(|position| emulator.cell(position))
}

/// The rows as lines of text. A user glyph becomes the character that it depicts, if any.
pub fn plain_text(emulator: &Emulator) -> String {
    let mut names = scanned_cells(emulator)
        .filter_map(|cell| cell.glyph())
        .map(|glyph| glyph_names::name(glyph).unwrap_or(Cell::USER_GLYPH));
    let name =
        |shown| if shown == Cell::USER_GLYPH { names.next().unwrap_or(shown) } else { shown };
    emulator.to_string().chars().map(name).chain(['\n']).collect()
}

/// The phase of everything that blinks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Blink {
    Lit,
    Dark,
}

impl Blink {
    /// `age` is the time since power-on.
    pub fn at(age: Duration, emulator: &Emulator) -> Self {
        let period = emulator.modes().blink_period.unwrap_or(BLINK_PERIOD);
        if age.div_duration_f64(period).fract() < 0.5 { Self::Lit } else { Self::Dark }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dot {
    /// Bare glass between the cells.
    Gap,
    Dark,
    Lit,
}

/// One cell as a grid of dots, with the gap to its right and the cursor's line below it.
pub type Tile = Vec<[Dot; Snapshot::TILE_HEIGHT]>;

pub struct Snapshot {
    pub rows: Vec<Vec<Tile>>,
    pub tile_width: usize,
    /// The share of the rated light: from 0 to 1, or to 2 on a module that can be overdriven.
    pub light: f32,
}

impl Snapshot {
    pub const TILE_HEIGHT: usize = 8;

    /// `age` is the time since power-on. At zero, all that blinks is lit. With `has_marks`, there
    /// are a dot and a comma tail beside each cell.
    pub fn new(emulator: &Emulator, has_marks: bool, age: Duration) -> Self {
        let blink = Blink::at(age, emulator);
        let tile = |row, column| tile(emulator, Position { row, column }, has_marks, blink);
        Self {
            rows: (0..emulator.row_count())
                .map(|row| (0..emulator.columns()).map(|column| tile(row, column)).collect())
                .collect(),
            tile_width: tile(0, 0).len(),
            light: f32::from(emulator.brightness().percent()) / 100.0,
        }
    }
}

fn tile(emulator: &Emulator, position: Position, has_marks: bool, blink: Blink) -> Tile {
    let is_scanned = emulator.scanned_columns().contains(&position.column);
    let cell = emulator.cell(position).filter(|_| is_scanned);
    let (mut glyph, punctuation) = match (emulator.output(), cell) {
        (Output::AllOn, Some(_)) => (Glyph::FULL, Punctuation::COMMA),
        (Output::Normal, Some(cell)) if blink == Blink::Lit || !cell.is_flashing() => {
            (cell.dots().unwrap_or(UNKNOWN), cell.punctuation().unwrap_or(Punctuation::COMMA))
        }
        _ => (Glyph::BLANK, Punctuation::empty()),
    };
    let has_bar = emulator.output() == Output::Normal && cell.is_some_and(|it| it.is_underlined());
    let mut underline = if has_bar { Dot::Lit } else { Dot::Gap };
    if position == emulator.cursor() && emulator.output() == Output::Normal {
        match (emulator.cursor_style(), blink) {
            (CursorStyle::Underline, _) | (CursorStyle::BlinkingUnderline, Blink::Lit) => {
                underline = Dot::Lit;
            }
            (CursorStyle::BlinkingBlock, Blink::Lit) => glyph = Glyph::FULL,
            _ => {}
        }
    }

    let dot = |is_lit| if is_lit { Dot::Lit } else { Dot::Dark };
    let mut tile = Tile::from(glyph.columns().map(|bits| {
        let mut column = std::array::from_fn(|y| dot(bits >> y & 1 == 1));
        column[Snapshot::TILE_HEIGHT - 1] = underline;
        column
    }));
    let gap = [Dot::Gap; Snapshot::TILE_HEIGHT];
    if has_marks {
        let (mut tail, mut point) = (gap, gap);
        tail[Snapshot::TILE_HEIGHT - 1] = dot(punctuation.contains(Punctuation::TAIL));
        point[Snapshot::TILE_HEIGHT - 2] = dot(punctuation.contains(Punctuation::DOT));
        tile.extend([tail, point]);
    }
    tile.push(gap);
    tile
}
