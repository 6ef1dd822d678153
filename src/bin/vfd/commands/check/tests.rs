//! Tests each step's stated outcomes on the emulator, under both readings of the datasheets.

use charvfd::emulator::Report::ParameterOutOfRange;
use charvfd::emulator::{Emulator, Unknowns};
use charvfd::model::{Samsung20T201, Samsung40S203};
use charvfd::{AnyModel, CursorStyle, Frame, Glyph, Position};

use super::common::{clean_up, steps};
use super::experiments::rom_codes;
use crate::picture::plain_text;

const READINGS: [Unknowns; 2] = [Unknowns::Likely, Unknowns::Contrary];

fn feed(emulator: &mut Emulator, frames: &[Frame]) {
    frames.iter().for_each(|frame| emulator.feed(frame.bytes()));
}

#[test]
fn each_step_shows_what_it_says_and_sends_nothing_undefined() {
    for &model in AnyModel::ALL {
        for unknowns in READINGS {
            let mut emulator = model.emulator().with_unknowns(unknowns);
            for step in steps(model) {
                feed(&mut emulator, &step.frames);
                let outcome = match unknowns {
                    Unknowns::Likely => step.outcomes.first(),
                    _ => step.outcomes.last(),
                };
                let shown = plain_text(&emulator);
                let rows: Vec<_> = shown.lines().collect();
                assert_eq!(rows, outcome.unwrap().rows, "{} {unknowns:?} {step}", model.name());
                let mut reports = emulator.take_reports();
                // The M20SD03GS recovers by taking a reset for the missing parameter.
                reports.retain(|&it| it != ParameterOutOfRange { command: 0x10, parameter: 0x1F });
                assert_eq!(reports, [], "{} {step}", model.name());
            }
        }
    }
}

#[test]
fn the_module_is_clean_after_whichever_step_the_check_ends_at() {
    for &model in AnyModel::ALL {
        for unknowns in READINGS {
            let mut running = model.emulator().with_unknowns(unknowns);
            let mut clean = running.clone();
            feed(&mut clean, &clean_up(model));
            for step in steps(model) {
                feed(&mut running, &step.frames);
                let mut ended = running.clone();
                feed(&mut ended, &clean_up(model));
                let state = |it: &Emulator| (it.to_string(), it.modes(), it.brightness());
                assert_eq!(state(&ended), state(&clean), "{} {step}", model.name());
                assert_eq!(ended.cursor_style(), CursorStyle::Hidden);
                for code in rom_codes(model) {
                    feed(&mut ended, &model.encode_text(Position::HOME, &[code]).unwrap());
                    let glyph = ended.cell(Position::HOME).unwrap().glyph();
                    let is_unseen = glyph.is_none() || (code, glyph) == (0xA0, Some(Glyph::BLANK));
                    assert!(is_unseen, "{code:02X}h on the {} after {step}", model.name());
                }
            }
        }
    }
}

/// The brightness after each step whose text starts with `title`.
fn brightness_after(title: &str, unknowns: Unknowns) -> Vec<u8> {
    let mut emulator = Emulator::new(Samsung40S203::new()).with_unknowns(unknowns);
    let named = steps(Samsung40S203::new().into())
        .into_iter()
        .filter(|it| it.to_string().starts_with(title));
    named
        .map(|step| {
            feed(&mut emulator, &step.frames);
            emulator.brightness().percent()
        })
        .collect()
}

#[test]
fn the_steps_that_differ_only_in_brightness_do_differ() {
    assert_eq!(brightness_after("brightness\n", Unknowns::Likely), [25, 50, 75, 100]);
    assert_eq!(brightness_after("brightness after", Unknowns::Likely), [100]);
    assert_eq!(brightness_after("brightness after", Unknowns::Contrary), [25]);
}

#[test]
fn only_the_word_flashing_flashes() {
    let steps = steps(Samsung20T201::new().into());
    let step = steps.iter().find(|it| it.to_string().contains("Steady Flashing")).unwrap();
    for unknowns in READINGS {
        let mut emulator = Emulator::new(Samsung20T201::new()).with_unknowns(unknowns);
        feed(&mut emulator, &step.frames);
        let flashes =
            |&column: &u8| emulator.cell(Position { row: 0, column }).unwrap().is_flashing();
        assert_eq!((0..20).filter(flashes).collect::<Vec<_>>(), [7, 8, 9, 10, 11, 12, 13, 14]);
    }
}
