//! What the guest's kernel did with its GPIO pins, from its own trace.

use std::time::Duration;

use embedded_hal::digital::PinState;

use super::guest::{Guest, Outcome};

const TRACE: &str = "/sys/kernel/tracing/trace";
/// The trace counts the pins of all chips, and ours starts at a multiple of its size.
const PINS: u32 = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Drive(PinState),
    /// The pin became an input.
    Release,
    Read,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event {
    /// Since the first event, in whole microseconds.
    pub time: Duration,
    pub process: u32,
    pub pin: u32,
    pub action: Action,
}

pub fn record(guest: &mut Guest, command: &str) -> (Outcome, Vec<Event>) {
    let outcome = guest.run(&format!(": >{TRACE}; {command}"));
    let trace = guest.succeed(&format!("cat {TRACE}"));
    let mut events: Vec<_> = trace.lines().filter_map(parse).collect();
    let start = events.first().map(|event| event.time).unwrap_or_default();
    events.iter_mut().for_each(|event| event.time -= start);
    (outcome, events)
}

#[track_caller]
pub fn of_success(guest: &mut Guest, command: &str) -> Vec<Event> {
    let (Outcome { status, output }, events) = record(guest, command);
    assert_eq!(status, 0, "{command}\n{output}");
    events
}

pub fn actions_on(pin: u32, events: &[Event]) -> Vec<Action> {
    events.iter().filter(|event| event.pin == pin).map(|event| event.action).collect()
}

/// Reads a line such as `vfd-92 [000] 4.107353: gpio_value: 1000 set 1`.
fn parse(line: &str) -> Option<Event> {
    let (head, tail) = line.split_once(": gpio_")?;
    let (seconds, micros) = head.rsplit(' ').next()?.split_once('.')?;
    let time = Duration::new(seconds.parse().unwrap(), micros.parse::<u32>().unwrap() * 1000);
    let process = head.split_once(" [")?.0.trim_end().rsplit('-').next()?.parse().unwrap();
    let words: Vec<_> = tail.split_whitespace().collect();
    let action = match words[2..] {
        ["set", "0"] => Action::Drive(PinState::Low),
        ["set", "1"] => Action::Drive(PinState::High),
        ["get", _] => Action::Read,
        ["in", "(0)"] => Action::Release,
        // The level comes as an event of its own.
        ["out", "(0)"] => return None,
        _ => panic!("unknown event: {line}"),
    };
    Some(Event { time, process, pin: words[1].parse::<u32>().unwrap() % PINS, action })
}
