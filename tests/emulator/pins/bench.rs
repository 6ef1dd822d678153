use charvfd::Line::*;
use charvfd::emulator::Vcd;
use charvfd::model::{FutabaM20SD03, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::{Parity, UartSettings};
use embedded_hal::digital::PinState;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::{MODE_0, MODE_3, SpiBus};
use embedded_hal_nb::serial::Write;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::*;

fn every_bench() -> [Bench; 5] {
    [
        Bench::new(Samsung40S203::new()),
        Bench::new(FutabaM20SD03::new()),
        Bench::new(Iee03601::new()),
        Bench::new(Samsung20T201::new()),
        Bench::new(Samsung16L102::new()),
    ]
}

#[test]
fn edges_are_the_changes_made_by_host_and_module() {
    let host = Host::after(0, Bench::new(Samsung40S203::new()));
    host.set(Sel, HIGH).wait(500 * MS).set(Wr, HIGH).set(Clk, HIGH).set(Busy, HIGH);
    host.set(Sel, LOW).set(Wr, LOW).wait(50).set(Wr, HIGH).wait(MS);
    let edges: Vec<_> =
        host.0.edges().iter().map(|edge| (edge.time, edge.line, edge.level)).collect();
    let expected =
        [(0, Sel, LOW), (0, Wr, LOW), (50, Wr, HIGH), (100, Busy, HIGH), (750_050, Busy, LOW)];
    assert_eq!(
        edges,
        expected.map(|(t, line, level)| (nanos(500 * MS + t), line, PinState::from(level)))
    );
}

#[test]
fn nothing_is_recorded_unasked() {
    let host = Host(Bench::new(Iee03601::new()));
    host.wait(500 * MS).set(D6, HIGH).set(Wr, HIGH).wait(250).set(Wr, LOW);
    assert_eq!((host.top_row(), host.0.edges(), host.0.received()), ("@".into(), vec![], vec![]));
}

#[test]
fn fed_bytes_bypass_the_wires() {
    let host = Host::after(0, Bench::new(Iee03601::new()));
    host.0.feed(b"noise");
    assert_eq!(
        (host.top_row(), host.0.edges(), host.0.received()),
        ("noise".into(), vec![], vec![])
    );
}

#[test]
fn a_trace_names_the_lines_of_the_bus() {
    let names = every_bench().map(|bench| {
        let text =
            String::from_utf8(Vcd::new(&bench, Vec::new()).unwrap().finish().unwrap()).unwrap();
        signal_names(&text)
    });
    let (selectable, plain) =
        ("D0 D1 D2 D3 D4 D5 D6 D7 WR SEL BUSY", "D0 D1 D2 D3 D4 D5 D6 D7 WR BUSY");
    assert_eq!(names, [selectable, selectable, plain, "CLK DATA RESET", "SEL SCLK SDATA RST"]);
}

#[test]
fn a_trace_can_be_written_in_pieces_and_ends_in_a_tail() {
    let host = Host(Bench::new(Samsung20T201::new()));
    let mut vcd = Vcd::new(&host.0, Vec::new()).unwrap();
    host.wait(5).set(Data, LOW);
    vcd.flush().unwrap();
    host.set(Reset, HIGH).wait(2).set(Data, HIGH);
    let text = String::from_utf8(vcd.finish().unwrap()).unwrap();
    assert!(text.starts_with("$timescale 1 ns $end\n"));
    assert!(
        text.ends_with("$enddefinitions $end\n#0\n1L\n1M\n0N\n#5\n0M\n1N\n#7\n1M\n#10007\n"),
        "{text}"
    );
}

#[test]
fn a_bench_runs_on_after_a_jump_to_the_end_of_time() {
    for bench in every_bench() {
        let host = Host::after(0, bench);
        let vcd = Vcd::new(&host.0, Vec::new()).unwrap();
        for _ in 0..3 {
            host.0.advance_to(Duration::MAX);
            let start = host.0.now();
            host.0.uart(UartSettings::new(9600, Parity::None)).write(b'A').unwrap();
            host.0.spi(MODE_3, 25_000).write(b"AB").unwrap();
            for &line in SOME_LINES {
                host.set(line, LOW).wait(MS).set(line, HIGH).wait(MS).set(line, LOW);
            }
            host.0.power_cycle();
            assert!(host.0.now() >= start + nanos(2 * MS) * SOME_LINES.len() as u32);
        }
        let text = String::from_utf8(vcd.finish().unwrap()).unwrap();
        let last_time = text.lines().last().unwrap().strip_prefix('#').unwrap();
        assert!(last_time.parse::<u64>().is_ok(), "{last_time}");
    }
}

#[test]
fn timings_are_still_judged_after_a_jump_to_the_end_of_time() {
    let host = Host(Bench::new(Iee03601::new()));
    host.0.advance_to(Duration::MAX);
    host.set(D6, HIGH).set(Wr, HIGH).wait(250).set(Wr, LOW).wait(MS);
    assert_eq!((host.top_row(), host.0.reports()), ("@".into(), vec![]));
    host.set(Wr, HIGH).wait(249).set(Wr, LOW);
    let (required, actual) = (nanos(250), nanos(249));
    let too_short = Report::Timing { rule: Rule::WritePulse, line: Wr, required, actual };
    assert_eq!(host.0.reports(), [too_short]);
}

#[cfg(feature = "async")]
#[test]
fn a_timer_ends_after_a_jump_to_the_end_of_time() {
    let bench = Bench::new(Iee03601::new());
    bench.advance_to(Duration::MAX);
    let start = bench.now();
    bench.block_on(embedded_hal_async::delay::DelayNs::delay_ms(&mut bench.timer(), 60_000));
    assert_eq!(bench.now() - start, Duration::from_secs(60));
}

const SOME_LINES: &[Line] = &[D0, D6, Wr, Sel, Busy, Clk, Data, Reset, Sclk, Sdata, Rst, Rs, Rw, E];

proptest! {
    #[test]
    fn any_abuse_leaves_edges_in_order_and_alternating(
        steps in vec((0..16_u32, select(SOME_LINES), any::<u8>()), 0..200),
        rate in select(&[0, 9600, 19_200, u32::MAX]),
    ) {
        for model in charvfd::AnyModel::ALL {
            let host = Host::after(500 * MS, Bench::with_emulator(model.emulator()));
            for &(action, line, byte) in &steps {
                match action {
                    0 => host.0.feed(&[0x05, byte % 3]),
                    1 => _ = host.0.uart(UartSettings::new(rate, Parity::None)).write(byte),
                    2 => {
                        let mode = if byte < 128 { MODE_0 } else { MODE_3 };
                        host.0.spi(mode, rate).write(&[byte]).unwrap();
                    }
                    4 if byte < 64 => host.0.i2c(0x27, rate).write(0x27, &[byte, !byte]).unwrap(),
                    3 if byte < 16 => host.0.power_cycle(),
                    _ => _ = host.set(line, byte % 2 == 1).wait(u32::from(byte).pow(action % 4)),
                }
            }
            let edges = host.0.edges();
            prop_assert!(edges.is_sorted_by_key(|edge| edge.time));
            for line in [Wr, Sel, Busy, Clk, Data, Sclk, E, Rxd] {
                let own: Vec<_> = edges.iter().filter(|edge| edge.line == line).collect();
                prop_assert!(own.windows(2).all(|pair| pair[0].level != pair[1].level));
            }
        }
    }
}
