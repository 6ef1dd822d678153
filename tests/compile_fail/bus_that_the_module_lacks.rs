use charvfd::model::bus::{ClockDataBus, ParallelBus, ThreeWireBus, UartBus};
use charvfd::model::{FutabaM20SD03, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::transport::Transport;
use charvfd::Vfd;
use embedded_hal_mock::eh1::delay::NoopDelay;

fn iee(uart: impl Transport<Bus = UartBus>) {
    Vfd::new(Iee03601::new(), uart, NoopDelay);
}

fn samsung_16l102(clock_data: impl Transport<Bus = ClockDataBus>) {
    Vfd::new(Samsung16L102::new(), clock_data, NoopDelay);
}

fn samsung_20t201(parallel: impl Transport<Bus = ParallelBus>) {
    Vfd::new(Samsung20T201::new(), parallel, NoopDelay);
}

fn samsung_40s203(three_wire: impl Transport<Bus = ThreeWireBus>) {
    Vfd::new(Samsung40S203::new(), three_wire, NoopDelay);
}

fn futaba(clock_data: impl Transport<Bus = ClockDataBus>) {
    Vfd::new(FutabaM20SD03::new(), clock_data, NoopDelay);
}

fn main() {}
