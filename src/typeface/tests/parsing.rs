use std::format;
use std::string::String;

use crate::Glyph;
use crate::typeface::table::{Table, count};

fn strip(characters: &str, row: &str, height: usize) -> String {
    format!("{characters}\n{}", format!("{row}\n").repeat(height))
}

#[test]
fn pictures_stay_with_their_characters_through_sorting() {
    let first = strip("€ a", "#.... .#...", 7) + "\n" + &strip("ﾟ", "..#..", 7);
    let table = Table::<4>::new(&[&first, &strip("я", "...##", 7)]);
    for (c, row) in [('€', 0b10000), ('a', 0b01000), ('ﾟ', 0b00100), ('я', 0b00011)] {
        assert_eq!(table.get(c), Some(Glyph::from_rows([row; 7])));
    }
    assert_eq!(table.get('b'), None);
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
#[should_panic = "drawn twice"]
fn duplicates_are_refused() {
    Table::<3>::new(&[&strip("a b a", "##### ##### #####", 7)]);
}

#[cfg(feature = "emulator")]
#[test]
fn overlap_between_tables_is_found() {
    let table = |characters| Table::<2>::new(&[&strip(characters, "##### #####", 7)]);
    assert!(table("a c").is_disjoint(&table("b d")));
    assert!(!table("a c").is_disjoint(&table("b c")));
}
