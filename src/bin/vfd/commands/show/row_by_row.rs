//! A whole screen, sent as its rows. Each row's glyphs are then in that row's own slots, where a
//! later `show --row` leaves them alone.

use anyhow::Result;
use charvfd::Glyph;
use charvfd::emulator::{Emulator, Unknowns};

use super::text::Text;
use crate::canvas::{Canvas, Dimming, Recording};
use crate::module::Module;
use crate::picture::cells;

pub fn flush(canvases: &mut [Canvas], text: Text) -> Result<()> {
    for (index, canvas) in canvases.iter_mut().enumerate() {
        text.only_row(index).draw(canvas.as_mut())?;
        canvas.flush()?;
    }
    Ok(())
}

/// Whether `text` has glyphs, and looks the same either way. It does not if a row needs more than
/// its share of the slots, or another font than the other rows.
pub fn is_better<M: Module>(model: M, text: Text) -> Result<bool> {
    if M::ROWS == 1 {
        return Ok(false);
    }
    let recording = Recording::default();
    let mut whole = model.canvas(&recording);
    text.draw(whole.as_mut())?;
    whole.flush()?;
    let as_a_whole = result_of(model, &recording);

    if !as_a_whole.iter().any(|look| matches!(look, Look::Drawn(_))) {
        return Ok(false);
    }
    flush(&mut model.row_canvases(Dimming::Sets, &recording), text)?;
    Ok(result_of(model, &recording) == as_a_whole)
}

#[derive(PartialEq)]
enum Look {
    Own(Option<char>),
    Drawn(Glyph),
}

/// Each cell, on a module whose cells change with its font.
fn result_of<M: Module>(model: M, recording: &Recording) -> Vec<Look> {
    let mut emulator = Emulator::new(model).with_unknowns(Unknowns::Contrary);
    recording.empty_into(&mut emulator);
    cells(&emulator)
        .map(|cell| cell.glyph().map_or(Look::Own(cell.character()), Look::Drawn))
        .collect()
}
