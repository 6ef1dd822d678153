//! Boots the guest once, and runs commands in it.

use std::io::{BufRead, BufReader, Write};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

/// Only a guest that hangs takes this long. It stops each command itself in half the time.
pub const PATIENCE: Duration = Duration::from_secs(120);

static GUEST: LazyLock<Mutex<Guest>> = LazyLock::new(|| Mutex::new(Guest::boot()));

pub struct Guest {
    shell: Channel,
    machine: Channel,
}

#[derive(Debug)]
pub struct Outcome {
    pub status: u8,
    /// Standard output and standard error.
    pub output: String,
}

impl Guest {
    /// Waits for this test's turn.
    pub fn take() -> MutexGuard<'static, Self> {
        GUEST.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs a line of shell, with nothing on its standard input.
    pub fn run(&mut self, command: &str) -> Outcome {
        self.shell.send(command);
        self.outcome()
    }

    #[track_caller]
    pub fn succeed(&mut self, command: &str) -> String {
        let Outcome { status, output } = self.run(command);
        assert_eq!(status, 0, "{command}\n{output}");
        output
    }

    /// Gives QEMU a command of its monitor.
    pub fn operate(&mut self, command: &str) {
        let arguments = format!(r#"{{"command-line": "{command}"}}"#);
        assert_eq!(self.execute("human-monitor-command", &arguments), r#"{"return": ""}"#);
    }

    fn boot() -> Self {
        let vfd = Path::new(env!("CARGO_BIN_EXE_vfd"));
        let ((shell, shell_end), (machine, machine_end)) = (Channel::pair(), Channel::pair());
        let mut qemu = Command::new(repository().join(".ci/linux/boot"));
        qemu.arg(folder()).arg(vfd).arg(vfd.with_file_name("examples/linux_gpio"));
        qemu.stdin(shell_end).stdout(machine_end);
        // QEMU ends with the thread that starts it, which must therefore outlive each test.
        thread::spawn(move || qemu.status().expect("cannot start .ci/linux/boot"));

        let mut guest = Self { shell, machine };
        guest.outcome();
        guest.execute("qmp_capabilities", "{}");
        guest
    }

    fn outcome(&mut self) -> Outcome {
        let mut lines = Vec::new();
        loop {
            let line = self.shell.receive();
            if let Some(status) = line.strip_prefix("status ").and_then(|rest| rest.parse().ok()) {
                return Outcome { status, output: lines.join("\n") };
            }
            lines.push(line);
        }
    }

    fn execute(&mut self, command: &str, arguments: &str) -> String {
        self.machine.send(&format!(r#"{{"execute": "{command}", "arguments": {arguments}}}"#));
        loop {
            let line = self.machine.receive();
            if line.starts_with(r#"{"return""#) || line.starts_with(r#"{"error""#) {
                return line;
            }
        }
    }
}

/// A file that QEMU writes during this run.
pub fn run_file(name: &str) -> PathBuf {
    folder().join("run").join(name)
}

fn folder() -> PathBuf {
    repository().join("target/linux")
}

fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

struct Channel(BufReader<UnixStream>);

impl Channel {
    /// Our end, and QEMU's.
    fn pair() -> (Self, OwnedFd) {
        let (ours, theirs) = UnixStream::pair().unwrap();
        ours.set_read_timeout(Some(PATIENCE)).unwrap();
        (Self(BufReader::new(ours)), theirs.into())
    }

    fn send(&mut self, line: &str) {
        writeln!(self.0.get_mut(), "{line}").expect("the guest has gone");
    }

    fn receive(&mut self) -> String {
        let line = (&mut self.0).lines().next();
        let Some(Ok(line)) = line else {
            // Later tests must fail too, rather than take this answer for their own.
            self.0.get_ref().shutdown(std::net::Shutdown::Both).ok();
            panic!("no answer from the guest ({line:?}): see {:?}", run_file("console.log"));
        };
        line
    }
}
