//! Endless input runs in constant memory.

use std::fs;
use std::process::Stdio;

use crate::support::{Running, S40};

/// A pipe holds 64 KiB, so once a portion is written, most of it has been read.
const PORTION: usize = 256 * 1024;
const MORE_PORTIONS: usize = 6;

/// Memory that no file backs, so that code which is paged in late does not count.
fn heap_kib(running: &Running) -> usize {
    let status = fs::read_to_string(format!("/proc/{}/status", running.child.id())).unwrap();
    let line = status.lines().find(|line| line.starts_with("RssAnon:")).unwrap();
    line.split_whitespace().nth(1).unwrap().parse().unwrap()
}

#[track_caller]
fn assert_constant(arguments: &[&str], opening: &str, unit: &str) {
    let mut running = Running::start(S40.command(arguments).stdout(Stdio::null()));
    let portion = unit.repeat(PORTION / unit.len());
    running.write(opening);
    running.write(&portion);
    let before = heap_kib(&running);
    for _ in 0..MORE_PORTIONS {
        running.write(&portion);
    }
    let after = heap_kib(&running);
    assert!(after < before + 1024, "{arguments:?} grew from {before} to {after} KiB");
    running.finish().success();
}

#[test]
fn an_endless_line() {
    assert_constant(&["pipe"], "", "abc");
    assert_constant(&["pipe", "--screens"], "", "abc");
}

#[test]
fn endless_accents_and_an_endless_escape_sequence() {
    assert_constant(&["pipe", "--dump"], "e", "\u{301}");
    assert_constant(&["pipe", "--dump"], "\x1B]0;", "title");
}

#[test]
fn endless_edits_and_moves() {
    assert_constant(&["pipe"], "", "some text\x1B[9D\x1B[9@\x1B[B\x1B[9C");
    assert_constant(&["pipe"], "\x1BP", "a device's string");
}

#[test]
#[ignore = "it is slow"]
fn an_endless_trace() {
    let screens = ["a", "", "b", ""].map(|row| format!("{}\n", row.repeat(400))).concat();
    assert_constant(&["pipe", "--screens", "--trace", "/dev/null"], "", &screens);
}

#[test]
#[ignore = "it is slow"]
fn an_endless_capture() {
    assert_constant(&["decode", "-"], "", "some text\x13");
    assert_constant(&["decode", "--hex", "-"], "", "41");
}
