//! The flash and RAM that an image takes.

use std::io;
use std::path::Path;
use std::process::Command;

use crate::tool;

/// Bytes.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub flash: usize,
    pub ram: usize,
}

impl Size {
    /// The sizes without the stack.
    pub fn of(image: &Path) -> io::Result<Self> {
        if !image.exists() {
            return Err(io::Error::other("it did not build"));
        }
        let listing = tool::output(Command::new("size").arg(image))?;
        let numbers: Vec<usize> = listing.split_whitespace().flat_map(str::parse).collect();
        let [text, data, bss, ..] = numbers[..] else {
            return Err(io::Error::other(format!("cannot read the sizes in {listing:?}")));
        };
        Ok(Self { flash: text + data, ram: data + bss })
    }
}
