//! Tells which of a module's buses a capture is of.

use std::vec::Vec;

use crate::Line::{self, *};
use crate::emulator::bench::Bus;

const FOUR_BIT: [Line; 6] = [Rs, E, D4, D5, D6, D7];
const LOW_DATA: [Line; 4] = [D0, D1, D2, D3];
const SERIAL_FORM: [Line; 3] = [Sel, Sclk, Sdata];

/// What a capture has for a line, from the weakest evidence to the strongest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Offer {
    Absent,
    Named,
    Mapped,
}

#[derive(Default)]
pub(super) struct Choice {
    pub needed: Vec<Line>,
    pub optional: Vec<Line>,
    /// The lines that would do instead, if the capture shows no sign of either bus.
    pub other_bus: Vec<Line>,
}

pub(super) fn choose(bus: &'static Bus, offers: impl Fn(Line) -> Offer) -> Choice {
    let lines = bus.lines();
    let (has_uart, has_serial_form) = (lines.contains(&Rxd), lines.contains(&Sclk));
    match bus {
        Bus::Parallel(_) if has_uart && offers(Rxd) > offers(Wr) => {
            Choice { needed: [Rxd].into(), optional: [Busy].into(), ..Choice::default() }
        }
        Bus::Parallel(_) => {
            let choice = all_but(&lines, &[Sel, Busy, Rxd]);
            let is_open = has_uart && offers(Wr) == Offer::Absent;
            Choice { other_bus: Vec::from_iter(is_open.then_some(Rxd)), ..choice }
        }
        Bus::Hd44780(_) if lines.contains(&E) => hd44780(has_serial_form, offers),
        _ => all_but(&lines, &[Reset, Rst]),
    }
}

fn all_but(lines: &[Line], optional: &[Line]) -> Choice {
    let (optional, needed) = lines.iter().partition(|line| optional.contains(line));
    Choice { needed, optional, ..Choice::default() }
}

fn hd44780(has_serial_form: bool, offers: impl Fn(Line) -> Offer) -> Choice {
    let best = |lines: &[Line]| lines.iter().map(|&line| offers(line)).max();
    let has_all = |lines: &[Line]| lines.iter().all(|&line| offers(line) > Offer::Absent);
    // Analysers call their unused channels D0, D1 and so on, so data lines are weak evidence.
    let for_m68 = (has_all(&FOUR_BIT), best(&[Rs, E]));
    let for_serial = (has_all(&SERIAL_FORM), best(&SERIAL_FORM));
    if has_serial_form && for_serial > for_m68 {
        return Choice { needed: SERIAL_FORM.into(), ..Choice::default() };
    }
    let mut choice = Choice { needed: FOUR_BIT.into(), optional: [Rw].into(), ..Choice::default() };
    if has_all(&LOW_DATA) || best(&LOW_DATA) == Some(Offer::Mapped) {
        choice.needed.extend(LOW_DATA);
    }
    if has_serial_form && has_all(&SERIAL_FORM) {
        // A trace may hold every line of the module, and the port hears both buses.
        choice.optional.extend(SERIAL_FORM);
    } else if has_serial_form && best(&[Rs, E]) == Some(Offer::Absent) {
        choice.other_bus = SERIAL_FORM.into();
    }
    choice
}
