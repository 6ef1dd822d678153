//! `--i2c`, on the kernel's i2c-dev and a simulated adapter whose PCF8574 drives traced pins.

use charvfd::Line::{self, *};

use crate::port::{finish_pipe, start_pipe};
use crate::refusals::assert_refused;
use crate::rig::guest::Guest;
use crate::rig::module::Module;
use crate::rig::trace;

const MODEL: &str = "m202md15fa";
const VFD: &str = "vfd --model m202md15fa --i2c /dev/i2c-1";
/// The chip's pins for P0 to P7.
const PORT: [u32; 8] = [7, 9, 14, 15, 16, 18, 23, 24];
const COMMON: [(Line, usize); 7] = [(Rs, 0), (Rw, 1), (E, 2), (D4, 4), (D5, 5), (D6, 6), (D7, 7)];
/// Sets the whole port high, as its power-on does.
const POWER_ON: &str = "rmmod i2c_board && modprobe i2c_board";
const ANSWERS: &str = "/sys/module/i2c_board/parameters/answers";

/// Runs `command` on a backpack that has just got power, and gives the rows of its module.
#[track_caller]
fn rows_after(model: &str, wiring: [(Line, usize); 7], command: &str) -> Vec<String> {
    let wires = wiring.map(|(line, place)| (line, PORT[place]));
    let mut events = trace::of_success(&mut Guest::take(), &format!("{POWER_ON} && {command}"));
    // The backlight's pin leads nowhere.
    events.retain(|event| wires.iter().any(|&(_, pin)| pin == event.pin));
    Module::ready(model, &wires).play(&events).rows()
}

#[test]
fn it_shows_text_with_and_without_the_start_up() {
    let show = format!("{VFD} show 'Twenty cells in all!' Öl");
    assert_eq!(rows_after(MODEL, COMMON, &show), ["Twenty cells in all!", "Öl"]);
    let both = format!("{VFD} --start-up show one two && {VFD} show --row 2 Grün");
    assert_eq!(rows_after(MODEL, COMMON, &both), ["one", "Grün"]);
}

#[test]
fn pins_name_another_wiring() {
    let wiring = [(D4, 0), (D5, 1), (D6, 2), (D7, 3), (Rs, 4), (Rw, 5), (E, 6)];
    let pins = wiring.map(|(line, place)| format!("{line}=P{place}")).join(",");
    let show =
        format!("vfd --model mop-av204a --i2c /dev/i2c-1 --pins {pins} --start-up show 1 2 3 Grün");
    assert_eq!(rows_after("mop-av204a", wiring, &show), ["1", "2", "3", "Grün"]);
}

#[test]
fn two_calls_at_once_take_turns() {
    // The wait for power makes sure that they meet.
    let show = format!("{VFD} --start-up show");
    let both = format!("{{ {show} FIRST & {show} SECOND && wait $!; }}");
    let events = trace::of_success(&mut Guest::take(), &both);
    let mut callers: Vec<_> = events.iter().map(|event| event.process).collect();
    callers.dedup();
    assert_eq!(callers.len(), 2, "{callers:?}");
}

/// Waits until a `vfd` has locked the address that /proc/locks ends its line with.
fn await_lock(guest: &mut Guest, address: u8) {
    guest.succeed(&format!("until grep -q ' {address}$' /proc/locks; do sleep 0.1; done"));
}

#[test]
fn a_long_run_holds_only_its_own_address() {
    let guest = &mut Guest::take();
    start_pipe(guest, &format!("{VFD} --i2c-address 3f"), "");
    await_lock(guest, 0x3F);
    let (other, same) =
        (guest.run(&format!("{VFD} clear")), guest.run(&format!("{VFD} --i2c-address 0x3F clear")));
    assert_eq!(finish_pipe(guest).0, 0);
    assert_eq!(other.status, 0, "{other:?}");
    assert!(same.status == 1 && same.output.contains("0x3f of /dev/i2c-1 is in use"), "{same:?}");
}

#[test]
fn a_long_run_outlasts_a_backpack_that_stops_answering() {
    let guest = &mut Guest::take();
    let await_message = |words| format!("until grep -q '{words}' pipe.log; do sleep 0.1; done");
    guest.succeed(&format!("{POWER_ON}; : >/sys/kernel/tracing/trace"));
    start_pipe(guest, VFD, "--refresh 0.2");
    // More changes than a start-up makes. Silence before its end would mean wrong wiring.
    guest.succeed("until [ $(wc -l </sys/kernel/tracing/trace) -gt 500 ]; do sleep 0.2; done");
    let lost = guest.run(&format!("echo 0 >{ANSWERS}; {}", await_message("Waiting")));
    let back = guest.run(&format!("echo 1 >{ANSWERS}; {}", await_message("is back")));
    let (status, messages) = finish_pipe(guest);
    assert_eq!([lost.status, back.status, status], [0; 3], "{messages}");
}

#[test]
fn each_refusal_is_named() {
    let bind = "echo dummy 0x26 >/sys/bus/i2c/devices/i2c-1/new_device;";
    for (before, options, message) in [
        ("", "/dev/i2c-7", "there is no I2C device at /dev/i2c-7"),
        ("", "/dev/gpiochip0", "/dev/gpiochip0 is no I2C device"),
        ("", "/dev/i2c-0", "/dev/i2c-0 speaks only SMBus"),
        ("", "/dev/i2c-1 --i2c-address 20", "nothing answers at address 0x20 of /dev/i2c-1"),
        (bind, "/dev/i2c-1 --i2c-address 26", "0x26 of /dev/i2c-1 is taken by a kernel driver"),
    ] {
        assert_refused(&format!("{before} vfd --model {MODEL} --i2c {options} show Hi"), message);
    }
    assert_refused(&format!("su nobody -c '{VFD} clear'"), "i2c-1: join its group (often i2c)");
}
