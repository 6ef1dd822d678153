//! Shows text on any of the five modules from the GPIO pins of a Linux board.
//!
//! ```sh
//! cargo run --release --features std --example linux_gpio -- \
//!     --chip /dev/gpiochip0 --row Hello 16l102da4 --sel 8 --sclk 11 --sdata 10
//! ```
//!
//! Pins are line offsets, as `gpioinfo` lists them. The modules have 5 V logic: shift the level of
//! every line, and never wire BUSY straight to a 3.3 V input.

use std::process::ExitCode;

#[cfg(target_os = "linux")]
use linux::run;

#[cfg(not(target_os = "linux"))]
fn run() -> Result<(), &'static str> {
    Err("this example needs the GPIO devices of Linux")
}

fn main() -> ExitCode {
    if let Err(error) = run() {
        eprintln!("linux_gpio: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

#[cfg(target_os = "linux")]
mod linux {
    use std::error::Error;
    use std::path::PathBuf;

    use charvfd::model::bus::ParallelBus;
    use charvfd::model::{FutabaM20SD03, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203};
    use charvfd::transport::{
        ClockData, ClockDataPins, MaybePin, NoPin, Parallel, ParallelPins, ThreeWire,
        ThreeWirePins, Transport,
    };
    use charvfd::{AnyDisplay, AnyModel, AnyVfd, HostDelay, KnownBus, Line};
    use clap::{Args, Parser, Subcommand};
    use embedded_hal::digital::PinState::{self, High, Low};
    use gpiocdev_embedded_hal::{InputPin, OutputPin};

    type Outcome<T = ()> = Result<T, Box<dyn Error>>;

    /// Shows text on a module that is wired to GPIO pins
    #[derive(Parser)]
    #[command(subcommand_value_name = "MODEL", subcommand_help_heading = "Models")]
    struct Arguments {
        /// The GPIO chip that has the pins
        #[arg(long, default_value = "/dev/gpiochip0")]
        chip: PathBuf,
        /// The text of a row; repeat it for the next
        #[arg(long = "row", value_name = "TEXT", default_value = "Hello")]
        rows: Vec<String>,
        #[command(subcommand)]
        module: Module,
    }

    #[derive(Subcommand)]
    enum Module {
        /// On the parallel bus, with /SEL tied low
        #[command(name = "40s203da3")]
        Samsung40S203(ParallelWiring),
        /// On the parallel bus, with /SEL tied low
        #[command(name = "m20sd03gs")]
        FutabaM20SD03(ParallelWiring),
        /// On the parallel bus
        #[command(name = "03601-86-080")]
        Iee03601(ParallelWiring),
        /// On clock and data, in mode 1
        #[command(name = "20t201da2")]
        Samsung20T201 {
            #[arg(long)]
            clk: u32,
            #[arg(long)]
            data: u32,
            #[arg(long)]
            reset: Option<u32>,
        },
        /// On the 3-wire bus
        #[command(name = "16l102da4")]
        Samsung16L102 {
            #[arg(long)]
            sel: u32,
            #[arg(long)]
            sclk: u32,
            #[arg(long)]
            sdata: u32,
            #[arg(long)]
            rst: Option<u32>,
        },
    }

    #[derive(Args)]
    struct ParallelWiring {
        /// Eight pins, D0 first
        #[arg(long, required = true, num_args = 8, value_name = "PIN")]
        data: Vec<u32>,
        #[arg(long)]
        wr: u32,
        /// Without it, each byte is given the module's longest time
        #[arg(long)]
        busy: Option<u32>,
    }

    pub fn run() -> Outcome {
        let arguments = Arguments::parse();
        if !arguments.chip.exists() {
            let chip = arguments.chip.display();
            let advice = "`gpiodetect` lists the chips, and --chip chooses one";
            return Err(format!("there is no GPIO chip at {chip}: {advice}").into());
        }
        let mut display = arguments.connect()?;
        for (row, text) in (0..).zip(&arguments.rows) {
            display.row(row)?.print(text);
        }
        display.init()?;
        display.flush()?;

        // Linux may let the lines float once they are released, which can reset a module.
        println!("Press Enter to release the pins.");
        std::io::stdin().read_line(&mut String::new())?;
        Ok(())
    }

    fn join(
        model: impl Into<AnyModel>,
        transport: impl Transport<Bus: KnownBus> + 'static,
    ) -> Outcome<Box<dyn AnyDisplay>> {
        // A sleeping delay would stretch each of the buses' short waits to some 60 us.
        Ok(Box::new(AnyVfd::new(model.into(), transport, HostDelay::new())?))
    }

    impl Arguments {
        fn connect(&self) -> Outcome<Box<dyn AnyDisplay>> {
            match self.module {
                Module::Samsung40S203(ref pins) => self.parallel(Samsung40S203::new().into(), pins),
                Module::FutabaM20SD03(ref pins) => self.parallel(FutabaM20SD03::new().into(), pins),
                Module::Iee03601(ref pins) => self.parallel(Iee03601::new().into(), pins),
                Module::Samsung20T201 { clk, data, reset } => {
                    let clk = self.output(Line::Clk, clk, High)?;
                    let data = self.output(Line::Data, data, High)?;
                    let reset = reset.map(|pin| self.output(Line::Reset, pin, Low)).transpose()?;
                    let pins = ClockDataPins { clk, data, reset: MaybePin(reset) };
                    join(Samsung20T201::new(), ClockData::new(pins))
                }
                Module::Samsung16L102 { sel, sclk, sdata, rst } => {
                    let sel = self.output(Line::Sel, sel, High)?;
                    let sclk = self.output(Line::Sclk, sclk, High)?;
                    let sdata = self.output(Line::Sdata, sdata, High)?;
                    let rst = rst.map(|pin| self.output(Line::Rst, pin, High)).transpose()?;
                    let pins = ThreeWirePins { sel, sclk, sdata, rst: MaybePin(rst) };
                    join(Samsung16L102::new(), ThreeWire::new(pins))
                }
            }
        }

        fn parallel(&self, model: AnyModel, pins: &ParallelWiring) -> Outcome<Box<dyn AnyDisplay>> {
            let [d0, d1, d2, d3, d4, d5, d6, d7] =
                std::array::from_fn(|bit| self.output(Line::DATA_BUS[bit], pins.data[bit], Low));
            let data = [d0?, d1?, d2?, d3?, d4?, d5?, d6?, d7?];
            let wr = self.output(Line::Wr, pins.wr, model.bus::<ParallelBus>()?.strobe_idle)?;
            let busy = MaybePin(pins.busy.map(|pin| self.input(Line::Busy, pin)).transpose()?);
            join(model, Parallel::new(ParallelPins { data, wr, sel: NoPin, busy }))
        }

        fn output(&self, line: Line, pin: u32, idle: PinState) -> Outcome<OutputPin> {
            OutputPin::new(&self.chip, pin, idle).map_err(|error| self.refusal(line, pin, &error))
        }

        fn input(&self, line: Line, pin: u32) -> Outcome<InputPin> {
            InputPin::new(&self.chip, pin).map_err(|error| self.refusal(line, pin, &error))
        }

        fn refusal(&self, line: Line, pin: u32, error: &dyn Error) -> Box<dyn Error> {
            let (chip, cause) = (self.chip.display(), error.source().unwrap_or(error));
            format!("cannot use pin {pin} of {chip} for {line}: {cause}").into()
        }
    }
}
