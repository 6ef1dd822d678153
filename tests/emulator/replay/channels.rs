//! Which channel is which line.

use charvfd::Line::{self, Busy, Clk, D0, Rxd, Wr};
use charvfd::emulator::{Bench, Capture, CaptureError};
use charvfd::model::Samsung40S203;

use super::{Outcome, play_on};

/// `A` and `b` on the vector `v`, each with a pulse on `w`. Between them a pulse is not selected.
const CHANGES: &str = "$enddefinitions $end
    $dumpvars bx v 1w 0s $end
    #1 b1000001 v #2 0w #3 1w #4 bz v
    #1000 1s #1001 b1011000 v #1002 0w #1003 1w #1004 0s
    #2000 b01100010 v #2001 0w #2002 1w #2003";

fn play(variables: &str, mappings: &[(Line, &str)]) -> Result<Outcome, CaptureError> {
    let file = format!("$timescale 1us $end {variables} {CHANGES}");
    let mut capture = Capture::new(file.as_bytes());
    for &(line, channel) in mappings {
        capture = capture.with_channel(line, channel);
    }
    play_on(&Bench::new(Samsung40S203::new()), capture)
}

fn variables(data: &str, write: &str, select: &str) -> String {
    format!("$var reg 8 v {data} $end $var wire 1 w {write} $end $var logic 1 s {select} $end")
}

#[test]
fn names_match_in_any_case_and_with_any_mark_for_active_low() {
    for select in ["SEL", "/SEL", "sel", "nSEL", "SEL_N", "~SEL", "Sel#", "SEL [0:0]"] {
        play(&variables("D", "wr", select), &[]).unwrap().assert_clean("Ab");
    }
    // An optional line of another name is not found.
    play(&variables("D", "WR", "CS"), &[]).unwrap().assert_clean("AXb");
}

#[test]
fn a_vector_is_the_data_bus() {
    for data in ["D", "d [7:0]", "DATA[7:0]", "DB"] {
        play(&variables(data, "WR", "SEL"), &[]).unwrap().assert_clean("Ab");
    }
    play(&variables("PORT [15:8]", "WR", "SEL"), &[(D0, "port")]).unwrap().assert_clean("Ab");
    // Counted from the left, 41h and 62h are 82h and 46h.
    assert!(play(&variables("D [0:7]", "WR", "SEL"), &[]).unwrap().top_row.ends_with('F'));
}

#[test]
fn other_names_are_mapped_and_other_channels_ignored() {
    let others = " $var real 64 r Volts $end $var wire 512 m memory $end $var wire 1 k CLK $end";
    let variables = variables("D", "Channel 1", "SEL") + others;
    play(&variables, &[(Wr, "channel 1")]).unwrap().assert_clean("Ab");
}

#[test]
fn scopes_tell_channels_of_one_name_apart() {
    let scoped = |code| {
        let inner = format!("$scope module lcd $end $var wire 1 {code} WR $end $upscope $end");
        format!("$scope module top $end {inner} {} $upscope $end", variables("D", "WR", "SEL"))
    };
    play(&scoped("w"), &[]).unwrap().assert_clean("Ab");
    let error = play(&scoped("other"), &[]).unwrap_err();
    assert_eq!(error.to_string(), "WR could be any of the channels top.lcd.WR, top.WR");
    play(&scoped("other"), &[(Wr, "top.WR")]).unwrap().assert_clean("Ab");
}

#[test]
fn a_missing_line_is_named() {
    let error = play(&variables("D", "E", "SEL"), &[]).unwrap_err();
    assert!(matches!(error, CaptureError::Unmatched { line: Wr, .. }));
    let message = "there is no channel for WR, nor for RXD: the capture has D, E, SEL";
    assert_eq!(error.to_string(), message);
}

#[test]
fn a_mapping_that_cannot_be_followed_is_named() {
    for (mappings, words) in [
        (&[(Wr, "E"), (Wr, "CS")][..], "WR is given two channels"),
        (&[(Wr, "E"), (Busy, "e")], "channel \"e\" is given for both WR and BUSY"),
        (&[(Rxd, "TX")], "there is no channel \"TX\" for RXD: the capture has D, E, CS"),
        (&[(Clk, "E")], "the module has no line CLK"),
    ] {
        let error = play(&variables("D", "E", "CS"), mappings).unwrap_err();
        assert!(matches!(error, CaptureError::Mapping { .. }));
        assert!(error.to_string().contains(words), "{error}");
    }
}
