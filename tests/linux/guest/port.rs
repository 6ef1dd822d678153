//! `--port`, on the kernel's driver for FTDI adapters.

use crate::rig::adapter::{self, Adapter};
use crate::rig::guest::Guest;

const MODEL: &str = "40s203da3";
const VFD: &str = "vfd --model 40s203da3 --port /dev/ttyUSB0";
const EIGHT_E_ONE_AT_19200: [&str; 2] = ["baud rate 19200", "parity E, data bits 8, stop bits 1"];

/// Starts `pipe` on an input that has one line, and stays open until [`finish_pipe`].
pub fn start_pipe(guest: &mut Guest, vfd: &str, options: &str) {
    let input = "echo Still here; until [ -e finish ]; do sleep 0.1; done";
    let pipe = format!("{vfd} pipe {options} >pipe.log 2>&1; echo $? >status");
    guest.succeed(&format!("rm -f finish status; {{ {input}; }} | {{ {pipe}; }} &"));
}

const AWAIT_PIPE: &str = "until [ -s status ]; do sleep 0.1; done";

/// Ends the input, and gives the status and the messages of `pipe`.
pub fn finish_pipe(guest: &mut Guest) -> (u8, String) {
    let outcome =
        guest.run(&format!("touch finish; {AWAIT_PIPE}; cat pipe.log; exit $(cat status)"));
    (outcome.status, outcome.output)
}

#[test]
fn the_factory_settings_reach_the_chip_and_the_text_the_module() {
    let guest = &mut Guest::take();
    let adapter = Adapter::plug_in(guest, MODEL);
    guest.succeed(&format!("{VFD} show Café 21°C"));
    adapter.await_rows(["Café", "21°C"]);
    adapter.unplug(guest);
    assert_eq!(adapter::last_settings(), EIGHT_E_ONE_AT_19200);
}

#[test]
fn a_pole_display_shows_text_at_its_factory_settings() {
    let guest = &mut Guest::take();
    for model in ["escpos", "cd5220", "logic-controls"] {
        let adapter = Adapter::plug_in(guest, model);
        guest.succeed(&format!("vfd --model {model} --port /dev/ttyUSB0 show Café 21°C"));
        adapter.await_rows(["Café", "21°C"]);
        adapter.unplug(guest);
        let eight_n_one = ["baud rate 9600", "parity N, data bits 8, stop bits 1"];
        assert_eq!(adapter::last_settings(), eight_n_one);
    }
}

#[test]
fn reconnect_repaints_while_the_input_is_quiet() {
    let guest = &mut Guest::take();
    let first = Adapter::plug_in(guest, MODEL);
    start_pipe(guest, VFD, "--reconnect");
    first.await_rows(["Still here", ""]);
    first.unplug(guest);
    // While a program holds the old port, the kernel would call the new one ttyUSB1.
    guest.succeed("while ls -l /proc/$(pidof vfd)/fd | grep -q ttyUSB; do sleep 0.1; done");

    let second = Adapter::plug_in(guest, MODEL);
    second.await_rows(["Still here", ""]);
    let (status, messages) = finish_pipe(guest);
    second.unplug(guest);
    assert_eq!(status, 0, "{messages}");
    assert_eq!(adapter::last_settings(), EIGHT_E_ONE_AT_19200);
}

#[test]
fn without_reconnect_an_unplugged_adapter_ends_the_command() {
    let guest = &mut Guest::take();
    let adapter = Adapter::plug_in(guest, MODEL);
    start_pipe(guest, VFD, "");
    adapter.await_rows(["Still here", ""]);
    adapter.unplug(guest);
    guest.succeed(AWAIT_PIPE);
    let (status, messages) = finish_pipe(guest);
    assert!(status == 1 && messages.contains("/dev/serial/by-id"), "{status}: {messages}");
}
