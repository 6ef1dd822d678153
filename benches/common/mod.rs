//! The workloads, and a transport that takes no time.

#![allow(dead_code, reason = "each benchmark uses a part")]

mod dice;

use std::hint::black_box;

use charvfd::model::bus::ParallelBus;
use charvfd::model::{Accepts, Model};
use charvfd::transport::{Outgoing, Step, Transport, Wire};
use charvfd::{BusError, Nanos, Overflow, Screen, Vfd};
#[allow(unused_imports, reason = "each benchmark uses a part")]
pub use dice::Dice;
use embedded_hal::delay::DelayNs;
use embedded_hal_mock::eh1::delay::NoopDelay;

pub type Rows = [String; 2];

/// Sixty screens of 40x2 each.
pub fn workloads() -> [(&'static str, Vec<Rows>); 6] {
    [
        ("clock", include_str!("../workloads/clock.txt")),
        ("dashboard", include_str!("../workloads/dashboard.txt")),
        ("till", include_str!("../workloads/till.txt")),
        ("log", include_str!("../workloads/log.txt")),
        ("marquee", include_str!("../workloads/marquee.txt")),
        ("menu", include_str!("../workloads/menu.txt")),
    ]
    .map(|(name, text)| {
        let lines: Vec<_> = text.lines().collect();
        (name, lines.chunks_exact(2).map(|rows| [rows[0].into(), rows[1].into()]).collect())
    })
}

pub fn draw<M: Model>(screen: &mut Screen<M>, rows: &Rows) {
    for (row, text) in (0..M::ROWS).zip(rows) {
        screen.row(row).unwrap().overflow(Overflow::Clip).print(text);
    }
}

/// The part of `screens` that fits the module, and in which the most cells change.
pub fn busiest_window<M: Model>(screens: &[Rows]) -> Vec<Rows> {
    let (rows, columns) = (usize::from(M::ROWS), usize::from(M::COLUMNS));
    let window = |(top, left): (usize, usize)| -> Vec<Rows> {
        let cut = |text: &String| format!("{text:<40}")[left..left + columns].to_owned();
        let row =
            |screen: &Rows, row| screen[top..top + rows].get(row).map(cut).unwrap_or_default();
        screens.iter().map(|screen| [row(screen, 0), row(screen, 1)]).collect()
    };
    let changes = |screens: &Vec<Rows>| -> usize {
        let differing = |(old, new): (&Rows, &Rows)| {
            old.concat().bytes().zip(new.concat().bytes()).filter(|(old, new)| old != new).count()
        };
        screens.iter().zip(&screens[1..]).map(differing).sum()
    };
    let corners = (0..=2 - rows).flat_map(|top| (0..=40 - columns).map(move |left| (top, left)));
    corners.map(window).max_by_key(changes).unwrap()
}

/// Drops each frame.
pub struct Nowhere;

impl Transport for Nowhere {
    type Bus = ParallelBus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        _: &mut Wire<'_, ParallelBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        black_box(outgoing.frame());
        Ok(Step::FrameDone(Nanos::ZERO))
    }
}

pub fn started<M: Accepts<ParallelBus>>(model: M) -> Vfd<M, Nowhere, NoopDelay> {
    let mut vfd = Vfd::new(model, Nowhere, NoopDelay);
    vfd.init().unwrap();
    vfd
}
