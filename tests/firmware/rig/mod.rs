//! Builds firmware, runs it in QEMU and replays its pins. The benchmark `chips` uses this too.

pub mod pins;
pub mod qemu;

use std::path::Path;
use std::process::Command;

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// A release build of `project` for `target`, to which more arguments can be added.
pub fn cross_build(project: &Path, target: &str, target_dir: &Path) -> Command {
    let mut cargo = Command::new(repository().join(".ci/cross-cargo"));
    cargo.args([target, "build", "--locked", "--release", "--target-dir"]).arg(target_dir);
    // The host's flags would replace those in the project's own configuration.
    cargo.current_dir(project).env_remove("RUSTFLAGS");
    cargo
}
