use charvfd::model::bus::{ClockDataBus, ParallelBus, ThreeWireBus, UartBus};
use charvfd::model::{FutabaM20SD03, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::transport::Transport;
use charvfd::Vfd;
use embedded_hal::delay::DelayNs;

fn iee(uart: impl Transport<Bus = UartBus>, delay: impl DelayNs) {
    // error: expected `ParallelBus`, found `UartBus`
    Vfd::new(Iee03601::new(), uart, delay);
}

fn samsung_16l102(clock_data: impl Transport<Bus = ClockDataBus>, delay: impl DelayNs) {
    // error: expected `ThreeWireBus`, found `ClockDataBus`
    Vfd::new(Samsung16L102::new(), clock_data, delay);
}

fn samsung_20t201(parallel: impl Transport<Bus = ParallelBus>, delay: impl DelayNs) {
    // error: expected `ClockDataBus`, found `ParallelBus`
    Vfd::new(Samsung20T201::new(), parallel, delay);
}

fn samsung_40s203(three_wire: impl Transport<Bus = ThreeWireBus>, delay: impl DelayNs) {
    // error: the module `Samsung40S203` has no `ThreeWireBus` bus: this transport cannot drive
    Vfd::new(Samsung40S203::new(), three_wire, delay);
}

fn futaba(clock_data: impl Transport<Bus = ClockDataBus>, delay: impl DelayNs) {
    // error: the module `FutabaM20SD03` has no `ClockDataBus` bus: this transport cannot drive
    Vfd::new(FutabaM20SD03::new(), clock_data, delay);
}

fn main() {}
