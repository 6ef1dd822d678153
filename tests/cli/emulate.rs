//! `vfd emulate`, and `vfd --port` onto it.

use std::fs;
use std::os::unix::fs::symlink;

use crate::support::{IEE, L16, M20, M202, Model, POS, Running, S40, Scratch, T20};

pub struct Emulation {
    pub running: Running,
    pub pty: String,
    model: Model,
}

impl Emulation {
    pub fn start(model: Model, options: &[&str]) -> Self {
        let running = model.start(&[&["emulate"], options].concat());
        let text = running.stdout().wait_until(|text| text.contains('\n'));
        Self { pty: text.lines().next().unwrap().into(), running, model }
    }

    #[track_caller]
    pub fn wait_for(&self, rows: &[&str]) {
        self.running.stdout().wait_until(|text| text.ends_with(&self.model.screen(rows)));
    }
}

#[test]
fn port_puts_the_right_screen_on_uart_modules_one_client_after_another() {
    for (model, rows, settings) in [
        (S40, &["Grüße, €5", "21.5°C"][..], ["--baud", "9600", "--parity", "odd"]),
        (M20, &["Café 21.5°C"], ["--baud", "4800", "--parity", "none"]),
        (POS, &["Grüße", "21.5°C"], ["--baud", "19200", "--parity", "even"]),
    ] {
        let emulation = Emulation::start(model, &[]);
        let port = ["--port", &emulation.pty];
        for rows in [rows, &["Again"]] {
            assert_eq!(model.output(&[&port[..], &["show"], rows].concat(), ""), "");
            emulation.wait_for(rows);
        }
        model.output(&[&port[..], &settings, &["pipe"]].concat(), "one\ntwo\nthree\n");
        emulation.wait_for(&["two", "three"][2 - model.rows..]);
        let ended = emulation.running.signal("INT");
        assert_eq!(ended.stderr, "");
        assert_eq!((ended.success().lines().count() - 1) % model.rows, 0);
    }
}

#[test]
fn an_unfinished_line_reaches_a_port_at_once() {
    let emulation = Emulation::start(M20, &[]);
    let mut client = M20.start(&["--port", &emulation.pty, "pipe"]);
    for (more, shown) in [(&b"10%"[..], "10%"), (b"\r99% e", "99% e"), (b"\xCC\x81", "99% é")] {
        client.write(more);
        emulation.wait_for(&[shown]);
    }
}

#[test]
fn a_signal_never_cuts_a_command_on_a_port() {
    let emulation = Emulation::start(S40, &[]);
    let mut client = S40.start(&["--port", &emulation.pty, "pipe", "--screens"]);
    // More glyphs than slots, so that most bytes belong to long commands.
    client.write("ąćęłńśźżĄĆĘŁŃŚŹŻ\n\nčďěňřšťůžČĎĚŇŘŠŤ\n\n".repeat(200));
    emulation.running.stdout().wait_until(|text| text.contains(['ą', 'č']));
    client.signal("TERM").success();
    fs::write(&emulation.pty, b"\x0E\x0Cintact").unwrap();
    emulation.wait_for(&["intact"]);
}

#[test]
fn a_module_without_a_uart_takes_the_bytes_of_its_bus_unless_it_needs_frames() {
    for (model, bytes) in
        [(IEE, &b"a\nb"[..]), (T20, b"a\x02\x15b"), (M202, b"\xF8\x38\xF8\x0C\xFAa\xF8\xC0\xFAb")]
    {
        let emulation = Emulation::start(model, &[]);
        fs::write(&emulation.pty, bytes).unwrap();
        emulation.wait_for(&["a", "b"]);
    }
    L16.run(&["emulate"], "").assert_fails(2, "/SEL frames");
}

#[test]
fn bytes_arrive_unchanged_and_each_mistake_is_told_once() {
    let emulation = Emulation::start(S40, &[]);
    fs::write(&emulation.pty, b"ab\nc\x13\x13").unwrap();
    let ended = emulation.running.signal("TERM");
    assert_eq!(ended.stderr, "vfd: byte 13h is undefined\n");
    assert!(ended.success().ends_with(&S40.screen(&["ab", "  c"])));
}

#[test]
fn the_link_lasts_as_long_as_the_pty() {
    let link = Scratch::new("link");
    let other = Emulation::start(M20, &[]);
    // A link to a pty that no longer exists, as a killed run leaves.
    symlink(format!("{}0000", other.pty), link.path()).unwrap();
    let emulation = Emulation::start(M20, &["--link", link.path()]);
    M20.run(&["emulate", "--link", link.path()], "").assert_fails(1, "cannot make the link");
    fs::write(link.path(), "linked").unwrap();
    emulation.wait_for(&["linked"]);
    emulation.running.signal("TERM").success();
    assert!(fs::symlink_metadata(link.path()).is_err());
}

#[test]
fn the_link_replaces_no_file() {
    let file = Scratch::new("precious");
    fs::write(file.path(), "keep").unwrap();
    M20.run(&["emulate", "--link", file.path()], "").assert_fails(1, file.path());
    assert_eq!(fs::read_to_string(file.path()).unwrap(), "keep");
}

#[test]
fn a_port_that_goes_away_is_an_error() {
    let emulation = Emulation::start(M20, &[]);
    let mut client = M20.start(&["--port", &emulation.pty, "pipe"]);
    client.write("here\n");
    emulation.wait_for(&["here"]);
    emulation.running.signal("TERM").success();
    client.write("gone\n");
    client.wait().assert_fails(1, "the serial port has gone");
}

#[cfg(target_os = "linux")]
#[test]
fn a_port_that_stalls_is_an_error_that_names_the_adapter() {
    use rustix::fs::{Mode, OFlags};
    use rustix::termios::{Action, tcflow};

    for model in [S40, M20] {
        let emulation = Emulation::start(model, &[]);
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        let port = rustix::fs::open(&emulation.pty, flags, Mode::empty()).unwrap();
        let mut client = model.start(&["--port", &emulation.pty, "pipe"]);
        client.write("here");
        emulation.wait_for(&["here"]);
        tcflow(&port, Action::OOff).unwrap();
        client.write("stuck");
        client.wait().assert_fails(1, "the serial adapter or UART has stopped sending");
    }
}
