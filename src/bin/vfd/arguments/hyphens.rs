//! Rows that start with a hyphen, such as `-5.2 C`, which clap would take for options.

use std::ffi::{OsStr, OsString};

/// The prefix that hides such a row from clap. No real argument can contain a NUL.
const GUARD: &str = "\0";

/// The bytes of a row as the user gave it.
pub fn unguarded(row: &OsStr) -> &[u8] {
    let bytes = row.as_encoded_bytes();
    bytes.strip_prefix(GUARD.as_bytes()).unwrap_or(bytes)
}

/// Guards the words after `show` that are neither shaped like an option nor an option's value.
pub fn protect_rows(
    grammar: &clap::Command,
    words: impl IntoIterator<Item = OsString>,
) -> Vec<OsString> {
    let wants_value = |word: &OsStr| {
        let name = word.to_str().and_then(|word| word.strip_prefix("--"));
        let mut options = grammar.get_arguments().filter(|it| it.get_action().takes_values());
        name.is_some() && options.any(|option| option.get_long() == name)
    };
    let (mut protected, mut command) = (Vec::<OsString>::new(), None);
    for word in words {
        let is_free = protected.last().is_some_and(|before| !wants_value(before));
        if is_free && command.is_none() {
            command = grammar.find_subcommand(&word).map(clap::Command::get_name);
        }
        let needs_guard = is_free && command == Some("show") && is_hyphenated_text(&word);
        let mut guarded = OsString::from(if needs_guard { GUARD } else { "" });
        guarded.push(word);
        protected.push(guarded);
    }
    protected
}

fn is_hyphenated_text(word: &OsStr) -> bool {
    let word = word.to_string_lossy();
    let Some(rest) = word.strip_prefix('-') else { return false };
    let option = rest.strip_prefix('-').unwrap_or(rest);
    let name = option.split_once('=').map_or(option, |(name, _value)| name);
    let is_name = name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.chars().all(|it| it.is_ascii_alphanumeric() || it == '-');
    !is_name && rest != "-"
}
