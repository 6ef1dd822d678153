//! The options of pole displays, and how a long run spares their EEPROM.

use crate::support::{CD52, LOGIC, M202, Model, POS, POS_GLYPHS, S40, run_with};

fn dump(model: Model, arguments: &[&str]) -> String {
    model.output(&[&["--dump"], arguments].concat(), "")
}

#[test]
fn a_page_is_selected_by_the_makers_number_or_the_one_given() {
    for (model, options, text, ending) in [
        (POS, &[][..], "é", "1B 74 00\n82\n"),
        (POS, &["--code-page", "858"], "€", "1B 74 13\nD5\n"),
        (POS, &["--code-page", "866", "--page-number", "6"], "Ж", "1B 74 06\n86\n"),
        (CD52, &["--code-page", "1252"], "€", "1B 63 57\n80\n"),
        (CD52, &["--code-page", "850", "--page-number", "0x4D"], "ø", "1B 63 4D\n9B\n"),
        (LOGIC, &["--code-page", "866"], "Ж", "\n86\n"),
    ] {
        let show = [options, &["show", text]].concat();
        let dump = dump(model, &show);
        assert!(dump.ends_with(ending), "{show:?}: {dump}");
        assert_eq!(model.output(&show, ""), model.screen(&[text]));
    }
}

#[test]
fn the_display_is_selected_only_if_asked() {
    assert!(!dump(POS, &["clear"]).contains("1B 3D"));
    assert!(dump(POS, &["--select-display", "clear"]).contains(" 1B 3D 02 1B 40 "));
}

#[test]
fn the_glyph_order_turns_each_column_over() {
    // The lowest block lights only the bottom row.
    for (order, column) in [("bottom-first", " 01"), ("top-first", " 40")] {
        let show = ["--glyph-order", order, "show", "▁"];
        let dump = dump(POS_GLYPHS, &show);
        assert!(dump.contains(&format!(" 05{}", column.repeat(5))), "{dump}");
        assert_eq!(POS_GLYPHS.output(&show, ""), POS.screen(&["▁"]));
    }
}

#[test]
fn a_setting_that_the_display_lacks_is_misuse() {
    for (model, options, words) in [
        (CD52, &["--code-page", "850"][..], "no number for --code-page 850: give --page-number"),
        (POS, &["--code-page", "1251"], "437, katakana"),
        (POS, &["--page-number", "256"], "0 to 255"),
        (LOGIC, &["--page-number", "1"], "selects no page by number"),
        (LOGIC, &["--select-display"], "leave --select-display out"),
        (POS, &["--glyph-order", "top-first"], "has no glyphs"),
        (S40, &["--glyph-order", "top-first"], "has one glyph order"),
        (M202, &["--code-page", "437"], "has no code pages"),
    ] {
        model.run(&[options, &["demo"]].concat(), "").assert_fails(2, words);
    }
}

#[test]
fn variables_stand_for_the_settings() {
    let variables = [
        ("VFD_MODEL", POS_GLYPHS.name),
        ("VFD_CODE_PAGE", "866"),
        ("VFD_PAGE_NUMBER", "6"),
        ("VFD_GLYPH_ORDER", "top-first"),
        ("VFD_SELECT_DISPLAY", "1"),
    ];
    let dump = run_with(&variables, &["--dump", "show", "▁"]).success();
    for bytes in ["1B 74 06", "05 40 40 40 40 40", "1B 3D 02"] {
        assert!(dump.contains(bytes), "{bytes}: {dump}");
    }
}

#[cfg(unix)]
#[test]
fn a_long_run_defines_a_glyph_once() {
    use crate::adapter::Adapter;

    let count = |adapter: &Adapter, opening: &[u8]| {
        adapter.bytes.windows(opening.len()).filter(|bytes| *bytes == opening).count()
    };
    let mut adapter = Adapter::new(POS_GLYPHS);
    // With this period, a start-up would be due after every refresh or two.
    let mut pipe = adapter.start(&["pipe", "--refresh", "0.00001"]);
    pipe.write("złoty");
    adapter.wait_until(|adapter| count(adapter, b"oty") > 6);
    assert_eq!([count(&adapter, b"\x1B&"), count(&adapter, b"\x1B@")], [1, 1]);
}

#[test]
fn text_scrolls_only_if_its_glyphs_stay_loaded() {
    // Page 437 lacks eight of these letters, and nothing can draw the fish.
    let eight = "zażółć gęślą jaźń 🐟 and a long plain tail";
    assert_eq!(dump(POS_GLYPHS, &["show", "--scroll", eight]).matches("1B 26").count(), 8);
    let nine = ["show", "--scroll", eight, "č"];
    POS_GLYPHS.run(&nine, "").assert_fails(2, "may wear the display out");
    for model in [POS, M202] {
        model.output(&nine, "");
    }
    POS_GLYPHS.output(&["show", "--scroll", "ąćęłńśźżč"], "");
}
