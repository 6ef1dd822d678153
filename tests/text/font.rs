//! Greek and Cyrillic words, drawn signs, and emoji.

use charvfd::{Glyph, Position, Screen};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::show::*;
use crate::sweep;

const SONG: &str = "Виктор Цой и Кино|Звезда по имени Солнце";

#[test]
fn a_word_keeps_its_case_where_the_slots_suffice() {
    assert_eq!(shown::<Samsung20T201>("Кино"), "K▣▣o");
    assert!(screen_of::<Samsung40S203>(SONG).is_exact());
}

#[test]
fn capitals_come_next() {
    assert_eq!(either_way::<FutabaM20SD03>("Кино, мать"), "KИHO, MATb");
    assert_eq!(either_way::<FutabaM20SD03>("Τετάρτη"), "TETAPTH");
    // The module lacks Ц, Й, П and Л.
    assert_eq!(shown::<Samsung20T201>(SONG), "BИKTOP ▣O▣ И KИHO|ЗBEЗДA ▣O ИMEHИ CO▣H");
    assert!(!screen_of::<Samsung20T201>(SONG).is_exact());
}

#[test]
fn the_case_comes_back_when_slots_are_freed() {
    let mut screen = screen_of::<Samsung20T201>(SONG);
    flushed(&mut screen);
    screen.row(1).unwrap();
    assert_eq!(flushed(&mut screen), "B▣▣▣op ▣o▣ ▣ K▣▣o");
}

/// The module's font has the capital `И`, and its small letter would be drawn.
fn is_in_capitals(screen: &mut Screen<Samsung20T201>) -> bool {
    flushed(screen).contains('И')
}

#[test]
fn the_case_does_not_flicker_as_a_marquee_moves() {
    let mut screen = Screen::new(Samsung20T201::new());
    for (text, expected) in
        [("Звезда по имени Солнце - Кино", true), ("Кино и кино и снова кино", false)]
    {
        for step in 0..32 {
            screen.row(0).unwrap().marquee(text, step);
            assert_eq!(is_in_capitals(&mut screen), expected, "{text}, step {step}");
        }
    }
}

#[test]
fn a_row_that_scrolls_away_leaves_its_slots_to_the_next() {
    let mut screen = Screen::new(Samsung20T201::new());
    screen.console().print("Съешь ещё этих\nмягких французских\nбулок\n");
    assert_eq!(String::from_iter(screen.text(1).unwrap()).trim_end(), "булок");
}

#[test]
fn latin_letters_come_last() {
    for (text, expected) in [
        ("Кино", "Kino"),
        ("Виктор Цой, Щука, ЖУК", "Viktor Tsoy, Shchuka, ZHUK"),
        ("пʼятниця Қазақстан Љубљана", "p'yatnitsya Qazaqstan Ljubljana"),
        ("Παρασκευή петък съезд", "Paraskevi petak s'ezd"),
        ("Καλημέρα, Σεπτεμβρίου ΕΛΛΑΔΑ", "Kalimera, Septemvriou ELLADA"),
    ] {
        assert_eq!(either_way::<Iee03601>(text), expected);
    }
    assert_eq!(printed::<Samsung20T201>("Виктор Цой"), "BИKTOP Tsoy");
}

#[test]
fn each_argument_of_write_is_spelled_by_itself_but_a_latin_word_goes_on_in_latin() {
    let written = |first, second| joined(&Samsung20T201::after(Work::Write(first, second)));
    assert_eq!(written("Виктор ", "Цой"), "BИKTOP Tsoy");
    assert_eq!(written("Цо", "р"), "Tsor");
}

#[test]
fn a_word_that_looks_latin_is_not_left_among_romanised_ones() {
    assert_eq!(either_way::<Iee03601>("В Москве нет сор"), "V Moskve net sor");
    assert_eq!(either_way::<Iee03601>("Η ΖΩΗ ΤΡΙΤΗ 5 kΩ"), "H ZOI TRITI 5 kOhm");
    assert_eq!(either_way::<Iee03601>("Вода 25°С"), "Voda 25*C");
    assert_eq!(either_way::<Iee03601>("СССР"), "CCCP");
}

#[test]
fn a_greek_letter_that_stands_alone_is_a_sign() {
    assert_eq!(either_way::<Iee03601>("10 kΩ 5 μF 2π 5 μΩ"), "10 kOhm 5 uF 2pi 5 uOhm");
    assert_eq!(either_way::<Iee03601>("5 μ Ω, 5 μ. 2 π ρ"), "5 u Ohm, 5 u. 2 pi r");
    assert_eq!(either_way::<FutabaM20SD03>("Ток 5 μA"), "TOK 5 μA");
}

#[test]
fn the_letters_of_each_cyrillic_alphabet_are_drawn_and_romanised() {
    let alphabets = [
        "әғқңөұүһі", // Kazakh
        "җ",         // Tatar
        "ҙҫҡ",       // Bashkir
        "ӣӯҳҷ",      // Tajik
        "ӑӗӳ",       // Chuvash
        "ӝӟӥӧӵ",     // Udmurt
        "ҥӓӱӹ",      // Mari
        "ҕӕӏӂ",      // Sakha, Ossetian, Chechen, Moldovan
        "ђѓєѕїјљњћќўџґѐѝ",
    ];
    let small = alphabets.concat() + &String::from_iter('а'..='я');
    for letter in small.chars().chain(small.to_uppercase().chars()) {
        assert!(screen_of::<Samsung20T201>(&letter.to_string()).is_exact(), "{letter}");
        let latin = shown::<Iee03601>(&format!("Ж{letter}"));
        assert!(latin.len() > 2 && !latin.contains('?'), "{letter}: {latin}");
    }
}

