//! What a screen tells of a text's width, and of what it has drawn.

use charvfd::model::{
    Futaba8MD06, FutabaM20SD03, Iee03601, Model, Samsung16L102, Samsung20T201, Samsung40S203,
};
use charvfd::{Align, Fit, Glyph, Marquee, Overflow, Screen, Separators};
use proptest::collection::vec;
use proptest::sample::select;

use crate::support::for_any;

#[test]
fn a_width_counts_cells() {
    let screen = Screen::new(FutabaM20SD03::new());
    for (text, cells) in
        [("", 0), ("a\tb\n", 9), ("ab\nabc\na", 3), ("e\u{301}\u{200B}", 1), ("€5", 4)]
    {
        assert_eq!(screen.text_width(text), cells, "{text:?}");
    }
    assert_eq!(Screen::new(Samsung20T201::new()).text_width("€5"), 2);
    assert_eq!(Screen::new(Samsung16L102::new()).text_width("1,234.56"), 6);
}

#[test]
fn a_spelling_takes_blanks_from_the_widest_gap() {
    for (text, shown, fit) in [
        ("Tea  2x        €2.50", "Tea  2x      EUR2.50", Fit::Whole),
        ("Tea           2.50 €", "Tea         2.50 EUR", Fit::Whole),
        ("               €2.50", "             EUR2.50", Fit::Whole),
        ("€1  Tea with ice  €2", "EUR1 Tea with ice EU", Fit::PushedOff),
        ("Tea with a lemon €25", "Tea with a lemon EUR", Fit::PushedOff),
        ("Tea            2.50 EUR", "Tea            2.50 ", Fit::TooLong),
        ("Tea             2.50 €", "Tea             2.50", Fit::TooLong),
        ("Tea            €2.50 each", "Tea          EUR2.50", Fit::TooLong),
        ("Tea            €2.50    ", "Tea          EUR2.50", Fit::Whole),
        ("Tea   €2", "Tea   EUR2          ", Fit::Whole),
    ] {
        let mut screen = Screen::new(FutabaM20SD03::new());
        assert_eq!(screen.row(0).unwrap().print_to_fit(text), fit, "{text:?}");
        assert_eq!(screen.to_string(), shown);
    }
}

#[test]
fn text_that_wraps_is_cut_only_in_the_last_row() {
    let mut screen = Screen::new(Iee03601::new());
    let mut fit_of =
        |text, overflow| screen.region(.., ..4).unwrap().overflow(overflow).print_to_fit(text);
    assert_eq!(fit_of("12345678", Overflow::Wrap), Fit::Whole);
    assert_eq!(fit_of("123456789", Overflow::Wrap), Fit::TooLong);
    assert_eq!(fit_of("12345", Overflow::Clip), Fit::TooLong);
    assert_eq!(fit_of("1\n2\n3", Overflow::Clip), Fit::TooLong);
    assert_eq!(fit_of("1\n2\n", Overflow::Clip), Fit::Whole);
}

#[test]
fn text_without_gaps_is_drawn_as_print_draws_it() {
    let pieces = vec(select(vec!["a", "b ", "€", "ß", "1.", "\n", "\r", "\u{301}", "Жук"]), 0..30);
    let aligns = select(vec![Align::Left, Align::Center, Align::Right]);
    for_any(200, (pieces, aligns), |(pieces, align)| {
        let text = pieces.concat();
        let mut screens = [(); 2].map(|()| Screen::new(Iee03601::new()));
        screens[0].region(.., ..9).unwrap().align(align).print(&text);
        screens[1].region(.., ..9).unwrap().align(align).print_to_fit(&text);
        assert_eq!(screens[0].to_string(), screens[1].to_string());
    });
}

#[test]
fn big_digits_tell_whether_they_were_drawn() {
    let mut screen = Screen::new(Samsung20T201::new());
    let mut region = screen.region(.., ..).unwrap();
    assert!(!region.try_big_digits("12:34:56") && region.try_big_digits("12:34"));
    assert!(screen.to_string().contains('█'));
    assert!(!screen.region(.., ..).unwrap().try_big_digits("12:34:56"));
    assert_eq!(screen.to_string().trim(), "");
    assert!(!Screen::new(Iee03601::new()).region(.., ..).unwrap().try_big_digits("1"));
}

#[test]
fn a_marquee_goes_round_its_ring_of_cells_in_any_order_of_steps() {
    let ring = Vec::from_iter("Grösse 5 EUR, café!   ".repeat(2).chars());
    for_any(50, vec(0..100_usize, 1..20), |steps| {
        let mut screen = Screen::new(Iee03601::new());
        let mut marquee = Marquee::new(String::from("Größe 5 €, cafe\u{301}!"));
        for step in steps {
            screen.region(..1, ..8).unwrap().scroll(&mut marquee, step);
            let expected = String::from_iter(&ring[step % 22..][..8]);
            assert_eq!(String::from_iter(screen.text(0).unwrap().take(8)), expected);
        }
        assert_eq!(marquee.period(), Some(22));
    });
}

#[test]
fn a_marquee_is_measured_again_in_another_region() {
    fn period_in<M: Model>(model: M, marquee: &mut Marquee<&str>) -> Option<usize> {
        Screen::new(model).row(0).unwrap().scroll(marquee, 3);
        marquee.period()
    }
    let mut marquee = Marquee::new("Ten cells.");
    assert_eq!(marquee.period(), None);
    assert_eq!(period_in(Futaba8MD06::new(), &mut marquee), Some(13));
    assert_eq!(period_in(Samsung40S203::new(), &mut marquee), None);
}

#[test]
fn a_marquee_is_measured_again_with_other_separators() {
    let (mut screen, mut marquee) =
        (Screen::new(Samsung16L102::new()), Marquee::new("1.".repeat(10)));
    for (separators, period) in [(Separators::Joined, None), (Separators::OwnCell, Some(23))] {
        screen.row(0).unwrap().separators(separators).scroll(&mut marquee, 0);
        assert_eq!(marquee.period(), period);
    }
}

#[test]
fn characters_of_one_shape_have_one_glyph() {
    assert_eq!(Glyph::of('Р'), Glyph::of('P'));
    assert_eq!(Glyph::of('▁'), Some(Glyph::from_rows([0, 0, 0, 0, 0, 0, 0b11111])));
    assert_eq!(
        (Glyph::of(' '), Glyph::of('\n'), Glyph::of('🎉')),
        (Some(Glyph::BLANK), None, None)
    );
    let mut glyphs = Vec::from_iter((' '..='~').map(|it| Glyph::of(it).unwrap().rows()));
    glyphs.sort_unstable();
    glyphs.dedup();
    assert_eq!(glyphs.len(), 95);
}
