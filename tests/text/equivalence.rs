//! Any text is harmless, and is shown alike however Unicode lets it be written.

use charvfd::emulator::Emulator;
use charvfd::{Align, Screen};
use proptest::char::ranges;
use proptest::collection::vec;
use proptest::prelude::*;
use unicode_normalization::UnicodeNormalization;

use crate::show::*;
use crate::sweep;

/// Any string, with most of its characters from where the tables are.
fn any_text() -> impl Strategy<Value = String> {
    let busy = vec![
        '\0'..='\x7F',
        '\u{A0}'..='\u{36F}',
        '\u{300}'..='\u{338}',
        '\u{370}'..='\u{52F}',
        'а'..='я',
        '\u{590}'..='\u{11FF}',
        '\u{1E00}'..='\u{27BF}',
        '\u{200D}'..='\u{200D}',
        '\u{3040}'..='\u{30FF}',
        '가'..='각',
        '\u{F900}'..='\u{FFFF}',
        '\u{1F1E6}'..='\u{1F4FF}',
    ];
    vec(prop_oneof![1 => any::<char>(), 6 => ranges(busy.into())], 0..50)
        .prop_map(String::from_iter)
}

/// Text for which the features at hand promise the same cells in each form.
fn covered_text() -> BoxedStrategy<String> {
    if cfg!(feature = "transliterate") {
        return any_text().boxed();
    }
    let mut covered = vec![' '..='}', 'À'..='ſ', '\u{300}'..='\u{30C}', '\u{323}'..='\u{328}'];
    if cfg!(feature = "unicode") {
        covered.extend(['Ǎ'..='ǡ', 'Ȁ'..='ȳ', 'Ḁ'..='ẙ']);
    } else {
        // These letters and marks would make letters beyond the tables.
        covered.truncate(2);
    }
    if cfg!(feature = "font") {
        covered.extend(['Ạ'..='ỹ', 'Α'..='Ρ', 'ά'..='ώ', 'Ѐ'..='џ']);
    }
    vec(ranges(covered.into()), 0..50).prop_map(String::from_iter).boxed()
}

/// The module after each way of showing `text`.
fn each_way<M: Module>(text: &str, step: usize) -> [Emulator; 4] {
    let after = |draw: &dyn Fn(&mut Screen<M>)| {
        let mut screen = Screen::new(M::default());
        draw(&mut screen);
        M::after(Work::Flush(&mut screen))
    };
    [
        M::after(Work::Print(text)),
        after(&|screen| screen.console().align(Align::Center).print(text)),
        after(&|screen| screen.row(0).unwrap().marquee(text, step)),
        after(&|screen| screen.region(0..M::ROWS, 1..M::COLUMNS).unwrap().big_digits(text)),
    ]
}

#[test]
fn no_text_panics_or_becomes_a_command() {
    fn check<M: Module>() {
        let clean = M::after(Work::Print(""));
        for_any(sweep::cases(100), (any_text(), any::<usize>()), |(text, step)| {
            let modules = each_way::<M>(&text, step);
            for module in &modules {
                assert!(!module.rows().concat().contains(char::REPLACEMENT_CHARACTER));
                assert_eq!(module.brightness(), clean.brightness());
                assert_eq!(module.cursor_style(), clean.cursor_style());
            }
            // A screen may choose a font and a scrolling mode, but `print` has no such need.
            assert_eq!(modules[0].modes(), clean.modes());
        });
    }
    on_chosen_modules!(check);
}

#[test]
fn composed_and_decomposed_text_give_the_same_cells() {
    fn check<M: Module>() {
        for_any(sweep::cases(150), (covered_text(), 0..100_usize), |(text, step)| {
            let show = |text: &str| each_way::<M>(text, step).map(|module| cells::<M>(&module));
            let composed = show(&String::from_iter(text.nfc()));
            assert_eq!(show(&String::from_iter(text.nfd())), composed);
            assert_eq!(show(&text), composed);
        });
    }
    on_chosen_modules!(check);
}

#[test]
fn can_show_tells_whether_the_text_would_be_exact() {
    fn check<M: Module>() {
        for_any(sweep::cases(2_000), any_text(), |text| {
            let is_plain = |character: &char| !character.is_control() && *character != '|';
            let text: String = text.chars().filter(is_plain).take(3).collect();
            let screen = screen_of::<M>(&text);
            assert_eq!(screen.can_show(&text), screen.is_exact());
        });
    }
    on_chosen_modules!(check);
}
