//! A driver for each bus. The benchmark's `module.rs` lists the same pin numbers.

use charvfd::model::bus::{ClockDataBus, ParallelBus, ThreeWireBus};
use charvfd::model::{Accepts, Samsung16L102, Samsung20T201};
use charvfd::transport::{
    ClockData, ClockDataPins, DataBus, DataPins, NoPin, Parallel, ParallelPins, ThreeWire,
    ThreeWirePins, Transport,
};
use charvfd::{BlockingDelay, Vfd};
use embedded_hal::digital::PinState::{High, Low};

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
