//! `vfd show` and `vfd clear`: one argument a row.

mod rows;
mod scrolling;

use std::ffi::OsString;

use anyhow::Result;
use charvfd::{Align, AnyDisplay, AnyModel, Fit, HostVfd, Overflow};

use self::scrolling::Scrolling;
use crate::arguments::{Arguments, Misuse};
use crate::destination::Session;
use crate::output;
use crate::picture::Printing;

/// With no `words`, it blanks the rows.
pub fn run(model: AnyModel, arguments: &Arguments, words: &[OsString]) -> Result<()> {
    let display = arguments.row.map_or(Ok(HostVfd::new(model)), |number| one_row(model, number))?;
    let rows = rows::read(model, arguments, words)?;
    if arguments.scroll {
        refuse_wear(&display, &rows)?;
    }
    let align = arguments.align.map_or(Align::Left, Into::into);
    let printing = if arguments.scroll { Printing::Every } else { Printing::Last };

    Session::run(display, arguments, printing, |session| {
        let (pace, display) = (session.pace(), &mut session.display);
        let mut scrolling = None;
        if arguments.scroll {
            scrolling = Some(Scrolling::new(display, &rows, align, pace)?);
        } else if arguments.big {
            draw_big(display, &rows.join(" "), align)?;
        } else {
            draw(display, &rows, align, arguments.row.unwrap_or(1))?;
        }
        if !display.is_exact() {
            output::warn(format_args!("the {model} shows stand-ins for some characters"));
        }
        match scrolling.filter(|scrolling| scrolling.moves() || arguments.dark_at_exit) {
            Some(mut scrolling) => session.follow(&mut scrolling, pace),
            None => session.send(HostVfd::hand_over).and_then(|()| session.wait_until_shown()),
        }
    })
}

fn one_row(model: AnyModel, number: u8) -> Result<HostVfd, Misuse> {
    let display = number.checked_sub(1).and_then(|row| HostVfd::for_row(model, row).ok());
    display.ok_or_else(|| {
        Misuse(format!(
            "there is no row {number}: the {model} has {}, counted from 1",
            model.rows()
        ))
    })
}

/// If scrolling text needs more glyphs than there are slots, each round loads them again.
fn refuse_wear(display: &HostVfd, rows: &[String]) -> Result<(), Misuse> {
    let moves = rows.iter().any(|row| display.text_width(row) > display.columns().into());
    let mut showable = rows.join(" ");
    showable.retain(|character| display.can_show(character.encode_utf8(&mut [0; 4])));
    if moves && display.model().glyphs_may_wear() && !display.can_show(&showable) {
        let harm = "scrolling would keep reloading them, which may wear the display out";
        return Err(Misuse(format!(
            "this text needs too many glyphs, and {harm}: name the model without -glyphs"
        )));
    }
    Ok(())
}

fn draw(display: &mut HostVfd, rows: &[String], align: Align, first_number: u8) -> Result<()> {
    for (row, text) in (0..).zip(rows) {
        if display.row(row)?.align(align).overflow(Overflow::Clip).print_to_fit(text) != Fit::Whole
        {
            let (number, cells) = (first_number + row, display.columns());
            output::warn(format_args!("row {number} is cut to one line of {cells} cells"));
        }
    }
    Ok(())
}

fn draw_big(display: &mut HostVfd, text: &str, align: Align) -> Result<()> {
    let name = display.name();
    let mut whole = display.region(.., ..)?.align(align);
    if !whole.try_big_digits(text) && !text.trim().is_empty() {
        output::warn(format_args!("the {name} cannot show this in big digits"));
        if whole.print_to_fit(text) != Fit::Whole {
            output::warn("the text is cut at the last cell");
        }
    }
    Ok(())
}
