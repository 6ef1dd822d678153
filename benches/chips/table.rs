//! Prints the table.

use std::time::Duration;

use crate::row::{Row, Target};
use crate::run::Run;
use crate::verdict::Verdict;

pub fn print_head() {
    println!("\nSimulated chips. Sizes are bytes of the whole image; RAM includes the stack.\n");
    print_line(["Row", "Time", "Flash", "RAM", "Stack", "Target", "Result"]);
}

pub fn print_row(row: &Row, verdict: &Verdict) {
    let run = verdict.run.as_ref();
    let bytes = |count: Option<usize>| count.map(|count| count.to_string()).unwrap_or_default();
    print_line([
        &row.name,
        &run.and_then(Run::time).map(millis).unwrap_or_default(),
        &bytes(verdict.size.map(|size| size.flash)),
        &bytes(verdict.size.map(|size| size.ram)),
        &bytes(run.map(|run| run.peak_stack)),
        &target(row.target),
        &result(verdict),
    ]);
}

fn print_line([name, time, flash, ram, stack, target, result]: [&str; 7]) {
    println!("{name:<40} {time:>10} {flash:>6} {ram:>5} {stack:>5} {target:>13}  {result}");
}

fn target(target: Target) -> String {
    match target {
        Target::None => String::new(),
        Target::Time(limit) => millis(limit),
        Target::I2cBytes(limit) => format!("I2C {limit}"),
        Target::Ram(limit) => format!("RAM {limit}"),
        Target::Size { flash, ram } => format!("{flash} / {ram}"),
        Target::LongestCall(limit) => format!("call {}", millis(limit)),
        Target::Margin(margin) => format!("+{} us/hold", margin.as_micros()),
        Target::TimingReport => "a report".into(),
    }
}

fn result(verdict: &Verdict) -> String {
    let mut remarks = match &verdict.faults[..] {
        [] => vec!["ok".to_string()],
        faults => vec![format!("MISSED: {}", faults.join("; "))],
    };
    remarks.extend_from_slice(&verdict.notes);
    if let Some(run) = &verdict.run {
        remarks.extend(run.drawing_time().map(|time| format!("drawing {}", millis(time))));
        remarks.extend(run.longest_call().map(|time| format!("longest call {}", millis(time))));
    }
    remarks.join("; ")
}

fn millis(time: Duration) -> String {
    format!("{:.3} ms", time.as_secs_f64() * 1e3)
}
