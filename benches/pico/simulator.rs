//! Installs and starts the scripts in `simulator`.

use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;
use std::{fs, io};

use crate::protocol::Mark;
use crate::rig::repository;
use crate::row::{Program, Row};
use crate::run::Run;
use crate::{tool, work_folder};

/// Rounds that take longer than this in simulated time have hung.
const TIME_LIMIT: Duration = Duration::from_secs(3);

fn folder() -> PathBuf {
    work_folder().join("simulator")
}

/// Node looks for packages beside a script, so the scripts are copied out of the checkout.
pub fn install() -> io::Result<()> {
    fs::create_dir_all(folder())?;
    for entry in fs::read_dir(repository().join("benches/pico/simulator"))? {
        let entry = entry?;
        fs::copy(entry.path(), folder().join(entry.file_name()))?;
    }
    let options = ["--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund"];
    tool::output(Command::new("npm").arg("ci").args(options).current_dir(folder())).map(drop)
}

pub fn run(row: &Row) -> io::Result<Run> {
    let (argument, time) = match row.program {
        Program::Rounds(setup) => (setup.to_word(), TIME_LIMIT),
        Program::Example { stopped_at, .. } => (0, stopped_at),
    };
    let waveforms = work_folder().join("waveforms");
    fs::create_dir_all(&waveforms)?;
    let waveform = waveforms.join(row.name()).with_extension("vcd");

    let mut node = Command::new("node");
    node.arg(folder().join("main.mjs")).arg(row.image.path()).arg(&waveform);
    node.args([argument.to_string(), time.as_millis().to_string()]);
    let marks = tool::output(&mut node)?
        .lines()
        .map(|line| read_mark(line).ok_or_else(|| io::Error::other(format!("no mark: {line}"))))
        .collect::<io::Result<_>>()?;
    Ok(Run { marks, waveform: fs::read_to_string(waveform)? })
}

fn read_mark(line: &str) -> Option<(Mark, Duration)> {
    let (number, nanos) = line.split_once(' ')?;
    Some((Mark::from_number(number.parse().ok()?)?, Duration::from_nanos(nanos.parse().ok()?)))
}
