//! The HD44780 types on `--gpio` and `--spi`.

use std::time::Duration;

use charvfd::Line::*;
use embedded_hal::digital::PinState::{High, Low};

use crate::gpio::{FORTY, THREE_WIRE, assert_shows, with};
use crate::rig::guest::Guest;
use crate::rig::module::{Module, Wires, gpio_options};
use crate::rig::trace::{self, Action, Event};

/// The highest, so that the kernel by itself would set it up last.
const E_PIN: u32 = 31;
const RW_PIN: u32 = 2;
/// In no order, so that a mix-up of bits and offsets shows.
const FOUR_BIT: &Wires = &[(Rs, 3), (E, E_PIN), (D4, 26), (D5, 0), (D6, 19), (D7, 12)];
const LOW_NIBBLE: &Wires = &[(D0, 27), (D1, 5), (D2, 13), (D3, 6)];
const SPI: &Wires = &[(Sclk, 20), (Sdata, 21), (Sel, 22)];

const TWENTY: [&str; 2] = ["Twenty cells in all!", "0123456789abcdefghij"];
const SIXTEEN: [&str; 2] = ["Sixteen cells 16", "0123456789abcdef"];
const SHORT: [&str; 2] = ["Grün", "Öl"];

fn assert_parallel_modules_show_text(wires: &Wires) {
    let with_rw = with(wires, &[(Rw, RW_PIN)]);
    assert_shows("m202md15fa", wires, &TWENTY, &SHORT);
    assert_shows("cu16025-ux6j", &with_rw, &SIXTEEN, &SHORT);
    assert_shows("hd44780-20x4", wires, &["one", "two", "three", "four"], &["Grün", "2", "3", "4"]);
    assert_shows("hd44780-40x2", &with_rw, &FORTY, &SHORT);
}

#[test]
fn four_data_lines_show_text() {
    assert_parallel_modules_show_text(FOUR_BIT);
}

#[test]
fn eight_data_lines_show_text() {
    assert_parallel_modules_show_text(&with(FOUR_BIT, LOW_NIBBLE));
}

/// Only the start-up leaves the waits that this module needs after its first two writes.
#[test]
fn the_mop_av204a_shows_text_once_it_is_started() {
    for wires in [FOUR_BIT, &with(FOUR_BIT, LOW_NIBBLE)] {
        let show = format!("vfd --model mop-av204a {} show", gpio_options(wires));
        let both = format!("{show} --start-up one two three four && {show} --row 3 Grün");
        let events = trace::of_success(&mut Guest::take(), &both);
        let mut module = Module::just_switched_on("mop-av204a", wires);
        assert_eq!(module.play(&events).rows(), ["one", "two", "Grün", "four"]);
    }
}

#[test]
fn the_serial_bus_on_pins_shows_text() {
    assert_shows("20t202da2ja", THREE_WIRE, &TWENTY, &SHORT);
    assert_shows("cu16025-ux6j", THREE_WIRE, &SIXTEEN, &SHORT);
}

#[test]
fn the_serial_bus_on_spi_shows_text_also_in_mode_0_after_a_boot() {
    let guest = &mut Guest::take();
    guest.succeed("rmmod spi_board && modprobe spi_board");
    let low = Event { time: Duration::ZERO, pin: SPI[0].1, action: Action::Drive(Low), process: 0 };
    let vfd = "vfd --model 20t202da2ja --spi /dev/spidev0.0";
    let start_up = trace::of_success(guest, &format!("{vfd} --start-up show Hello"));
    let warm = trace::of_success(guest, &format!("{vfd} show Grün Öl"));

    let mut module = Module::just_switched_on("20t202da2ja", SPI);
    assert_eq!(module.play(&[&[low], &start_up[..]].concat()).rows(), ["Hello", ""]);
    assert_eq!(module.play(&warm).rows(), SHORT);
}

#[test]
fn e_falls_before_any_other_line_moves_and_stays_low_afterwards() {
    let guest = &mut Guest::take();
    let e = format!("/sys/bus/gpio/devices/gpiochip0/sim_gpio{E_PIN}");
    guest.succeed(&format!("echo pull-up >{e}/pull"));
    let pins = gpio_options(&with(FOUR_BIT, &[(Rw, RW_PIN)]));
    let events = trace::of_success(guest, &format!("vfd --model m202md15fa {pins} show Hi"));

    assert_eq!((events[0].pin, events[0].action), (E_PIN, Action::Drive(Low)));
    assert!(!trace::actions_on(RW_PIN, &events).contains(&Action::Drive(High)));
    assert_eq!(guest.succeed(&format!("cat {e}/value")).trim(), "0");
}

#[test]
fn the_same_dimmed_screen_again_is_not_seen_at_any_edge() {
    let guest = &mut Guest::take();
    for model in ["m202md15fa", "cu16025-ux6j"] {
        let show =
            format!("vfd --model {model} {} --brightness 40 show Grün Öl", gpio_options(FOUR_BIT));
        let mut module = Module::ready(model, FOUR_BIT);
        module.play(&trace::of_success(guest, &show));
        for event in trace::of_success(guest, &show) {
            assert_eq!(module.play(&[event]).look(), (SHORT.map(String::from).into(), 50));
        }
    }
}

#[test]
fn check_runs_to_its_end() {
    Guest::take().succeed(&format!("vfd --model cu16025-ux6j {} check", gpio_options(FOUR_BIT)));
}
