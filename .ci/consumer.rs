//! A user's first program, which the stage `package` builds against the packaged crate.

use charvfd::emulator::Bench;
use charvfd::model::Samsung40S203;
use charvfd::transport::Uart;
use charvfd::{Error, Parity, Screen, UartSettings, Vfd};

fn main() -> Result<(), Error> {
    let model = Samsung40S203::new();
    let bench = Bench::new(model);
    let uart = Uart::new(bench.uart(UartSettings::new(19_200, Parity::Even)));
    let mut vfd = Vfd::new(model, uart, bench.delay());
    vfd.init()?;

    let mut screen = Screen::new(model);
    write!(screen.row(0)?, "{:.1}°C", 21.5)?;
    vfd.flush(&mut screen)?;

    assert_eq!(bench.reports(), []);
    println!("{}", bench.emulator());
    Ok(())
}
