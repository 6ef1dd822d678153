//! The picture and the guide on a terminal.

use std::fs::{self, File};
use std::io::Write;
use std::num::NonZeroU16;
use std::process::Command;

use rustix::fs::{Mode, OFlags};
use rustix::io::{FdFlags, fcntl_setfd};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{Winsize, tcsetwinsize};

use crate::bridge::Client;
use crate::support::{Collected, IEE, M20, Running, S40, Scratch, models};

/// In braille.
const FOOT_OF_L: &str = "⠧⠤⠄";

struct Terminal {
    keyboard: File,
    shown: Collected,
    device: File,
    /// Each size that the window has had, with the length of the output until then.
    sizes: Vec<(usize, Winsize)>,
}

impl Terminal {
    fn open(columns: u16) -> Self {
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        let keyboard = File::from(openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap());
        fcntl_setfd(&keyboard, FdFlags::CLOEXEC).unwrap();
        grantpt(&keyboard).and_then(|()| unlockpt(&keyboard)).unwrap();
        let device = rustix::fs::open(ptsname(&keyboard, []).unwrap(), flags, Mode::empty());
        let (device, shown) =
            (device.unwrap().into(), Collected::from(keyboard.try_clone().unwrap()));
        let mut terminal = Self { shown, keyboard, device, sizes: Vec::new() };
        terminal.resize(columns, 24);
        terminal
    }

    fn resize(&mut self, columns: u16, lines: u16) {
        let size = Winsize { ws_row: lines, ws_col: columns, ws_xpixel: 0, ws_ypixel: 0 };
        self.sizes.push((self.shown.wait_until(|_| true).len(), size));
        tcsetwinsize(&self.device, size).unwrap();
    }

    fn start(&self, command: &mut Command) -> Running {
        Running::start(command.stdout(self.device.try_clone().unwrap()))
    }

    fn start_with_warnings(&self, command: &mut Command) -> Running {
        self.start(command.stderr(self.device.try_clone().unwrap()))
    }

    /// As another program does.
    fn print(&self, text: &str) {
        (&self.device).write_all(text.as_bytes()).unwrap();
    }

    /// The window's lines after `output`, as the vt100 crate has them.
    fn window(&self, output: &str) -> Vec<String> {
        let mut parser = vt100::Parser::new(NonZeroU16::MIN, NonZeroU16::MIN, 0);
        let ends = self.sizes.iter().skip(1).map(|&(end, _)| end).chain([output.len()]);
        for (&(start, size), end) in self.sizes.iter().zip(ends) {
            parser.set_size(size.ws_row.try_into().unwrap(), size.ws_col.try_into().unwrap());
            parser.process(&output.as_bytes()[start..end]);
        }
        parser.screen().rows(0, u16::MAX).map(|line| line.trim_end().into()).collect()
    }

    /// Waits for these lines and no others but empty ones. A whole picture is `[L]` if it shows an
    /// L, and else `[]`.
    #[track_caller]
    fn wait_for(&self, wanted: &[&str]) {
        self.shown.wait_until(|output| outline(&self.window(output)) == wanted);
    }

    /// Text must reach the last line, and scroll all else away.
    #[track_caller]
    fn assert_restored(&self) {
        self.print(&format!("{}end", "\n".repeat(50)));
        self.wait_for(&["end"]);
        self.shown.wait_until(|output| self.window(output).last().unwrap() == "end");
    }
}

fn outline(mut lines: &[String]) -> Vec<&str> {
    let is_inside = |line: &&String| line.starts_with('│') && line.ends_with('│');
    let mut outline = Vec::new();
    while let [first, rest @ ..] = lines {
        let (inside, after) = rest.split_at(rest.iter().take_while(is_inside).count());
        lines = match after {
            [last, after @ ..] if first.starts_with('╭') && last.starts_with('╰') => {
                let has_l = inside.iter().any(|line| line.contains(FOOT_OF_L));
                outline.push(if has_l { "[L]" } else { "[]" });
                after
            }
            _ => {
                outline.extend(Some(first.as_str()).filter(|line| !line.is_empty()));
                rest
            }
        };
    }
    outline
}

/// All that `command` writes to a terminal of so many columns.
fn drawn(mut command: Command, columns: u16) -> String {
    let terminal = Terminal::open(columns);
    terminal.start(&mut command).finish().success();
    drop((command, terminal.device));
    terminal.shown.whole()
}

