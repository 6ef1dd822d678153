//! Expected values come from `unicode-normalization` wherever Unicode defines them.

mod accents;
mod class;
mod kana;
mod shape;
mod stand_in;

fn all_chars() -> impl Iterator<Item = char> {
    '\0'..=char::MAX
}

/// Pairs up two strings of equal length.
fn pairs<'a>(left: &'a str, right: &'a str) -> impl Iterator<Item = (char, char)> + 'a {
    assert_eq!(left.chars().count(), right.chars().count(), "{left} against {right}");
    left.chars().zip(right.chars())
}
