//! `pipe` as a terminal. The long sequences follow what the named programs write into a pipe.

use crate::support::{KINDS, L16, M20, Model, S40, T20};

const SCREENS: &[&str] = &["pipe", "--screens"];

/// ncurses' `clear` for xterm, linux, and screen or vt100; RIS; and a form feed.
const CLEARS: [&str; 5] =
    ["\x1B[H\x1B[2J\x1B[3J", "\x1B[H\x1B[J\x1B[3J", "\x1B[H\x1B[J", "\x1Bc", "\x0C"];

/// `watch -t` of procps-ng 4.0.2 for xterm, linux, screen and vt100, with shorter text. It shows
/// 06:16:49, :50 and :51 above two more lines, and is interrupted.
const WATCHES: [&str; 4] = [
    "\x1B[?1049h\x1B[22;0;0t\x1B[1;24r\x1B(B\x1B[m\x1B[4l\x1B[?7h\x1B[H\x1B[2J06:16:49\r\
     \x1B[2dtwo\r\x1B[3dthree\x1B[24;80H\x1B[1;7H50\x1B[24;80H\x1B[1;8H1\x1B[24;80H\
     \x1B[24;1H\x1B[?1049l\x1B[23;0;0t\r\x1B[?1l\x1B>",
    "\x1B)0\x1B[1;24r\x1B[m\x0F\x1B[4l\x1B[?7h\x1B[H\x1B[J06:16:49\r\x1B[2dtwo\r\
     \x1B[3dthree\x1B[24;80H\x1B[1;7H50\x1B[24;80H\x1B[1;8H1\x1B[24;80H\x1B[24;1H\r",
    "\x1B(B\x1B)0\x1B[?1049h\x1B[1;24r\x1B[m\x0F\x1B[4l\x1B[H\x1B[J06:16:49\r\x1B[2dtwo\r\
     \x1B[3dthree\x1B[24;80H\x1B[1;7H50\x1B[24;80H\x1B[1;8H1\x1B[24;80H\
     \x1B[24;1H\x1B[?1049l\r\x1B[?1l\x1B>",
    "\x1B(B\x1B)0\x1B[1;24r\x1B[m\x0F\x1B[?7h\x1B[H\x1B[J06:16:49\r\x1B[1Btwo\r\
     \x1B[1Bthree\x1B[21B\x1B[74C\x1B[H\x1B[6C50\x1B[23B\x1B[71C\x1B[H\x1B[7C1\x1B[23B\x1B[71C\
     \x1B[24;1H\r\x1B[?1l\x1B>",
];

/// The plain picture of `rows`, in the letters that the module has.
fn picture(model: Model, rows: &[&str]) -> String {
    let rows = &rows[..rows.len().min(model.rows)];
    model.output(&[&["show", "--"], rows].concat(), "")
}

#[track_caller]
fn assert_shows(model: Model, input: &str, rows: &[&str]) {
    assert_eq!(model.output(&["pipe"], input), model.screen(rows), "{} {input:?}", model.name);
}

fn updates(model: Model, input: &str) -> usize {
    model.output(&["--dump", "pipe"], input).lines().count() - 1
}

#[test]
fn a_progress_line_is_erased() {
    for model in KINDS {
        for pipe in [&["pipe"], SCREENS] {
            for erase in ["\r\x1B[K", "\x1B[2K\r", "\x1B[1G\x1B[J", "\x1B[1K\x1B[99D"] {
                let shown = model.output(pipe, format!("Downloading 100%{erase}Done\n"));
                assert_eq!(shown, picture(model, &["Done"]), "{} {erase:?}", model.name);
            }
        }
    }
}

#[test]
fn a_progress_line_wider_than_the_display_is_rewritten_whole() {
    let bar = |percent| format!("\r{percent:3}% [{}]", "#".repeat(70));
    for model in KINDS {
        let input = format!("{}{}\r{:80}\n", bar(5), bar(50), "OK");
        assert_shows(model, &input, &["OK"]);
        let clipped = model.output(&["pipe", "--clip"], bar(5) + &bar(50));
        assert_eq!(clipped, picture(model, &[bar(50).trim_start_matches('\r')]));
    }
}

#[test]
fn columns_count_characters_however_many_cells_they_take() {
    for model in KINDS {
        for (input, result) in [
            ("±1.5 ß |\x08/\x08-", "±1.5 ß -"),
            ("1.5 MB\r10 ", "10  MB"),
            ("日本 10\x1B[6G2", "日本 20"),
            ("e\u{301}x\x1B[2Gy", "éy"),
            ("Кино\x08\x08т\x1B[K", "Кит"),
        ] {
            let shown = model.output(&["pipe"], input);
            assert_eq!(shown, picture(model, &[result]), "{} {input:?}", model.name);
        }
    }
}

