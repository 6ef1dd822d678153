//! What each transport puts on its lines, written out from the datasheets.

use charvfd::emulator::{Bench, Edge, Unknowns};
use charvfd::model::{FutabaM202MD15, Hd44780, NoritakeCU16025, Samsung20T202};
use charvfd::transport::{Backpack, BackpackWiring, BackpackWiringError, Hd44780Spi};
use charvfd::{Brightness, BusError, ExactDelay, Line, Screen, Vfd};
use embedded_hal::digital::PinState::{High, Low};
use embedded_hal::i2c::{ErrorKind, NoAcknowledgeSource};
use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::{i2c, spi};

use super::sampled;
use crate::support::{Call, Form, Module, Rig, at};

/// What `calls` latch on `data`, in hexadecimal. A `d` marks RS high.
fn strobes<M: Module>(wiring: &str, data: &[Line], calls: Vec<Call<'_, M>>) -> String {
    let rig = Rig::new::<M>(Unknowns::Likely);
    let mut driver = (M::wiring(wiring).connect)(&rig, Form::Blocking);
    let falls = |edge: &Edge| (edge.line, edge.level) == (Line::E, Low);
    let samples = sampled(&rig.bench, &[&[Line::Rs], data].concat(), falls, || {
        calls.into_iter().for_each(|call| driver.call(call));
    });
    assert_eq!(rig.bench.reports(), []);
    let word = |bits: &u16| {
        let register = if bits & 1 == 1 { "d" } else { "" };
        format!("{register}{:01$X}", bits >> 1, data.len() / 4)
    };
    Vec::from_iter(samples.iter().map(word)).join(" ")
}

fn greeting<M: Module>() -> Vec<Call<'static, M>> {
    vec![Call::Init, Call::MoveTo(at(1, 2)), Call::Print("Hi")]
}

#[test]
fn four_lines_carry_the_high_nibble_first() {
    assert_eq!(
        strobes::<NoritakeCU16025>("4-bit", &Line::NIBBLE_BUS, greeting()),
        "3 3 3 2 2 8 2 8 2 8 2 8 d0 d2 0 1 0 6 0 C C 2 d4 d8 d6 d9"
    );
}

#[test]
fn eight_lines_carry_whole_bytes() {
    assert_eq!(
        strobes::<NoritakeCU16025>("8-bit", &Line::DATA_BUS, greeting()),
        "38 38 38 38 38 38 38 d02 01 06 0C C2 d48 d69"
    );
}

#[test]
fn data_that_looks_like_function_set_keeps_its_bits_on_four_lines() {
    let calls = vec![Call::Init, Call::Print("8"), Call::Dim(Brightness::MIN)];
    let strobes = strobes::<FutabaM202MD15>("4-bit", &Line::NIBBLE_BUS, calls);
    assert!(strobes.ends_with("d3 d8 2 B"), "{strobes}");
}

#[test]
fn a_serial_strobe_holds_a_start_byte_and_one_more_with_the_top_bit_first() {
    let (rig, mut driver) =
        Samsung20T202::wiring("serial pins").start(Form::Exact, Unknowns::Likely);
    let rises = |edge: &Edge| edge.level == High && edge.line != Line::Sdata;
    let samples = sampled(&rig.bench, &[Line::Sdata, Line::Sel], rises, || {
        driver.call(Call::MoveTo(at(1, 2)));
        driver.call(Call::Print("H"));
    });
    // A bar is the rise of /STB.
    let bits = String::from_iter(samples.iter().map(|&it| ['0', '1', '|', '|'][usize::from(it)]));
    assert_eq!(bits, "1111100011000010|1111101001001000|");
}

#[test]
fn each_pair_is_one_spi_transaction() {
    let strobe = |bytes: &[u8]| {
        use spi::Transaction as Step;
        // /STB's set-up and hold, in the whole microseconds that Linux can wait.
        let pause = Step::delay(1_000);
        let middle = if bytes.is_empty() { pause.clone() } else { Step::write_vec(bytes.into()) };
        [Step::transaction_start(), pause.clone(), middle, pause, Step::transaction_end()]
    };
    let instructions = [0x38, 0x38, 0x38, 0x38, 0x01, 0x06, 0x0C].map(|byte| strobe(&[0xF8, byte]));
    let opening = [strobe(&[]), strobe(&[0x00])];
    let expected = [&opening[..], &instructions, &[strobe(b"\xFAH"), strobe(b"\xFAi")]].concat();
    let mut device = spi::Mock::new(expected.as_flattened());
    let mut vfd =
        Vfd::new(Samsung20T202::new(), Hd44780Spi::new(&mut device), ExactDelay(NoopDelay));
    vfd.init().and_then(|()| vfd.print("Hi")).unwrap();
    device.done();
}