/// The lines of the first picture, drawn without colours.
fn lines(mut command: Command, columns: u16) -> Vec<String> {
    command.env("NO_COLOR", "1");
    let text = drawn(command, columns).replace("\x1B[K", "").replace('\r', "");
    text.split("\x1B[J").next().unwrap().lines().map(Into::into).collect()
}

#[test]
fn every_module_fits_80_columns_as_dots() {
    for model in models() {
        let lines = lines(model.command(&["show", "L"]), 80);
        // Eight cells leave room for the larger dots.
        let [top, foot] = if model.columns == 8 {
            ["│ █ ", "│ ▀▀▀▀▀"]
        } else {
            ["│ ⡇ ", "│ ⠧⠤⠄"]
        };
        let has_foot = lines.iter().any(|line| line.starts_with(foot));
        assert!(lines[1].starts_with(top) && has_foot, "{lines:#?}");
        assert!(lines.iter().all(|line| line.chars().count() < 80 && !line.contains('\x1B')));
    }
}

#[test]
fn a_wide_window_gets_larger_dots_and_a_narrow_one_text() {
    let wide = lines(M20.command(&["show", "L"]), 130);
    assert!(wide[1].starts_with("│ █  ") && wide[4].starts_with("│ ▀▀▀▀▀ "), "{wide:#?}");
    assert_eq!(lines(S40.command(&["show", "L"]), 50).join("\n") + "\n", S40.screen(&["L"]));
}

#[test]
fn dots_glow_by_the_brightness_and_the_colours_are_reset() {
    let [dim, bright] =
        ["0", "100"].map(|level| drawn(M20.command(&["show", "L", "--brightness", level]), 80));
    assert!(dim.contains("\x1B[38;5;23;") && bright.contains("\x1B[38;5;86;"));
    assert_eq!(bright.matches("\x1B[38;").count(), bright.matches("\x1B[0m").count());
}

#[test]
fn a_dumb_terminal_gets_plain_text() {
    let mut command = M20.command(&["show", "L"]);
    command.env("TERM", "dumb");
    assert_eq!(drawn(command, 80).replace('\r', ""), M20.screen(&["L"]));
}

#[test]
fn a_picture_that_is_drawn_once_sets_no_scroll_region() {
    for arguments in [&["show", "L"][..], &["decode", "-"], &["check"]] {
        let output = drawn(M20.command(arguments), 80);
        assert!(output.contains('╯') && !output.contains("\x1B7"), "{arguments:?}");
    }
}

#[test]
fn enter_and_other_programs_text_stay_above_a_clean_picture() {
    let mut terminal = Terminal::open(80);
    terminal.print("$ prompt\nbegun ");
    let mut running = terminal.start(&mut M20.command(&["pipe"]));
    running.write("L");
    terminal.wait_for(&["$ prompt", "begun", "[L]"]);
    terminal.print("and ended\n");
    terminal.wait_for(&["$ prompt", "begun and ended", "[L]"]);
    terminal.keyboard.write_all(&[&[b'\n'; 40][..], b"typed\n"].concat()).unwrap();
    terminal.wait_for(&["typed", "[L]"]);
    terminal.print("unfinished");
    running.write("\r ");
    terminal.wait_for(&["typed", "unfinished", "[]"]);
    running.write("\rL");
    running.finish().success();
    terminal.print("$ next");
    terminal.wait_for(&["typed", "unfinished", "[L]", "$ next"]);
    terminal.assert_restored();
}

#[test]
fn a_signal_leaves_the_last_picture_right_after_the_text() {
    for signal in ["INT", "TERM", "HUP"] {
        let terminal = Terminal::open(80);
        terminal.print("$ prompt\n");
        let mut running = terminal.start(&mut M20.command(&["pipe"]));
        running.write("L");
        terminal.wait_for(&["$ prompt", "[L]"]);
        running.signal(signal).success();
        terminal.print("$ next");
        terminal.wait_for(&["$ prompt", "[L]", "$ next"]);
        assert_eq!(terminal.window(&terminal.shown.wait_until(|_| true))[5], "$ next");
        terminal.assert_restored();
    }
}

