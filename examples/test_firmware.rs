//! Tests firmware on the emulator's bench: blocking, `nb` and async code, a pin that fails, and a
//! recorded waveform. In your own crate, each `check_` function would be a `#[test]`.
//!
//! ```sh
//! cargo run --features emulator,async --example test_firmware
//! ```

use charvfd::emulator::{Bench, Capture, Fault, Faults, Finding, Pin, Vcd};
use charvfd::model::Samsung20T201;
use charvfd::transport::{ClockData, ClockDataPins};
use charvfd::{AsyncVfd, Line, NbVfd, Vfd};
use embassy_futures::join::join;
use embedded_hal_async::delay::DelayNs as _;

type Outcome = Result<(), Box<dyn std::error::Error>>;

const MODEL: Samsung20T201 = Samsung20T201::new();

/// The code under test. It is generic over its hardware, and knows nothing of the emulator.
mod firmware {
    use charvfd::model::Samsung20T201 as Model;
    use charvfd::model::bus::ClockDataBus;
    use charvfd::transport::Transport;
    use charvfd::{AsyncVfd, Clock, Error, NbVfd, Position, Vfd};
    use embedded_hal::delay::DelayNs;
    use embedded_hal_async::delay::DelayNs as Timer;

    pub trait Bus: Transport<Bus = ClockDataBus> {}

    impl<T: Transport<Bus = ClockDataBus>> Bus for T {}

    /// Tries once more after an error.
    pub fn greet(vfd: &mut Vfd<Model, impl Bus, impl DelayNs>) -> Result<(), Error> {
        let mut attempt = || vfd.init().and_then(|()| vfd.print("Hello"));
        attempt().or_else(|_| attempt())
    }

    pub fn poll(vfd: &mut NbVfd<Model, impl Bus, impl DelayNs, impl Clock>) -> Result<(), Error> {
        nb::block!(vfd.init())?;
        nb::block!(vfd.print("Polled"))
    }

    pub async fn count_down(
        vfd: &mut AsyncVfd<Model, impl Bus, impl DelayNs, impl Timer>,
        mut timer: impl Timer,
    ) -> Result<(), Error> {
        vfd.init().await?;
        for text in ["3", "2", "1", "Go"] {
            vfd.move_to(Position::HOME).await?;
            vfd.print(text).await?;
            timer.delay_ms(1000).await;
        }
        Ok(())
    }
}

fn pins(bench: &Bench) -> ClockDataPins<Pin, Pin, Pin> {
    let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(|line| bench.pin(line));
    ClockDataPins { clk, data, reset }
}

fn top_row(bench: &Bench) -> String {
    bench.emulator().rows()[0].trim_end().into()
}

fn check_blocking() -> Outcome {
    let bench = Bench::new(MODEL);
    firmware::greet(&mut Vfd::new(MODEL, ClockData::new(pins(&bench)), bench.delay()))?;

    assert_eq!(top_row(&bench), "Hello");
    assert_eq!(bench.reports(), []);
    println!("blocking: Hello after {:?}", bench.now());
    Ok(())
}

fn check_nb() -> Outcome {
    let bench = Bench::new(MODEL);
    // This clock wraps after a millisecond.
    let clock = bench.clock().starting_at(u32::MAX - 1000);
    firmware::poll(&mut NbVfd::new(MODEL, ClockData::new(pins(&bench)), bench.delay(), clock))?;

    assert_eq!(top_row(&bench), "Polled");
    assert_eq!(bench.reports(), []);
    println!("nb: Polled after {:?}", bench.now());
    Ok(())
}

fn check_async() -> Outcome {
    let bench = Bench::new(MODEL);
    let mut vfd = AsyncVfd::new(MODEL, ClockData::new(pins(&bench)), bench.delay(), bench.timer());
    let glance = async {
        bench.timer().delay_ms(1800).await;
        top_row(&bench)
    };
    let (outcome, seen) =
        bench.block_on(join(firmware::count_down(&mut vfd, bench.timer()), glance));
    outcome?;

    assert_eq!([seen, top_row(&bench)], ["2", "Go"]);
    assert_eq!(bench.reports(), []);
    println!("async: Go after {:?}", bench.now());
    Ok(())
}

/// Fails each call to the DATA pin in turn.
fn check_failing_pin() -> Outcome {
    for step in 0.. {
        let (bench, faults) = (Bench::new(MODEL), Faults::new());
        let ClockDataPins { clk, data, reset } = pins(&bench);
        let bus = ClockData::new(ClockDataPins { clk, data: faults.flaky(data), reset });
        faults.arm(Fault::Refused, step);
        firmware::greet(&mut Vfd::new(MODEL, bus, bench.delay()))?;

        assert_eq!(top_row(&bench), "Hello", "after a fault at step {step}");
        if !faults.disarm() {
            println!("failing pin: Hello after each of {step} faults");
            break;
        }
    }
    Ok(())
}

/// A logic analyser's file is played in the same way, through a `BufReader`.
fn check_replay() -> Outcome {
    let recorded = Bench::new(MODEL);
    let trace = Vcd::new(&recorded, Vec::new())?;
    firmware::greet(&mut Vfd::new(MODEL, ClockData::new(pins(&recorded)), recorded.delay()))?;
    let file = trace.finish()?;

    let bench = Bench::new(MODEL);
    for item in bench.replay(Capture::new(file.as_slice()))? {
        if let (time, Finding::Command(command)) = item? {
            println!("replay: {command} at {time:?}");
        }
    }
    assert_eq!(top_row(&bench), "Hello");
    assert_eq!(bench.reports(), []);
    Ok(())
}

fn main() -> Outcome {
    check_blocking()?;
    check_nb()?;
    check_async()?;
    check_failing_pin()?;
    check_replay()
}
