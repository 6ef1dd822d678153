//! A serial adapter with an emulated module behind it, which a test can unplug and switch off.

use std::fs::{self, File};
use std::io::Read;
use std::os::unix::fs::symlink;

use charvfd::emulator::{Cell, Emulator, Unknowns};
use charvfd::{AnyModel, Position};
use rustix::fs::{Mode, OFlags, fcntl_setfl};
use rustix::io::{FdFlags, fcntl_setfd};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};

use crate::support::{Model, Running, Scratch, eventually};

pub struct Adapter {
    pub emulator: Emulator,
    /// Every byte that has arrived.
    pub bytes: Vec<u8>,
    /// The screen after each of them.
    pub screens: Vec<Vec<Look>>,
    model: Model,
    link: Scratch,
    /// The module's end of the pty, and the port's, which keeps the line up between clients.
    ends: Option<(File, File)>,
}

/// What a cell shows, whatever its code.
pub type Look = (Option<char>, Option<charvfd::Glyph>);

pub fn looks(emulator: &Emulator) -> Vec<Look> {
    let columns = emulator.columns();
    (0..emulator.row_count())
        .flat_map(|row| (0..columns).map(move |column| Position { row, column }))
        .filter_map(|position| emulator.cell(position))
        .map(|cell: Cell| (cell.character(), cell.glyph()))
        .collect()
}

pub fn emulator_of(model: Model, unknowns: Unknowns) -> Emulator {
    model.name.parse::<AnyModel>().unwrap().emulator().with_unknowns(unknowns)
}

impl Adapter {
    pub fn unplugged(model: Model) -> Self {
        let (emulator, link) = (emulator_of(model, Unknowns::Likely), Scratch::new("ttyUSB"));
        Self { emulator, bytes: Vec::new(), screens: Vec::new(), model, link, ends: None }
    }

    pub fn new(model: Model) -> Self {
        let mut adapter = Self::unplugged(model);
        adapter.plug_in();
        adapter
    }

    pub fn plug_in(&mut self) {
        let module_end = File::from(openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap());
        fcntl_setfd(&module_end, FdFlags::CLOEXEC).unwrap();
        fcntl_setfl(&module_end, OFlags::NONBLOCK).unwrap();
        grantpt(&module_end).and_then(|()| unlockpt(&module_end)).unwrap();
        let path = ptsname(&module_end, []).unwrap();
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        let port_end = File::from(rustix::fs::open(&path, flags, Mode::empty()).unwrap());
        symlink(path.to_str().unwrap(), self.link.path()).unwrap();
        self.ends = Some((module_end, port_end));
    }

    /// The module has its power from the same plug.
    pub fn unplug(&mut self) {
        fs::remove_file(self.link.path()).unwrap();
        self.ends = None;
        self.emulator.power_cycle();
    }

    pub fn start(&self, arguments: &[&str]) -> Running {
        self.model.start(&[&["--port", self.link.path()], arguments].concat())
    }

    pub fn path(&self) -> &str {
        self.link.path()
    }

    /// Runs a command that must succeed, and takes in what it sent.
    #[track_caller]
    pub fn run(&mut self, arguments: &[&str]) {
        assert_eq!(self.start(arguments).finish().success(), "");
        self.listen();
    }

    /// Takes in the bytes that have arrived.
    pub fn listen(&mut self) {
        let Some((module_end, _)) = &mut self.ends else { return };
        let mut buffer = [0; 4096];
        while let Ok(length @ 1..) = module_end.read(&mut buffer) {
            for &byte in &buffer[..length] {
                self.emulator.feed(&[byte]);
                self.bytes.push(byte);
                self.screens.push(looks(&self.emulator));
            }
        }
    }

    pub fn forget_history(&mut self) {
        self.listen();
        (self.bytes, self.screens) = (Vec::new(), Vec::new());
    }

    pub fn screen(&self) -> String {
        format!("{}\n", self.emulator)
    }

    #[track_caller]
    pub fn wait_until(&mut self, is_done: impl Fn(&Self) -> bool) {
        eventually(|| {
            self.listen();
            is_done(self).then_some(()).ok_or_else(|| self.screen())
        });
    }

    #[track_caller]
    pub fn wait_for(&mut self, rows: &[&str]) {
        let expected = self.model.screen(rows);
        self.wait_until(|adapter| adapter.screen() == expected);
    }
}
