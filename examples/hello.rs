//! Says hello on a 40S203DA3 behind a USB-UART.
//!
//! `cargo run --features serialport --example hello -- /dev/ttyUSB0`

use std::error::Error;
use std::process::ExitCode;

use charvfd::model::Samsung40S203;
use charvfd::transport::SerialPort;
use charvfd::{HostDelay, Vfd};

fn hello() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("name the serial port, such as /dev/ttyUSB0")?;
    let model = Samsung40S203::new();
    let mut vfd = Vfd::new(model, SerialPort::open(model, &path)?, HostDelay::new());
    vfd.init()?;
    write!(vfd, "Hello from {path}\nIt is {}°C", 21)?;
    Ok(())
}

fn main() -> ExitCode {
    if let Err(error) = hello() {
        eprintln!("hello: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
