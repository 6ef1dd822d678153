//! Runs an image on the ATmega328P, through `simavr.c`.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fs, io};

use charvfd::Line;

use crate::module::pin_of;
use crate::rig::pins::{PinChange, Wiring};
use crate::rig::repository;
use crate::run::{Profile, Run, time_of_cycles};
use crate::{images, tool};

/// Two seconds, for the start-up and for each text.
const CYCLES_A_PART: usize = 32_000_000;

fn simulator() -> PathBuf {
    images::work_folder().join("simavr")
}

pub fn build() -> io::Result<()> {
    let mut cc = Command::new("cc");
    cc.arg(repository().join("benches/chips/simavr.c")).arg("-o").arg(simulator());
    tool::output(cc.args(["-O2", "-Wall", "-lsimavr", "-lelf"])).map(drop)
}

/// Firmware that reads input gets the `texts`, each ended by a zero.
pub fn run(image: &Path, wiring: &Wiring, texts: &[String]) -> io::Result<Run> {
    let mut run = Run::default();
    for (event, numbers) in simulate(image, wiring, texts)? {
        match (&event[..], &numbers[..]) {
            ("pin", &[cycle, pin, level]) => run.changes.push(PinChange {
                time: time_of_cycles(cycle),
                pin: pin as u8,
                level: (level == 1).into(),
            }),
            ("mark", &[cycle, mark]) => run.marks.push((mark as u8, time_of_cycles(cycle))),
            ("ready", &[cycle]) => run.module_ready_at = time_of_cycles(cycle),
            ("stack", &[bytes]) => run.peak_stack = bytes as usize,
            _ => {}
        }
    }
    Ok(run)
}

/// The cycles that the timed calls spend at each address.
pub fn profile(image: &Path, wiring: &Wiring) -> io::Result<Profile> {
    let mut profile = Profile::new();
    for (event, numbers) in simulate(image, wiring, &[])? {
        if let ("spent", &[address, cycles]) = (&event[..], &numbers[..]) {
            profile.insert(address, cycles);
        }
    }
    Ok(profile)
}

/// The first word and the numbers of each line that the simulator prints.
fn simulate(
    image: &Path,
    wiring: &Wiring,
    texts: &[String],
) -> io::Result<Vec<(String, Vec<u64>)>> {
    let mut command = Command::new(simulator());
    command.arg(image).arg((CYCLES_A_PART * (1 + texts.len())).to_string());
    let input = image.with_extension("input");
    fs::write(&input, texts.iter().flat_map(|text| [text, "\0"]).collect::<String>())?;
    command.stdin(fs::File::open(input)?);
    if let (Some(wr), Some(busy)) = (pin_of(wiring, Line::Wr), pin_of(wiring, Line::Busy)) {
        command.args([wr.to_string(), busy.to_string()]);
    }
    let listing = tool::output(&mut command)?;
    let lines = listing.lines().filter_map(|line| line.split_once(' '));
    let parse = |numbers: &str| numbers.split(' ').flat_map(str::parse).collect();
    Ok(lines.map(|(event, numbers)| (event.into(), parse(numbers))).collect())
}
