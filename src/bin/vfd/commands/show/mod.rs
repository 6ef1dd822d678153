//! `vfd show` and `vfd clear`: one argument a row.

mod row_by_row;
mod rows;
mod scrolling;
mod text;

use std::ffi::OsString;

use anyhow::Result;
use charvfd::{Align, AnyDisplay, Position};

use self::scrolling::Scrolling;
use self::text::{Size, Text};
use crate::arguments::{Arguments, Misuse};
use crate::canvas::{Canvas, Dimming};
use crate::destination::{Session, chosen_model};
use crate::module::Module;
use crate::output;
use crate::picture::Printing;

/// With no `words`, it blanks the rows.
pub fn run<M: Module>(arguments: &Arguments, words: &[OsString]) -> Result<()> {
    let model = chosen_model::<M>(arguments)?;
    let only_row = arguments.row.map(index_of_row::<M>).transpose()?;
    let rows = rows::read::<M>(arguments, words)?;
    let text = Text { rows: &rows, align: arguments.align.map_or(Align::Left, Into::into) };
    let printing = if arguments.scroll { Printing::Every } else { Printing::Last };

    Session::run::<M>(arguments, printing, |session, whole| {
        let dimming = match (only_row, arguments.brightness) {
            (Some(_), None) => Dimming::Leaves,
            _ => Dimming::Sets,
        };
        let row_canvases = |session: &Session| -> Result<Vec<Canvas>> {
            let mut canvases = model.row_canvases(dimming, session.recording());
            for canvas in &mut canvases {
                session.adopt(canvas.as_mut())?;
                arguments.brightness.inspect(|&brightness| canvas.set_brightness(brightness));
            }
            Ok(canvases)
        };
        let mut one_row = match only_row {
            Some(index) => row_canvases(session)?.into_iter().nth(index.into()),
            None => None,
        };
        let canvas: &mut dyn AnyDisplay = match &mut one_row {
            Some(canvas) => canvas.as_mut(),
            None => whole,
        };
        let long_rows = if arguments.big { Vec::new() } else { text.long_rows(canvas) };
        if !arguments.big {
            text.draw(canvas)?;
        } else if text.draw_big(canvas)? == Size::Plain {
            output::warn(format_args!("the {} cannot show this in big digits", M::NAME));
        }
        if !canvas.is_exact() {
            output::warn(format_args!("the {} shows stand-ins for some characters", M::NAME));
        }
        if arguments.scroll && (arguments.dark_at_exit || !long_rows.is_empty()) {
            let pace = session.pace();
            return session.follow(canvas, &mut Scrolling::new(text, long_rows, pace), pace);
        }
        long_rows.into_iter().for_each(|index| rows::tell_of_cut::<M>(only_row.unwrap_or(index)));
        if !arguments.has_real_destination() {
            return session.show(canvas);
        }
        let parking = parking_place::<M>(canvas, only_row.unwrap_or(0));
        let by_rows = only_row.is_none() && !arguments.big && row_by_row::is_better(model, text)?;
        if by_rows {
            row_by_row::flush(&mut row_canvases(session)?, text)?;
        } else {
            canvas.flush()?;
        }
        let mut frames = session.recording().take();
        if by_rows && row_by_row::fill_store::<M>(&frames) {
            frames.extend_from_within(..);
        }
        frames.extend(parking.map(|position| model.move_to(position)));
        session.send(&frames)?;
        session.deliver(canvas)
    })
}

/// Blank cells for the cursor to rest at, where the next call's resynchronisation does no harm.
fn parking_place<M: Module>(canvas: &dyn AnyDisplay, first_row: u8) -> Option<Position> {
    let length = Some(M::BLANKS_OF_RESYNC).filter(|&length| length > 0)?;
    (first_row..).zip(canvas.to_string().lines()).find_map(|(row, text)| {
        let cells: Vec<char> = text.chars().collect();
        let column = cells.windows(length).position(|run| run.iter().all(|&cell| cell == ' '))?;
        Some(Position { row, column: column as u8 })
    })
}

fn index_of_row<M: Module>(number: u8) -> Result<u8, Misuse> {
    number.checked_sub(1).filter(|&index| index < M::ROWS).ok_or_else(|| {
        let (name, rows) = (M::NAME, M::ROWS);
        Misuse(format!("there is no row {number}: the {name} has {rows}, counted from 1"))
    })
}
