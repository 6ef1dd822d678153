//! How soon a screen is on the module, at the factory's baud rate.

use std::thread::sleep;
use std::time::{Duration, Instant};

use crate::adapter::Adapter;
use crate::judge;
use crate::support::{M20, Model, S40};

const LONGEST_MS: f64 = 500.0;
const BUSY_TIME: Duration = Duration::from_secs(2);

pub fn measure() -> Vec<bool> {
    let mut verdicts = Vec::new();
    for model in [S40, M20] {
        for (what, lines, pause) in
            [("20 lines a second", 1, Duration::from_millis(50)), ("a flood", 1000, Duration::ZERO)]
        {
            let what = format!("newest screen after {what}, {}", model.name);
            verdicts.push(judge(&what, milliseconds(lag(model, lines, pause)), "ms", LONGEST_MS));
        }
        let what = format!("a whole show, {}", model.name);
        verdicts.push(judge(&what, milliseconds(show_time(model)), "ms", LONGEST_MS));
    }
    verdicts
}

/// From the last of many lines, which differ in every cell, until the module shows it.
fn lag(model: Model, lines_at_once: usize, pause: Duration) -> Duration {
    let mut adapter = Adapter::new(model);
    let mut pipe = adapter.start(&["pipe"]);
    pipe.write("ready\n");
    adapter.wait_for(&["ready"]);
    let row = |letter: char| letter.to_string().repeat(model.columns);
    let (mut letters, start) = (('a'..='w').cycle(), Instant::now());
    while start.elapsed() < BUSY_TIME {
        sleep(pause);
        pipe.write(
            letters.by_ref().take(lines_at_once).map(|it| row(it) + "\n").collect::<String>(),
        );
        adapter.forget_history();
    }
    let (last, written_at) = (row('Z'), Instant::now());
    pipe.write(format!("{last}\n").repeat(model.rows));
    adapter.wait_for(&vec![&*last; model.rows]);
    written_at.elapsed()
}

fn show_time(model: Model) -> Duration {
    let (mut adapter, row) = (Adapter::new(model), "x".repeat(model.columns));
    let (rows, start) = (vec![&*row; model.rows], Instant::now());
    adapter.run(&[&["show"], &rows[..]].concat());
    let time = start.elapsed();
    assert_eq!(adapter.screen(), model.screen(&rows));
    time
}

fn milliseconds(time: Duration) -> f64 {
    time.as_secs_f64() * 1e3
}
