//! `vfd decode` on VCD files.

use std::fmt::Write;
use std::fs;

use crate::input::utf16;
use crate::support::{IEE, L16, M20, Model, Running, S40, SD16, Scratch, T20, models, piped};
use crate::trace::trace;

const STDIN: &[&str] = &["decode", "-"];

/// Bytes at 2400 8N1, 7 ms apart from 1 s on.
fn serial(channel: &str, bytes: &[u8]) -> String {
    let mut file = format!("$timescale 1 us $end\n$var wire 1 ! {channel} $end\n");
    file += "$enddefinitions $end\n#0 1!\n";
    for (start, &byte) in (1_000_000..).step_by(7000).zip(bytes) {
        for bit in 0..10 {
            let level = (0x200 | u32::from(byte) << 1) >> bit & 1;
            writeln!(file, "#{} {level}!", start + bit * 1_000_000 / 2400).unwrap();
        }
    }
    file + "#2000000\n"
}

/// 55h so many times on CLK and DATA, with a clock period of 30 us where 40 us are needed.
fn hasty(count: u32) -> String {
    let mut file = String::from("$timescale 1 us $end $var wire 1 c CLK $end ");
    file += "$var wire 1 d DATA $end $enddefinitions $end #0 1c 1d\n";
    for (byte, bit) in (0..count).flat_map(|byte| (0..8).map(move |bit| (byte, bit))) {
        let start = 1000 + byte * 1000 + bit * 30;
        writeln!(file, "#{start} {}d #{} 0c #{} 1c", bit % 2, start + 5, start + 21).unwrap();
    }
    file
}

#[test]
fn commands_are_listed_with_their_times() {
    let file = serial("Channel 1", b"\x10\x02Hi\x14\x04");
    let listing = "  \
  1.010958  10 02                    DP: move to row 0, column 2
  1.017958  48 69                    text \"Hi\"
  1.031958  14                       UNDEFINED
  2.000000  04                       INCOMPLETE: the input ends in this command

";
    let arguments = ["decode", "-", "--channels", "rxd=Channel 1", "--baud", "2400"];
    let expected = listing.to_owned() + &M20.screen(&["  Hi"]);
    assert_eq!(M20.output(&arguments, &file), expected);
    let from_powershell = utf16(&format!("\u{FEFF}{file}"), u16::to_le_bytes);
    assert_eq!(M20.output(&arguments, from_powershell), expected);
}

#[test]
fn parity_can_be_given_and_a_wrong_one_points_to_the_option() {
    let file = serial("RXD", b"CC");
    let listing = S40.output(&["decode", "-", "--baud", "2400", "--parity", "none"], &file);
    assert!(listing.ends_with(&S40.screen(&["CC"])), "{listing}");
    let listing = S40.output(&["decode", "-", "--baud", "2400", "--parity", "odd"], &file);
    assert!(listing.contains("FAULT") && listing.contains("--parity"), "{listing}");
}

#[test]
fn a_fault_on_every_bit_is_listed_five_times_and_then_counted() {
    let listing = T20.output(STDIN, hasty(10));
    let faults: Vec<_> = listing.lines().filter(|line| line.contains("FAULT")).collect();
    assert_eq!(faults.len(), 6, "{listing}");
    assert_eq!(faults[0], "  0.001035  FAULT: clock period on CLK: 30µs, needs 40µs");
    assert!(faults[5].contains("70 times in all"), "{listing}");
    assert!(listing.ends_with(&T20.screen(&["UUUUUUUUUU"])), "{listing}");
}

#[track_caller]
fn assert_shows(model: Model, listing: &str, arguments: &[&str]) {
    let (commands, screen) = listing.split_once("\n\n").unwrap();
    assert_eq!(screen, model.output(arguments, ""), "{listing}");
    assert!(!commands.contains("FAULT"), "{listing}");
}

#[test]
fn what_trace_writes_decodes_to_the_same_screen() {
    for model in models() {
        let arguments = ["show", "At 1,2.5"];
        let listing = model.output(&["decode", trace(model, &arguments).path()], "");
        assert_shows(model, &listing, &arguments);
        assert!(!listing.contains("UNSURE") && !listing.contains("NOTE"), "{listing}");
    }
}