/// P0 is RS, P2 is E, and P4 to P7 are D4 to D7.
#[test]
fn a_backpack_sets_rs_before_e_rises_and_holds_the_data_as_it_falls() {
    const FUNCTION_SET: [u8; 4] = [0x24, 0x20, 0x84, 0x80];
    let writes: [&[u8]; 11] = [
        // All pins are high after power-on. E falls while R/W still reads.
        &[0xFB, 0x00],
        &[0x34, 0x30],
        &[0x34, 0x30],
        &[0x34, 0x30],
        &[0x24, 0x20],
        [FUNCTION_SET; 3].as_flattened(),
        &FUNCTION_SET,
        &[0x04, 0x00, 0x14, 0x10],
        &[0x04, 0x00, 0x64, 0x60],
        &[0x04, 0x00, 0xC4, 0xC0],
        &[0x41, 0x45, 0x41, 0x85, 0x81, 0x65, 0x61, 0x95, 0x91],
    ];
    let mut expected = vec![i2c::Transaction::read(0x3F, vec![0xFF])];
    expected.extend(writes.map(|bytes| i2c::Transaction::write(0x3F, bytes.into())));
    let mut bus = i2c::Mock::new(&expected);
    let mut vfd = Vfd::new(FutabaM202MD15::new(), Backpack::new(&mut bus, 0x3F), NoopDelay);
    vfd.init().and_then(|()| vfd.print("Hi")).unwrap();
    bus.done();
}

#[test]
fn a_full_screen_with_both_its_moves_takes_at_most_176_bytes_on_the_i2c_bus() {
    let (model, bench) = (FutabaM202MD15::new(), Bench::new(FutabaM202MD15::new()));
    let bus = bench.i2c(0x27, 100_000);
    let mut vfd = Vfd::new(model, Backpack::new(bus.clone(), 0x27), bench.delay());
    vfd.init().unwrap();
    vfd.print("\n.").unwrap();
    let (before, text) = (bus.byte_count(), "0123456789".repeat(4));
    vfd.print(&format!("\n{text}")).unwrap();
    assert_eq!((bench.emulator().rows().concat(), bench.reports()), (text, vec![]));
    assert!(bus.byte_count() - before <= 176, "{}", bus.byte_count() - before);
}

#[test]
fn a_backpack_may_be_wired_in_another_order() {
    use Line::{D4, D5, D6, D7, E, Rs, Rw};
    let wiring = BackpackWiring::new(6, 4, [3, 2, 1, 0]).unwrap();
    // The second has R/W tied to ground, so the first fall of E writes a character.
    for rw in [Some(Rw), None] {
        let (model, bench) = (FutabaM202MD15::new(), Bench::new(FutabaM202MD15::new()));
        let lines = [Some(D7), Some(D6), Some(D5), Some(D4), Some(E), rw, Some(Rs), None];
        let bus = Backpack::new(bench.i2c_with_wiring(0x20, 100_000, lines), 0x20);
        let mut vfd = Vfd::new(model, bus.with_wiring(wiring), bench.delay());
        vfd.init().and_then(|()| vfd.print("Rewired")).unwrap();
        assert_eq!((bench.emulator().to_string().trim(), bench.reports()), ("Rewired", vec![]));
    }
    assert_eq!(BackpackWiring::new(0, 2, [4, 5, 6, 7]), Ok(BackpackWiring::COMMON));
    assert_eq!(BackpackWiring::new(8, 2, [4, 5, 6, 7]), Err(BackpackWiringError::NoSuchPin(8)));
    assert_eq!(BackpackWiring::new(0, 2, [4, 5, 6, 2]), Err(BackpackWiringError::Shared(2)));
}

#[test]
fn a_backpack_at_another_address_is_reported() {
    let (model, bench) = (FutabaM202MD15::new(), Bench::new(FutabaM202MD15::new()));
    let mut vfd = Vfd::new(model, Backpack::new(bench.i2c(0x3F, 100_000), 0x27), bench.delay());
    let unanswered = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address);
    assert_eq!(vfd.init(), Err(BusError::I2c(unanswered).into()));
}

#[test]
fn the_rows_of_a_16x4_start_at_00h_40h_10h_and_50h() {
    let model = Hd44780::<16, 4>::new();
    let bench = Bench::new(model);
    let mut vfd = Vfd::new(model, Backpack::new(bench.i2c(0x27, 100_000), 0x27), bench.delay());
    vfd.init().unwrap();
    bench.record();
    (0..4).try_for_each(|row| vfd.move_to(at(row, 0))).unwrap();
    assert_eq!(bench.received().concat(), b"\xF8\x80\xF8\xC0\xF8\x90\xF8\xD0");

    let [printed, flushed] = ['!', '0'].map(|first| String::from_iter((first..).take(64)));
    vfd.move_to(at(0, 0)).and_then(|()| vfd.print(&printed)).unwrap();
    assert_eq!(bench.emulator().rows().concat(), printed);
    let mut screen = Screen::new(model);
    screen.console().print(&flushed);
    vfd.flush(&mut screen).unwrap();
    assert_eq!((bench.emulator().rows().concat(), bench.reports()), (flushed, vec![]));
}
