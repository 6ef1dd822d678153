use charvfd::model::bus::ParallelBus;
use charvfd::model::{Iee03601, samsung_40s203};
use charvfd::transport::Transport;
use charvfd::Vfd;
use embedded_hal::delay::DelayNs;

fn clear(vfd: &mut Vfd<Iee03601, impl Transport<Bus = ParallelBus>, impl DelayNs>) {
    // error: is not a command of the module `Iee03601`
    let _ = vfd.send(samsung_40s203::Command::Clear);
}

fn on_a_relative(model: &charvfd::model::Samsung20S401) {
    use charvfd::model::{Encode, samsung_20s401};
    // error: mismatched types
    let _ = samsung_40s203::Command::Clear.encode(model);
    // error: named `Scroll`
    let _ = samsung_20s401::WriteMode::Scroll;
    // error: named `Underline`
    let _ = samsung_20s401::Cursor::Underline;
}

fn main() {}
