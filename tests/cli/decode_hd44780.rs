//! `vfd decode` on the buses of the HD44780 types.

use std::fmt::Write;

use crate::support::Model;
use crate::trace::trace;

const FUTABA: Model = Model { name: "m202md15fa", columns: 20, rows: 2 };
const STDIN: &[&str] = &["decode", "-"];

/// A strobe every 10 us. Each hex digit is a nibble, after `i` for instructions or `d` for data.
fn four_bit(strobes: &str) -> String {
    let mut file =
        String::from("$timescale 100 ns $end $var wire 1 r RS $end $var wire 1 e E $end ");
    file += "$var wire 4 n D [7:4] $end $enddefinitions $end #0 zr ze bz n\n";
    let mut time = 0;
    for symbol in strobes.chars().filter(|&symbol| symbol != ' ') {
        if let 'i' | 'd' = symbol {
            writeln!(file, "#{} {}r", time + 50, u8::from(symbol == 'd')).unwrap();
        } else {
            time += 100;
            let nibble = symbol.to_digit(16).unwrap();
            writeln!(file, "#{time} b{nibble:b} n #{} 1e #{} 0e", time + 1, time + 11).unwrap();
        }
    }
    file
}

/// Strobes 100 us apart, each with the lowest so many of its bits.
fn serial(strobes: &[(u32, u32)]) -> String {
    let mut file = String::from("$timescale 100 ns $end $var wire 1 s SEL $end ");
    file += "$var wire 1 c SCLK $end $var wire 1 d SDATA $end $enddefinitions $end #0 1s 1c 1d\n";
    for (start, &(bits, clocks)) in (1000..).step_by(1000).zip(strobes) {
        writeln!(file, "#{start} 0s").unwrap();
        for (time, bit) in (start + 1..).step_by(20).zip((0..clocks).rev()) {
            writeln!(file, "#{time} 0c {}d #{} 1c", bits >> bit & 1, time + 10).unwrap();
        }
        writeln!(file, "#{} 1s", start + 500).unwrap();
    }
    file
}

#[test]
fn nibbles_are_listed_as_the_pairs_of_the_serial_form() {
    let listing = FUTABA.output(STDIN, four_bit("i 3 3 3 2 28 0C C1 d 48 69"));
    let bytes: Vec<_> = listing.lines().take(8).map(|line| line[12..35].trim_end()).collect();
    let start_up = ["F8 3F", "F8 3F", "F8 3F", "F8 2F", "F8 28"];
    assert_eq!(bytes, [&start_up[..], &["F8 0C", "F8 C1", "FA 48 69"]].concat(), "{listing}");
    assert!(listing.ends_with(&FUTABA.screen(&["", " Hi"])), "{listing}");
}

#[test]
fn a_lost_nibble_and_an_extra_clock_are_named() {
    for (file, fault) in [
        (four_bit("i 80 d 48 69 2 i C0"), "FAULT: RS or RW changed between the nibbles"),
        (serial(&[(0xFA48, 16), (0xFA69 << 1, 17)]), "FAULT: a strobe on SEL has 17 clocks"),
    ] {
        let listing = FUTABA.output(STDIN, file);
        assert!(listing.contains(fault) && listing.contains("\n\nHi"), "{listing}");
    }
}

#[test]
fn pairs_are_read_raw_or_as_hex() {
    let listing = FUTABA.output(STDIN, b"\xF8\x38\xF8\x0C\xFC\xFAH\xFC\xFAi\xF8");
    assert!(listing.contains("000005  FA 48 69 ") && listing.contains("00000A  F8 "), "{listing}");
    assert!(listing.ends_with(&FUTABA.screen(&["Hi"])), "{listing}");
    let hex = "F8 38 F8 0C FC FA 48 FC FA 69 F8";
    assert_eq!(FUTABA.output(&["decode", "--hex", "-"], hex), listing);
}

#[test]
fn a_missing_line_points_to_the_option() {
    let file = four_bit("d 48").replace(" E ", " D1 ");
    FUTABA.run(STDIN, &file).assert_fails(1, "--channels E=CHANNEL");
    let listing = FUTABA.output(&["decode", "-", "--channels", "e=D1"], file);
    assert!(listing.ends_with(&FUTABA.screen(&["H"])), "{listing}");
}

#[test]
fn the_trace_of_each_bus_decodes_with_no_remark() {
    for bus in ["4-bit", "8-bit", "serial"] {
        let file = trace(FUTABA, &["--bus", bus, "show", "Hi"]);
        let listing = FUTABA.output(&["decode", file.path()], "");
        assert!(listing.ends_with(&FUTABA.screen(&["Hi"])), "{listing}");
        assert!(!["FAULT", "UNSURE", "NOTE"].iter().any(|it| listing.contains(it)), "{listing}");
    }
}
