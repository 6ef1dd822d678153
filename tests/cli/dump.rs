//! `--dump`, against bytes written out from the datasheets.

use std::thread::sleep;
use std::time::Duration;

use crate::support::{CU40, IEE, L16, M20, MD8, Model, S20, S40, SD16, T20, US16, models};

pub fn start_up(model: Model) -> String {
    match model.name {
        "40s203da3" => "00 00 00 00 00 00 1B 49 16 18 1B 4C FF".into(),
        "m20sd03gs" => "1F 1F 12 10 00 04 FF".into(),
        "03601-86-080" => "15 15 0E".into(),
        "cu40026-tw200a" => "00 00 00 00 00 00 1B 49 16 18 1A".into(),
        "20s401da1" => "00 00 00 00 00 00 1B 49 16 18 1B 4C FF 1B 48 00".into(),
        "20t201da2" | "us162sd03cb" => "00 00 00 00 00 00 03 01 0B 01 04 FF 08 30 09 01 01".into(),
        "8-md-06inkm" => tube_start_up("07", &format!("20{}", " 20".repeat(8))),
        "16-sd-13gink" => {
            tube_start_up("0F", &format!("60{} | 20{}", " 00".repeat(16), " 20".repeat(16)))
        }
        _ => {
            let glyphs: String = (0..8).map(|slot| format!("2{slot} 00 00 00 00 00 | ")).collect();
            format!("60 | 57 | {glyphs}30{} | 10{} | 70", " 00".repeat(16), " 20".repeat(16))
        }
    }
}

fn tube_start_up(timing: &str, clear: &str) -> String {
    let [three, two] = [15, 10].map(|columns| " 00".repeat(columns));
    format!("EC | E0 {timing} | E4 F0 | 40{three} | 43{three} | 46{two} | {clear} | E8")
}

#[test]
fn show_is_a_line_for_start_up_and_a_line_for_the_text() {
    for (model, text, bytes) in [
        (S40, "Hé°", "48 E9 B0"),
        (M20, "Hé°", "48 82 EF"),
        (IEE, "Hé!", "48 65 21"),
        (T20, "Hé°", "48 82 EC"),
        (L16, "Hé°", "10 48 82 F8"),
        (L16, "1.2,3", "10 31 32 33 | 30 01 03"),
        (MD8, "Hé°", "20 48 82 EF"),
        (SD16, "Hé°", "20 48 E9 B0"),
        (US16, "Hé°", "48 82 EC"),
        (CU40, "Hé°", "48 E9 B0"),
        (S20, "Hé°", "48 E9 B0"),
    ] {
        let expected = format!("{}\n{bytes}\n", start_up(model));
        assert_eq!(model.output(&["--dump", "show", text], ""), expected);
    }
}

#[test]
fn a_far_cell_is_reached_by_the_datasheets_position_command() {
    let row = format!("{:>12}", "x");
    for (model, bytes) in [(S40, "1B 48 33 78"), (IEE, "1B 33 78"), (T20, "02 20 78")] {
        assert_eq!(model.output(&["--dump", "show", "", &row], "").lines().nth(1), Some(bytes));
    }
    for (model, bytes) in [(M20, "10 0B 78"), (L16, "1B 78")] {
        assert_eq!(model.output(&["--dump", "show", &row], "").lines().nth(1), Some(bytes));
    }
}

#[test]
fn brightness_belongs_to_the_start_up_line() {
    for (model, bytes) in [(S40, " 1B 4C 3F"), (M20, " 04 20"), (T20, " 04 01"), (L16, " | 50")] {
        let expected = format!("{}{bytes}\n\n", start_up(model));
        assert_eq!(model.output(&["--dump", "--brightness", "0", "show", ""], ""), expected);
    }
}

#[test]
fn each_input_line_is_one_update() {
    for model in models() {
        for (input, updates) in [("", 0), ("\n", 1), ("a\nb\n\nc", 4), ("1%\r2%\r3%\r\n", 1)] {
            let dump = model.output(&["--dump", "pipe"], input);
            assert_eq!(dump.lines().count(), 1 + updates, "{} {input:?}", model.name);
        }
    }
}

#[test]
fn a_screen_that_changes_nothing_is_an_empty_line() {
    for model in models() {
        let dump = model.output(&["--dump", "pipe", "--screens"], "same\n".repeat(2 * model.rows));
        let is_empty: Vec<_> = dump.lines().map(str::is_empty).collect();
        assert_eq!(is_empty, [false, false, true], "{}", model.name);
    }
}

#[test]
fn the_dump_does_not_depend_on_how_the_input_is_cut() {
    let input = "\u{FEFF}10%\r20%\x1B[1m か\u{3099} e\u{301}€\r\nend".as_bytes();
    let mut slow = S40.start(&["--dump", "pipe"]);
    slow.stdout().wait_until(|text| text.contains('\n'));
    for &byte in input {
        slow.write([byte]);
        sleep(Duration::from_millis(10));
    }
    assert_eq!(slow.finish().success(), S40.output(&["--dump", "pipe"], input));
}

#[test]
fn a_line_is_sent_before_the_next_arrives() {
    let mut running = M20.start(&["--dump", "pipe"]);
    running.write("Hi\n");
    running.stdout().wait_until(|text| text.ends_with("\n48 69\n"));
}

#[test]
fn the_demo_decodes_to_its_title_with_nothing_undefined() {
    for model in models() {
        let listing =
            model.output(&["decode", "--hex", "-"], model.output(&["--dump", "demo"], ""));
        let screen = listing.split_once("\n\n").unwrap().1;
        let fits = model.name.len() <= model.columns;
        let title = if fits { model.name } else { "charvfd" };
        assert!(screen.to_uppercase().contains(&title.to_uppercase()), "{screen}");
        assert!(model.output(&["demo"], "").ends_with(screen));
        assert!(!listing.contains("UNDEFINED") && !listing.contains("INCOMPLETE"));
    }
}
