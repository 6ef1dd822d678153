//! `--trace`, and what a logic analyser's decoders read from it.

use std::fs;

use crate::dump::start_up;
use crate::support::{IEE, L16, M20, Model, POS, Running, S40, Scratch, T20, T202, piped};

pub fn trace(model: Model, arguments: &[&str]) -> Scratch {
    let file = Scratch::new("trace.vcd");
    let ended = model.run(&[&["--trace", file.path()], arguments].concat(), "");
    // The emulator's complaints about timing would go here.
    assert_eq!(ended.stderr, "");
    assert_eq!(ended.success(), "");
    file
}

/// The names of a trace's signals, sorted.
pub fn signals(file: &Scratch) -> String {
    let text = fs::read_to_string(file.path()).unwrap();
    let mut names: Vec<_> = (text.lines())
        .filter_map(|line| line.strip_prefix("$var wire 1 ")?.split(' ').nth(1))
        .collect();
    names.sort_unstable();
    names.join(" ")
}

#[test]
fn the_signals_bear_the_datasheets_names() {
    for (model, expected) in [
        (S40, "BUSY D0 D1 D2 D3 D4 D5 D6 D7 SEL WR"),
        (M20, "BUSY D0 D1 D2 D3 D4 D5 D6 D7 SEL WR"),
        (IEE, "BUSY D0 D1 D2 D3 D4 D5 D6 D7 WR"),
        (T20, "CLK DATA RESET"),
        (L16, "RST SCLK SDATA SEL"),
        (POS, "RXD"),
    ] {
        assert_eq!(signals(&trace(model, &["demo"])), expected);
    }
}

/// The annotations of `decoder`, in upper case.
fn sigrok(file: &Scratch, decoder: &str, annotation: &str) -> Vec<String> {
    // Shortening the idle stretches spares it half a second of samples at 1 GHz.
    let input = ["-I", "vcd:compress=50000", "-i", file.path()];
    let ended =
        Running::start(piped("sigrok-cli").args(input).args(["-P", decoder, "-A", annotation]))
            .finish();
    // The status is not judged: Debian's build may abort in Python's `bool_dealloc` as it exits,
    // after all of its output.
    assert!(!ended.stdout.is_empty(), "{ended:?}");
    ended.stdout.lines().map(|line| line.split_once(": ").unwrap().1.to_uppercase()).collect()
}

#[test]
#[ignore = "needs sigrok-cli"]
fn sigrok_reads_the_parallel_bus() {
    let data = "d0=D0:d1=D1:d2=D2:d3=D3:d4=D4:d5=D5:d6=D6:d7=D7";
    for (model, text, bytes) in
        [(S40, "Hé!", "48 E9"), (M20, "Hé!", "48 82"), (IEE, "Hi!", "48 69")]
    {
        // This decoder prints a byte only at the next edge of WR, so the `!` is never shown.
        let decoder = format!("parallel:clk=WR:clock_edge=rising:{data}");
        let read = sigrok(&trace(model, &["show", text]), &decoder, "parallel=items");
        assert_eq!(read.join(" "), format!("{} {bytes}", start_up(model)));
    }
}

#[test]
#[ignore = "needs sigrok-cli"]
fn sigrok_reads_clock_and_data() {
    let file = trace(T20, &["show", "Hé", "°"]);
    let read = sigrok(&file, "spi:clk=CLK:mosi=DATA:cpol=1:cpha=0", "spi=mosi-data");
    assert_eq!(read.join(" "), format!("{} 48 82 02 15 EC", start_up(T20)));
}

#[test]
#[ignore = "needs sigrok-cli"]
fn sigrok_reads_the_three_wire_bus_frame_by_frame() {
    let decoder = "spi:clk=SCLK:mosi=SDATA:cs=SEL:cpol=1:cpha=1:bitorder=lsb-first";
    let read = sigrok(&trace(L16, &["show", "£1.5"]), decoder, "spi=mosi-transfer");
    assert_eq!(read.join(" | "), format!("{} | 10 9C 31 35 | 31 01", start_up(L16)));
}

#[test]
#[ignore = "needs sigrok-cli"]
fn sigrok_reads_the_serial_bus_of_an_hd44780_type_strobe_by_strobe() {
    let decoder = "spi:clk=SCLK:mosi=SDATA:cs=SEL:cpol=1:cpha=1";
    let read = sigrok(&trace(T202, &["show", "", "Hi"]), decoder, "spi=mosi-transfer");
    assert_eq!(read[read.len() - 3..], ["F8 C0", "FA 48", "FA 69"]);
}

#[test]
fn a_trace_holds_the_bytes_of_the_dump() {
    let show = ["show", "--brightness", "30", "żółć\ngęślą"];
    for model in [S40, T20] {
        let listing = model.output(&["decode", trace(model, &show).path()], "");
        // A line is the time, the bytes and their meaning.
        let is_byte = |word: &&str| word.len() == 2 && u8::from_str_radix(word, 16).is_ok();
        let commands = listing.lines().take_while(|line| !line.is_empty());
        let bytes = commands.flat_map(|line| line.trim_start().split("  ").nth(1));
        let traced: Vec<_> = bytes.flat_map(str::split_whitespace).filter(is_byte).collect();
        let dump = model.output(&[&["--dump"], &show[..]].concat(), "");
        assert_eq!(traced, Vec::from_iter(dump.split_whitespace()), "{listing}");
    }
}
