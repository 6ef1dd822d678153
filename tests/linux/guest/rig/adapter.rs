//! QEMU's FTDI adapter, with a module that gets its power when the adapter is plugged in.

use std::sync::atomic::{AtomicU32, Ordering};
use std::time::{Duration, Instant};
use std::{fs, thread};

use charvfd::AnyModel;

use super::guest::{Guest, PATIENCE, run_file};
use super::module::trimmed_rows;

pub const PORT: &str = "/dev/ttyUSB0";

pub struct Adapter {
    name: String,
    model: AnyModel,
}

impl Adapter {
    /// Plugs a new one in, which must become [`PORT`].
    pub fn plug_in(guest: &mut Guest, model: &str) -> Self {
        static PLUGGED: AtomicU32 = AtomicU32::new(0);
        let name = format!("adapter{}", PLUGGED.fetch_add(1, Ordering::Relaxed));
        guest.operate(&format!("chardev-add file,id={name}-out,path=run/{name}"));
        let device = format!("usb-serial,id={name},chardev={name}-out,always-plugged=on");
        guest.operate(&format!("device_add {device}"));
        let ports = guest.succeed("until ls /dev/ttyUSB* 2>/dev/null; do sleep 0.1; done");
        assert_eq!(ports.trim(), PORT);
        Self { name, model: model.parse().unwrap() }
    }

    pub fn unplug(self, guest: &mut Guest) {
        guest.operate(&format!("device_del {}", self.name));
        guest.succeed(&format!("while [ -e {PORT} ]; do sleep 0.1; done"));
    }

    /// Waits until the bytes that left the adapter give `rows`.
    #[track_caller]
    pub fn await_rows(&self, rows: [&str; 2]) {
        let deadline = Instant::now() + PATIENCE;
        loop {
            let mut module = self.model.emulator();
            module.feed(&fs::read(run_file(&self.name)).unwrap());
            assert_eq!(module.reports(), []);
            let shown = trimmed_rows(&module);
            if shown == rows {
                return;
            }
            assert!(Instant::now() < deadline, "the module shows {shown:?}");
            thread::sleep(Duration::from_millis(50));
        }
    }
}

/// The last speed and the last format that reached the chip, as QEMU words them.
pub fn last_settings() -> [String; 2] {
    let log = fs::read_to_string(run_file("adapter.log")).unwrap();
    ["baud rate", "parity"].map(|start| {
        let line = log.lines().rev().find_map(|line| Some(&line[line.find(start)?..]));
        line.unwrap_or_default().into()
    })
}
