//! Runs programs, with a deadline on every wait.

use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};
use std::{env, fs, process};

/// Only a failing test waits this long.
pub const DEADLINE: Duration = Duration::from_secs(120);

#[derive(Clone, Copy)]
pub struct Model {
    pub name: &'static str,
    pub columns: usize,
    pub rows: usize,
}

pub const S40: Model = Model { name: "40s203da3", columns: 40, rows: 2 };
pub const M20: Model = Model { name: "m20sd03gs", columns: 20, rows: 1 };
pub const IEE: Model = Model { name: "03601-86-080", columns: 40, rows: 2 };
pub const T20: Model = Model { name: "20t201da2", columns: 20, rows: 2 };
pub const L16: Model = Model { name: "16l102da4", columns: 16, rows: 1 };
pub const MD8: Model = Model { name: "8-md-06inkm", columns: 8, rows: 1 };
pub const SD16: Model = Model { name: "16-sd-13gink", columns: 16, rows: 1 };
pub const US16: Model = Model { name: "us162sd03cb", columns: 16, rows: 2 };
pub const CU40: Model = Model { name: "cu40026-tw200a", columns: 40, rows: 2 };
pub const S20: Model = Model { name: "20s401da1", columns: 20, rows: 4 };
pub const T202: Model = Model { name: "20t202da2ja", columns: 20, rows: 2 };
pub const M202: Model = Model { name: "m202md15fa", columns: 20, rows: 2 };
pub const CU16: Model = Model { name: "cu16025-ux6j", columns: 16, rows: 2 };
pub const MOP: Model = Model { name: "mop-av204a", columns: 20, rows: 4 };
pub const HD20: Model = Model { name: "hd44780-20x2", columns: 20, rows: 2 };
pub const POS: Model = Model { name: "escpos", columns: 20, rows: 2 };
pub const POS_GLYPHS: Model = Model { name: "escpos-glyphs", columns: 20, rows: 2 };
pub const CD52: Model = Model { name: "cd5220", columns: 20, rows: 2 };
pub const LOGIC: Model = Model { name: "logic-controls", columns: 20, rows: 2 };

/// One module of each command set and kind of dimming, for tests that are slow.
pub const KINDS: [Model; 11] = [S40, M20, IEE, T20, L16, MD8, M202, MOP, POS_GLYPHS, CD52, LOGIC];

/// Every module in the library's list.
pub fn models() -> Vec<Model> {
    let describe = |model: &charvfd::AnyModel| Model {
        name: model.name().to_lowercase().leak(),
        columns: model.columns().into(),
        rows: model.rows().into(),
    };
    charvfd::AnyModel::ALL.iter().map(describe).collect()
}

impl Model {
    pub fn command(self, arguments: &[&str]) -> Command {
        let mut command = vfd(&["--model", self.name]);
        command.args(arguments);
        command
    }

    pub fn start(self, arguments: &[&str]) -> Running {
        Running::start(&mut self.command(arguments))
    }

    pub fn run(self, arguments: &[&str], input: impl AsRef<[u8]>) -> Ended {
        let mut running = self.start(arguments);
        running.write(input);
        running.finish()
    }

    /// Standard output of a run that must succeed.
    #[track_caller]
    pub fn output(self, arguments: &[&str], input: impl AsRef<[u8]>) -> String {
        self.run(arguments, input).success()
    }

    /// The plain picture of these rows. Those that the module lacks are left out.
    pub fn screen(self, rows: &[&str]) -> String {
        let width = self.columns;
        (0..self.rows).map(|row| format!("{:width$}\n", rows.get(row).unwrap_or(&""))).collect()
    }

    /// The plain picture after these lines have scrolled through it.
    pub fn scrolled(self, lines: &[&str]) -> String {
        self.screen(&lines[lines.len().saturating_sub(self.rows)..])
    }
}

pub fn vfd(arguments: &[&str]) -> Command {
    let mut command = piped(env!("CARGO_BIN_EXE_vfd"));
    command.args(arguments).env_remove("NO_COLOR").env("TERM", "xterm");
    for (name, _) in env::vars_os().filter(|(name, _)| name.to_string_lossy().starts_with("VFD_")) {
        command.env_remove(name);
    }
    command
}

