use charvfd::model::bus::ParallelBus;
use charvfd::model::{Iee03601, samsung_40s203};
use charvfd::transport::Transport;
use charvfd::Vfd;
use embedded_hal::delay::DelayNs;

fn clear(vfd: &mut Vfd<Iee03601, impl Transport<Bus = ParallelBus>, impl DelayNs>) {
    // error: is not a command of the module `Iee03601`
    let _ = vfd.send(samsung_40s203::Command::Clear);
}

fn main() {}
