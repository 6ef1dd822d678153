//! A pseudo-terminal that other programs open in place of a serial port.

use std::ffi::OsStr;
use std::os::fd::OwnedFd;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, io};

use anyhow::Context;
use rustix::event::{PollFd, PollFlags, poll};
use rustix::fs::{Mode, OFlags};
use rustix::io::{Errno, ioctl_fionbio};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{
    OptionalActions, QueueSelector, ioctl_tiocnxcl, tcflush, tcgetattr, tcsetattr,
};

pub enum Arrival {
    Bytes(Vec<u8>),
    Nothing,
    /// The client has left, and all its bytes have been read. See [`Pty::watch_client`].
    HangUp,
}

pub struct Pty {
    module_end: OwnedFd,
    /// Held open, so that a client that leaves does not hang up the line.
    client_end: Option<OwnedFd>,
    path: PathBuf,
    link: Option<PathBuf>,
}

impl Pty {
    /// Opens a pty, with a symbolic `link` that is removed when the pty is dropped.
    pub fn open(link: Option<&Path>) -> anyhow::Result<Self> {
        let mut pty = Self::unlinked().context("cannot open a pty")?;
        if let Some(link) = link {
            pty.link(link).with_context(|| format!("cannot make the link {}", link.display()))?;
        }
        Ok(pty)
    }

    fn unlinked() -> io::Result<Self> {
        let module_end = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
        grantpt(&module_end)?;
        unlockpt(&module_end)?;
        let path = PathBuf::from(OsStr::from_bytes(ptsname(&module_end, [])?.as_bytes()));
        let client_end = Some(open_client_end(&path)?);
        ioctl_fionbio(&module_end, true)?;
        Ok(Self { module_end, client_end, path, link: None })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Creates the link. It replaces an existing one only if a killed run left it.
    fn link(&mut self, link: &Path) -> io::Result<()> {
        let is_stale = |target: PathBuf| {
            target == self.path || (target.parent() == self.path.parent() && !target.exists())
        };
        if fs::read_link(link).is_ok_and(is_stale) {
            fs::remove_file(link)?;
        }
        symlink(&self.path, link)?;
        self.link = Some(link.into());
        Ok(())
    }

    fn unlink(&mut self) -> Option<PathBuf> {
        let link = self.link.take()?;
        if fs::read_link(&link).is_ok_and(|target| target == self.path) {
            // A link that cannot be removed is replaced by the next run.
            let _ = fs::remove_file(&link);
        }
        Some(link)
    }

    /// Reads whatever arrives within `timeout`.
    pub fn read(&mut self, timeout: Duration) -> io::Result<Arrival> {
        self.clear_exclusive()?;
        if self.wait(timeout)?.is_empty() {
            return Ok(Arrival::Nothing);
        }
        let mut buffer = [0; 4096];
        match rustix::io::read(&self.module_end, &mut buffer) {
            // With `AGAIN`, the next client has opened the line since it was hung up.
            Ok(0) | Err(Errno::IO | Errno::AGAIN) if self.client_end.is_none() => {
                self.await_next_client().map(|()| Arrival::HangUp)
            }
            Ok(0) | Err(Errno::AGAIN | Errno::INTR) => Ok(Arrival::Nothing),
            length => Ok(Arrival::Bytes(buffer[..length?].into())),
        }
    }

    /// Makes [`read`](Self::read) report when the client that has just written leaves.
    pub fn watch_client(&mut self) -> io::Result<()> {
        self.clear_exclusive()?;
        self.client_end = None;
        Ok(())
    }

    /// Writes to the client. As on a serial line, bytes that it has no room for are lost.
    pub fn answer(&self, bytes: &[u8]) {
        let _ = rustix::io::write(&self.module_end, bytes);
    }

    /// Unlike a real port, a pty stays exclusive after the client that set `TIOCEXCL` has gone.
    fn clear_exclusive(&self) -> Result<(), Errno> {
        self.client_end.as_ref().map_or(Ok(()), ioctl_tiocnxcl)
    }

    fn wait(&self, timeout: Duration) -> io::Result<PollFlags> {
        let timeout = timeout.try_into().map_err(io::Error::other)?;
        let mut watched = [PollFd::new(&self.module_end, PollFlags::IN)];
        match poll(&mut watched, Some(&timeout)) {
            Ok(_) | Err(Errno::INTR) => Ok(watched[0].revents()),
            Err(error) => Err(error.into()),
        }
    }

    /// Reopens the client's end, because `poll` does not block on a line that is hung up.
    fn await_next_client(&mut self) -> io::Result<()> {
        match open_client_end(&self.path) {
            // The next client is there already, and has made it exclusive.
            Err(Errno::BUSY) if self.wait(Duration::ZERO)? != PollFlags::HUP => {}
            // The last client left it exclusive, so nobody can open it any more.
            Err(Errno::BUSY) => {
                let link = self.unlink();
                *self = Self::unlinked()?;
                link.map_or(Ok(()), |link| self.link(&link))?;
            }
            client_end => self.client_end = Some(client_end?),
        }
        Ok(())
    }
}

/// Opens the client's end in raw mode, and discards answers that an earlier client left unread.
fn open_client_end(path: &Path) -> Result<OwnedFd, Errno> {
    let client_end = rustix::fs::open(path, OFlags::RDWR | OFlags::NOCTTY, Mode::empty())?;
    // Else a client that sets nothing, such as a shell, would have its LF turned into CR LF.
    let mut settings = tcgetattr(&client_end)?;
    settings.make_raw();
    tcsetattr(&client_end, OptionalActions::Now, &settings)?;
    tcflush(&client_end, QueueSelector::IFlush)?;
    Ok(client_end)
}

impl Drop for Pty {
    fn drop(&mut self) {
        self.unlink();
    }
}