pub fn run_with(variables: &[(&str, &str)], arguments: &[&str]) -> Ended {
    Running::start(vfd(arguments).envs(variables.iter().copied())).finish()
}

pub fn piped(program: &str) -> Command {
    let mut command = Command::new(program);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// Asks until `attempt` succeeds. Its last error says what was seen instead.
#[track_caller]
pub fn eventually<T>(mut attempt: impl FnMut() -> Result<T, String>) -> T {
    let start = Instant::now();
    loop {
        match attempt() {
            Ok(value) => return value,
            Err(seen) => assert!(start.elapsed() < DEADLINE, "gave up waiting: {seen}"),
        }
        thread::sleep(Duration::from_millis(5));
    }
}

/// All that a stream has given so far.
pub struct Collected {
    bytes: Arc<Mutex<Vec<u8>>>,
    reader: JoinHandle<()>,
}

impl Collected {
    pub fn from(mut stream: impl Read + Send + 'static) -> Self {
        let bytes = Arc::<Mutex<Vec<u8>>>::default();
        let shared = bytes.clone();
        let reader = thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(length @ 1..) = stream.read(&mut buffer) {
                shared.lock().unwrap().extend(&buffer[..length]);
            }
        });
        Self { bytes, reader }
    }

    fn text(&self) -> String {
        String::from_utf8_lossy(&self.bytes.lock().unwrap()).into()
    }

    #[track_caller]
    pub fn wait_until(&self, is_enough: impl Fn(&str) -> bool) -> String {
        eventually(|| match self.text() {
            text if is_enough(&text) => Ok(text),
            text => Err(text),
        })
    }

    pub fn whole(self) -> String {
        eventually(|| self.reader.is_finished().then_some(()).ok_or("still open".into()));
        self.text()
    }
}

/// A program that is killed if its test fails.
pub struct Running {
    pub child: Child,
    stdout: Option<Collected>,
    stderr: Option<Collected>,
}

impl Running {
    pub fn start(command: &mut Command) -> Self {
        let mut child = command.spawn().unwrap_or_else(|error| panic!("{command:?}: {error}"));
        let stdout = child.stdout.take().map(Collected::from);
        let stderr = child.stderr.take().map(Collected::from);
        Self { child, stdout, stderr }
    }

    /// A program that has already ended takes nothing, and is judged by its status.
    pub fn write(&mut self, input: impl AsRef<[u8]>) {
        let Some(mut stdin) = self.child.stdin.take() else { return };
        let input = input.as_ref().to_vec();
        let writer = thread::spawn(move || stdin.write_all(&input).map(|()| stdin).ok());
        eventually(|| writer.is_finished().then_some(()).ok_or("it takes no input".into()));
        self.child.stdin = writer.join().unwrap();
    }

    pub fn stdout(&self) -> &Collected {
        self.stdout.as_ref().unwrap()
    }

    pub fn stderr(&self) -> &Collected {
        self.stderr.as_ref().unwrap()
    }

    /// Ends its input, and waits.
    pub fn finish(mut self) -> Ended {
        self.child.stdin = None;
        self.wait()
    }

    /// Sends a signal, with its input still open, and waits.
    #[cfg(unix)]
    pub fn signal(self, name: &str) -> Ended {
        let kill = format!("kill -{name} {}", self.child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        self.wait()
    }

    pub fn wait(mut self) -> Ended {
        let status = eventually(|| self.child.try_wait().unwrap().ok_or("still running".into()));
        let [stdout, stderr] = [self.stdout.take(), self.stderr.take()]
            .map(|stream| stream.map(Collected::whole).unwrap_or_default());
        Ended { code: status.code(), stdout, stderr }
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

#[derive(Debug)]
pub struct Ended {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Ended {
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!(self.code, Some(0), "{self:?}");
        self.stdout
    }

    #[track_caller]
    pub fn assert_fails(&self, code: i32, words: &str) {
        assert!(self.code == Some(code) && self.stderr.contains(words), "{words:?}: {self:?}");
    }
}

/// A path of its own for one test, cleared away after it.
pub struct Scratch(PathBuf);

impl Scratch {
    pub fn new(name: &str) -> Self {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        let name = format!("{}-{}-{name}", process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name))
    }

    pub fn path(&self) -> &str {
        self.0.to_str().unwrap()
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0);
    }
}
