//! The picture and the guide on a terminal.

use std::fs::File;
use std::io::Write;
use std::process::Command;

use rustix::fs::{Mode, OFlags};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{Winsize, tcsetwinsize};

use crate::support::{Collected, IEE, M20, MODELS, Running, S40};

struct Terminal {
    keyboard: File,
    shown: Collected,
    device: File,
}

impl Terminal {
    fn open(columns: u16) -> Self {
        let keyboard = File::from(openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap());
        grantpt(&keyboard).and_then(|()| unlockpt(&keyboard)).unwrap();
        let size = Winsize { ws_row: 24, ws_col: columns, ws_xpixel: 0, ws_ypixel: 0 };
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        let device = rustix::fs::open(ptsname(&keyboard, []).unwrap(), flags, Mode::empty());
        let device = File::from(device.unwrap());
        tcsetwinsize(&device, size).unwrap();
        Self { shown: Collected::from(keyboard.try_clone().unwrap()), keyboard, device }
    }

    fn start(&self, command: &mut Command) -> Running {
        Running::start(command.stdout(self.device.try_clone().unwrap()))
    }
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
    for model in MODELS {
        let lines = lines(model.command(&["show", "L"]), 80);
        assert!(lines[1].starts_with("│ ⡇ ") && lines[2].starts_with("│ ⠧⠤⠄"), "{lines:#?}");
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
fn an_unfinished_line_is_drawn_at_once_and_in_place() {
    let terminal = Terminal::open(80);
    let mut running = terminal.start(&mut M20.command(&["pipe"]));
    running.write("L");
    terminal.shown.wait_until(|text| text.contains("⠧⠤⠄"));
    running.write("\r ");
    let up_over_the_picture = "\x1B[A".repeat(4);
    terminal.shown.wait_until(|text| {
        text.split_once("⠧⠤⠄").is_some_and(|(_, later)| later.contains(&up_over_the_picture))
    });
    running.signal("INT").success();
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
