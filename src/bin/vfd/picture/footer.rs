//! Lines that are pinned to the foot of the window, while all other text scrolls above them.
//!
//! The cursor stays in that text, so echoed keys and other programs' messages never overwrite them.

use std::io::{self, ErrorKind, Write};

use anyhow::{Context, Result};

use super::window::Window;
use crate::stop::Stopped;

/// The smallest scrolling region that terminals accept, in lines.
const LEAST_SCROLLING: usize = 2;

const SAVE_CURSOR: &str = "\x1B7";
const RESTORE_CURSOR: &str = "\x1B8";
/// A line feed that the kernel adds no CR to, so that an unfinished line can go on.
const DOWN: &str = "\x0B";
const UP: &str = "\x1B[A";
const PLAIN: &str = "\x1B[0m";
const ERASE_RIGHT: &str = "\x1B[K";
const ERASE_BELOW: &str = "\x1B[J";
const SCROLL_ALL: &str = "\x1B[r";

/// Dropping it restores the full scrolling region, and prints its lines after the other text.
#[derive(Default)]
pub struct Footer {
    lines: Vec<String>,
    /// The window that the lines were last drawn in.
    window: Option<Window>,
}

impl Footer {
    /// The most lines that it can hold.
    pub fn room(window: Window) -> usize {
        window.lines.saturating_sub(LEAST_SCROLLING)
    }

    pub fn draw(&mut self, mut lines: Vec<String>, window: Window) -> Result<()> {
        lines.truncate(Self::room(window));
        let is_same_window = self.window == Some(window);
        if is_same_window && lines == self.lines {
            return Ok(());
        }
        let scrolling = window.lines - lines.len();
        let mut text = String::new();
        if !is_same_window || lines.len() != self.lines.len() {
            text += &[release(), DOWN.repeat(lines.len()), UP.repeat(lines.len())].concat();
        }
        // The scrolling region is set each time: a resize resets it, even if the size comes back.
        text += &format!("{SAVE_CURSOR}\x1B[1;{scrolling}r{PLAIN}");
        for (number, line) in (scrolling + 1..).zip(&lines) {
            text += &format!("\x1B[{number}H{line}{ERASE_RIGHT}");
        }
        (self.lines, self.window) = (lines, Some(window));
        write_at_once(&(text + RESTORE_CURSOR))
    }

    /// Restores the full scrolling region, and leaves the cursor at the start of an empty line.
    pub fn remove(&mut self) -> Result<()> {
        let Some(drawn_in) = self.window.take() else { return Ok(()) };
        // A full line of blanks wraps only if the cursor is not in the first column.
        let blanks = " ".repeat(Window::measure().unwrap_or(drawn_in).columns);
        write_at_once(&format!("{}{PLAIN}{blanks}\r{ERASE_RIGHT}", release()))
    }
}

impl Drop for Footer {
    fn drop(&mut self) {
        if self.window.is_some() {
            let lines: String = self.lines.iter().map(|line| format!("{line}\n")).collect();
            // Reached only after an error or a panic, which matters more than a failed write.
            let _ = self.remove().and_then(|()| write_at_once(&lines));
        }
    }
}

/// Resets the scrolling region, and erases the footer: even after a resize it is below the cursor.
fn release() -> String {
    [SAVE_CURSOR, SCROLL_ALL, RESTORE_CURSOR, ERASE_BELOW].concat()
}

/// Uses a single write, so that no other program's text arrives while the cursor is in the footer.
/// `output::print` would split the text, as would a line feed in it.
fn write_at_once(text: &str) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if has_gone(&error) => Err(Stopped.into()),
        written => written.context("cannot write to standard output"),
    }
}

fn has_gone(error: &io::Error) -> bool {
    #[cfg(unix)]
    if rustix::io::Errno::from_io_error(error) == Some(rustix::io::Errno::IO) {
        return true;
    }
    error.kind() == ErrorKind::BrokenPipe
}