#[test]
#[ignore = "needs sigrok-cli"]
fn a_trace_that_sigrok_has_sampled_and_renamed_decodes_too() {
    for (model, line) in [(S40, "WR"), (M20, "WR"), (IEE, "WR"), (T20, "CLK"), (L16, "SCLK")] {
        let (arguments, converted) = (["show", "Via sigrok"], Scratch::new("converted.vcd"));
        let file = trace(model, &arguments);
        // 25 MHz, at which 50 ns are no whole number of samples.
        let input = ["-I", "vcd:downsample=40", "-i", file.path()];
        let output = ["-O", "vcd", "-o", converted.path()];
        Running::start(piped("sigrok-cli").args(input).args(output)).finish().success();
        let text = fs::read_to_string(converted.path()).unwrap();
        let renamed = text.replace(&format!(" {line} $end"), " Channel 9 $end");
        let mapping = format!("{line}=Channel 9");
        let listing = model.output(&["decode", "-", "--channels", &mapping], renamed);
        assert_shows(model, &listing, &arguments);
    }
}

#[test]
fn text_that_only_begins_like_a_vcd_file_is_bytes() {
    for text in ["$", "$5.00 $end", "$date ", "META "] {
        assert!(S40.output(STDIN, text).ends_with(&S40.screen(&[text])), "{text}");
    }
}

#[test]
fn each_error_names_its_cause() {
    let file = hasty(1);
    for (model, options, status, words) in [
        (L16, &[][..], 1, "no channel for SEL, SCLK, SDATA: the capture has CLK, DATA"),
        (S40, &[], 1, "--channels D0=CHANNEL"),
        (T20, &["--channels", "CLK=DATA,clk=CLK"], 2, "CLK is given two channels"),
        (T20, &["--channels", "CLK=CLK", "--channels", "RESET=CLK"], 2, "both CLK and RESET"),
        (T20, &["--channels", "/RST=CLK"], 2, "the module has no line RST"),
        (T20, &["--channels", "MOSI=D1"], 2, "\"MOSI\" is no line"),
        (T20, &["--channels", "CLK"], 2, "as in CLK=D0"),
        (T20, &["--baud", "9600"], 2, "no serial input"),
        (S40, &["--baud", "0"], 2, "above 0"),
        (T20, &["--hex"], 2, "leave out --hex"),
    ] {
        let ended = model.run(&[STDIN, options].concat(), &file);
        ended.assert_fails(status, words);
        assert_eq!(ended.stdout, "");
    }
    let backwards = T20.run(STDIN, file + "#7\n");
    backwards.assert_fails(1, "standard input, line 10: time goes backwards");
    assert!(backwards.stdout.contains("text \"U\""));
    S40.run(&["decode", "-", "--baud", "9600"], "Hi").assert_fails(2, "only with a VCD file");
    S40.run(&["--channels", "WR=D0", "pipe"], "").assert_fails(2, "only with decode");
}

#[cfg(unix)]
#[test]
fn a_stream_is_listed_as_it_comes_and_a_signal_leaves_its_screen() {
    let mut running = T20.start(STDIN);
    running.write(hasty(400));
    running.stdout().wait_until(|text| text.contains("text"));
    let listing = running.signal("INT").success();
    assert!(listing.ends_with(&T20.screen(&[&*"U".repeat(20); 2])), "{listing}");
}

#[test]
fn variables_count_as_the_options_where_those_apply() {
    let decode = |model: Model, variables: &[(&str, &str)], options: &[&str], input: &str| {
        let mut command = model.command(&[STDIN, options].concat());
        let mut running = Running::start(command.envs(variables.iter().copied()));
        running.write(input);
        running.finish().success()
    };
    let (line, capture) = ([("VFD_BAUD", "2400"), ("VFD_PARITY", "none")], serial("RXD", b"CC"));
    assert!(decode(S40, &line, &[], &capture).ends_with(&S40.screen(&["CC"])));
    assert!(!decode(S40, &line, &["--baud", "9600"], &capture).ends_with(&S40.screen(&["CC"])));
    let reversed = [("VFD_REVERSED", "1")];
    let dump = SD16.output(&["--dump", "show", "AB"], "");
    assert!(decode(SD16, &reversed, &["--hex"], &dump).ends_with(" BA\n"));

    // They do not apply to bytes, or to another module.
    assert!(decode(S40, &line, &[], "Hi").ends_with(&S40.screen(&["Hi"])));
    assert_eq!(decode(T20, &line, &[], &hasty(1)), T20.output(STDIN, hasty(1)));
    assert!(decode(S40, &reversed, &[], "Hi").ends_with(&S40.screen(&["Hi"])));
}
