//! `--trace`: a transport on the pin-level emulator, written out as a VCD file.

use std::fs::File;
use std::io::BufWriter;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use charvfd::emulator::{Bench, Vcd};
use charvfd::{BusKind, HostVfd, IoMode};

use crate::arguments::Arguments;
use crate::output::{self, cannot_write};

pub struct Trace {
    bench: Bench,
    vcd: Vcd<BufWriter<File>>,
    path: PathBuf,
}

impl Trace {
    pub fn create(
        display: &mut HostVfd,
        bus: BusKind,
        path: &Path,
        arguments: &Arguments,
    ) -> Result<Self> {
        let (model, io_mode) = (display.model(), arguments.io_mode.unwrap_or(IoMode::OneWay));
        let bench = Bench::with_emulator(model.emulator());
        // Wired first, so that the trace opens with every line at its idle level.
        display.connect_bench(&bench, bus, io_mode)?;
        let vcd = File::create(path)
            .and_then(|file| Vcd::new(&bench, BufWriter::new(file)))
            .with_context(|| cannot_write(path))?;
        Ok(Self { bench, vcd, path: path.into() })
    }

    pub fn flush(&mut self) -> Result<()> {
        self.bench.take_reports().into_iter().for_each(output::warn);
        self.vcd.flush().with_context(|| cannot_write(&self.path))
    }

    pub fn finish(self) -> Result<()> {
        self.vcd.finish().map(drop).with_context(|| cannot_write(&self.path))
    }
}
