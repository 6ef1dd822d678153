//! Text as people have it gives what clean text gives, or a message that names the cause.

use crate::support::{M20, S40};

const CLEAN: &str = "Größe   5 €\ncafé “x”\n";
const PIPES: [&[&str]; 2] = [&["--dump", "pipe"], &["--dump", "pipe", "--screens"]];

pub fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn every_form_gives_the_bytes_of_clean_text() {
    let marked = format!("\u{FEFF}{CLEAN}");
    let forms: [(&str, Vec<u8>); 11] = [
        ("UTF-8 with a mark", marked.clone().into()),
        ("UTF-16LE", utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("Windows-1252", b"Gr\xF6\xDFe   5 \x80\ncaf\xE9 \x93x\x94".into()),
        ("CR LF", CLEAN.replace('\n', "\r\n").into()),
        ("a tab", CLEAN.replace("   ", "\t").into()),
        ("decomposed", CLEAN.replace('ö', "o\u{308}").replace('é', "e\u{301}").into()),
        ("no final newline", CLEAN.trim_end().into()),
        ("colours", format!("\x1B[1;38;5;9m{CLEAN}\x1B(B\x1B[m").into()),
        ("titles", format!("\x1B]0;é\x07\x1B]8;;link\x1B\\{CLEAN}").into()),
        (
            "controls",
            format!("\x07\x0E{}\x1A", CLEAN.replace('5', "\0\x7F5").replace('”', "”\0")).into(),
        ),
    ];
    for pipe in PIPES {
        let expected = S40.output(pipe, CLEAN);
        for (name, form) in &forms {
            assert_eq!(S40.output(pipe, form), expected, "{name}");
        }
    }
}

#[test]
fn windows_1252_may_start_like_a_mark_and_end_like_utf_8() {
    assert_eq!(S40.output(&["pipe"], b"\xFFa caf\xE9"), S40.screen(&["ÿa café"]));
    assert_eq!(S40.output(&["pipe"], b"\xEF"), S40.screen(&["ï"]));
}

#[test]
fn an_unfinished_escape_sequence_ends_with_its_line() {
    assert_eq!(S40.output(&["pipe"], "a\x1B]0;title\nb"), S40.screen(&["a", "b"]));
}

#[test]
fn ambiguous_text_is_refused_with_its_line_cause_and_fix() {
    for (input, words) in [
        (utf16(CLEAN, u16::to_le_bytes), "line 1: NUL bytes suggest UTF-16"),
        (utf16(CLEAN, u16::to_be_bytes), "line 1: NUL bytes suggest UTF-16"),
        (utf16("Привет\n", u16::to_le_bytes), "NUL bytes suggest UTF-16"),
        (b"caf\xC3\xA9\n\ncaf\xE9\n".into(), "line 3: byte E9h is not UTF-8"),
        (b"caf\xE9\ncaf\xC3\xA9\n".into(), "line 2: 'é' is UTF-8"),
        (b"gr\x81n\n".into(), "line 1: byte 81h is neither"),
    ] {
        for pipe in PIPES {
            let ended = S40.run(pipe, &input);
            ended.assert_fails(1, words);
            ended.assert_fails(1, "--encoding");
        }
    }
}

#[test]
fn the_encoding_option_settles_it() {
    for (name, input, shown) in [
        ("utf-16le", utf16("café", u16::to_le_bytes), "café"),
        ("UTF-16BE", utf16("café", u16::to_be_bytes), "café"),
        ("utf-8", b"\xC3\xA9\xE9!".into(), "é?!"),
        ("windows-1252", b"\xC3\xA9".into(), "Ã©"),
        ("windows-1251", b"\xC6\xDF".into(), "ЖЯ"),
    ] {
        assert_eq!(S40.output(&["pipe", "--encoding", name], input), S40.screen(&[shown]));
    }
}

#[test]
fn arguments_are_cleaned_too() {
    assert_eq!(
        M20.output(&["show", "\x1B[31me\u{301}\x1B[0m\tx\r"], ""),
        M20.screen(&["é       x"])
    );
}

#[cfg(unix)]
#[test]
fn arguments_need_not_be_utf_8() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    let show = |row| {
        crate::support::Running::start(M20.command(&["show"]).arg(OsStr::from_bytes(row))).finish()
    };
    assert_eq!(show(b"caf\xE9").success(), M20.screen(&["café"]));
    show(b"\xC3\xA9\xE9").assert_fails(1, "row 1: byte E9h is not UTF-8");
}

#[test]
fn a_line_that_is_printed_in_pieces_loses_nothing() {
    // The console ends on the last 20 of 12,020 cells. A screen clips, and CR returns to its start.
    let line = "Käse: 5 kg".repeat(1200);
    let end = "the last twenty here";
    assert_eq!(M20.output(&["pipe"], format!("{line}{end}")), M20.screen(&[end]));
    let screen = M20.output(&["pipe", "--screens"], format!("{line}\rMöhre"));
    assert_eq!(screen, M20.screen(&["Möhre 5 kgKäse: 5 kg"]));
}
