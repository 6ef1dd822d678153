//! Texts that make much work for the driver, and ways to make them harder.

use crate::dice::Dice;
use crate::mark::LONGEST_TEXT;

/// Each stresses another part: the planner, the slots, the stand-ins, words, accents.
const ALPHABETS: &[&str] = &[
    "a b",
    "ab   ",
    "abcdefghijklmnopqrstuvwxyz0123456789~",
    "1 . , 2",
    "ĀāĂăĄąĆćĈĉĊċČčĎďĐđĒēĔĕĖėĘęĚěĜĝĞğĠġĢģĤĥĦħĨĩĪīĬĭĮįİıĴĵĶķĹĺĻļĽľŁłŃńŅņŇňŌōŐőŔŕŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ",
    "абвгдежзийклмнопрстуфхцчшщъыьэюяёєії",
    "абвгдежзикмнорстх",
    "аеорсх",
    "щЩж юя'",
    "αβγδεζηθικλμνξοπρστυφχψωάέήίόύώΐΰϊϋς",
    "μ Ω.η",
    "ガギグゲゴパピプペポがぎぐげごぱぴアイウエオｱｲｳ",
    "▁▂▃▄▆▇█▊▋▍▎▔〓",
    "€£¥₧≤≥≠±½¼¾→←↑↓…™©®°²³“”—",
    "漢字🙂👍🏽🇩🇪\u{200D}\u{FE0F}",
    "a e\u{301}ů u\u{328}z\u{30C}o\u{302}\u{301}y\u{308}\u{304}",
    "a и\u{306}ы\u{308}у\u{30B}\u{301}ж\u{308}\u{301}",
    "a υ\u{308}\u{301}ι\u{308}\u{301}ω\u{301}Ο\u{301}'",
    "a ж\u{301}\u{302}\u{303}\u{304}\u{308}ω\u{302}\u{303}\u{304}\u{308}\u{301}",
    "ł\t\u{8}\r\u{200B}",
];

/// What the module shows first, and then. Each item is a character with its accents.
pub type Case = [Vec<&'static str>; 2];

/// Two cases for each alphabet: one with a new text, and one in which every other cell changes.
pub fn first_cases(cells: usize, dice: &mut Dice) -> Vec<Case> {
    let mut cases = Vec::new();
    for alphabet in ALPHABETS {
        let mut text = || (0..cells).map(|_| pick(alphabet, dice)).collect::<Vec<_>>();
        let (first, second) = (text(), text());
        let mixed = (0..cells).map(|cell| [&first, &second][cell % 2][cell]).collect();
        cases.extend([[first.clone(), second], [first, mixed]]);
    }
    cases
}

/// `case`, with a stretch of one text, or every few cells of it, drawn from some alphabet.
pub fn mutated(mut case: Case, dice: &mut Dice) -> Case {
    let (text, alphabet) = (&mut case[dice.below(2)], ALPHABETS[dice.below(ALPHABETS.len())]);
    let (start, count) = (dice.below(text.len()), 1 + dice.below(text.len() / 2));
    for cell in text.iter_mut().skip(start).step_by(1 + dice.below(3)).take(count) {
        *cell = pick(alphabet, dice);
    }
    case
}

/// As many of the `characters` as the firmware has room for.
pub fn spelled(characters: &[&str]) -> String {
    let mut length = 0;
    let fits = |character: &&&str| {
        length += character.len();
        length <= LONGEST_TEXT
    };
    characters.iter().take_while(fits).copied().collect()
}

fn pick(alphabet: &'static str, dice: &mut Dice) -> &'static str {
    let is_base = |character| !('\u{300}'..='\u{36F}').contains(&character);
    let starts = alphabet.match_indices(is_base).map(|(start, _)| start);
    let bounds: Vec<_> = starts.chain([alphabet.len()]).collect();
    let index = dice.below(bounds.len() - 1);
    &alphabet[bounds[index]..bounds[index + 1]]
}
