//! The M20SD03GS against section 3-2 and tables 8 and 9 of its datasheet.

use charvfd::model::Pad::{Open, Short};
use charvfd::model::futaba_m20sd03::Command::{self, *};
use charvfd::model::futaba_m20sd03::{Baud, Jumpers, Level, WriteMode};
use charvfd::model::{Encode, FutabaM20SD03, Model};
use charvfd::{Code, Nanos};

use crate::support::{assert_bytes, assert_takes_cells_to, assert_takes_only, at, pauses, stream};

const MODEL: FutabaM20SD03 = FutabaM20SD03::new();

const COMMANDS: &[(Command, &[u8])] = &[
    (Print(Code(0x20)), &[0x20]),
    (Print(Code(0xFF)), &[0xFF]),
    (Dim(Level::Percent100), &[0x04, 0xFF]),
    (Dim(Level::Percent60), &[0x04, 0x60]),
    (Dim(Level::Percent40), &[0x04, 0x40]),
    (Dim(Level::Percent20), &[0x04, 0x20]),
    (Backspace, &[0x08]),
    (Tab, &[0x09]),
    (LineFeed, &[0x0A]),
    (CarriageReturn, &[0x0D]),
    (MoveTo(at(0, 0)), &[0x10, 0x00]),
    (MoveTo(at(0, 7)), &[0x10, 0x07]),
    (MoveTo(at(0, 19)), &[0x10, 0x13]),
    (Mode(WriteMode::AutoReturn), &[0x11]),
    (Mode(WriteMode::Overwrite), &[0x12]),
    (Mode(WriteMode::Scroll), &[0x13]),
    (Reset, &[0x1F]),
];

#[test]
fn every_command_has_the_datasheets_bytes() {
    assert_bytes(MODEL, COMMANDS);
}

// The datasheet gives no time. These are what a driver for a relative allows.
#[test]
fn every_byte_gets_2_ms_and_only_a_reset_pauses() {
    for (command, _) in COMMANDS {
        let frame = command.encode(&MODEL).unwrap();
        let pause = Nanos::from_millis(if *command == Reset { 100 } else { 0 });
        assert_eq!(frame.execution(), Nanos::from_millis(2), "{command:?}");
        assert_eq!(frame.pause(), pause, "{command:?}");
    }
}

#[test]
fn values_out_of_range_are_refused() {
    assert_takes_only(MODEL, |code| Print(Code(code)), "character code", 0x20..=0xFF);
    assert_takes_cells_to(MODEL, MoveTo, at(0, 19));
}

#[test]
fn start_up_resets_twice_and_leaves_the_erasing_mode() {
    assert_eq!(FutabaM20SD03::POWER_ON, Nanos::from_millis(500));
    assert_eq!(stream(FutabaM20SD03::START_UP), [0x1F, 0x1F, 0x12, 0x10, 0x00, 0x04, 0xFF]);
    assert_eq!(pauses(FutabaM20SD03::START_UP), [(1, 100_000), (2, 100_000)]);
    assert_eq!(stream(FutabaM20SD03::RESYNC), [0x08]);
}

#[test]
fn clearing_is_a_carriage_return() {
    assert_eq!(stream(FutabaM20SD03::CLEAR), [0x0D]);
}

#[test]
fn the_jumper_table_reads_both_ways() {
    for (pads, baud, settings) in [
        ([Short, Short], Baud::B1200, "1200 8N1"),
        ([Open, Short], Baud::B2400, "2400 8N1"),
        ([Short, Open], Baud::B4800, "4800 8N1"),
        ([Open, Open], Baud::B9600, "9600 8N1"),
    ] {
        let mut jumpers = Jumpers::FACTORY;
        jumpers.baud = baud;
        assert_eq!(Jumpers::from_pads(pads), jumpers);
        assert_eq!(jumpers.pads(), pads);
        assert_eq!(jumpers.uart_settings().to_string(), settings);
    }
}

#[test]
fn the_factory_leaves_both_pads_open() {
    assert_eq!(Jumpers::FACTORY.pads(), [Open, Open]);
}
