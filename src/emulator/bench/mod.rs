//! A module at pin level, on a virtual clock.

mod backpack;
mod board;
mod bus;
mod counter;
mod delay;
#[cfg(feature = "async")]
mod executor;
mod i2c;
mod pin;
mod recorder;
mod replay;
mod rig;
mod spi;
#[cfg(feature = "async")]
mod timer;
mod transmitter;
mod uart;
mod vcd;

use core::cell::RefCell;
use core::time::Duration;
use std::rc::Rc;
use std::vec::Vec;

pub(super) use bus::{
    Bus, ClockDataLimits, HandshakePace, ParallelLimits, SelectSetupEnd, SerialBusy, SerialInput,
    ThreeWireLimits, WriteCycle, WritePulse,
};
pub use counter::Counter;
pub use delay::{Delay, Precision};
pub use i2c::I2c;
pub use pin::Pin;
pub use recorder::Edge;
pub use replay::{Capture, CaptureError, Finding, Replay};
pub use spi::Spi;
#[cfg(feature = "async")]
pub use timer::Timer;
pub use uart::Uart;
pub use vcd::Vcd;

use self::rig::Rig;
use super::{Emulated, Emulator, Report};
use crate::{Line, UartSettings};

/// The latest time that the clock jumps to: about 292 years. Adding a wait to it cannot overflow,
/// and the times in a VCD file stay within 64 bits.
const HORIZON: Duration = Duration::from_nanos(1 << 63);
/// The longest jump beyond `HORIZON`. It is longer than any wait of a module or a timer.
const LONGEST_LATE_JUMP: Duration = Duration::from_secs(60 * 60);

/// A module wired to a host's pins and peripherals. Clones are handles to the same module.
///
/// Time passes when the host waits: in a [`Delay`] or a timer, on reading a [`Counter`], and in
/// calls that block on a [`Uart`], an [`Spi`] or an [`I2c`]. A loop that does nothing but poll a
/// [`Pin`] or a `Uart` waits too: after 1000 polls, the clock moves on to the next event.
///
/// The module is as slow as its datasheet allows, and a time that exactly meets a limit is legal.
///
/// ```
/// use charvfd::Line;
/// use charvfd::emulator::Bench;
/// use charvfd::model::Iee03601;
/// use embedded_hal::{delay::DelayNs, digital::OutputPin};
///
/// let bench = Bench::new(Iee03601::new());
/// let (mut strobe, mut delay) = (bench.pin(Line::Wr), bench.delay());
/// delay.delay_ms(500);
/// bench.pin(Line::D6).set_high()?;
/// strobe.set_high()?;
/// delay.delay_ns(100);
/// strobe.set_low()?;
///
/// assert_eq!(bench.emulator().rows()[0].trim_end(), "@");
/// assert_eq!(bench.reports()[0].to_string(), "write pulse on WR: 100ns, needs 250ns");
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Debug)]
pub struct Bench {
    rig: Rc<RefCell<Rig>>,
}

impl Bench {
    /// A module that is powered on at time zero.
    pub fn new(model: impl Emulated) -> Self {
        Self::with_emulator(Emulator::new(model))
    }

    /// Wires up `emulator` in the state that it has. The power-on wait still starts at time zero.
    pub fn with_emulator(emulator: Emulator) -> Self {
        Self { rig: Rc::new(RefCell::new(Rig::new(emulator))) }
    }

    /// Sets the speed and parity that the module's UART expects, in place of the factory's.
    #[must_use]
    pub fn with_jumpers(self, settings: UartSettings) -> Self {
        if let Some(jumpers) = &mut self.rig.borrow_mut().board.jumpers {
            *jumpers = settings;
        }
        self
    }

    /// The speed and parity that the module's UART expects, or `None` if it has no serial input.
    pub fn jumpers(&self) -> Option<UartSettings> {
        self.rig.borrow().board.jumpers
    }

