//! `--trace`: the GPIO transport on the pin-level emulator, written out as a VCD file.

use std::fs::File;
use std::io::BufWriter;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use charvfd::emulator::{Bench, Vcd};
use charvfd::{AnyDisplay, Frame, IoMode, Nanos};

use crate::arguments::Arguments;
use crate::module::{GpioBus, Module};
use crate::output;

pub struct Trace {
    pub driver: Box<dyn AnyDisplay>,
    bench: Bench,
    vcd: Vcd<BufWriter<File>>,
    path: PathBuf,
}

impl Trace {
    pub fn create<M: Module>(model: M, path: &Path, arguments: &Arguments) -> Result<Self> {
        let bench = Bench::new(model);
        // Wired first, so that the trace opens with every line at its idle level.
        let mut driver = M::Bus::wire(model, &bench, arguments.io_mode.unwrap_or(IoMode::OneWay));
        driver.set_margin(arguments.margin.unwrap_or(Nanos::ZERO));
        let vcd = File::create(path)
            .and_then(|file| Vcd::new(&bench, BufWriter::new(file)))
            .with_context(|| cannot_write(path))?;
        Ok(Self { driver, bench, vcd, path: path.into() })
    }

    pub fn send(&mut self, frames: &[Frame]) -> Result<()> {
        frames.iter().try_for_each(|&frame| self.driver.send_frame(frame))?;
        self.bench.take_reports().into_iter().for_each(output::warn);
        self.vcd.flush().with_context(|| cannot_write(&self.path))
    }

    pub fn finish(self) -> Result<()> {
        self.vcd.finish().map(drop).with_context(|| cannot_write(&self.path))
    }
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
