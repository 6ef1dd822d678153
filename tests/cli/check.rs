//! `vfd check`, run straight through.

use charvfd::emulator::{Emulator, Report, Unknowns};
use charvfd::model::{Iee03601, NoritakeCU16025, Samsung40S203};

use crate::support::{IEE, Model, S40, models};

#[test]
fn the_screen_after_each_step_is_the_one_promised_and_the_last_is_blank() {
    for model in models() {
        let output = model.output(&["check"], "");
        let (steps, ending) = output.rsplit_once("\nThe check ends").unwrap();
        assert!(ending.ends_with(&model.screen(&[])));
        let steps: Vec<_> = steps.split("\nStep ").skip(1).collect();
        assert!(steps.len() >= 10 && steps[0].contains("corners"), "{output}");
        for step in steps {
            let promised: String = (step.lines().skip(2).take(model.rows))
                .map(|line| format!("{}\n", &line["    |".len()..line.len() - 1]))
                .collect();
            assert!(step.ends_with(&promised), "{step}");
        }
    }
}

#[test]
fn a_dump_has_a_line_a_step_and_the_guide_goes_to_standard_error() {
    for model in models() {
        let ended = model.run(&["check", "--dump"], "");
        let steps = ended.stderr.matches("\nStep ").count();
        let dump = ended.success();
        assert_eq!(dump.lines().count(), 1 + steps + 1);
        assert!(dump.chars().all(|it| it.is_ascii_hexdigit() || " |\n".contains(it)));
    }
}

fn bytes_of_check(model: Model, options: &[&str]) -> Vec<u8> {
    let dump = model.output(&[&["check", "--dump"], options].concat(), "");
    dump.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect()
}

#[test]
fn the_iee_gets_no_undefined_byte() {
    let mut module = Emulator::new(Iee03601::new());
    module.feed(&bytes_of_check(IEE, &[]));
    assert_eq!(module.reports(), [] as [Report; 0]);
}

#[test]
fn no_glyph_is_stored_over_a_control_code() {
    let mut module =
        Emulator::new(Samsung40S203::new()).with_unknowns(Unknowns::Contrary).with_log();
    module.feed(&bytes_of_check(S40, &[]));
    let codes: Vec<u8> = (module.take_log().iter())
        .filter_map(|entry| entry.bytes().strip_prefix(b"\x1BC").map(|rest| rest[0]))
        .collect();
    let is_free = |code: &u8| matches!(code, 0x00..=0x07 | 0x0B | 0x0F | 0x10 | 0x1A | 0x1C..);
    assert!(!codes.is_empty() && codes.iter().all(is_free), "{codes:02X?}");
}

const HD16: Model = Model { name: "hd44780-16x2", columns: 16, rows: 2 };
const DIMMINGS: [&str; 3] = ["function-set", "data-byte", "data-byte-200"];

#[test]
fn an_hd44780_type_is_told_options_that_the_command_takes_and_that_fit_it() {
    for (dimming, rom) in DIMMINGS.into_iter().zip(["european", "international", "japanese"]) {
        let output = HD16.output(&["check", "--dimming", dimming, "--rom", rom], "");
        for (number, option) in [(2, format!("--dimming {dimming}")), (3, format!("--rom {rom}"))] {
            let step = output.split("\nStep ").nth(number).unwrap();
            let (expected, _) = step.split_once("\n  Or\n").unwrap();
            assert!(expected.contains(&option), "{step}");
        }
    }
}

#[test]
fn a_ux_ends_at_100_percent_whichever_dimming_was_named() {
    for dimming in DIMMINGS {
        let mut module = Emulator::new(NoritakeCU16025::new());
        module.feed(&bytes_of_check(HD16, &["--dimming", dimming]));
        assert_eq!((module.brightness().percent(), module.reports()), (100, &[][..]), "{dimming}");
    }
}
