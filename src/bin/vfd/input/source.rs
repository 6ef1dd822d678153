//! Bytes from a file or standard input, read on a thread so that a signal can end the wait.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result};

use crate::stop;

const CHUNK: usize = 8192;

pub enum Event<T> {
    Item(T),
    /// Nothing more has arrived. It comes as soon as that is so, and then at each tick.
    Idle,
    End,
}

pub struct Source {
    name: String,
    chunks: Receiver<io::Result<Vec<u8>>>,
    patience: Duration,
}

impl Source {
    pub fn stdin() -> Self {
        Self::spawn("standard input".into(), || Ok(io::stdin()))
    }

    /// `-` is standard input. A file that cannot be opened fails at the first read.
    pub fn open(path: &Path) -> Self {
        if path == Path::new("-") {
            return Self::stdin();
        }
        let path = path.to_owned();
        Self::spawn(path.display().to_string(), || File::open(path))
    }

    fn spawn<R: Read>(name: String, open: impl FnOnce() -> io::Result<R> + Send + 'static) -> Self {
        let (sender, chunks) = sync_channel(1);
        thread::spawn(move || {
            if let Err(error) = open().and_then(|reader| pump(reader, &sender)) {
                // If the receiver has gone, nobody wants the error.
                let _ = sender.send(Err(error));
            }
        });
        Self { name, chunks, patience: stop::TICK }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn read(&mut self) -> Result<Event<Vec<u8>>> {
        let received = self.chunks.recv_timeout(self.patience);
        stop::check()?;
        self.patience = if received.is_ok() { Duration::ZERO } else { stop::TICK };
        Ok(match received {
            Ok(chunk) => Event::Item(chunk.with_context(|| format!("cannot read {}", self.name))?),
            Err(RecvTimeoutError::Timeout) => Event::Idle,
            Err(RecvTimeoutError::Disconnected) => Event::End,
        })
    }
}

fn pump(mut reader: impl Read, sender: &SyncSender<io::Result<Vec<u8>>>) -> io::Result<()> {
    let mut buffer = [0; CHUNK];
    loop {
        match reader.read(&mut buffer) {
            Ok(0) => return Ok(()),
            Ok(length) if sender.send(Ok(buffer[..length].into())).is_err() => return Ok(()),
            Err(error) if error.kind() != ErrorKind::Interrupted => return Err(error),
            _ => {}
        }
    }
}
