//! `show` and `clear` on a module that is already running.

use charvfd::emulator::{Emulator, Unknowns};
use charvfd::{CursorStyle, Glyph};

use crate::adapter::{Adapter, emulator_of, looks};
use crate::support::{CD52, CU40, KINDS, LOGIC, M20, Model, POS_GLYPHS, S20, S40};

/// Sixteen letters that the 40S203DA3 lacks: one for each of its slots.
const ALL_SLOTS: [&str; 2] = ["ąćęłńśźżĄĆ", "ĘŁŃŚŹŻ"];

/// The bytes of a command's dump, without the start-up.
fn updates(model: Model, arguments: &[&str]) -> Vec<u8> {
    let dump = model.output(&[&["--dump"], arguments].concat(), "");
    let bytes = dump.lines().skip(1).flat_map(str::split_whitespace);
    bytes.map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect()
}

#[test]
fn the_same_text_again_changes_no_cell_at_any_byte() {
    for (model, rows) in [
        (S40, &["Grüße", "12:00"][..]),
        (S40, &ALL_SLOTS),
        (CU40, &ALL_SLOTS),
        (S20, &["Grüße", "żółć", "three", "12:00"]),
        (M20, &["12:00 é"]),
        (POS_GLYPHS, &["Grüße", "żółć"]),
        (CD52, &["Grüße", "12:00"]),
        (LOGIC, &["Grüße", "12:00"]),
    ] {
        let mut adapter = Adapter::new(model);
        let show = [&["show"], rows].concat();
        adapter.run(&show);
        let first = looks(&adapter.emulator);
        assert!(first.iter().filter(|look| look.0 != Some(' ')).count() >= 6);
        adapter.forget_history();
        adapter.run(&show);
        assert!(!adapter.screens.is_empty() && adapter.screens.iter().all(|it| *it == first));
    }
}

#[test]
fn only_the_flag_asks_for_the_start_up() {
    for (model, reset) in [(S40, &b"\x1BI"[..]), (M20, b"\x1F")] {
        for command in [&["show", "a"][..], &["clear"]] {
            let mut adapter = Adapter::new(model);
            let resets = |bytes: &[u8]| bytes.windows(reset.len()).any(|it| it == reset);
            adapter.run(command);
            assert!(!resets(&adapter.bytes));
            adapter.run(&[command, &["--start-up"]].concat());
            assert!(resets(&adapter.bytes));
            assert_eq!(adapter.screen(), model.screen(&command[1..]));
        }
    }
}

#[test]
fn the_screen_is_right_after_power_on_and_after_any_part_of_a_command() {
    let glyph_scroll_dim = b"\x1BC\x01\x3E\x04\x07\xE1\x03\x12\x1BH\x4F\x1BL\x00\x19";
    for (model, earlier) in [
        (S40, &glyph_scroll_dim[..]),
        (CU40, glyph_scroll_dim),
        (S20, glyph_scroll_dim),
        (POS_GLYPHS, b"\x1F\x02\x1F$\x14\x02\x1FX\x01\x1Bt\x11"),
        (M20, b"\x13\x10\x13\x04\x20\x11"),
    ] {
        let full = ["é", "ü", "ö", "ä"].map(|letter| letter.repeat(model.columns));
        let rows = &full.each_ref().map(String::as_str)[..model.rows];
        for cut in 0..=earlier.len() {
            let mut adapter = Adapter::new(model);
            adapter.emulator.feed(&earlier[..cut]);
            adapter.run(&[&["show"], rows].concat());
            assert_eq!(adapter.screen(), model.screen(rows), "{cut}");
            assert_eq!(adapter.emulator.cursor_style(), CursorStyle::Hidden);
            assert_eq!(adapter.emulator.brightness().percent(), 100);
        }
    }
}

#[test]
fn calls_at_once_take_turns() {
    let mut adapter = Adapter::new(S40);
    let texts = ["a", "b", "c", "d"].map(|letter| letter.repeat(40));
    let calls = texts.each_ref().map(|text| adapter.start(&["show", text, text]));
    for call in calls {
        assert_eq!(call.finish().stderr, "");
    }
    adapter.listen();
    for text in &texts {
        let whole = vec![(text.chars().next(), None); 80];
        assert!(adapter.screens.contains(&whole), "{text}");
    }
}

