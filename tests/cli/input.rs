//! Text as people have it gives what clean text gives, or a message that names the cause.

use crate::support::{KINDS, M20, Model, S40};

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
fn utf_16_without_a_mark_is_refused_with_its_cause_and_fix() {
    for text in [CLEAN, "Привет\n", "Γεια\n"] {
        for input in [utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)] {
            for pipe in PIPES {
                let ended = S40.run(pipe, &input);
                ended.assert_fails(1, "line 1: NUL bytes suggest UTF-16");
                ended.assert_fails(1, "--encoding");
            }
        }
    }
}

#[test]
fn other_nul_bytes_are_only_controls() {
    for model in KINDS {
        let ended = model.run(&["pipe"], "Raspberry Pi 4\0\n");
        assert_eq!(ended.stderr, "");
        assert_eq!(ended.success(), model.output(&["pipe"], "Raspberry Pi 4\n"));
    }
    for (input, shown) in [("Pi 4\0", "Pi 4"), ("Pi 4\n\0", "Pi 4"), ("ls\0a\0b\0\n", "lsab")] {
        assert_eq!(S40.output(&["pipe"], input), S40.screen(&[shown]));
    }
}

/// `input` gives what `clean` does, and one warning that names `line`.
#[track_caller]
fn assert_read_with_a_warning(model: Model, input: &[u8], clean: &str, line: usize) {
    for pipe in PIPES {
        let ended = model.run(pipe, input);
        let start = format!("vfd: standard input, line {line}: ");
        let warnings: Vec<_> = ended.stderr.lines().collect();
        let is_told =
            matches!(warnings[..], [it] if it.starts_with(&start) && it.contains("--encoding"));
        assert!(is_told, "{clean:?}: {warnings:?}");
        assert_eq!(ended.success(), model.output(pipe, clean), "{clean:?}");
    }
}

#[test]
fn mixed_encodings_give_one_warning_and_the_run_goes_on() {
    for model in KINDS {
        let input = b"Beyonc\xC3\xA9\nMot\xF6rhead\nnext\n";
        assert_read_with_a_warning(model, input, "Beyoncé\nMotörhead\nnext\n", 2);
    }
    for (input, clean, line) in [
        (&b"caf\xC3\xA9\n\ncaf\xE9\n\xFCber\n"[..], "café\n\ncafé\nüber\n", 3),
        (b"caf\xE9\ncaf\xC3\xA9\n", "café\ncafé\n", 1),
        (b"\xE2\x82\xAC Mot\xF6rhead \xE2\x82\xAC", "€ Motörhead €", 1),
        (b"gr\x81n\nnext\n", "gr?n\nnext\n", 1),
        (b"\xEF\xBB\xBFa\nb\xFFc\n", "a\nb?c\n", 2),
    ] {
        assert_read_with_a_warning(S40, input, clean, line);
    }
}

#[test]
fn a_character_that_its_line_cuts_off_is_left_out() {
    for model in KINDS {
        assert_read_with_a_warning(model, b"Gr\xC3\n", "Gr\n", 1);
    }
    for (start, character) in [
        ("M", 'ü'),
        ("21", '°'),
        ("it", '’'),
        ("5 ", '€'),
        ("Dvo", 'ř'),
        ("Цо", 'й'),
        ("a ", '🎵'),
        ("日", '本'),
    ] {
        let whole = format!("{start}{character}");
        for length in start.len() + 1..whole.len() {
            for end in ["", "\r\nnext", "\x1B[m\n"] {
                let input = [&whole.as_bytes()[..length], end.as_bytes()].concat();
                assert_read_with_a_warning(S40, &input, &format!("{start}{end}"), 1);
            }
        }
    }
    assert_read_with_a_warning(S40, b"\xEF\xBB\xBFGr\xC3\nGr\xC3", "Gr\nGr", 1);
}

#[test]
fn a_word_in_windows_1252_keeps_its_last_letter() {
    for (input, clean) in [
        (&b"caf\xE9\n"[..], "café\n"),
        (b"CAF\xC9\n", "CAFÉ\n"),
        (b"Gru\xDF\n", "Gruß\n"),
        (b"caf\xE9\x85\n", "café…\n"),
        (b"MA\xC7\xC3\n", "MAÇÃ\n"),
    ] {
        assert_read_with_a_warning(S40, input, clean, 1);
    }
}

#[test]
fn any_other_encoding_gives_a_warning_that_names_the_option() {
    // The bytes are those of iconv.
    for (name, input, text) in [
        ("windows-1251", &b"\xD0\xE5\xE3\xE8\n"[..], "Реги"),
        ("windows-1251", b"\xDF\n", "Я"),
        ("koi8-r", b"\xE4\xC1\n", "Да"),
        ("ibm866", b"\x84\xA0\n", "Да"),
        ("windows-1250", b"Dvo\xF8\xE1k\n", "Dvořák"),
        ("shift_jis", b"\x83\x41\x83\x43\n", "アイ"),
        ("euc-jp", b"\xA5\xA2\xA5\xA4\n", "アイ"),
        ("iso-2022-jp", b"\x1B$B%\"%$\x1B(B\n", "アイ"),
    ] {
        let guessed = S40.run(&["pipe"], input);
        assert!(guessed.stderr.contains("--encoding"), "{name}: {guessed:?}");
        guessed.success();
        let named = S40.run(&["pipe", "--encoding", name], input);
        assert_eq!(named.stderr, "", "{name}");
        assert_eq!(named.success(), S40.output(&["pipe"], text), "{name}");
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
    let mixed = show(b"\xC3\xA9 \xE9t\xE9");
    assert!(mixed.stderr.contains("byte E9h is not UTF-8"), "{mixed:?}");
    assert_eq!(mixed.success(), M20.screen(&["é été"]));
}

#[test]
fn a_very_long_line_keeps_its_layout() {
    // The console ends on the last 20 of 12,020 cells. A screen clips, and CR returns to its start.
    let line = "Käse: 5 kg".repeat(1200);
    let end = "the last twenty here";
    assert_eq!(M20.output(&["pipe"], format!("{line}{end}")), M20.screen(&[end]));
    let screen = M20.output(&["pipe", "--screens"], format!("{line}\rMöhre"));
    assert_eq!(screen, M20.screen(&["Möhre 5 kgKäse: 5 kg"]));
}
