//! Assertions that all modules share.

use std::fmt::Debug;
use std::ops::RangeInclusive;

use charvfd::model::Encode;
use charvfd::{Frame, Position};

pub const fn at(row: u8, column: u8) -> Position {
    Position { row, column }
}

/// All 65,536 positions, on the module or not.
pub fn every_position() -> impl Iterator<Item = Position> {
    (0..=0xFF).flat_map(|row| (0..=0xFF).map(move |column| at(row, column)))
}

/// The bytes of `frames` as one stream.
pub fn stream(frames: &[Frame]) -> Vec<u8> {
    frames.iter().flat_map(Frame::bytes).copied().collect()
}

/// Each pause in `frames`, as the number of bytes before it and its length in microseconds.
pub fn pauses(frames: &[Frame]) -> Vec<(usize, u32)> {
    (0..frames.len())
        .map(|index| (stream(&frames[..=index]).len(), frames[index].pause().to_micros()))
        .filter(|&(_, micros)| micros > 0)
        .collect()
}

#[track_caller]
pub fn assert_bytes<M, C: Encode<M> + Debug>(model: M, table: &[(C, &[u8])]) {
    for (command, bytes) in table {
        assert_eq!(command.encode(&model).unwrap().bytes(), *bytes, "{command:?}");
    }
}

/// Checks the error's value and range, and that its message gives both after `what`.
#[track_caller]
pub fn assert_refused<M>(
    model: M,
    command: impl Encode<M> + Debug,
    what: &str,
    value: u32,
    allowed: RangeInclusive<u8>,
) {
    let Err(error) = command.encode(&model) else { panic!("{command:?} was accepted") };
    let message = format!("{what} {value} is outside {}..={}", allowed.start(), allowed.end());
    let allowed = u32::from(*allowed.start())..=u32::from(*allowed.end());
    assert_eq!((error.value(), error.allowed()), (value, allowed), "{command:?}");
    assert_eq!(error.to_string(), message);
}

/// Tries all 256 values: exactly those in `allowed` are taken.
#[track_caller]
pub fn assert_takes_only<M: Copy, C: Encode<M> + Debug>(
    model: M,
    command: impl Fn(u8) -> C,
    what: &str,
    allowed: RangeInclusive<u8>,
) {
    for value in 0..=0xFF {
        if allowed.contains(&value) {
            assert_eq!(command(value).encode(&model).err(), None, "{:?}", command(value));
        } else {
            assert_refused(model, command(value), what, value.into(), allowed.clone());
        }
    }
}

/// Tries every row and every column: exactly those up to `last` are taken.
#[track_caller]
pub fn assert_takes_cells_to<M: Copy, C: Encode<M> + Debug>(
    model: M,
    command: impl Fn(Position) -> C,
    last: Position,
) {
    assert_takes_only(model, |row| command(at(row, 0)), "row", 0..=last.row);
    assert_takes_only(model, |column| command(at(0, column)), "column", 0..=last.column);
}
