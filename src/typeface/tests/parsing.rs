use std::format;
use std::string::String;

use crate::Glyph;
use crate::table::sorted;
use crate::typeface::strip::{count, drawings};

fn strip(characters: &str, row: &str, height: usize) -> String {
    format!("{characters}\n{}", format!("{row}\n").repeat(height))
}

#[test]
fn pictures_stay_with_their_characters_through_sorting() {
    let first = strip("€ a", "#.... .#...", 7) + "\n" + &strip("ﾟ", "..#..", 7);
    let table = sorted(drawings::<4>(&[&first, &strip("я", "...##", 7)]));
    let expected = [('a', 0b01000), ('я', 0b00011), ('€', 0b10000), ('ﾟ', 0b00100)];
    assert_eq!(table, expected.map(|(c, row)| (c as u16, Glyph::from_rows([row; 7]))));
}

#[test]
fn malformed_strips_are_refused() {
    for sheet in [
        strip("a", "####", 7),
        strip("a", "######", 7),
        strip("a", "##o##", 7),
        strip("a", "#####", 6),
        strip("a", "#####", 8),
        strip("a", "##### #####", 7),
        strip("a b", "#####", 7),
        strip("ab", "#####", 7),
        strip("\u{1FB87}", "#####", 7),
    ] {
        assert!(std::panic::catch_unwind(|| count(&[&sheet])).is_err(), "{sheet}");
    }
}

#[test]
#[should_panic = "lists a character twice"]
fn duplicates_are_refused() {
    sorted(drawings::<3>(&[&strip("a b a", "##### ##### #####", 7)]));
}

#[cfg(feature = "emulator")]
#[test]
fn no_character_is_drawn_in_both_tables() {
    for (code_point, _) in crate::typeface::IN_ROMS {
        let character = char::from_u32(code_point.into()).unwrap();
        assert_eq!(super::loadable(character), None, "{character}");
    }
}
