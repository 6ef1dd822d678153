//! What holds with any features.

use charvfd::{Align, Glyph, Overflow, Position, Screen};

use crate::show::*;

#[test]
fn a_stand_in_makes_no_other_word() {
    assert_eq!(either_way::<Iee03601>("Straße Œuvre"), "Strasse OEuvre");
    assert_eq!(either_way::<Iee03601>("Ærø cœur Þór ĳs"), "AEro coeur Thor ijs");
    assert_eq!(either_way::<FutabaM20SD03>("Ærø cœur"), "Æro coeur");
}

#[test]
fn a_stand_in_makes_no_other_value() {
    for (text, expected) in [
        ("±2 ≤5 ≥7 ≠0", "+/-2 <=5 >=7 !=0"),
        ("1½ ¼ 10² m³", "1 1/2 1/4 10^2 m3"),
        ("1…5 5→7 2·3 «5»", "1...5 5->7 2*3 \"5\""),
        ("5€3 £2", "5EUR3 GBP2"),
    ] {
        assert_eq!(either_way::<Iee03601>(text), expected);
    }
    assert_eq!(printed::<Samsung20T201>("~5"), "¬5");
}

#[test]
fn what_the_module_has_is_not_spelled_out() {
    assert_eq!(either_way::<Samsung40S203>("Straße ±2 ≤5 1½ 10²"), "Straße ±2 ≤5 1½ 10²");
    // Only its second font has the arrow, and `print` stays in the first.
    assert_eq!([shown::<Samsung40S203>("a→b"), printed::<Samsung40S203>("a→b")], ["a→b", "a->b"]);
}

#[test]
fn alignment_clipping_and_wrapping_count_every_cell_of_a_stand_in() {
    let mut screen = Screen::new(Iee03601::new());
    screen.region(0..1, 0..10).unwrap().align(Align::Right).print("Straße");
    screen.region(1..2, 0..8).unwrap().align(Align::Center).print("±2");
    assert_eq!(flushed(&mut screen), "   Strasse|  +/-2");

    screen.clear();
    screen.region(0..2, 0..5).unwrap().overflow(Overflow::Clip).print("Straße\nok");
    assert_eq!(flushed(&mut screen), "Stras|ok");
    screen.region(0..2, 0..5).unwrap().print("Straße");
    assert_eq!(flushed(&mut screen), "Stras|se");
    assert_eq!(printed::<Iee03601>(&format!("{:>40}!", "±")), format!("{:>40}|/-!", "+"));
}

#[test]
fn a_stand_in_is_not_exact() {
    assert!(!Screen::new(Iee03601::new()).can_show("Straße"));
    assert!(!screen_of::<Iee03601>("Straße").is_exact());
    assert!(Screen::new(Samsung16L102::new()).can_show("Straße"));
    assert!(screen_of::<Samsung16L102>("Straße").is_exact());
}

#[test]
fn an_accent_does_not_join_the_last_letter_of_a_stand_in() {
    assert_eq!(either_way::<FutabaM20SD03>("œ\u{301}"), "oe");
}

fn steps(count: usize, draw: impl Fn(&mut Screen<Iee03601>, usize)) -> Vec<String> {
    let mut screen = Screen::new(Iee03601::new());
    let show = |step| {
        draw(&mut screen, step);
        flushed(&mut screen)
    };
    (0..count).map(show).collect()
}

#[test]
fn a_marquee_moves_through_a_stand_in_a_cell_at_a_time() {
    // Four characters would fit, but not their five cells.
    let shown = steps(9, |screen, step| screen.region(0..1, 0..4).unwrap().marquee("Maße", step));
    assert_eq!(shown, ["Mass", "asse", "sse", "se", "e", "   M", "  Ma", " Mas", "Mass"]);
}

#[test]
fn a_marquee_can_rest_at_both_ends() {
    let resting = |text, rest| {
        steps(9, |screen, step| {
            screen.region(0..1, 0..4).unwrap().resting_marquee(text, step, rest)
        })
    };
    let [start, middle, end] = ["abcd", "bcde", "cdef"];
    assert_eq!(resting("abcdef", 2), [start, start, start, middle, end, end, end, start, start]);
    assert_eq!(resting("abcdef", 0)[..4], [start, middle, end, start]);
    assert_eq!(resting("abcdef", usize::MAX), [start; 9]);
    assert_eq!(resting("abcd", 1), [start; 9]);
}

#[test]
fn a_big_minus_stands_apart_from_the_digits() {
    let mut screen = Screen::new(Samsung40S203::new());
    screen.region(0..2, 0..40).unwrap().big_digits("-23-4");
    let is_lit = |column| (0..2).any(|row| screen.text(row).unwrap().nth(column) != Some(' '));
    let outline: String = (0..18).map(|column| if is_lit(column) { '#' } else { ' ' }).collect();
    assert_eq!(outline, "## ### ### ## ### ");
}

#[test]
fn a_screen_reads_back_with_its_marks() {
    let screen = screen_of::<Samsung16L102>("1,001.5 V");
    assert_eq!(screen.to_string(), "1,001.5 V         ");
    assert_eq!(format!("{screen:?}"), "Screen(16L102DA4, \"1,001.5 V         \")");
}

#[test]
fn a_screen_reads_back_row_by_row() {
    let mut screen = screen_of::<Samsung20T201>("Łódź|e\u{301}");
    screen.set_glyph(Position { row: 1, column: 2 }, Glyph::BLANK, '*').unwrap();
    assert_eq!(screen.to_string(), format!("{:20}\n{:20}", "Łódź", "é ▣"));
    assert_eq!(String::from_iter(screen.text(1).unwrap()), format!("{:20}", "é ▣"));
    assert_eq!(screen.text(2).err().unwrap().to_string(), "row 2 is outside 0..=1");
}

#[test]
fn a_stand_in_knows_what_an_earlier_argument_ended_with() {
    assert_eq!(joined(&Iee03601::after(Work::Write("±1", "½"))), "+/-1 1/2");
}
