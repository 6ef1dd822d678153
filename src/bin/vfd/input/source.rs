//! Bytes from a file or standard input, read on a thread so that a signal can end the wait.

use std::collections::VecDeque;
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
    /// No input is waiting. It is returned as soon as the input runs dry, and then once a tick.
    Idle,
    End,
}

pub struct Source {
    name: String,
    chunks: Receiver<io::Result<Vec<u8>>>,
    patience: Duration,
    /// Chunks that `peek` has read and put back, oldest first.
    unread: VecDeque<Result<Vec<u8>>>,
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
        Self { name, chunks, patience: stop::TICK, unread: VecDeque::new() }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// Calls `judge` on a growing prefix of the input until it returns `Some`. Returns `None` if
    /// the input ends or fails first. Nothing is consumed: `read` still gets the bytes and error.
    pub fn peek<T>(&mut self, judge: impl Fn(&[u8]) -> Option<T>) -> Option<T> {
        let (mut start, mut verdict, mut error) = (Vec::new(), None, None);
        while verdict.is_none() && error.is_none() {
            match self.read() {
                Ok(Event::Item(bytes)) => {
                    start.extend(bytes);
                    verdict = judge(&start);
                }
                Ok(Event::Idle) => {}
                Ok(Event::End) => break,
                Err(failure) => error = Some(failure),
            }
        }
        self.unread.extend([Ok(start)].into_iter().chain(error.map(Err)));
        verdict
    }

    /// Gives the error that ended a [`peek`](Self::peek), if one did.
    pub fn check(&mut self) -> Result<()> {
        match self.unread.back() {
            Some(Err(_)) => self.unread.pop_back().transpose().map(drop),
            _ => Ok(()),
        }
    }

    pub fn read(&mut self) -> Result<Event<Vec<u8>>> {
        self.read_within(self.patience)
    }

    pub fn read_within(&mut self, patience: Duration) -> Result<Event<Vec<u8>>> {
        if let Some(chunk) = self.unread.pop_front() {
            return chunk.map(Event::Item);
        }
        let received = self.chunks.recv_timeout(patience);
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
