//! Shows text on any module from the GPIO pins of a Linux board.
//!
//! ```sh
//! cargo run --release --features linux --example linux_gpio -- \
//!     16l102da4 gpiochip0 SEL=22,SCLK=17,SDATA=27 Hello
//! ```
//!
//! Most modules have 5 V logic, but the 8-MD-06INKM takes 3.6 V at most. Read docs/linux.md for the
//! levels and the resistors first.

use std::error::Error;
use std::process::ExitCode;

#[cfg(target_os = "linux")]
fn run(arguments: &[String]) -> Result<(), Box<dyn Error>> {
    use charvfd::AnyModel;
    use charvfd::linux::Wiring;

    let [model, chip, pins, text] = arguments else {
        return Err("give MODEL CHIP SIGNAL=PIN,... TEXT".into());
    };
    let mut display = Wiring::gpio(chip, pins.parse()?).open(model.parse::<AnyModel>()?)?;
    display.init()?;
    display.row(0)?.print(text);
    Ok(display.flush()?)
}

#[cfg(not(target_os = "linux"))]
fn run(_: &[String]) -> Result<(), Box<dyn Error>> {
    Err("this example needs the GPIO devices of Linux".into())
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    if let Err(error) = run(&arguments) {
        eprintln!("linux_gpio: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
