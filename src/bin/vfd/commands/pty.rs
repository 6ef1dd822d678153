//! A pseudo-terminal that other programs open in place of a serial port.

use std::ffi::OsStr;
use std::os::fd::OwnedFd;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, io};

use rustix::event::{PollFd, PollFlags, poll};
use rustix::fs::{Mode, OFlags};
use rustix::io::Errno;
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{OptionalActions, ioctl_tiocnxcl, tcgetattr, tcsetattr};

pub struct Pty {
    module_end: OwnedFd,
    /// While it is open here too, a client that leaves does not hang the line up.
    client_end: OwnedFd,
    path: PathBuf,
    link: Option<PathBuf>,
}

impl Pty {
    pub fn open() -> io::Result<Self> {
        let module_end = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
        grantpt(&module_end)?;
        unlockpt(&module_end)?;
        let path = PathBuf::from(OsStr::from_bytes(ptsname(&module_end, [])?.as_bytes()));
        let client_end = rustix::fs::open(&path, OFlags::RDWR | OFlags::NOCTTY, Mode::empty())?;
        // Else a client that sets nothing, such as a shell, would have its LF turned into CR LF.
        let mut settings = tcgetattr(&client_end)?;
        settings.make_raw();
        tcsetattr(&client_end, OptionalActions::Now, &settings)?;
        Ok(Self { module_end, client_end, path, link: None })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Makes a link that lasts as long as the pty. It replaces only one that a killed run left.
    pub fn link(&mut self, link: &Path) -> io::Result<()> {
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

    /// The bytes that arrive within `patience`, which may be none.
    pub fn read<'a>(&self, buffer: &'a mut [u8], patience: Duration) -> io::Result<&'a [u8]> {
        // A pty stays exclusive after a client that asked for that has gone, unlike a real port.
        ioctl_tiocnxcl(&self.client_end)?;
        let patience = patience.try_into().map_err(io::Error::other)?;
        let length =
            match poll(&mut [PollFd::new(&self.module_end, PollFlags::IN)], Some(&patience)) {
                Ok(0) | Err(Errno::INTR) => 0,
                ready => ready.and_then(|_| rustix::io::read(&self.module_end, &mut *buffer))?,
            };
        Ok(&buffer[..length])
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        let Some(link) = &self.link else { return };
        if fs::read_link(link).is_ok_and(|target| target == self.path) {
            // A link that cannot be removed is replaced by the next run.
            let _ = fs::remove_file(link);
        }
    }
}
