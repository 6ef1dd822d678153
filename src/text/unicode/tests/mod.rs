//! Expected values come from `unicode-normalization` wherever Unicode defines them.

mod accents;
mod class;
mod kana;
mod shape;
mod stand_in;

use super::Class;
use crate::table::Symbol;

fn all_chars() -> impl Iterator<Item = char> {
    '\0'..='\u{FFFF}'
}

/// Pairs up two strings of equal length.
fn pairs<'a>(left: &'a str, right: &'a str) -> impl Iterator<Item = (char, char)> + 'a {
    assert_eq!(left.chars().count(), right.chars().count(), "{left} against {right}");
    left.chars().zip(right.chars())
}

// The functions under test, in terms of `char`.

fn class(c: char) -> Class {
    super::class(super::in_first_plane(c))
}

fn compose(base: char, mark: char) -> Option<char> {
    super::compose(Symbol::of(base), Symbol::of(mark)).map(Symbol::to_char)
}

fn shape(c: char) -> char {
    super::shape(Symbol::of(c)).to_char()
}

fn split_voiced(c: char) -> Option<(char, char)> {
    super::split_voiced(Symbol::of(c)).map(|(base, mark)| (base.to_char(), mark.to_char()))
}

fn stand_in(c: char) -> Option<char> {
    super::stand_in(Symbol::of(c)).map(Symbol::to_char)
}

fn is_spelled_out(c: char) -> bool {
    super::spelled_out(Symbol::of(c)).is_some()
}