#[test]
fn the_signs_of_players_thermometers_and_tills_are_drawn() {
    for sign in "❤★☆♫⏸⏹⏺⏭⏮⏩⏪⏯⏏▶☀☁☂❄⚡⚠℃₹₽₴₩₺₪₫₱₸₦₡฿₿".chars()
    {
        let screen = screen_of::<Samsung20T201>(&sign.to_string());
        assert!(screen.is_exact(), "{sign}");
    }
    assert_eq!(shown::<Samsung20T201>("❤\u{FE0F} ★ ♫ ⏸ ⏹ ⏭ ₹ ₽"), "▣ ▣ ▣ ▣ ▣ ▣ ▣ ▣");
    assert_eq!(either_way::<FutabaM20SD03>("⏸ ★"), "‖ *");
    assert_eq!(either_way::<Iee03601>("❤ ★ ♫ ⏸ ⏹ ⏭ ₹ ₽"), "<3 * * || █ >>| INR RUB");
}

#[test]
fn what_a_reader_sees_as_one_character_gets_one_replacement() {
    fn check<M: Module>() {
        for (text, expected) in [
            ("a👨\u{200D}👩\u{200D}👧\u{200D}👦b", "a?b"),
            ("a🇩🇪🇫🇷b", "a??b"),
            ("a👩🏽\u{200D}🚀🏳\u{FE0F}\u{200D}🌈b", "a??b"),
            ("a🏴\u{E0067}\u{E0062}\u{E0073}\u{E0063}\u{E0074}\u{E007F}b", "a?b"),
            ("1\u{FE0F}\u{20E3}a\u{200D}👍\u{200D}b", "1a?b"),
        ] {
            assert_eq!(either_way::<M>(text), expected);
        }
    }
    on_chosen_modules!(check);
}

#[test]
fn a_letter_without_a_stand_in_takes_the_slot_of_one_that_has_one() {
    let mut screen = screen_of::<Samsung20T201>("ąćęłńśźż");
    assert_eq!(flushed(&mut screen), "▣▣▣▣▣▣▣▣");
    screen.row(1).unwrap().print("cœur");
    let shown = flushed(&mut screen);
    assert!(shown.ends_with("|c▣ur") && shown.matches('▣').count() == 8, "{shown}");
}

#[test]
fn a_word_does_not_take_the_slots_of_the_users_glyphs() {
    let mut screen = Screen::new(Samsung20T201::new());
    for column in 0..8 {
        let glyph = Glyph::from_columns([column + 1; 5]);
        screen.set_glyph(Position { row: 1, column }, glyph, '*').unwrap();
    }
    screen.row(0).unwrap().print("Кино Цой cœur");
    assert_eq!(flushed(&mut screen), "KИHO Tsoy coeur|▣▣▣▣▣▣▣▣");
}

/// A `?` would be a letter that was let in and then got no slot. So would a small Latin letter in
/// a word that the screen holds in its own script, unless it is that letter's twin.
fn assert_words_are_whole<M: Module>(screen: &mut Screen<M>) {
    let module = M::after(Work::Flush(screen)).rows().concat();
    assert!(!module.contains('?'), "{module} for {screen:?}");
    let held = screen.to_string().replace('\n', "");
    for word in screen.to_string().split_whitespace() {
        assert!(word.is_ascii() || !word.contains(|c: char| c.is_ascii()), "{word}");
    }
    let twins = "АAВBЕEКKМMНHОOРPСCТTХXаaеeоoрpсcуyхxЬbΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοo";
    for (held, shown) in held.chars().zip(module.chars()).filter(|(_, shown)| shown.is_ascii()) {
        let is_twin = |letter: char| twins.contains(&format!("{letter}{shown}"));
        assert!(held == shown || is_twin(held) || held.to_uppercase().any(is_twin), "{module}");
    }
}

fn any_words() -> impl Strategy<Value = String> {
    vec(prop_oneof![4 => "[А-Яа-я][а-я]{0,8}", 1 => "[α-ω]{2,8}"], 1..14)
        .prop_map(|it| it.join(" "))
}

#[test]
fn no_word_mixes_scripts_or_loses_a_letter() {
    fn check<M: Module>() {
        for_any(
            sweep::cases(400),
            (any_words(), any_words(), 0..100_usize),
            |(upper, lower, step)| {
                let mut screen = Screen::new(M::default());
                screen.row(M::ROWS - 1).unwrap().print(&lower);
                assert_words_are_whole(&mut screen);
                screen.row(0).unwrap().marquee(&upper, step);
                assert_words_are_whole(&mut screen);
                screen.row(0).unwrap().print(&upper);
                assert_words_are_whole(&mut screen);
            },
        );
    }
    on_chosen_modules!(check);
}

/// Page 437 has no capital pi and no small zeta, so the two words cannot be on show together.
#[test]
fn a_marquee_does_not_lose_a_small_letter_to_a_word_that_needs_capitals() {
    let mut screen = Screen::new(charvfd::model::Cd5220::new());
    for step in 0..40 {
        screen.row(0).unwrap().marquee("πμ and some more, αχαχζαα ща αααεαζ", step);
        assert_words_are_whole(&mut screen);
    }
}

#[test]
fn a_marquee_keeps_its_spelling_as_it_moves() {
    const TEXT: &str = "Съешь ещё этих мягких французских булок да выпей чаю";
    let mut screen = Screen::new(Samsung20T201::new());
    let mut row_at = |step| {
        screen.row(0).unwrap().marquee(TEXT, step);
        Vec::from_iter(screen.text(0).unwrap())
    };
    for step in 0..70 {
        assert_eq!(row_at(step)[1..], row_at(step + 1)[..19]);
    }
}
