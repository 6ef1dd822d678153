//! The time of encoding, mapping and planning on the host.

mod common;

use std::hint::black_box;

use charvfd::model::samsung_40s203::Command;
use charvfd::model::{Encode, Samsung40S203};
use charvfd::{Glyph, Position, Screen, Slot};
use common::{draw, started, workloads};
use criterion::Criterion;

const MODEL: Samsung40S203 = Samsung40S203::new();

fn encoding(criterion: &mut Criterion) {
    for (name, command) in [
        ("encode/move", Command::MoveTo(Position { row: 1, column: 7 })),
        ("encode/glyph", Command::DefineGlyph(Slot(3), Glyph::FULL)),
    ] {
        criterion
            .bench_function(name, |bencher| bencher.iter(|| black_box(command).encode(&MODEL)));
    }
}

/// A row of text, from `print` to its codes.
fn mapping(criterion: &mut Criterion) {
    for (name, text) in [
        ("map/ascii", "The quick brown fox jumps over the dog"),
        ("map/latin", "Größe 21°C, déjà vu, señor, Ærø, ½ prix"),
        ("map/cyrillic", "Съешь же ещё этих мягких булок, да чаю"),
    ] {
        let mut screen = Screen::new(MODEL);
        criterion.bench_function(name, |bencher| {
            bencher.iter(|| {
                screen.row(0).unwrap().print(black_box(text));
                screen.is_exact()
            });
        });
    }
}

/// One update: drawing both rows, and the flush.
fn planning(criterion: &mut Criterion) {
    for (name, screens) in workloads() {
        let (mut vfd, mut screen, mut screens) =
            (started(MODEL), Screen::new(MODEL), screens.iter().cycle());
        criterion.bench_function(&format!("plan/{name}"), |bencher| {
            bencher.iter(|| {
                draw(&mut screen, screens.next().unwrap());
                vfd.flush(&mut screen)
            });
        });
    }
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    encoding(&mut criterion);
    mapping(&mut criterion);
    planning(&mut criterion);
    criterion.final_summary();
}
