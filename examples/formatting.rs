//! The same reading through `core::fmt::Write`, ufmt, and regions with open ranges.
//!
//! `cargo run --features emulator,ufmt --example formatting`

use core::fmt;

use charvfd::emulator::Bench;
use charvfd::model::Samsung20T201;
use charvfd::transport::{ClockData, ClockDataPins};
use charvfd::{Align, Error, Line, Screen, Vfd};
use ufmt::uwrite;

/// Code that knows nothing of displays.
fn report(writer: &mut impl fmt::Write, degrees: f32) -> fmt::Result {
    writeln!(writer, "core::fmt {degrees:.1}°C")
}

fn main() -> Result<(), Error> {
    let model = Samsung20T201::new();
    let bench = Bench::new(model);
    let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(|line| bench.pin(line));
    let bus = ClockData::new(ClockDataPins { clk, data, reset });
    let mut vfd = Vfd::new(model, bus, bench.delay());
    let print_rows = || bench.emulator().rows().iter().for_each(|row| println!("|{row}|"));
    vfd.init()?;

    let tenths = 215_u16;
    report(&mut vfd, f32::from(tenths) / 10.0)?;
    uwrite!(vfd, "ufmt {}.{}°C", tenths / 10, tenths % 10)?;
    print_rows();

    let mut screen = Screen::new(model);
    screen.region(.., ..=6)?.print("Living\nroom");
    uwrite!(screen.region(..1, 7..)?.align(Align::Right), "{}.{}°C", tenths / 10, tenths % 10)?;
    write!(screen.region(1.., 7..)?.align(Align::Right), "{} %", 48)?;
    vfd.flush(&mut screen)?;
    print_rows();
    Ok(())
}
