//! Prints where the AVR spent the cycles of the timed calls.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io;
use std::path::Path;
use std::process::Command;

use crate::tool;

const LINES_A_LIST: usize = 20;

pub fn print(image: &Path, cycles_by_address: &[(u64, u64)]) -> io::Result<()> {
    if cycles_by_address.is_empty() {
        return Ok(());
    }
    let mut addr2line = Command::new("addr2line");
    addr2line.args(["--addresses", "--functions", "--inlines", "--demangle", "--exe"]).arg(image);
    addr2line.args(cycles_by_address.iter().map(|(address, _)| format!("{address:#x}")));
    let listing = format!("\n{}", tool::output(&mut addr2line)?);

    let (mut by_function, mut by_line) = (BTreeMap::new(), BTreeMap::new());
    for (entry, &(_, cycles)) in listing.split("\n0x").skip(1).zip(cycles_by_address) {
        // After the address come pairs of a function and a place, from the innermost inlined call
        // to the function that holds the code.
        let lines: Vec<&str> = entry.lines().skip(1).collect();
        let Some(outermost) = lines.rchunks_exact(2).next() else { continue };
        *by_function.entry(outermost[0].to_string()).or_default() += cycles;

        let outside_core = lines.chunks_exact(2).find(|pair| !pair[1].contains("/library/"));
        let pair = outside_core.unwrap_or(outermost);
        let place = pair[1].rsplit("/src/").next().unwrap_or_default();
        *by_line.entry(format!("{place}  {}", pair[0])).or_default() += cycles;
    }
    print_list("function, with what is inlined into it", by_function);
    print_list("source line, with what it inlines from core", by_line);
    println!();
    Ok(())
}

fn print_list(title: &str, cycles_by_name: BTreeMap<String, u64>) {
    let total: u64 = cycles_by_name.values().sum();
    let mut list = Vec::from_iter(cycles_by_name);
    list.sort_by_key(|&(_, cycles)| Reverse(cycles));
    println!("\n  {total} cycles by {title}");
    for (name, cycles) in list.iter().take(LINES_A_LIST) {
        println!("  {cycles:>9} {:>5.1} %  {name:.120}", *cycles as f64 * 100.0 / total as f64);
    }
}
