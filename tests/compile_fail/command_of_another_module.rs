use charvfd::model::bus::ParallelBus;
use charvfd::model::{Iee03601, samsung_40s203};
use charvfd::transport::Transport;
use charvfd::Vfd;
use embedded_hal_mock::eh1::delay::NoopDelay;

fn clear(vfd: &mut Vfd<Iee03601, impl Transport<Bus = ParallelBus>, NoopDelay>) {
    let _ = vfd.send(samsung_40s203::Command::Clear);
}

fn main() {}
