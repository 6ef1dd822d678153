//! The crate `vt100` judges random input, wherever our terminal is meant to agree with a real one.

#![cfg(feature = "cli")]

// The command has no library, so its terminal is compiled here too.
#[allow(dead_code, unused_imports, reason = "the command uses the rest")]
#[path = "../src/bin/vfd/terminal/mod.rs"]
mod terminal;

use charvfd::Overflow;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use self::terminal::{Grouping, Parser, Size, Terminal};

const COLUMNS: usize = 20;
/// So wide that no input here reaches the judge's right margin.
const JUDGE_COLUMNS: u16 = 500;
const FULL_SCREEN: &str = "\x1B[?1049h\x1B[1;24r";

fn ours(rows: usize, input: &str) -> Vec<String> {
    let mut parser = Parser::default();
    let mut terminal =
        Terminal::new(Size { rows, columns: COLUMNS }, Grouping::Lines(Overflow::Clip));
    input.chars().for_each(|character| parser.push(character));
    while let Some(action) = parser.pop() {
        terminal.apply(action);
    }
    let lines = terminal.view().lines;
    (0..rows).map(|row| lines.get(row).map_or(String::new(), |it| spaced(&it.text))).collect()
}

/// With blanks for tabs. Only ASCII stands before a tab here.
fn spaced(text: &str) -> String {
    let padded = text.split('\t').fold(None, |line: Option<String>, field| {
        let line = line.map(|it| format!("{it:0$}", it.len() / 8 * 8 + 8));
        Some(line.unwrap_or_default() + field)
    });
    padded.unwrap_or_default().trim_end().into()
}

fn judged(height: usize, rows: usize, input: &str) -> Vec<String> {
    let [height, width] = [height as u16, JUDGE_COLUMNS].map(|it| it.try_into().unwrap());
    let mut judge = vt100::Parser::new(height, width, 0);
    judge.process(input.replace('\n', "\r\n").as_bytes());
    judge.screen().rows(0, JUDGE_COLUMNS).take(rows).map(|it| it.trim_end().into()).collect()
}

fn counted(finals: &'static str) -> impl Strategy<Value = String> {
    let finals: Vec<_> = finals.chars().collect();
    (select(&["", "0", "1", "2", "3"][..]), select(finals))
        .prop_map(|(count, last)| format!("\x1B[{count}{last}"))
}

fn one_of(pieces: &'static [&'static str]) -> impl Strategy<Value = String> {
    select(pieces).prop_map(String::from)
}

/// Pieces that keep the cursor within `height` rows.
fn within(height: usize) -> impl Strategy<Value = String> {
    prop_oneof![
        6 => one_of(&["a", "bc", "def", "g h", "ijklm"]),
        2 => one_of(&["\r", "\x08", "\t", "\x1B7", "\x1B8", "\x1BM", "\x1B[1;31m", "\x1B]0;t\x07"]),
        4 => counted("ACDFGJKX@PST"),
        2 => (0..=height, 0..12).prop_map(|(row, column)| format!("\x1B[{row};{column}H")),
        1 => (0..=height).prop_map(|row| format!("\x1B[{row}d")),
        // The judge leaves the column as it is, against ECMA-48.
        1 => counted("LM").prop_map(|it| it + "\r"),
    ]
}

fn joined(piece: impl Strategy<Value = String>) -> impl Strategy<Value = String> {
    prop::collection::vec(piece, 0..40).prop_map(|pieces| pieces.concat())
}

fn small_terminal() -> impl Strategy<Value = (usize, String)> {
    // Text follows each line break, since ours waits for that before it scrolls.
    select(&[2, 4][..]).prop_flat_map(|rows| {
        (Just(rows), joined(prop_oneof![6 => within(rows), 1 => one_of(&["\nx"])]))
    })
}

fn large_terminal() -> impl Strategy<Value = String> {
    joined(prop_oneof![
        10 => within(5),
        2 => counted("BE"),
        2 => one_of(&["\n", "\x1B[24;80H", "\x1B[24d\n"]),
        1 => one_of(&["\x1B[1;2r\x1B[2d\n\x1B[1;24r", "\x1B[2;9r\x1B[2d\x1BM\x1B[1;24r"]),
    ])
}

fn wide_characters() -> impl Strategy<Value = String> {
    joined(prop_oneof![one_of(&["a", "日", "本e\u{301}", "\r", "\x08"]), counted("CDGKX")])
}

fn anything() -> impl Strategy<Value = String> {
    let numbers = one_of(&["", "2", "3", "300", "65535", "2;1", "3;65535", "?1049", "?7", "4"]);
    joined(prop_oneof![
        3 => (numbers, b'@'..=b'u').prop_map(|(it, last)| format!("\x1B[{it}{}", char::from(last))),
        2 => one_of(&["a", "日", "\u{301}", "\n", "\r", "\t", "\x08", "\x0C", "\x1B[999b"]),
        1 => one_of(&["\x1B7", "\x1B8", "\x1BD", "\x1BE", "\x1BM", "\x1Bc"]),
    ])
}

proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::with_cases(400)
    })]

    #[test]
    fn it_is_a_terminal_of_the_displays_height((rows, input) in small_terminal()) {
        prop_assert_eq!(ours(rows, &input), judged(rows, rows, &input));
    }

    #[test]
    fn a_full_screen_program_shows_its_top_rows(rows in 1..=4usize, input in large_terminal()) {
        let input = format!("{FULL_SCREEN}{input}");
        prop_assert_eq!(ours(rows, &input), judged(24, rows, &input));
    }

    #[test]
    fn wide_characters_take_two_columns_and_accents_none(input in wide_characters()) {
        prop_assert_eq!(ours(2, &input), judged(2, 2, &input));
    }

    #[test]
    fn no_sequence_gives_more_lines_than_rows(
        rows in 1..=4usize,
        grouping in select(&[Grouping::Lines(Overflow::Wrap), Grouping::Screens][..]),
        input in anything(),
    ) {
        let mut parser = Parser::default();
        let mut terminal = Terminal::new(Size { rows, columns: COLUMNS }, grouping);
        input.chars().for_each(|character| parser.push(character));
        while let Some(action) = parser.pop() {
            terminal.update_before(action);
            terminal.apply(action);
        }
        prop_assert!(terminal.view().lines.len() <= rows);
    }
}
