//! The 03601-86-080 against sections 4.2 and 4.7 of its datasheet.

use charvfd::model::iee_03601::Command::{self, *};
use charvfd::model::{Encode, Iee03601, Model};
use charvfd::{Code, Nanos};

use crate::support::{
    assert_bytes, assert_takes_cells_to, assert_takes_only, at, every_position, stream,
};

const MODEL: Iee03601 = Iee03601::new();

/// Each with its bytes, and its execution time in microseconds.
const COMMANDS: &[(Command, &[u8], u32)] = &[
    (Print(Code(0x20)), &[0x20], 270),
    (Print(Code(0x7F)), &[0x7F], 270),
    (Backspace, &[0x08], 275),
    (Tab, &[0x09], 275),
    (LineFeed, &[0x0A], 525),
    (CarriageReturn, &[0x0D], 275),
    (HideCursor, &[0x0E], 275),
    (ShowCursor, &[0x0F], 275),
    (Clear, &[0x15], 445),
    (Home, &[0x16], 275),
    (MoveTo(at(0, 0)), &[0x1B, 0x00], 275),
    (MoveTo(at(0, 1)), &[0x1B, 0x01], 275),
    (MoveTo(at(0, 39)), &[0x1B, 0x27], 275),
    (MoveTo(at(1, 0)), &[0x1B, 0x28], 275),
    (MoveTo(at(1, 39)), &[0x1B, 0x4F], 275),
];

#[test]
fn every_command_has_the_datasheets_bytes() {
    for &(command, bytes, _) in COMMANDS {
        assert_bytes(MODEL, &[(command, bytes)]);
    }
}

#[test]
fn every_command_has_its_execution_time_and_no_pause() {
    for &(command, _, micros) in COMMANDS {
        let frame = command.encode(&MODEL).unwrap();
        assert_eq!(frame.execution(), Nanos::from_micros(micros), "{command:?}");
        assert_eq!(frame.pause(), Nanos::ZERO, "{command:?}");
    }
}

#[test]
fn a_raw_byte_gets_the_longest_time() {
    assert_eq!(Iee03601::EXECUTION, Nanos::from_micros(525));
}

#[test]
fn no_command_yields_an_undefined_byte() {
    let commands = COMMANDS
        .iter()
        .map(|&(command, ..)| command)
        .chain((0..=0xFF).map(|code| Print(Code(code))))
        .chain(every_position().map(MoveTo));
    let mut accepted = 0;
    for frame in commands.filter_map(|command| command.encode(&MODEL).ok()) {
        let defined = matches!(
            frame.bytes(),
            [0x08 | 0x09 | 0x0A | 0x0D | 0x0E | 0x0F | 0x15 | 0x16 | 0x20..=0x7F] | [0x1B, ..=0x4F]
        );
        assert!(defined, "{frame:?}");
        accepted += 1;
    }
    assert_eq!(accepted, COMMANDS.len() + 96 + 80);
}

#[test]
fn values_out_of_range_are_refused() {
    assert_takes_only(MODEL, |code| Print(Code(code)), "character code", 0x20..=0x7F);
    assert_takes_cells_to(MODEL, MoveTo, at(1, 39));
}

#[test]
fn start_up_clears_twice_and_hides_the_cursor() {
    assert_eq!(Iee03601::POWER_ON, Nanos::from_millis(500));
    assert_eq!(stream(Iee03601::START_UP), [0x15, 0x15, 0x0E]);
    assert_eq!(stream(Iee03601::RESYNC), [0x16]);
}

#[test]
fn clearing_is_one_byte() {
    assert_eq!(stream(Iee03601::CLEAR), [0x15]);
}
