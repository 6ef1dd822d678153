//! Dots on a terminal, as large as its window allows.

use std::env;
use std::fmt::Write;

use super::snapshot::{Dot, Snapshot, Tile};
use super::window::Window;

/// From the palette of 256 colours, which nearly every terminal has. The dimmest comes first.
const PHOSPHOR: [u8; 5] = [23, 30, 36, 43, 86];
const UNLIT: u8 = 234;
const GLASS: u8 = 16;

/// The frame, and one blank inside it, on both sides.
const SIDES: usize = 4;
/// The frame's top and bottom.
const RULES: usize = 2;

#[derive(Clone, Copy)]
enum Resolution {
    /// 1 by 2 dots a character.
    HalfBlocks,
    /// 2 by 4 dots a character.
    Braille,
}

impl Resolution {
    fn dots(self) -> (usize, usize) {
        match self {
            Self::HalfBlocks => (1, 2),
            Self::Braille => (2, 4),
        }
    }
}

/// The layouts, largest first, each with the number of strips that a row is folded into.
const LAYOUTS: [(Resolution, usize); 3] =
    [(Resolution::HalfBlocks, 1), (Resolution::Braille, 1), (Resolution::Braille, 2)];

/// The colour of lit dots, unless colours are not wanted.
#[derive(Clone, Copy)]
struct Ink(Option<u8>);

/// The lines of the picture, or of `text` if no dots fit into `room`.
pub fn draw(snapshot: &Snapshot, room: Window, text: impl FnOnce() -> String) -> Vec<String> {
    let shade = (snapshot.light * PHOSPHOR.len() as f32).ceil() as usize;
    let wants_colour = env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let ink = Ink(wants_colour.then(|| PHOSPHOR[shade.clamp(1, PHOSPHOR.len()) - 1]));

    for (resolution, strips) in LAYOUTS {
        let cells = snapshot.rows[0].len().div_ceil(strips);
        let width = cells * snapshot.tile_width / resolution.dots().0;
        // Keep the last column free: erasing the rest of a line would erase that column too.
        if width + SIDES >= room.columns {
            continue;
        }
        let rows: Vec<Vec<String>> = (snapshot.rows.iter())
            .map(|row| row.chunks(cells).flat_map(|tiles| strip(tiles, resolution, ink)).collect())
            .collect();
        let body = rows.join(&" ".repeat(width));
        if body.len() + RULES <= room.lines {
            return framed(&body, width, ink);
        }
    }
    // A line that wrapped would spoil the next redrawing.
    let clip = |line: &str| line.chars().take(room.columns - 1).collect::<String>();
    text().lines().map(|line| ink.paint(&clip(line))).collect()
}

fn framed(body: &[String], width: usize, ink: Ink) -> Vec<String> {
    let rule = "─".repeat(width + 2);
    let inside = body.iter().map(|line| format!("│{}│", ink.paint(&format!(" {line} "))));
    [format!("╭{rule}╮")].into_iter().chain(inside).chain([format!("╰{rule}╯")]).collect()
}

fn strip(tiles: &[Tile], resolution: Resolution, ink: Ink) -> Vec<String> {
    let columns = tiles.concat();
    let (across, down) = resolution.dots();
    let line = |top: usize| {
        let mut line = String::new();
        for block in columns.chunks(across) {
            match resolution {
                Resolution::HalfBlocks => {
                    half_block(block[0][top], block[0][top + 1], ink, &mut line)
                }
                Resolution::Braille => line.push(braille(|x, y| block[x][top + y])),
            }
        }
        line
    };
    (0..Snapshot::TILE_HEIGHT).step_by(down).map(line).collect()
}

fn half_block(upper: Dot, lower: Dot, ink: Ink, line: &mut String) {
    let Ink(Some(phosphor)) = ink else {
        return line.push(match (upper == Dot::Lit, lower == Dot::Lit) {
            (true, true) => '█',
            (true, false) => '▀',
            (false, true) => '▄',
            (false, false) => ' ',
        });
    };
    let [upper, lower] = [upper, lower].map(|dot| match dot {
        Dot::Gap => GLASS,
        Dot::Dark => UNLIT,
        Dot::Lit => phosphor,
    });
    // Writing to a string cannot fail.
    let _ = write!(line, "\x1B[38;5;{upper};48;5;{lower}m▀");
}

fn braille(dot: impl Fn(usize, usize) -> Dot) -> char {
    /// Where each bit of a braille pattern lies, from bit 0.
    const PLACES: [(usize, usize); 8] =
        [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
    let bits =
        PLACES.iter().rev().fold(0, |bits, &(x, y)| bits << 1 | u32::from(dot(x, y) == Dot::Lit));
    // Some fonts draw the empty pattern as eight rings.
    char::from_u32(0x2800 + bits).filter(|_| bits != 0).unwrap_or(' ')
}

impl Ink {
    /// Each line resets the colours, so the terminal never needs restoring.
    fn paint(self, line: &str) -> String {
        match self.0 {
            Some(phosphor) => format!("\x1B[38;5;{phosphor};48;5;{GLASS}m{line}\x1B[0m"),
            None => line.into(),
        }
    }
}
