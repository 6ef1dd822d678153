//! Signals and closed pipes.

use std::fs;
use std::io::Read;

use crate::adapter::Adapter;
use crate::picture::{Image, LETTER_L};
use crate::support::{M20, POS, Running, S40, Scratch, eventually};

#[test]
fn a_closed_pipe_ends_quietly_though_input_stays_open() {
    for arguments in [
        &["--dump", "pipe"][..],
        &["pipe", "--screens"],
        &["decode", "--hex", "-"],
        &["demo"],
        &["check"],
        &["emulate"],
        &["models"],
    ] {
        let (reader, writer) = os_pipe::pipe().unwrap();
        drop(reader);
        let mut running = Running::start(M20.command(arguments).stdout(writer));
        // A process that another test is starting may hold the reading end for a moment.
        let status = eventually(|| {
            running.write("41\n");
            running.child.try_wait().unwrap().ok_or(format!("{arguments:?} still runs"))
        });
        assert!(status.success(), "{arguments:?}");
        assert_eq!(running.wait().stderr, "");
    }
}

#[test]
fn a_signal_while_waiting_for_input_finishes_the_image() {
    for signal in ["INT", "TERM", "HUP"] {
        let file = Scratch::new("last.png");
        let mut running = M20.start(&["--image", file.path(), "pipe", "--screens"]);
        running.write("L\n");
        running.stdout().wait_until(|text| text.contains('\n'));
        assert_eq!(running.signal(signal).success(), M20.screen(&["L"]));
        assert_eq!(Image::read(&file).corner(5), LETTER_L);
    }
}

#[test]
fn a_signal_while_waiting_for_input_finishes_the_trace() {
    let (whole, stopped) = (Scratch::new("whole.vcd"), Scratch::new("stopped.vcd"));
    let read = |file: &Scratch| fs::read_to_string(file.path()).unwrap_or_default();
    S40.output(&["--trace", whole.path(), "pipe"], "Hi\n");
    let expected = read(&whole);
    let before_the_tail = &expected[..expected.rfind('#').unwrap()];

    let mut running = S40.start(&["--trace", stopped.path(), "pipe"]);
    running.write("Hi\n");
    eventually(|| (read(&stopped) == before_the_tail).then_some(()).ok_or(read(&stopped)));
    running.signal("INT").success();
    assert_eq!(read(&stopped), expected);
}

#[test]
fn a_signal_works_while_nobody_reads_the_output() {
    let file = Scratch::new("long.bin");
    fs::write(file.path(), [0x08; 100_000]).unwrap();
    let (mut reader, writer) = os_pipe::pipe().unwrap();
    let running = Running::start(S40.command(&["decode", file.path()]).stdout(writer));
    reader.read_exact(&mut [0]).unwrap();
    assert_eq!(running.signal("TERM").code, Some(0));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let full = fs::File::options().write(true).open("/dev/full").unwrap();
    Running::start(S40.command(&["demo"]).stdout(full)).wait().assert_fails(1, "standard output");
    for option in ["--trace", "--image"] {
        S40.run(&[option, "/dev/full", "show", "a"], "").assert_fails(1, "cannot write /dev/full");
    }
}

#[test]
fn check_cleans_up_after_a_signal_during_the_start_up() {
    let mut adapter = Adapter::new(POS);
    let check = adapter.start(&["check"]);
    // The start-up waits after this reset.
    adapter.wait_until(|adapter| adapter.bytes.windows(2).any(|bytes| bytes == b"\x1B@"));
    assert!(check.signal("INT").success().contains("The check ends"));
}