#[test]
fn a_message_stays_readable_under_the_demo() {
    let terminal = Terminal::open(80);
    let running = terminal.start(&mut M20.command(&["demo"]));
    terminal.wait_for(&["[]"]);
    terminal.print("message\n");
    running.signal("INT").success();
    terminal.print("$ next");
    terminal.wait_for(&["message", "[]", "$ next"]);
    terminal.assert_restored();
}

#[test]
fn our_own_warnings_stay_above_the_picture() {
    for (command, mistake, warning) in [
        ("bridge", &b"\xFEz"[..], "vfd: skipped unknown command FE 7A"),
        ("emulate", b"\x13", "vfd: byte 13h is undefined"),
    ] {
        let (terminal, link) = (Terminal::open(80), Scratch::new("link"));
        let _running =
            terminal.start_with_warnings(&mut S40.command(&[command, "--link", link.path()]));
        let mut client = Client::open(link.path());
        terminal.shown.wait_until(|output| output.contains('╯'));
        client.send(&[mistake, b"L"].concat());
        let pty = fs::read_link(link.path()).unwrap();
        let lines = [pty.to_str().unwrap(), warning, "[L]"];
        terminal.wait_for(&lines[usize::from(command == "bridge")..]);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_error_restores_the_terminal_and_stands_below_the_picture() {
    use std::os::fd::OwnedFd;
    use std::os::unix::net::UnixStream;

    // A socket pair gives a read error once one end is closed with bytes unread.
    let (mut producer, mut input) = UnixStream::pair().unwrap();
    input.write_all(b"unread").unwrap();
    let terminal = Terminal::open(80);
    let running = terminal.start_with_warnings(M20.command(&["pipe"]).stdin(OwnedFd::from(input)));
    producer.write_all(b"L\n").unwrap();
    terminal.wait_for(&["[L]"]);
    drop(producer);
    assert_eq!(running.wait().code, Some(1));
    terminal.shown.wait_until(|output| {
        outline(&terminal.window(output)).join("\n").starts_with("[L]\nvfd: ")
    });
    terminal.assert_restored();
}

#[test]
fn the_picture_follows_the_window_even_where_it_does_not_fit() {
    let mut terminal = Terminal::open(80);
    terminal.print("$ prompt\n");
    let mut running = terminal.start(&mut M20.command(&["pipe"]));
    running.write("L");
    terminal.wait_for(&["$ prompt", "[L]"]);
    for (columns, lines, picture) in [(80, 40, "[L]"), (30, 10, "L"), (80, 5, "L"), (80, 6, "[L]")]
    {
        terminal.resize(columns, lines);
        terminal.shown.wait_until(|output| {
            let window = terminal.window(output);
            outline(&window) == ["$ prompt", picture] && !window.last().unwrap().is_empty()
        });
    }
    terminal.resize(80, 2);
    terminal.wait_for(&["$ prompt"]);
    running.finish().success();
    terminal.wait_for(&["L"]);
    terminal.assert_restored();
}

#[test]
fn a_cursor_blinks_without_input() {
    let (terminal, link) = (Terminal::open(80), Scratch::new("link"));
    let _running = terminal.start(&mut IEE.command(&["bridge", "--link", link.path()]));
    Client::open(link.path()).send(b"\xFES");
    for is_lit in [true, false, true] {
        terminal
            .shown
            .wait_until(|output| terminal.window(output).concat().contains('⣿') == is_lit);
    }
}

#[test]
fn check_waits_for_enter_and_clears_the_module_after_ctrl_c() {
    let mut terminal = Terminal::open(80);
    let running =
        terminal.start(IEE.command(&["check"]).stdin(terminal.device.try_clone().unwrap()));
    terminal.shown.wait_until(|text| text.contains("Step 1 of") && text.contains('╯'));
    terminal.keyboard.write_all(b"\n").unwrap();
    terminal.shown.wait_until(|text| text.contains("Step 2 of"));
    running.signal("INT").success();
    let text = terminal.shown.wait_until(|text| {
        text.split_once("The check ends").is_some_and(|(_, ending)| ending.contains('╯'))
    });
    assert!(!text.contains("Step 3 of"));
    assert!(!text.split_once("The check ends").unwrap().1.contains(|it| ('⠁'..='⣿').contains(&it)));
}
