//! The ways in which `show` lays its rows out.

use crate::support::{IEE, L16, M20, MD8, S20, S40, T20, models};

#[test]
fn line_breaks_in_an_argument_take_the_spare_rows() {
    for model in [S40, IEE, T20] {
        for text in ["Artist\nTitle", "Artist\r\nTitle\r\n"] {
            let ended = model.run(&["show", text], "");
            assert_eq!(ended.stderr, "");
            assert_eq!(ended.success(), model.screen(&["Artist", "Title"]));
        }
    }
    for (model, words, rows) in [
        (M20, &["Artist\nTitle"][..], &["Artist"][..]),
        (T20, &["a\nb", "c"], &["a", "c"]),
        (T20, &["--row", "2", "a\nb"], &["", "a"]),
    ] {
        let ended = model.run(&[&["show"], words].concat(), "");
        assert!(ended.stderr.contains("no row is left"), "{ended:?}");
        assert_eq!(ended.success(), model.screen(rows));
    }
}

#[test]
fn a_row_may_start_with_a_hyphen_unless_it_looks_like_an_option() {
    for row in ["-5.2 C", "-5°C", "- milk", "-> next", "--- News ---", "-----", "-", "-x = 3"] {
        assert_eq!(T20.output(&["show", "Temp", row], ""), T20.screen(&["Temp", row]));
        let before_an_option = T20.output(&["show", row, "--row", "2"], "");
        assert_eq!(before_an_option, T20.screen(&["", row]));
    }
    T20.run(&["show", "a", "--aling", "right"], "").assert_fails(2, "--align");
    T20.run(&["show", "--brightness", "-5 %", "a"], "").assert_fails(2, "-5");
    assert_eq!(T20.output(&["show", "--", "--big", "-h"], ""), T20.screen(&["--big", "-h"]));
}

#[test]
fn rows_are_aligned() {
    for model in models() {
        let width = model.columns;
        for (name, row) in
            [("right", format!("{:>width$}", "ab")), ("center", format!("{:^width$}", "ab"))]
        {
            assert_eq!(model.output(&["show", "--align", name, "ab"], ""), model.screen(&[&row]));
        }
    }
}

#[test]
fn big_digits_take_two_rows_or_are_told_to_be_plain() {
    for model in [S40, T20] {
        let ended = model.run(&["show", "--big", "4"], "");
        assert_eq!(ended.stderr, "");
        let screen = ended.success();
        let full_cells: Vec<_> = screen.lines().map(|row| row.matches('█').count()).collect();
        assert_eq!(full_cells, [2, 1], "{screen}");
    }
    for (model, text) in [(M20, "12:30"), (IEE, "12:30"), (L16, "12:30"), (T20, "12345678")] {
        let ended = model.run(&["show", "--big", text], "");
        assert!(ended.stderr.contains("big digits"));
        assert_eq!(ended.success(), model.screen(&[text]));
    }
}

#[test]
fn without_a_clock_scrolling_ends_after_one_round() {
    let long = "abcdefghijklmnopqrstuvwxyz";
    let ended = T20.run(&["show", "--scroll", "--align", "right", "still", long], "");
    assert_eq!(ended.stderr, "");
    let ring = format!("{long}   {long}");
    let still = format!("{:>20}", "still");
    let expected: String =
        (0..=29).map(|step| T20.screen(&[&still, &ring[step..][..20]])).collect();
    assert_eq!(ended.success(), expected);
    assert_eq!(T20.output(&["show", "--scroll", "short"], ""), T20.screen(&["short"]));
}

#[test]
fn clear_gives_a_blank_screen() {
    for model in models() {
        assert_eq!(model.output(&["clear"], ""), model.screen(&[]));
    }
}

#[test]
fn a_row_is_counted_from_1_and_must_exist() {
    for model in models() {
        assert_eq!(model.output(&["show", "--row", "1", "a"], ""), model.screen(&["a"]));
        let beyond = (model.rows + 1).to_string();
        for number in ["0", &beyond] {
            model.run(&["show", "--row", number, "a"], "").assert_fails(2, "counted from 1");
        }
    }
    T20.run(&["show", "--row", "1", "a", "b"], "").assert_fails(2, "--row takes 1");
    T20.run(&["show", "--row", "1", "--big", "1"], "").assert_fails(2, "do not go together");
}

#[test]
fn four_rows_take_lines_and_hold_big_digits_in_their_middle() {
    assert_eq!(S20.output(&["show", "a\nb\nc", "d"], ""), S20.screen(&["a", "b", "c", "d"]));
    let big = S20.output(&["show", "--big", "4"], "");
    assert_eq!(big.lines().map(|row| row.matches('█').count()).collect::<Vec<_>>(), [0, 2, 1, 0]);
}

#[test]
fn a_row_that_repeats_itself_is_still_too_long() {
    for model in models() {
        let half = format!("{:-<width$}", "Go", width = model.columns);
        let twice = half.repeat(2);
        let cut = model.run(&["show", &twice], "");
        assert!(cut.stderr.contains("row 1 is cut"), "{cut:?}");
        let pictures = model.output(&["show", "--scroll", &twice], "").lines().count() / model.rows;
        // Each cell of the text and of the gap comes first once, and then the first one again.
        assert_eq!(pictures, twice.len() + 3 + 1, "{}", model.name);
    }
}

#[test]
fn a_row_with_tabs_is_measured_as_it_is_drawn() {
    let row = "a\tb\tc\td";
    let scrolled = MD8.run(&["show", "--scroll", row], "");
    assert_eq!((&*scrolled.stdout, &*scrolled.stderr), ("a b c d \n", ""));
    let columns = T20.output(&["show", "--scroll", "CPU\t45%", "Temp\t51C"], "");
    assert_eq!(columns, T20.screen(&["CPU     45%", "Temp    51C"]));
    let still = T20.run(&["show", row], "");
    assert!(still.stderr.contains("row 1 is cut"));
    assert_eq!(still.success(), T20.screen(&["a       b       c"]));
}

#[test]
fn a_row_with_a_hyphen_is_read_in_any_encoding() {
    for encoding in ["iso-2022-jp", "shift_jis", "windows-1251"] {
        let ended = M20.run(&["show", "--encoding", encoding, "-5"], "");
        assert_eq!((ended.stdout, &*ended.stderr), (M20.screen(&["-5"]), ""), "{encoding}");
    }
}

#[test]
fn big_digits_that_are_cut_as_plain_text_are_told() {
    assert!(MD8.run(&["show", "--big", "123456789"], "").stderr.contains("is cut"));
    assert!(!MD8.run(&["show", "--big", "12345678"], "").stderr.contains("is cut"));
}
