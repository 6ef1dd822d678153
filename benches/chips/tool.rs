//! Runs an outside program.

use std::io;
use std::process::{Command, Stdio};

/// What `command` prints, if it succeeds.
pub fn output(command: &mut Command) -> io::Result<String> {
    let name = command.get_program().to_string_lossy().into_owned();
    let output = command.stderr(Stdio::inherit()).output().map_err(|error| {
        io::Error::other(format!("cannot start {name}, which .ci/install installs: {error}"))
    })?;
    if !output.status.success() {
        return Err(io::Error::other(format!("{name} failed: {}", output.status)));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
