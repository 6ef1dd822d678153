//! The share of a core that a still picture takes.

use std::fs::{self, File};
use std::io::Write;
use std::thread::sleep;
use std::time::{Duration, Instant};

use rustix::fs::{Mode, OFlags};
use rustix::termios::{Winsize, tcsetwinsize};

use crate::adapter::Adapter;
use crate::judge;
use crate::support::{M20, Model, Running, S40, Scratch, T20, eventually};

/// It holds two refreshes.
const WATCH: Duration = Duration::from_secs(20);
const MOST_PERCENT: f64 = 1.0;

/// It fills every glyph slot, so that a refresh is as long as can be.
const TEXT: &str = "ąćęłńśźżĄĆĘŁŃŚŹŻ\n12:00";
/// As from LCDd: brightness, a glyph, and text.
const RESENT: &[u8] = b"\xFEY\x03\xFEN\x00\x1F\x11\x11\x11\x11\x11\x1F\x00\xFEG\x01\x01still \x00";
const RESENDING_TIME: Duration = Duration::from_millis(125);

#[derive(Clone, Copy)]
enum Input {
    Pipe,
    QuietClient,
    ResendingClient,
}

#[derive(Clone, Copy)]
enum Output {
    Port,
    Terminal,
}

struct Idler {
    what: String,
    running: Running,
    pty: Adapter,
    resender: Option<File>,
    _link: Scratch,
}

impl Idler {
    fn start(model: Model, input: Input, output: Output) -> Self {
        let (pty, link) = (Adapter::new(model), Scratch::new("bridge"));
        let (mut command, name) = match input {
            Input::Pipe => (model.command(&["pipe"]), "pipe"),
            Input::QuietClient => (model.command(&["bridge", "--link", link.path()]), "bridge"),
            Input::ResendingClient => {
                (model.command(&["bridge", "--link", link.path()]), "resent bridge")
            }
        };
        let place = match output {
            Output::Port => {
                command.args(["--port", pty.path()]);
                "a port"
            }
            Output::Terminal => {
                command.stdout(open_as_terminal(pty.path()));
                "a terminal"
            }
        };
        let mut running = Running::start(&mut command);
        let client = || {
            let open = || File::options().write(true).open(link.path());
            let mut client = eventually(|| open().map_err(|error| error.to_string()));
            client.write_all(RESENT).unwrap();
            client
        };
        let mut resender = None;
        match input {
            Input::Pipe => running.write(TEXT),
            Input::QuietClient => drop(client()),
            Input::ResendingClient => resender = Some(client()),
        }
        let what = format!("idle {name}, {} on {place}", model.name);
        Self { what, running, pty, resender, _link: link }
    }

    /// The time that its threads have run.
    fn load(&self) -> Duration {
        let threads = fs::read_dir(format!("/proc/{}/task", self.running.child.id())).unwrap();
        let run_time = |text: String| text.split(' ').next().unwrap().parse().unwrap();
        threads
            .map(|thread| fs::read_to_string(thread.unwrap().path().join("schedstat")).unwrap())
            .map(|text| Duration::from_nanos(run_time(text)))
            .sum()
    }
}

fn open_as_terminal(path: &str) -> File {
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
    let terminal = rustix::fs::open(path, flags, Mode::empty()).unwrap();
    tcsetwinsize(&terminal, Winsize { ws_row: 24, ws_col: 80, ws_xpixel: 0, ws_ypixel: 0 })
        .unwrap();
    terminal.into()
}

pub fn measure() -> Vec<bool> {
    let mut idlers = [
        Idler::start(S40, Input::Pipe, Output::Port),
        Idler::start(M20, Input::Pipe, Output::Port),
        Idler::start(T20, Input::Pipe, Output::Terminal),
        Idler::start(S40, Input::QuietClient, Output::Port),
        Idler::start(S40, Input::ResendingClient, Output::Port),
        Idler::start(T20, Input::ResendingClient, Output::Terminal),
    ];
    let_run(&mut idlers, Duration::from_secs(2));
    let (before, start) = (idlers.each_ref().map(Idler::load), Instant::now());
    let_run(&mut idlers, WATCH);
    let mut verdicts = Vec::new();
    for (idler, before) in idlers.iter_mut().zip(before) {
        assert_eq!(idler.running.child.try_wait().unwrap(), None, "{} has ended", idler.what);
        assert!(!idler.pty.bytes.is_empty() && idler.load() > before, "{}", idler.what);
        let percent = 100.0 * (idler.load() - before).div_duration_f64(start.elapsed());
        verdicts.push(judge(&idler.what, percent, "%", MOST_PERCENT));
    }
    verdicts
}

fn let_run(idlers: &mut [Idler], time: Duration) {
    let start = Instant::now();
    while start.elapsed() < time {
        sleep(RESENDING_TIME);
        for idler in &mut *idlers {
            idler.pty.listen();
            idler.resender.iter_mut().for_each(|client| client.write_all(RESENT).unwrap());
        }
    }
}
