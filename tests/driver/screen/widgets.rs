//! Bars, sparklines, marquees and big digits.

use charvfd::model::{
    FutabaM20SD03, Iee03601, Samsung16L102, Samsung20S401, Samsung20T201, Samsung40S203,
};
use charvfd::{Align, Punctuation};

use super::Display;
use crate::support::Module;

/// A line of dots through the first cells of a row.
fn dot_row<M: Module>(display: &Display<M>, row: u8, line: usize, cells: u8) -> String {
    let dots = (0..cells).map(|column| format!("{:05b}", display.dots(row, column).rows()[line]));
    dots.collect::<String>().replace('1', "#").replace('0', " ")
}

fn lit_lines<M: Module>(display: &Display<M>, column: u8) -> Vec<bool> {
    (0..M::ROWS).flat_map(|row| display.dots(row, column).rows()).map(|dots| dots != 0).collect()
}

#[test]
fn bars_grow_a_dot_at_a_time() {
    fn check<M: Module>() {
        let mut display = Display::<M>::new();
        for dots in 0..=15 {
            display.screen.region(0..1, 0..3).unwrap().bar(dots, 15);
            display.flush();
            for line in 0..7 {
                assert_eq!(dot_row(&display, 0, line, 4).trim_end(), "#".repeat(dots as usize));
            }
        }
        let height = 7 * u32::from(M::ROWS);
        for dots in 0..=height {
            display.screen.region(0..M::ROWS, 5..6).unwrap().vertical_bar(dots, height);
            display.flush();
            assert_eq!(
                lit_lines(&display, 5),
                Vec::from_iter((0..height).map(|line| line >= height - dots))
            );
        }
    }
    check::<Samsung40S203>();
    check::<Samsung20T201>();
    check::<Samsung16L102>();
    check::<Samsung20S401>();
}

#[test]
fn bars_take_any_numbers() {
    let mut display = Display::<Iee03601>::new();
    for (value, max, cells) in [(u32::MAX / 2, u32::MAX, 20), (9, 5, 40), (0, 0, 0), (7, 0, 0)] {
        display.screen.row(0).unwrap().bar(value, max);
        assert_eq!(display.rows()[0], "█".repeat(cells));
    }
}

#[test]
fn without_slots_bars_move_by_whole_cells() {
    let (mut futaba, mut iee) = (Display::<FutabaM20SD03>::new(), Display::<Iee03601>::new());
    for (dots, cells) in [(12, 2), (13, 3)] {
        futaba.screen.row(0).unwrap().bar(dots, 100);
        assert_eq!(futaba.rows(), ["#".repeat(cells)]);
    }
    iee.screen.region(0..1, 0..8).unwrap().sparkline(&[0_u8, 1, 2, 3, 4, 5, 6, 7], 7);
    assert_eq!(iee.rows()[0], " __--███");
}

#[test]
fn a_sparkline_shows_the_newest_values_at_the_right() {
    let mut display = Display::<Samsung16L102>::new();
    let heights = |display: &Display<_>| {
        [0, 1, 2, 3].map(|column| lit_lines(display, column).iter().filter(|&&lit| lit).count())
    };
    display.screen.region(0..1, 0..4).unwrap().sparkline(&[70_u16, 10, 20, 60, 30], 70);
    display.flush();
    assert_eq!(heights(&display), [1, 2, 6, 3]);
    display.screen.region(0..1, 0..4).unwrap().sparkline(&[40_u32], 70);
    display.flush();
    assert_eq!(heights(&display), [0, 0, 0, 4]);
}

#[test]
fn a_marquee_moves_a_character_at_a_time() {
    let mut display = Display::<Samsung40S203>::new();
    let steps = ["Ünïc", "nïcö", "ïcöd", "cödé", "ödé", "dé", "é", "   Ü", "  Ün", " Ünï", "Ünïc"];
    for text in ["Ünïcödé", "U\u{308}ni\u{308}co\u{308}de\u{301}"] {
        for (step, expected) in steps.into_iter().enumerate() {
            display.screen.region(0..1, 0..4).unwrap().marquee(text, step);
            assert_eq!(display.rows()[0], expected);
        }
    }
    display.screen.region(0..1, 0..6).unwrap().align(Align::Right).marquee("fits", 3);
    assert_eq!(display.rows()[0], "  fits");
}

#[test]
fn a_marquee_carries_the_marks_along() {
    let mut display = Display::<Samsung16L102>::new();
    display.screen.region(0..1, 0..3).unwrap().marquee("123.456", 1);
    assert_eq!(display.rows(), ["234"]);
    assert_eq!(display.cell(0, 1).punctuation(), Some(Punctuation::DOT));
}

#[test]
fn big_digits_look_like_digits() {
    let mut display = Display::<Samsung20T201>::new();
    display.screen.region(0..2, 0..20).unwrap().big_digits("20");
    display.flush();
    let picture =
        [(0, 0), (0, 3), (0, 6), (1, 3), (1, 6)].map(|(row, line)| dot_row(&display, row, line, 7));
    assert_eq!(
        picture,
        [
            "###############     ###############",
            "          #####     #####     #####",
            "###############     #####     #####",
            "#####               #####     #####",
            "###############     ###############",
        ]
    );
}

#[test]
fn no_two_big_digits_are_alike() {
    let mut display = Display::<Samsung40S203>::new();
    display.screen.region(0..2, 0..40).unwrap().big_digits("0123456789");
    display.flush();
    let digit =
        |number: u8| [0, 1].map(|row| [0, 1, 2].map(|part| display.dots(row, 4 * number + part)));
    assert_eq!((0..10).map(digit).collect::<std::collections::HashSet<_>>().len(), 10);
}

#[test]
fn big_digits_that_cannot_be_drawn_are_printed_plainly() {
    fn shown<M: Module>(columns: u8) -> String {
        let mut display = Display::<M>::new();
        display.screen.region(0..M::ROWS, 0..columns).unwrap().big_digits("12:34");
        display.rows().concat()
    }
    let plain = [
        shown::<Iee03601>(40),
        shown::<FutabaM20SD03>(20),
        shown::<Samsung16L102>(16),
        shown::<Samsung20T201>(14),
    ];
    assert_eq!(plain, ["12:34"; 4]);
}
