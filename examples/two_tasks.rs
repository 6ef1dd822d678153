//! One thread draws and another flushes. The lock is held only to draw or to copy the picture, and
//! never while bytes go out.
//!
//! `cargo run --features emulator --example two_tasks`

use std::error::Error;
use std::sync::{Mutex, mpsc};
use std::thread;
use std::time::Duration;

use charvfd::emulator::Bench;
use charvfd::model::Samsung20T201;
use charvfd::transport::{ClockData, ClockDataPins};
use charvfd::{Line, Screen, Vfd};

const MODEL: Samsung20T201 = Samsung20T201::new();

/// What should be shown. It is never flushed itself.
static PICTURE: Mutex<Screen<Samsung20T201>> = Mutex::new(Screen::new(MODEL));

fn draw(changed: mpsc::Sender<()>) -> Result<(), charvfd::Error> {
    for degrees in [21, 22, 22, 23] {
        write!(PICTURE.lock().unwrap().row(0)?, "Kitchen {degrees}°C")?;
        if changed.send(()).is_err() {
            break;
        }
        thread::sleep(Duration::from_millis(50));
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let bench = Bench::new(MODEL);
    let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(|line| bench.pin(line));
    let bus = ClockData::new(ClockDataPins { clk, data, reset });
    let mut vfd = Vfd::new(MODEL, bus, bench.delay());
    vfd.init()?;

    let (changed, changes) = mpsc::channel();
    let drawer = thread::spawn(|| draw(changed));

    // This screen remembers what the module shows, so it must outlive each update.
    let mut screen = Screen::new(MODEL);
    for () in changes {
        screen.copy_from(&PICTURE.lock().unwrap());
        bench.record();
        vfd.flush(&mut screen)?;
        println!("|{}| {} bytes", bench.emulator().rows()[0], bench.received().concat().len());
    }
    Ok(drawer.join().expect("drawing does not panic")?)
}
