//! Tests each step's stated outcomes on the emulator, under both readings of the datasheets.

use charvfd::emulator::Report::ParameterOutOfRange;
use charvfd::emulator::{Emulator, Unknowns};
use charvfd::model::hd44780::{Dimming, Rom};
use charvfd::model::{
    FutabaM202MD15, MatrixOrbitalAV204, NoritakeCU16025, Samsung20T201, Samsung40S203, Setting,
};
use charvfd::{AnyModel, BusKind, CursorStyle, Frame, Glyph, Position};

use super::common::{clean_up, steps};
use super::experiments::{identifying_steps, rom_codes};
use crate::picture::plain_text;

const READINGS: [Unknowns; 2] = [Unknowns::Likely, Unknowns::Contrary];

fn feed(model: AnyModel, emulator: &mut Emulator, frames: &[Frame]) {
    frames.iter().for_each(|frame| emulator.feed(&model.stream_bytes(frame)));
}

#[test]
fn each_step_shows_what_it_says_and_sends_nothing_undefined() {
    for &model in AnyModel::ALL {
        for unknowns in READINGS {
            let mut emulator = model.emulator().with_unknowns(unknowns);
            let identifying = 1..=identifying_steps(model).len();
            for (index, step) in steps(model).into_iter().enumerate() {
                feed(model, &mut emulator, &step.frames);
                let outcome = match unknowns {
                    Unknowns::Contrary if !identifying.contains(&index) => step.outcomes.last(),
                    _ => step.outcomes.first(),
                };
                let shown = plain_text(&emulator);
                let rows: Vec<_> = shown.lines().collect();
                assert_eq!(rows, outcome.unwrap().rows, "{} {unknowns:?} {step}", model.name());
                let mut reports = emulator.take_reports();
                // The M20SD03GS recovers by taking a reset for the missing parameter.
                reports.retain(|&it| it != ParameterOutOfRange { command: 0x10, parameter: 0x1F });
                // A pole display is identified by bytes that only some displays know.
                let probes = model.buses() == [BusKind::Uart] && identifying.contains(&index);
                assert!(reports.is_empty() || probes, "{reports:?} {} {step}", model.name());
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
            feed(model, &mut clean, &clean_up(model));
            for step in steps(model) {
                feed(model, &mut running, &step.frames);
                let mut ended = running.clone();
                feed(model, &mut ended, &clean_up(model));
                let state = |it: &Emulator| (it.to_string(), it.modes(), it.brightness());
                assert_eq!(state(&ended), state(&clean), "{} {step}", model.name());
                assert_eq!(ended.cursor_style(), CursorStyle::Hidden);
                for code in rom_codes(model) {
                    feed(model, &mut ended, &model.encode_text(Position::HOME, &[code]).unwrap());
                    let glyph = ended.cell(Position::HOME).unwrap().glyph();
                    let is_unseen = glyph.is_none() || (code, glyph) == (0xA0, Some(Glyph::BLANK));
                    assert!(is_unseen, "{code:02X}h on the {} after {step}", model.name());
                }
            }
        }
    }
}

/// The brightness after each step whose text starts with `title`.
fn brightness_after(model: impl Into<AnyModel>, title: &str, unknowns: Unknowns) -> Vec<u8> {
    let model = model.into();
    let mut emulator = model.emulator().with_unknowns(unknowns);
    let named = steps(model).into_iter().filter(|it| it.to_string().starts_with(title));
    named
        .map(|step| {
            feed(model, &mut emulator, &step.frames);
            emulator.brightness().percent()
        })
        .collect()
}

#[test]
fn the_steps_that_differ_only_in_brightness_do_differ() {
    let samsung = Samsung40S203::new();
    assert_eq!(brightness_after(samsung, "brightness\n", Unknowns::Likely), [25, 50, 75, 100]);
    assert_eq!(brightness_after(samsung, "brightness after", Unknowns::Likely), [100]);
    assert_eq!(brightness_after(samsung, "brightness after", Unknowns::Contrary), [25]);
    let levels = |model: AnyModel| brightness_after(model, "brightness\n", Unknowns::Likely);
    assert_eq!(levels(FutabaM202MD15::new().into()), [25, 50, 75, 100]);
    assert_eq!(levels(MatrixOrbitalAV204::new().into()), [25, 50, 75, 100]);
    assert_eq!(levels(NoritakeCU16025::new().into()), [50, 100]);
}

#[test]
fn only_the_word_flashing_flashes() {
    let model = Samsung20T201::new().into();
    let steps = steps(model);
    let step = steps.iter().find(|it| it.to_string().contains("Steady Flashing")).unwrap();
    for unknowns in READINGS {
        let mut emulator = Emulator::new(Samsung20T201::new()).with_unknowns(unknowns);
        feed(model, &mut emulator, &step.frames);
        let flashes =
            |&column: &u8| emulator.cell(Position { row: 0, column }).unwrap().is_flashing();
        assert_eq!((0..20).filter(flashes).collect::<Vec<_>>(), [7, 8, 9, 10, 11, 12, 13, 14]);
    }
}

const DIMMINGS: [(Dimming, &str); 3] = [
    (Dimming::FunctionSet, "--dimming function-set."),
    (Dimming::DataByte, "--dimming data-byte."),
    (Dimming::DataByteTo200, "--dimming data-byte-200;"),
];
const ROMS: [(Rom, &str); 3] = [
    (Rom::Japanese, "--rom japanese"),
    (Rom::European, "--rom european"),
    (Rom::International, "--rom international"),
];

/// Each HD44780 type with each kind of dimming that it takes.
fn hd44780_types() -> impl Iterator<Item = AnyModel> {
    let dimmed = |model: &AnyModel| DIMMINGS.map(|(it, _)| model.with(Setting::Dimming(it)));
    AnyModel::ALL.iter().flat_map(dimmed).flatten()
}

/// A module of the size of `model`, which may be of another kind.
fn module_like(model: AnyModel, dimming: Dimming, rom: Rom) -> Emulator {
    let sized: AnyModel = format!("hd44780-{}x{}", model.columns(), model.rows()).parse().unwrap();
    sized.with(Setting::Dimming(dimming)).unwrap().with(Setting::Rom(rom)).unwrap().emulator()
}

#[test]
fn an_hd44780_type_shows_the_options_that_it_needs_whichever_were_given() {
    let with_roms = |model: AnyModel| ROMS.map(|(rom, _)| model.with(Setting::Rom(rom)).unwrap());
    for model in hd44780_types().flat_map(with_roms) {
        let steps = identifying_steps(model);
        for (dimming, dimming_option) in DIMMINGS {
            for (rom, rom_option) in ROMS {
                let mut module = module_like(model, dimming, rom);
                for (index, option) in [dimming_option, rom_option].into_iter().enumerate() {
                    feed(model, &mut module, &steps[index].frames);
                    let seen = steps[index].outcomes.iter().find(|it| it.rows == module.rows());
                    let told = seen.is_some_and(|outcome| outcome.meaning.contains(option));
                    assert!(told, "{model:?} on {dimming:?} {rom:?} shows\n{module}");
                }
            }
        }
    }
}

#[test]
fn a_part_with_another_kind_of_dimming_is_told_which_model_takes_that() {
    let step = identifying_steps(MatrixOrbitalAV204::new().into()).remove(0).to_string();
    assert!(step.contains("give --model hd44780-20x4 --dimming function-set"), "{step}");
}

#[test]
fn a_ux_is_left_at_100_percent_wherever_the_check_ends_and_whatever_the_options() {
    for model in hd44780_types() {
        let mut running = module_like(model, Dimming::DataByteTo200, Rom::Japanese);
        for step in steps(model) {
            feed(model, &mut running, &step.frames);
            let mut ended = running.clone();
            feed(model, &mut ended, &clean_up(model));
            assert_eq!(ended.brightness().percent(), 100, "{model:?} {step}");
        }
    }
}

#[test]
fn the_clean_up_leaves_no_glyph_on_a_module_that_takes_its_data_byte_for_one() {
    for model in hd44780_types() {
        let mut module = module_like(model, Dimming::FunctionSet, Rom::Japanese);
        feed(model, &mut module, &clean_up(model));
        assert_eq!(module.cell(Position::HOME).unwrap().code(), Some(b' '), "{model:?}");
        assert_eq!(module.rows().concat().trim(), "", "{model:?}");
    }
}
