//! Prints the table.

use crate::protocol::Mark;
use crate::row::Row;
use crate::run::Run;
use crate::verdict::Verdict;

pub fn print_head() {
    println!("\nA simulated Pico. Each time is the longest of the full screens in its row.\n");
    print_line(["Row", "print", "flush", "Result"]);
}

pub fn print_row(row: &Row, run: Option<&Run>, verdict: &Verdict) {
    let millis = |end| {
        let time = run.and_then(|run| run.longest_call(end));
        time.map(|time| format!("{:.2} ms", time.as_secs_f64() * 1e3)).unwrap_or_default()
    };
    let result = match verdict {
        Verdict::Legal => "ok".into(),
        Verdict::Noticed { first, count } => format!("ok; a control with {count} reports: {first}"),
        Verdict::Missed(fault) => format!("MISSED: {fault}"),
    };
    print_line([&row.name(), &millis(Mark::Printed), &millis(Mark::Flushed), &result]);
}

fn print_line([name, print, flush, result]: [&str; 4]) {
    println!("{name:<40} {print:>9} {flush:>9}  {result}");
}