#[test]
fn a_row_leaves_the_others_alone_at_every_byte() {
    for model in KINDS.into_iter().chain([CU40, S20]).filter(|model| model.rows > 1) {
        let readings = [Unknowns::Likely, Unknowns::Contrary];
        let mut emulators = readings.map(|unknowns| emulator_of(model, unknowns));
        let full = "x".repeat(model.columns);
        let long = format!("{full}łąka");
        let commands = [
            &["show", "żółć é"][..],
            &["show", "čďěňřšťůž"],
            &["show", &full],
            &["show", "--scroll", &long],
            &["show", "łąka ę ü"],
            &["clear"],
        ];
        for command in commands {
            for row in 0..model.rows {
                let number = (row + 1).to_string();
                let bytes = updates(model, &[command, &["--row", &number]].concat());
                let own = row * model.columns..(row + 1) * model.columns;
                let others = |emulator: &Emulator| {
                    let mut looks = looks(emulator);
                    looks.drain(own.clone());
                    looks
                };
                for emulator in &mut emulators {
                    let before = others(emulator);
                    for &byte in &bytes {
                        emulator.feed(&[byte]);
                        assert!(others(emulator) == before, "{} {command:?} {row}", model.name);
                    }
                    let mut alone = emulator_of(model, Unknowns::Likely);
                    alone.feed(&bytes);
                    assert_eq!(looks(emulator)[own.clone()], looks(&alone)[own.clone()]);
                }
            }
            if command == ["show", &full] {
                assert_eq!(emulators[0].rows(), vec![&*full; model.rows]);
            }
        }
    }
}

#[test]
fn a_row_keeps_the_glyphs_and_brightness_that_a_whole_screen_left() {
    let mut adapter = Adapter::new(S40);
    adapter.run(&["show", "--brightness", "0", "żółć", "gęślą"]);
    // As a `pipe` may leave it: in the mode that scrolls.
    adapter.emulator.feed(b"\x12");
    let before = looks(&adapter.emulator);
    adapter.run(&["show", "--row", "1", "čďěňřšťů"]);
    assert_eq!(looks(&adapter.emulator)[40..], before[40..]);
    let top = looks(&adapter.emulator)[..40].to_vec();
    assert_eq!(top.iter().filter(|look| look.1.is_some()).count(), 8);

    adapter.run(&["show", "--row", "2", "--align", "right", "ĄĆĘŁŃŚŹŻ"]);
    adapter.run(&["clear", "--row", "2"]);
    assert_eq!(looks(&adapter.emulator), [top, vec![(Some(' '), None); 40]].concat());
    assert_eq!(adapter.emulator.brightness().percent(), 25);
    adapter.run(&["clear", "--row", "2", "--brightness", "100"]);
    assert_eq!(adapter.emulator.brightness().percent(), 100);
}

#[test]
fn a_row_is_safe_after_the_check() {
    let mut adapter = Adapter::new(S40);
    adapter.emulator = emulator_of(S40, Unknowns::Contrary);
    adapter.emulator.feed(&updates(S40, &["check"]));
    adapter.run(&["show", "--row", "2", "below"]);
    adapter.run(&["show", "--row", "1", "above"]);
    adapter.run(&["show", "--row", "1", "again"]);
    assert_eq!(adapter.screen(), S40.screen(&["again", "below"]));
}

#[test]
fn a_row_is_safe_after_a_glyph_was_cut_off_before_its_code() {
    let mut adapter = Adapter::new(S40);
    adapter.emulator.feed(b"\x1BC");
    adapter.run(&["show", "Hello world", "second row"]);
    for (row, text, rows) in [
        ("2", "load 1", ["Hello world", "load 1"]),
        ("2", "load 2", ["Hello world", "load 2"]),
        ("1", "Hello", ["Hello", "load 2"]),
        ("1", "again", ["again", "load 2"]),
    ] {
        adapter.run(&["show", "--row", row, text]);
        // The filler has become a glyph with no dots.
        assert!(looks(&adapter.emulator).iter().all(|it| it.1.is_none_or(|it| it == Glyph::BLANK)));
        assert_eq!(adapter.screen().replace('▣', " "), S40.screen(&rows));
    }
}

#[test]
fn sixteen_glyphs_are_right_after_a_glyph_was_cut_off_before_its_code() {
    // The second pair is sent as its rows, since each needs just its own half of the slots.
    for rows in [ALL_SLOTS, ["ąćęłńśźż", "ĄĆĘŁŃŚŹŻ"]] {
        let show = [&["show"], &rows[..]].concat();
        let mut undisturbed = Adapter::new(S40);
        undisturbed.run(&show);

        let mut adapter = Adapter::new(S40);
        adapter.run(&["show", "čšž"]);
        adapter.emulator.feed(b"\x1BC");
        adapter.run(&show);
        let drawn = looks(&adapter.emulator).iter().filter(|look| look.1.is_some()).count();
        assert_eq!((looks(&adapter.emulator), drawn), (looks(&undisturbed.emulator), 16));
    }
}

#[test]
fn a_port_gets_the_bytes_of_the_dump_after_a_start_up() {
    for model in [S40, M20] {
        for arguments in [
            &["Hello"][..],
            &["--brightness", "30", "żółć\ngęślą"],
            &["--row", "1", "żółć"],
            &["--big", "12:30"],
        ] {
            let show = [&["show"], arguments].concat();
            let mut adapter = Adapter::new(model);
            adapter.run(&[&show[..], &["--start-up"]].concat());
            let sent: Vec<_> = adapter.bytes.iter().map(|byte| format!("{byte:02X}")).collect();
            let dump = model.output(&[&["--dump"], &show[..]].concat(), "");
            assert_eq!(sent, Vec::from_iter(dump.split_whitespace()), "{} {show:?}", model.name);
        }
    }
}
