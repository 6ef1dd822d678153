//! `--spi`.

use std::time::Duration;

use charvfd::Line::{Rst, Sclk, Sdata, Sel};
use embedded_hal::digital::PinState::{High, Low};

use crate::rig::guest::Guest;
use crate::rig::module::{Module, Wires};
use crate::rig::trace::{self, Action, Event, actions_on};

const MODEL: &str = "16l102da4";
const VFD: &str = "vfd --model 16l102da4 --spi /dev/spidev0.0";
const SCLK_PIN: u32 = 20;
const RST_PIN: u32 = 4;
const WIRES: &Wires = &[(Sclk, SCLK_PIN), (Sdata, 21), (Sel, 22), (Rst, RST_PIN)];

#[test]
fn it_shows_text_with_and_without_rst() {
    let guest = &mut Guest::take();
    for (rst, is_wired) in [("", false), ("--gpio /dev/gpiochip0 --pins RST=4", true)] {
        let start_up = format!("{VFD} {rst} --start-up show 'SIXTEEN CELLS 16'");
        let start_up = trace::of_success(guest, &start_up);
        let warm = trace::of_success(guest, &format!("{VFD} {rst} show Hello"));

        let mut module = Module::just_switched_on(MODEL, WIRES);
        assert_eq!(module.play(&start_up).rows(), ["SIXTEEN CELLS 16"]);
        assert_eq!(module.play(&warm).rows(), ["Hello"]);
        assert_eq!(Module::ready(MODEL, WIRES).play(&warm).rows(), ["Hello"]);
        let resets = |events| actions_on(RST_PIN, events).contains(&Action::Drive(Low));
        assert_eq!([resets(&start_up), resets(&warm)], [is_wired, false]);
    }
}

#[test]
fn futabas_tubes_show_text() {
    for model in ["8-md-06inkm", "16-sd-13gink"] {
        let show = format!("vfd --model {model} --spi /dev/spidev0.0 show Café");
        let events = trace::of_success(&mut Guest::take(), &show);
        assert_eq!(Module::ready(model, WIRES).play(&events).rows(), ["Café"]);
    }
}

#[test]
fn the_change_from_mode_0_after_a_boot_shifts_no_byte_in() {
    let guest = &mut Guest::take();
    let sclk = format!("/sys/bus/gpio/devices/gpiochip0/sim_gpio{SCLK_PIN}/value");
    let level = guest.succeed(&format!("rmmod spi_board && modprobe spi_board && cat {sclk}"));
    assert_eq!(level.trim(), "0");
    let events = trace::of_success(guest, &format!("{VFD} show Hello"));

    let low = Event { time: Duration::ZERO, pin: SCLK_PIN, action: Action::Drive(Low), process: 0 };
    assert_eq!(Module::ready(MODEL, WIRES).play(&[low]).play(&events).rows(), ["Hello"]);
}

/// An emulated kernel is slow enough to leave the datasheet's 8 us by chance, but not 2 ms more.
#[test]
fn the_kernel_leaves_the_gaps_between_bytes() {
    let events = trace::of_success(&mut Guest::take(), &format!("{VFD} --margin 2000 show Hello"));
    let clock: Vec<_> = events.iter().filter(|event| event.pin == SCLK_PIN).collect();
    let pairs = clock.windows(2).map(|pair| (pair[0], pair[1]));
    let highs: Vec<_> = pairs
        .filter(|(rise, fall)| [rise.action, fall.action] == [High, Low].map(Action::Drive))
        .map(|(rise, fall)| fall.time - rise.time)
        .collect();
    let before_bytes: Vec<_> = highs.iter().step_by(8).skip(1).collect();
    assert!(before_bytes.len() > 16, "{highs:?}");
    assert!(before_bytes.iter().all(|&&gap| gap >= Duration::from_micros(2008)), "{highs:?}");
}

#[test]
fn two_calls_at_once_take_turns() {
    // The margin makes sure that they meet, and that their frames would mix.
    let show = format!("{VFD} --margin 5000 show");
    let both = format!("{show} FIRST & {show} SECOND && wait $!");
    let events = trace::of_success(&mut Guest::take(), &both);
    let rows = Module::ready(MODEL, WIRES).play(&events).rows();
    assert!(rows == ["FIRST"] || rows == ["SECOND"], "{rows:?}");
    let mut callers: Vec<_> = events.iter().map(|event| event.process).collect();
    callers.dedup();
    assert_eq!(callers.len(), 2, "{callers:?}");
}

#[test]
fn check_runs_to_its_end() {
    Guest::take().succeed(&format!("{VFD} --gpio 0 --pins RST={RST_PIN} check"));
}
