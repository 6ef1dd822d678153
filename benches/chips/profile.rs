//! Prints where a row's timed calls spend their time.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io;
use std::path::Path;
use std::process::Command;

use crate::row::{Chip, Row};
use crate::run::Profile;
use crate::{images, microbit, simavr, tool};

const LINES_A_LIST: usize = 20;

pub fn print(row: &Row) -> io::Result<()> {
    let image = images::path(row);
    let profile = match row.chip {
        Chip::Avr => simavr::profile(&image, row.wiring)?,
        Chip::M0 => microbit::profile(&image)?,
    };
    if !profile.is_empty() {
        print_list(
            "function, with all that is inlined into it",
            &profile,
            functions(&image, &profile)?,
        );
        print_list(
            "source line, with what it inlines from core",
            &profile,
            lines(&image, &profile)?,
        );
        println!();
    }
    Ok(())
}

/// The symbol that holds each address.
fn functions(image: &Path, profile: &Profile) -> io::Result<Vec<String>> {
    let listing = tool::output(Command::new("nm").arg("--demangle").arg(image))?;
    let symbols: BTreeMap<u64, &str> = listing
        .lines()
        .filter_map(|line| {
            let [address, kind, name] = line.splitn(3, ' ').collect::<Vec<_>>()[..] else {
                return None;
            };
            // Bit 0 marks Thumb code, and a name with `$` only marks the kind of contents.
            let address = u64::from_str_radix(address, 16).ok()? & !1;
            (matches!(kind, "t" | "T") && !name.starts_with('$')).then_some((address, name))
        })
        .collect();
    let holder = |address| symbols.range(..=address).next_back().map_or("?", |(_, name)| name);
    Ok(profile.keys().map(|&address| without_generics(holder(address))).collect())
}

/// The innermost place outside `core` for each address.
fn lines(image: &Path, profile: &Profile) -> io::Result<Vec<String>> {
    let mut addr2line = Command::new("addr2line");
    addr2line.args(["--addresses", "--inlines", "--exe"]).arg(image);
    addr2line.args(profile.keys().map(|address| format!("{address:#x}")));
    let listing = format!("\n{}", tool::output(&mut addr2line)?);
    let place = |entry: &str| {
        let place = entry.lines().skip(1).find(|place| !place.contains("/library/"));
        place.and_then(|place| place.rsplit("/src/").next()).unwrap_or("core").to_string()
    };
    Ok(listing.split("\n0x").skip(1).map(place).collect())
}

/// Shortens `<Vfd<M, T, D>>::put::<F>` to `<Vfd>::put`.
fn without_generics(name: &str) -> String {
    let kept_depth = usize::from(name.starts_with('<'));
    let (mut depth, mut short) = (0, String::new());
    for character in name.chars() {
        let is_in_prefix = !short.contains('>');
        depth += usize::from(character == '<');
        if depth == 0 || (is_in_prefix && depth <= kept_depth) {
            short.push(character);
        }
        depth = depth.saturating_sub(usize::from(character == '>'));
    }
    short.trim_end_matches(':').into()
}

/// `names` has one for each address of `profile`.
fn print_list(title: &str, profile: &Profile, names: Vec<String>) {
    let mut cycles_by_name = BTreeMap::<String, u64>::new();
    for (name, cycles) in names.into_iter().zip(profile.values()) {
        *cycles_by_name.entry(name).or_default() += cycles;
    }
    let mut list = Vec::from_iter(cycles_by_name);
    list.sort_by_key(|&(_, cycles)| Reverse(cycles));

    let total: u64 = profile.values().sum();
    println!("\n  {total} cycles by {title}");
    for (name, cycles) in list.iter().take(LINES_A_LIST) {
        println!("  {cycles:>9} {:>5.1} %  {name}", *cycles as f64 * 100.0 / total as f64);
    }
}
