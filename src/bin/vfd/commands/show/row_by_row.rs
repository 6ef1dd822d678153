//! A whole screen, sent as its rows. Each row's glyphs are then in that row's own slots, where a
//! later `show --row` leaves them alone.

use anyhow::Result;
use charvfd::emulator::{Emulator, Unknowns};
use charvfd::{Frame, Glyph};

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

/// Whether the rows take every place in the module's store. A stray glyph then pushes one of them
/// out, and sending them again pushes the stray one out. A whole screen sees to that by itself.
pub fn fill_store<M: Module>(frames: &[Frame]) -> bool {
    let last_code = M::SCREEN_GLYPH_CODES.last().filter(|_| M::SLOTS_FILL_STORE);
    M::DEFINITION_OPENING.zip(last_code).is_some_and(|([first, second], code)| {
        frames.iter().any(|frame| frame.bytes().starts_with(&[first, second, code.0]))
    })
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
