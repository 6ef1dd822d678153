//! The time since power-on, on two modules at once, from a Raspberry Pi Pico.
//!
//! | Module    | Line: GPIO                              |
//! |-----------|-----------------------------------------|
//! | M20SD03GS | RXD: 0                                  |
//! | 16L102DA4 | /SEL: 17, SCLK: 18, SDATA: 19, /RST: 20 |
//!
//! These two modules have 5 V logic, so put a level shifter between.
//!
//! One task draws, and another flushes. A picture is locked only while it is drawn or copied, so a
//! slow module never holds the drawing up.
//!
//! Build it with `rustup target add thumbv6m-none-eabi` and `cargo build --release`.
//! It has run on a simulated Pico against the emulator, and on no real board.

#![no_std]
#![no_main]

use charvfd::model::{Accepts, FutabaM20SD03, Model, Samsung16L102};
use charvfd::transport::asynchronous::AsyncTransport;
use charvfd::transport::{ThreeWireSpi, Uart};
use charvfd::{Align, AsyncVfd, Error, Screen};
use embassy_executor::Spawner;
use embassy_futures::join::join;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, UART0};
use embassy_rp::{bind_interrupts, dma, spi, uart};
use embassy_sync::blocking_mutex::raw::ThreadModeRawMutex;
use embassy_sync::mutex::Mutex;
use embassy_sync::signal::Signal;
use embassy_time::{Delay, Duration, Instant, Ticker};
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
    UART0_IRQ => uart::BufferedInterruptHandler<UART0>;
});

/// What one module should show. Any task may draw on it.
struct Picture<M: Model> {
    screen: Mutex<ThreadModeRawMutex, Screen<M>>,
    changed: Signal<ThreadModeRawMutex, ()>,
}

impl<M: Model> Picture<M> {
    const fn new(model: M) -> Self {
        Self { screen: Mutex::new(Screen::new(model)), changed: Signal::new() }
    }

    async fn draw_uptime(&self) -> Result<(), Error> {
        let tenths = Instant::now().as_millis() / 100;
        let mut screen = self.screen.lock().await;
        write!(screen.row(0)?.align(Align::Right), "Up {}.{} s", tenths / 10, tenths % 10)?;
        self.changed.signal(());
        Ok(())
    }
}

static FUTABA: Picture<FutabaM20SD03> = Picture::new(FutabaM20SD03::new());
static SAMSUNG: Picture<Samsung16L102> = Picture::new(Samsung16L102::new());

#[embassy_executor::task]
async fn draw() -> ! {
    let mut ticker = Ticker::every(Duration::from_millis(100));
    loop {
        FUTABA.draw_uptime().await.expect("every module has a first row");
        SAMSUNG.draw_uptime().await.expect("every module has a first row");
        ticker.next().await;
    }
}

/// The same code works for every module and transport.
async fn show<M, T>(model: M, transport: T, picture: &Picture<M>) -> !
where
    M: Accepts<T::Bus>,
    T: AsyncTransport,
{
    // The first delay busy-waits within a waveform. The second is awaited for all longer waits.
    let mut vfd = AsyncVfd::new(model, transport, Delay, Delay);
    // This screen remembers what the module shows, so only changed cells are sent.
    let mut screen = Screen::new(model);

    // A fault needs no handling: the next flush finishes the start-up, and restores the screen.
    let _ = vfd.init().await;
    loop {
        picture.changed.wait().await;
        screen.copy_from(&*picture.screen.lock().await);
        let _ = vfd.flush(&mut screen).await;
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());

    // 9600 8N1, as the M20SD03GS leaves the factory.
    let mut config = uart::Config::default();
    config.baudrate = 9600;
    let mut buffer = [0; 8];
    let tx = uart::BufferedUartTx::new(chip.UART0, Interrupts, chip.PIN_0, &mut buffer, config);

    let mut config = spi::Config::default();
    config.frequency = Samsung16L102::SPI_MAX_HZ;
    // `Samsung16L102::SPI_MODE`, which is mode 3, in this HAL's own types.
    config.polarity = spi::Polarity::IdleHigh;
    config.phase = spi::Phase::CaptureOnSecondTransition;
    let bus =
        spi::Spi::new_txonly(chip.SPI0, chip.PIN_18, chip.PIN_19, chip.DMA_CH0, Interrupts, config);
    // Not `new_no_delay`: the module needs a gap after each byte.
    let Ok(device) = ExclusiveDevice::new(bus, Output::new(chip.PIN_17, Level::High), Delay);
    let rst = Output::new(chip.PIN_20, Level::High);

    spawner.spawn(draw().expect("the task is spawned once"));
    join(
        show(FutabaM20SD03::new(), Uart::new_async(tx), &FUTABA),
        show(Samsung16L102::new(), ThreeWireSpi::new_async(device, rst), &SAMSUNG),
    )
    .await;
}
