//! The cheapest update there is, by Dijkstra's search over the module's states.
//!
//! From each state it tries every move, clear, scroll and mode that the datasheet makes certain,
//! and writes the wanted character at the cursor. Costs are in microseconds, from the datasheets.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct State {
    pub cells: Vec<u8>,
    /// On the 16L102DA4, the address of the open frame.
    pub cursor: Option<usize>,
    pub scrolls: bool,
}

impl State {
    fn at(&self, cursor: Option<usize>) -> Self {
        Self { cursor, ..self.clone() }
    }

    fn shifted(&self, by: usize, cursor: Option<usize>) -> Self {
        Self { cells: [&self.cells[by..], &vec![b' '; by]].concat(), ..self.at(cursor) }
    }

    fn written(&self, cell: usize, wanted: &[u8], cursor: Option<usize>) -> Self {
        let mut next = self.at(cursor);
        next.cells[cell] = wanted[cell];
        next
    }
}

/// What the frames that a module took have cost.
pub fn cost(module: &str, frames: &[Vec<u8>]) -> usize {
    let bytes = frames.concat();
    match module {
        "40S203DA3" => 750 * bytes.len(),
        "M20SD03GS" => 2_000 * bytes.len(),
        "20T201DA2" => 320 * bytes.len(),
        "16L102DA4" => 9 * frames.len() + 15 * bytes.len(),
        _ => {
            let mut rest = bytes.iter();
            let next = || match rest.next()? {
                0x1B => rest.next().map(|_| 590),
                0x0A => Some(545),
                0x15 => Some(465),
                0x20.. => Some(290),
                _ => Some(295),
            };
            std::iter::from_fn(next).sum()
        }
    }
}

fn successors(module: &str, state: &State, wanted: &[u8]) -> Vec<(usize, State)> {
    let count = wanted.len();
    let jump = match module {
        "40S203DA3" => 2_250,
        "M20SD03GS" => 4_000,
        "20T201DA2" => 640,
        "16L102DA4" => 24,
        _ => 590,
    };
    let mut next: Vec<_> = (0..count).map(|cell| (jump, state.at(Some(cell)))).collect();
    let (home, cleared) = (state.at(Some(0)), state.shifted(count, Some(0)));
    match (module, state.cursor) {
        ("40S203DA3", Some(at)) => {
            let mut forward =
                [state.at(Some((at + 1) % 80)), state.written(at, wanted, Some((at + 1) % 80))];
            let mut down = state.at(Some((at + 40) % 80));
            if state.scrolls && at == 79 {
                forward = forward.map(|moved| moved.shifted(40, Some(40)));
            }
            if state.scrolls && at >= 40 {
                down = state.shifted(40, Some(at));
            }
            let [back, start] =
                [at.saturating_sub(1), at - at % 40].map(|cell| state.at(Some(cell)));
            let (erased, mode) =
                (state.shifted(80, Some(at)), State { scrolls: !state.scrolls, ..state.clone() });
            next.extend(
                forward
                    .into_iter()
                    .chain([down, back, start, home, erased, mode])
                    .map(|to| (750, to)),
            );
        }
        ("M20SD03GS", Some(at)) => {
            let (back, on) = (Some(at.saturating_sub(1)), Some((at + 1).min(19)));
            let steps = [
                state.at(back),
                state.at(on),
                state.written(at, wanted, on),
                state.shifted(20, Some(at)),
                cleared,
            ];
            next.extend(steps.map(|to| (2_000, to)));
        }
        ("20T201DA2", Some(at)) => {
            next.extend([(320, state.written(at, wanted, Some((at + 1) % 40))), (320, cleared)]);
        }
        ("16L102DA4", Some(at)) => next.push((15, state.written(at, wanted, Some((at + 1) % 16)))),
        ("03601-86-080", cursor) => {
            next.extend([(295, home), (465, cleared)]);
            if let Some(at) = cursor {
                let (back, on) = ((at % 40 > 0).then(|| at - 1), (at % 40 < 39).then_some(at + 1));
                next.extend([back, on, Some(at - at % 40)].map(|cell| (295, state.at(cell))));
                next.push((290, state.written(at, wanted, on)));
                next.push((545, state.shifted(if at >= 40 { 40 } else { 0 }, Some(40))));
            }
        }
        _ => {}
    }
    next
}

pub fn least_cost(module: &str, start: State, wanted: &[u8]) -> usize {
    let (mut frontier, mut settled) = (BinaryHeap::from([Reverse((0, start))]), HashSet::new());
    while let Some(Reverse((cost, state))) = frontier.pop() {
        if state.cells == wanted {
            return cost;
        }
        if !settled.contains(&state) {
            let unsettled = successors(module, &state, wanted)
                .into_iter()
                .filter(|next| !settled.contains(&next.1));
            frontier.extend(unsettled.map(|(step, next)| Reverse((cost + step, next))));
            settled.insert(state);
        }
    }
    unreachable!("every cell can be written")
}
