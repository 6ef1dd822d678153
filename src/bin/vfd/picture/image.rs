//! The picture as a PNG file: square dots that glow on dark glass.

use std::fs::File;
use std::io::BufWriter;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::snapshot::{Dot, Snapshot};
use crate::output::cannot_write;

/// Pixels from one dot to the next, and across a dot.
const PITCH: usize = 5;
const DOT: usize = 4;
/// In dots: around the cells, and from the top of one row to the next.
const MARGIN: usize = 4;
const ROW_PITCH: usize = 10;
/// How many pixels the glow reaches beyond a dot. It stays within the margin.
const HALO: usize = 10;

/// The least share of light that is drawn, so that a lit dot still stands out from an unlit one.
const FAINTEST: f32 = 0.05;
/// Shares of full light.
const UNLIT: f32 = 0.075;
const CORE: f32 = 0.72;
const GLOW: f32 = 0.075;

/// The colours of no light, a third, two thirds and full light.
const RAMP: [[f32; 3]; 4] =
    [[4.0, 9.0, 11.0], [14.0, 104.0, 96.0], [48.0, 208.0, 180.0], [176.0, 255.0, 236.0]];

/// The file is created at the start, so that a bad path is found before any work is done.
pub struct ImageFile {
    file: File,
    path: PathBuf,
}

impl ImageFile {
    pub fn create(path: &Path) -> Result<Self> {
        let file = File::create(path).with_context(|| cannot_write(path))?;
        Ok(Self { file, path: path.into() })
    }

    pub fn write(self, snapshot: &Snapshot) -> Result<()> {
        Canvas::of(snapshot).encode(self.file).with_context(|| cannot_write(&self.path))
    }
}

/// The light at each pixel.
struct Canvas {
    width: usize,
    light: Vec<f32>,
}

impl Canvas {
    fn of(snapshot: &Snapshot) -> Self {
        // The last tile's gap, and the last row's cursor line, lie in the margin.
        let across = snapshot.rows[0].len() * snapshot.tile_width - 1;
        let down = (snapshot.rows.len() - 1) * ROW_PITCH + Snapshot::TILE_HEIGHT - 1;
        let [width, height] = [across, down].map(|dots| (dots + 2 * MARGIN) * PITCH);
        let mut canvas = Self { width, light: vec![0.0; width * height] };
        // Perceived brightness is not linear in light, so apply a gamma of 2.
        let strength = snapshot.light.max(FAINTEST).sqrt();
        for (row, tiles) in snapshot.rows.iter().enumerate() {
            for (x, column) in tiles.iter().flatten().enumerate() {
                for (y, &dot) in column.iter().enumerate() {
                    let (left, top) = (MARGIN + x, MARGIN + row * ROW_PITCH + y);
                    canvas.add(dot, left * PITCH, top * PITCH, strength);
                }
            }
        }
        canvas
    }

    fn add(&mut self, dot: Dot, left: usize, top: usize, strength: f32) {
        let (core, halo) = match dot {
            Dot::Gap => return,
            Dot::Dark => (UNLIT, 0),
            Dot::Lit => (CORE * strength, HALO),
        };
        let beyond = |at: usize, start: usize| at.abs_diff(at.clamp(start, start + DOT - 1)) as f32;
        for y in top - halo..top + DOT + halo {
            for x in left - halo..left + DOT + halo {
                let distance = beyond(x, left).hypot(beyond(y, top));
                let nearness = (1.0 - distance / HALO as f32).max(0.0);
                let glow = if dot == Dot::Lit { GLOW * strength * nearness.powi(2) } else { 0.0 };
                self.light[y * self.width + x] += glow + if distance == 0.0 { core } else { 0.0 };
            }
        }
    }

    fn encode(&self, file: File) -> Result<(), png::EncodingError> {
        let height = self.light.len() / self.width;
        let mut encoder = png::Encoder::new(BufWriter::new(file), self.width as u32, height as u32);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette((0..=u8::MAX).flat_map(colour).collect::<Vec<_>>());
        encoder.set_compression(png::Compression::High);
        encoder.set_filter(png::Filter::NoFilter);
        let pixels: Vec<_> = self.light.iter().map(|light| (light * 255.0) as u8).collect();
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&pixels)?;
        writer.finish()
    }
}

fn colour(index: u8) -> [u8; 3] {
    let place = f32::from(index) / 256.0 * (RAMP.len() - 1) as f32;
    let (from, to) = (RAMP[place as usize], RAMP[place as usize + 1]);
    [0, 1, 2].map(|channel| (from[channel] + (to[channel] - from[channel]) * place.fract()) as u8)
}
