//! The `print` that needs no character table.

use charvfd::emulator::Unknowns;
use charvfd::model::{Iee03601, Samsung20T201, Samsung40S203};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::print::{alphabet, is_displaced};
use crate::support::{Call, Form, Module, any_position, for_any, on_chosen_modules, sweep};

on_chosen_modules!(it_fills_the_display_in_every_form, it_lays_text_out_as_print_does);

fn printed<M: Module>(text: &str) -> Vec<String> {
    let (rig, mut driver) = M::start(Unknowns::Contrary);
    driver.call(Call::PrintAscii(text));
    assert_eq!(rig.bench.reports(), []);
    rig.rows()
}

#[test]
fn what_is_not_ascii_takes_one_question_mark_a_character() {
    assert_eq!(printed::<Samsung40S203>("21°C € 😀~")[0], "21?C ? ?~");
    // The 20T201DA2 has an accent at 7Eh.
    assert_eq!(printed::<Samsung20T201>("a~b")[0], "a?b");
}

#[test]
fn line_ends_move_a_tab_is_a_blank_and_other_controls_do_nothing() {
    assert_eq!(printed::<Iee03601>("abcdef\rx\tz\u{8}y\x1B\x15\x7F\0\nw"), ["x zyef", "w"]);
}

fn it_fills_the_display_in_every_form<M: Module>() {
    for form in [Form::Blocking, Form::Nb, Form::Async] {
        let (rig, mut driver) = M::wirings()[0].start(form, Unknowns::Contrary);
        driver.call(Call::PrintAscii(&(alphabet::<M>() + "more")));
        assert_eq!((rig.rows().concat(), rig.bench.reports()), (alphabet::<M>(), vec![]));
    }
}

fn it_lays_text_out_as_print_does<M: Module>() {
    // The two differ in backspace and tab, and in what a module lacks, such as `~`.
    let piece = (any::<bool>(), "[\0-\x07\n-}\x7F]{0,40}");
    for_any(sweep::cases(60), (any_position::<M>(), vec(piece, 1..4)), |(start, pieces)| {
        let [(mixed, mut mixer), (plain, mut printer)] =
            [(); 2].map(|()| M::start(Unknowns::Contrary));
        mixer.call(Call::MoveTo(start));
        printer.call(Call::MoveTo(start));
        for (as_ascii, text) in &pieces {
            let text = &text.replace(is_displaced::<M>, "");
            mixer.call(if *as_ascii { Call::PrintAscii(text) } else { Call::Print(text) });
            printer.call(Call::Print(text));
        }
        assert_eq!((mixed.rows(), mixed.bench.reports()), (plain.rows(), vec![]));
        assert_eq!(mixed.bench.emulator().modes(), plain.bench.emulator().modes());
    });
}
