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
    "aeиιυ\u{301}\u{306}\u{308}",
    "ł\t\u{8}\r\u{200B}",
];

/// What the module shows first, and then.
pub type Case = [Vec<char>; 2];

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

/// The text of these cells. A combining mark stands for a letter with that mark.
pub fn spelled(text: &[char]) -> String {
    let mut spelled = String::new();
    for &character in text {
        if let '\u{300}'..='\u{36F}' = character {
            spelled.push('и');
        }
        spelled.push(character);
    }
    assert!(spelled.len() <= LONGEST_TEXT);
    spelled
}

fn pick(alphabet: &str, dice: &mut Dice) -> char {
    alphabet.chars().nth(dice.below(alphabet.chars().count())).expect("it is in range")
}
