//! Searches for the texts that make an `NbVfd` call longest, by mutating the worst so far.

use std::cmp::Reverse;
use std::io;
use std::path::Path;
use std::time::Duration;

use crate::dice::Dice;
use crate::hard_texts::{Case, first_cases, mutated, spelled};
use crate::row::Row;
use crate::run::Run;
use crate::simavr;

const ROUNDS: usize = 3;
const PARENTS: usize = 4;
const CHILDREN: usize = 3;

/// The run of the batch of texts that had the longest call.
pub fn worst_run(row: &Row, image: &Path) -> io::Result<Run> {
    let mut dice = Dice(0x5EED);
    let mut batch = first_cases(row.module.full_screen().concat().len(), &mut dice);
    let (mut ranking, mut runs) = (Vec::<(Duration, Case)>::new(), Vec::new());
    for _ in 0..=ROUNDS {
        let texts: Vec<_> = batch.iter().flatten().map(|text| spelled(text)).collect();
        let run = simavr::run(image, row.wiring, &texts)?;
        let times: Vec<_> = run.longest_calls().collect();
        if times.len() != texts.len() {
            return Err(io::Error::other(format!("it stopped at text {}", times.len())));
        }
        ranking.extend(times.chunks(2).map(|pair| pair[0].max(pair[1])).zip(batch));
        ranking.sort_by_key(|&(time, _)| Reverse(time));
        let parents = ranking.iter().take(PARENTS).flat_map(|(_, case)| [case; CHILDREN]);
        batch = parents.map(|case| mutated(case.clone(), &mut dice)).collect();
        runs.push(run);
    }
    if let Some((_, [before, after])) = ranking.first() {
        let texts = format!("{:?}\n{:?}\n", spelled(before), spelled(after));
        std::fs::write(image.with_extension("worst"), texts)?;
    }
    Ok(runs.into_iter().max_by_key(Run::longest_call).expect("there is a first round"))
}