#[test]
fn clear_and_form_feed_start_a_new_screen_and_lose_none() {
    let times = ["12:00:01", "12:00:02", "12:00:03"];
    for model in KINDS {
        let screens = times.map(|time| model.screen(&[time])).concat();
        for clear in CLEARS {
            let input = times.map(|time| format!("{clear}{time}")).concat();
            assert_shows(model, &input, &["12:00:03"]);
            assert_eq!(updates(model, &input), 3, "{clear:?}");
            assert_eq!(model.output(SCREENS, &input), screens, "{clear:?}");
            let lines = times.map(|time| format!("{clear}{time}\n")).concat();
            assert_eq!(updates(model, &lines), 3, "{clear:?}");
            assert_eq!(model.output(SCREENS, &lines), screens, "{clear:?}");
        }
    }
}

#[test]
fn a_last_clear_blanks_the_display_but_a_form_feed_may_end_the_last_screen() {
    for clear in CLEARS {
        assert_shows(T20, &format!("a\nb\n{clear}"), &[]);
    }
    let full = T20.screen(&["a", "b"]);
    assert_eq!(
        T20.output(SCREENS, format!("a\nb\n{}", CLEARS[2])),
        full.clone() + &T20.screen(&[])
    );
    for ending in ["\x0C", "\n\x0C", "\n\x1B[K\x1B[J"] {
        assert_eq!(T20.output(SCREENS, format!("a\nb{ending}")), full, "{ending:?}");
    }
}

#[test]
fn watch_shows_its_top_rows_and_leaves_them_there() {
    for model in KINDS {
        let screens =
            ["06:16:49", "06:16:50", "06:16:51"].map(|it| picture(model, &[it, "two", "three"]));
        for watch in WATCHES {
            assert_eq!(model.output(&["pipe"], watch), screens[2], "{watch:?}");
            assert_eq!(model.output(SCREENS, watch), screens.concat(), "{watch:?}");
            assert_eq!(updates(model, watch), 3, "{watch:?}");
        }
    }
}

#[test]
fn lines_scroll_again_after_watch() {
    for watch in WATCHES {
        assert_shows(T20, &format!("{watch}done\n"), &["done"]);
        assert_shows(T20, &format!("{watch}{}1\n2\n3\n", CLEARS[2]), &["2", "3"]);
    }
    assert_shows(T20, &format!("before\n{}after\n", WATCHES[0]), &["before", "after"]);
    let killed = WATCHES[1].strip_suffix("\x1B[24;1H\r").unwrap();
    assert_shows(T20, &format!("{killed}\n1\n2\n3\n"), &["2", "3"]);
}

#[test]
fn text_addressed_beyond_the_display_overwrites_nothing() {
    for model in KINDS {
        for place in ["\x1B[24;80H", "\x1B[1;53H", "\x1B[60G", "\x1B[5d", "\x1B[999B", "\x1B[999C"]
        {
            assert_shows(model, &format!("12:00{place}beyond\x1B[H13"), &["13:00"]);
        }
    }
    assert_shows(T20, "a\nb\n\x1B[3;1Hc\nd\n", &["a", "b"]);
    assert_shows(T20, "a\x1B7\x1B[24Hstatus\x1B8\nb\nc\n", &["b", "c"]);
}

#[test]
fn an_addressed_row_stays_in_its_place_beside_a_long_one() {
    let long = "0123456789".repeat(3);
    assert_shows(T20, &format!("{long}\x1B[2Hb"), &[&long[..20], "b"]);
    assert_shows(T20, &format!("a\x1B[2H{long}"), &["a", &long[..20]]);
    assert_shows(T20, &format!("a\n\x1B[?7l{long}"), &["a", &long[..20]]);
}

#[test]
fn the_row_below_the_last_line_is_there_to_come_back_from() {
    assert_shows(T20, "a 1\nb 1\n\x1B[2Aa 2\nb 2\n", &["a 2", "b 2"]);
    assert_shows(T20, "a 1\nb 1\n\x1B[2Fa 2\x1B[2Ec\n", &["b 1", "c"]);
    assert_shows(T20, "a\nb\n\x1B7\x1B81\x1B82\x1B83", &["b", "3"]);
    assert_shows(T20, "a\nb\nc\r\x1B[K", &["b"]);
}

