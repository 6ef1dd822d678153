//! A driver for each bus. The benchmark's `module.rs` lists the same pin numbers.

use charvfd::model::bus::*;
use charvfd::model::{Accepts, FutabaM202MD15, Samsung16L102, Samsung20T201, Samsung20T202};
use charvfd::transport::*;
use charvfd::{BlockingDelay, Vfd};
use embedded_hal::digital::PinState::{High, Low};

use crate::expander::Expander;
use crate::pin::Output;

/// A 20T201DA2 in I/O mode 1.
#[inline(always)]
pub fn clock_data<D: BlockingDelay>(
    delay: D,
) -> Vfd<Samsung20T201, impl Transport<Bus = ClockDataBus>, D> {
    let pins = ClockDataPins {
        clk: Output::<2>::new(High),
        data: Output::<4>::new(High),
        reset: Output::<5>::new(Low),
    };
    Vfd::new(Samsung20T201::new(), ClockData::new(pins), delay)
}

/// A 16L102DA4.
#[inline(always)]
pub fn three_wire<D: BlockingDelay>(
    delay: D,
) -> Vfd<Samsung16L102, impl Transport<Bus = ThreeWireBus>, D> {
    let pins = ThreeWirePins {
        sclk: Output::<2>::new(High),
        sel: Output::<3>::new(High),
        sdata: Output::<4>::new(High),
        rst: Output::<5>::new(High),
    };
    Vfd::new(Samsung16L102::new(), ThreeWire::new(pins), delay)
}

/// The parallel bus without BUSY, and with /SEL tied low.
#[inline(always)]
pub fn parallel<M: Accepts<ParallelBus>, D: BlockingDelay>(
    model: M,
    delay: D,
) -> Vfd<M, impl Transport<Bus = ParallelBus>, D> {
    let wr = Output::<8>::new(M::BUS.strobe_idle);
    let pins = ParallelPins { data: data_pins(), wr, sel: NoPin, busy: NoPin };
    Vfd::new(model, Parallel::new(pins), delay)
}

/// The parallel bus with BUSY, and with /SEL tied low.
#[cfg(target_arch = "avr")]
#[inline(always)]
pub fn parallel_with_busy<M: Accepts<ParallelBus>, D: BlockingDelay>(
    model: M,
    delay: D,
) -> Vfd<M, impl Transport<Bus = ParallelBus>, D> {
    let wr = Output::<8>::new(M::BUS.strobe_idle);
    let pins = ParallelPins { data: data_pins(), wr, sel: NoPin, busy: crate::chip::Input::<9> };
    Vfd::new(model, Parallel::new(pins), delay)
}

/// An M202MD15FA on four data lines, with R/W tied low.
#[inline(always)]
pub fn four_bit<D: BlockingDelay>(
    delay: D,
) -> Vfd<FutabaM202MD15, impl Transport<Bus = Hd44780Bus>, D> {
    let (rs, e) = (Output::<0>::new(Low), Output::<2>::new(Low));
    let pins = Hd44780Pins { rs, rw: NoPin, e, data: nibble_pins() };
    Vfd::new(FutabaM202MD15::new(), FourBit::new(pins), delay)
}

/// An M202MD15FA on eight data lines, with R/W tied low.
#[inline(always)]
pub fn eight_bit<D: BlockingDelay>(
    delay: D,
) -> Vfd<FutabaM202MD15, impl Transport<Bus = Hd44780Bus>, D> {
    let (rs, e) = (Output::<8>::new(Low), Output::<9>::new(Low));
    let pins = Hd44780Pins { rs, rw: NoPin, e, data: data_pins() };
    Vfd::new(FutabaM202MD15::new(), EightBit::new(pins), delay)
}

/// An M202MD15FA behind a backpack.
#[inline(always)]
pub fn backpack<D: BlockingDelay>(
    delay: D,
) -> Vfd<FutabaM202MD15, impl Transport<Bus = Hd44780Bus>, D> {
    let i2c = Expander { rs: Output::new(Low), e: Output::new(Low), data: nibble_pins() };
    Vfd::new(FutabaM202MD15::new(), Backpack::new(i2c, 0x27), delay)
}

/// A 20T202DA2JA.
#[inline(always)]
pub fn serial<D: BlockingDelay>(
    delay: D,
) -> Vfd<Samsung20T202, impl Transport<Bus = Hd44780SerialBus>, D> {
    let pins = Hd44780SerialPins {
        sclk: Output::<2>::new(High),
        sel: Output::<3>::new(High),
        sdata: Output::<4>::new(High),
    };
    Vfd::new(Samsung20T202::new(), Hd44780Serial::new(pins), delay)
}

#[inline(always)]
fn nibble_pins() -> impl NibbleBus {
    NibblePins {
        d4: Output::<4>::new(Low),
        d5: Output::<5>::new(Low),
        d6: Output::<6>::new(Low),
        d7: Output::<7>::new(Low),
    }
}

/// Pin by pin, which is slower than a whole port and is what most users write.
#[inline(always)]
fn data_pins() -> impl DataBus {
    DataPins {
        d0: Output::<0>::new(Low),
        d1: Output::<1>::new(Low),
        d2: Output::<2>::new(Low),
        d3: Output::<3>::new(Low),
        d4: Output::<4>::new(Low),
        d5: Output::<5>::new(Low),
        d6: Output::<6>::new(Low),
        d7: Output::<7>::new(Low),
    }
}
