//! Standard output and standard error, without the panics of `println!`.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use anyhow::{Context, Result};

use crate::stop::Stopped;

/// The bytes that a writable pipe takes without blocking, on every Unix.
const PIECE: usize = 512;

pub fn print(mut text: &str) -> Result<()> {
    let mut stdout = io::stdout().lock();
    while !text.is_empty() {
        // A Windows console takes only whole characters.
        let end = (0..=PIECE).rfind(|&end| text.is_char_boundary(end)).unwrap_or(text.len());
        let (piece, rest) = text.split_at(end);
        #[cfg(unix)]
        wait_for_room()?;
        match stdout.write_all(piece.as_bytes()).and_then(|()| stdout.flush()) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => return Err(Stopped.into()),
            written => written.context("cannot write to standard output")?,
        }
        text = rest;
    }
    Ok(())
}

/// A reader that has stalled must not keep a signal from ending the program.
#[cfg(unix)]
fn wait_for_room() -> Result<(), Stopped> {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};

    let timeout = Timespec { tv_sec: 1, tv_nsec: 0 };
    loop {
        match poll(&mut [PollFd::new(&io::stdout(), PollFlags::OUT)], Some(&timeout)) {
            Ok(0) => crate::stop::check()?,
            Err(rustix::io::Errno::INTR) => {}
            // The write that follows reports any error.
            _ => return Ok(()),
        }
    }
}

/// Writes to standard error. If that fails there is nowhere left to say so.
pub fn remark(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

pub fn warn(message: impl Display) {
    remark(&format!("vfd: {message}\n"));
}

/// Upper-case hex, with spaces between the bytes.
pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

pub fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
