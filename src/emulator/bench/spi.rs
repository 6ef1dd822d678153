//! A host's SPI master.

use core::convert::Infallible;
use core::time::Duration;

use embedded_hal::digital::PinState;
use embedded_hal::spi::{ErrorType, Mode, Phase, Polarity, SpiBus};

use super::{Bench, Edge};
use crate::Line;

/// An SPI bus from [`Bench::spi`]: most significant bit first, with no gap between bytes.
///
/// As on real peripherals, `write` returns while its last byte is still being shifted, and `flush`
/// waits for it. Nothing is wired to MISO, so reads give 00h.
#[derive(Clone, Debug)]
pub struct Spi {
    bench: Bench,
    clock_and_data: Option<(Line, Line)>,
    idle: PinState,
    phase: Phase,
    half_period: Duration,
}

impl Spi {
    pub(super) fn new(bench: Bench, mode: Mode, hertz: u32) -> Self {
        let idle = PinState::from(mode.polarity == Polarity::IdleHigh);
        let clock_and_data = bench.rig.borrow().board.emulator.profile().bus.clock_and_data();
        if let Some((clock, data)) = clock_and_data {
            let rig = &mut *bench.rig.borrow_mut();
            rig.board.connect(clock);
            rig.board.connect(data);
            rig.drive(clock, idle);
        }
        // Rounded up, so that the clock is never faster than asked.
        let half_period = Duration::from_nanos(500_000_000_u64.div_ceil(hertz.max(1).into()));
        Self { bench, clock_and_data, idle, phase: mode.phase, half_period }
    }

    fn finish_byte(&self) {
        let rig = &mut *self.bench.rig.borrow_mut();
        rig.run_until(rig.spi_done_at);
    }

    fn start_byte(&self, byte: u8) {
        self.finish_byte();
        let rig = &mut *self.bench.rig.borrow_mut();
        let start = rig.board.now;
        rig.spi_done_at = start + self.half_period * 16;
        let Some((clock, data)) = self.clock_and_data else { return };
        for bit in 0..8 {
            let value = PinState::from(byte << bit & 0x80 != 0);
            let (active, idle) = (!self.idle, self.idle);
            let steps = match self.phase {
                Phase::CaptureOnFirstTransition => {
                    [(0, data, value), (1, clock, active), (2, clock, idle)]
                }
                Phase::CaptureOnSecondTransition => {
                    [(0, clock, active), (0, data, value), (1, clock, idle)]
                }
            };
            rig.spi_edges.extend(steps.map(|(half, line, level)| Edge {
                time: start + self.half_period * (2 * bit + half),
                line,
                level,
            }));
        }
        rig.run_until(start);
    }
}

impl ErrorType for Spi {
    type Error = Infallible;
}

impl SpiBus for Spi {
    fn read(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        self.transfer(words, &[])
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        words.iter().for_each(|&byte| self.start_byte(byte));
        Ok(())
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Infallible> {
        self.write(write)?;
        (write.len()..read.len()).for_each(|_| self.start_byte(0));
        read.fill(0);
        self.flush()
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        self.write(words)?;
        words.fill(0);
        self.flush()
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        self.finish_byte();
        Ok(())
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiBus for Spi {
    async fn read(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        SpiBus::read(self, words)
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        SpiBus::write(self, words)
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Infallible> {
        SpiBus::transfer(self, read, write)
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        SpiBus::transfer_in_place(self, words)
    }

    async fn flush(&mut self) -> Result<(), Infallible> {
        SpiBus::flush(self)
    }
}
