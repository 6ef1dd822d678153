//! `--trace`: the GPIO transport on the pin-level emulator, written out as a VCD file.

use std::fs::File;
use std::io::BufWriter;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use charvfd::emulator::{Bench, Vcd};
use charvfd::{AnyDisplay, Screen, Vfd};

use crate::module::Module;
use crate::output;

pub struct Trace {
    bench: Bench,
    vcd: Vcd<BufWriter<File>>,
    path: PathBuf,
}

impl Trace {
    pub fn create<M: Module>(path: &Path) -> Result<(Box<dyn AnyDisplay>, Self)> {
        let bench = Bench::new(M::default());
        // Wired first, so that the trace opens with every line at its idle level.
        let driver = Vfd::new(M::default(), M::wire(&bench), bench.delay());
        let vcd = File::create(path)
            .and_then(|file| Vcd::new(&bench, BufWriter::new(file)))
            .with_context(|| cannot_write(path))?;
        Ok((Box::new((driver, Screen::new(M::default()))), Self { bench, vcd, path: path.into() }))
    }

    pub fn flush(&mut self) -> Result<()> {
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