    /// The host's end of `line`, which starts at its idle level.
    ///
    /// On a parallel bus /SEL is tied low until its pin is first taken. A line that the module's
    /// bus lacks is not connected, and reads low. RXD and CTS cannot be driven.
    ///
    /// An HD44780 type hears each bus that it has, whatever its jumpers. Until their pins are
    /// taken, RW is grounded and data lines read high. It answers a read with its busy flag alone,
    /// and leaves the other bits high.
    pub fn pin(&self, line: Line) -> Pin {
        self.rig.borrow_mut().board.connect(line);
        Pin { bench: self.clone(), line }
    }

    /// A delay that advances the clock.
    pub fn delay(&self) -> Delay {
        Delay::new(self.clone())
    }

    /// A clock for an [`NbVfd`](crate::NbVfd). Reading it takes time, so `nb::block!` terminates.
    pub fn clock(&self) -> Counter {
        Counter::new(self.clone())
    }

    /// A UART that transmits to the module's RXD, if it has one.
    pub fn uart(&self, settings: UartSettings) -> Uart {
        Uart { bench: self.clone(), settings }
    }

    /// An SPI master on the module's clock and data lines, if it has them. The clock line goes to
    /// the idle level of `mode` at once.
    pub fn spi(&self, mode: embedded_hal::spi::Mode, hertz: u32) -> Spi {
        Spi::new(self.clone(), mode, hertz)
    }

    /// The time on the virtual clock.
    pub fn now(&self) -> Duration {
        self.rig.borrow().board.now
    }

    /// Lets time pass until [`now`](Self::now) is `time`. A time in the past changes nothing.
    ///
    /// To leave the clock room to advance, a jump such as to [`Duration::MAX`] stops at about 292
    /// years. From there each call lets at most an hour pass.
    pub fn advance_to(&self, time: Duration) {
        let furthest = HORIZON.max(self.now() + LONGEST_LATE_JUMP);
        self.rig.borrow_mut().run_until(time.min(furthest));
    }

    /// A copy of the module with every byte that has arrived by now.
    pub fn emulator(&self) -> Emulator {
        self.rig.borrow().board.emulator.clone()
    }

    /// As [`Emulator::reports`], including the reports about pin timing.
    ///
    /// On the 20T201DA2, RESET withdraws the reports about a single clock pulse just before it.
    /// Setting up the pins often makes such a pulse, and the reset undoes its effect.
    pub fn reports(&self) -> Vec<Report> {
        self.rig.borrow().board.emulator.reports().into()
    }

    /// As [`Emulator::take_reports`].
    pub fn take_reports(&self) -> Vec<Report> {
        self.rig.borrow_mut().board.emulator.take_reports()
    }

    /// Gives bytes straight to the module, as noise or an earlier host would have. They take no
    /// time, move no line and are not recorded. They do not change an M68 bus's width either.
    pub fn feed(&self, bytes: &[u8]) {
        self.rig.borrow_mut().board.emulator.feed(bytes);
    }

    /// Switches the module off and on, which starts its power-on wait again.
    pub fn power_cycle(&self) {
        self.rig.borrow_mut().power_cycle();
    }

    /// Starts to record [`edges`](Self::edges) and [`received`](Self::received), and discards any
    /// earlier recording. Until this is called, neither takes any memory.
    pub fn record(&self) {
        self.rig.borrow_mut().board.recorder.start();
    }

    /// Every change of level since [`record`](Self::record), by host and module alike.
    pub fn edges(&self) -> Vec<Edge> {
        self.rig.borrow().board.recorder.edges()
    }

    /// The bytes that the module took since [`record`](Self::record): one list for each /SEL frame
    /// on the 16L102DA4, and a single list on the others. No list is empty. On every bus
    /// of an HD44780 type, the bytes are those of the serial form, as for [`Emulator::feed`].
    pub fn received(&self) -> Vec<Vec<u8>> {
        self.rig.borrow().board.recorder.received()
    }
}