/// The other sequences are judged by the crate `vt100`, in the command's own tests.
#[test]
fn sequences_do_what_ecma_48_says() {
    for (input, rows) in [
        ("-\x1B[4b>", ["----->", ""]),
        ("ab\x1BDc\x1BDd", ["  c", "   d"]),
        ("ab\x1BEc", ["ab", "c"]),
        ("ab\x1B[sc\x1B[2;5fd\x1B[ue", ["abe", "    d"]),
        ("ad\x08\x1B[4hbc\x1B[4le", ["abce", ""]),
        ("a\x1B[2Ib\x1B[2Zc", ["a       c       b", ""]),
        ("a\x1B[3`b\x1B[ac\x1B[ed", ["a b c", "     d"]),
        ("abc\x1B[Ld", ["d", "abc"]),
        ("ab\x1B[3J", ["ab", ""]),
    ] {
        assert_shows(T20, input, &rows);
    }
}

#[test]
fn the_line_drawing_shift_gives_lines_in_place_of_letters() {
    for input in ["\x1B(0lqkf\x1B(Bq", "\x1B)0\x0Elqkf\x0Fq"] {
        assert_eq!(S40.output(&["pipe"], input), picture(S40, &["┌─┐°q"]));
    }
}

#[test]
fn no_unfinished_sequence_outlasts_its_line() {
    for opening in ["\x1B]0;title", "\x1BPq data", "\x1B_note", "\x1B[1;", "\x1B(", "\x1B"] {
        assert_shows(T20, &format!("a{opening}\nb"), &["a", "b"]);
    }
}

#[test]
fn colours_and_their_erasing_add_no_update() {
    // As `grep --color=always` writes a match.
    let line = "\x1B[01;31m\x1B[Kab\x1B[m\x1B[K\n";
    let dump = |input: &str| T20.output(&["--dump", "pipe"], input);
    assert_eq!(dump(&(line.repeat(3) + "\x1B[m\x1B[K")), dump(&"ab\n".repeat(3)));
}

#[test]
fn clip_keeps_the_start_of_a_syslog_line() {
    let lines = [
        "Dec 21 06:16:49 pi systemd[1]: Started cron.service - Regular background program",
        "Dec 21 06:16:50 pi sshd[512]: Accepted publickey for pi from 192.0.2.7 port 50022",
    ];
    for model in KINDS {
        let shown = model.output(&["pipe", "--clip"], lines.join("\n") + "\n");
        assert_eq!(shown, picture(model, &lines[2usize.saturating_sub(model.rows)..]));
    }
}

#[test]
fn a_line_keeps_its_spelling_as_it_scrolls() {
    // Each line needs most of the glyph slots, so the second finds too few.
    let (first, second) = ("ЖЩЮЯБГД", "ЗИЙЛПФЦЧШ");
    let before = T20.output(&["pipe"], format!("{first}\n{second}\n"));
    let after = T20.output(&["pipe"], format!("{first}\n{second}\n1\n"));
    assert!(before.lines().nth(1).unwrap().is_ascii(), "{before}");
    assert_eq!(after.lines().next(), before.lines().nth(1));
}

#[test]
fn one_row_keeps_its_line_until_text_needs_it() {
    for model in [M20, L16] {
        assert_shows(model, "1\n\x1B[K\r", &["1"]);
        assert_shows(model, "10\n\x1B[A2\n", &["20"]);
    }
}

#[test]
fn a_spelling_takes_spare_blanks_before_it_pushes_text_off_its_row() {
    let (row, shown) = ("Coffee        €12.50", M20.screen(&["Coffee      EUR12.50"]));
    for command in [SCREENS, &["pipe", "--clip"], &["pipe"], &["show", row]] {
        let ended = M20.run(command, format!("{row}\n"));
        assert!(ended.stdout == shown && !ended.stderr.contains("cut"), "{ended:?}");
    }
}

#[test]
fn only_a_cut_that_a_spelling_causes_is_told_and_only_once() {
    for command in [SCREENS, &["pipe", "--clip"]] {
        let ended = M20.run(command, "Caffe latte L €12.50\nCaffe latte M €11.50\n");
        assert_eq!(ended.stderr.lines().count(), 1, "{ended:?}");
        assert!(ended.stderr.contains("L €12.50\" is cut"), "{ended:?}");
        assert_eq!(M20.run(command, "A line that is longer than the row: 5 €\n").stderr, "");
    }
}
