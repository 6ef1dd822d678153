//! The four firmware images, and how they are built.

use std::path::PathBuf;
use std::process::Command;
use std::{fs, io};

use crate::rig::repository;
use crate::{tool, work_folder};

const TARGET: &str = "thumbv6m-none-eabi";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Image {
    Rp2040Hal,
    EmbassyRp,
    PicoExample,
    EmbassyExample,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compiler {
    Rustc,
    /// It denies warnings. One pass over the large HALs then both lints and links.
    Clippy,
}

impl Image {
    pub const ALL: [Self; 4] =
        [Self::Rp2040Hal, Self::EmbassyRp, Self::PicoExample, Self::EmbassyExample];

    pub fn name(self) -> &'static str {
        match self {
            Self::Rp2040Hal => "rp2040-hal",
            Self::EmbassyRp => "embassy-rp",
            Self::PicoExample => "example-pico",
            Self::EmbassyExample => "example-embassy",
        }
    }

    /// The contents of flash, from the vector table on.
    pub fn path(self) -> PathBuf {
        work_folder().join("images").join(self.name()).with_extension("bin")
    }

    pub fn build(self, compiler: Compiler) -> io::Result<()> {
        let (project, binary, features) = match self {
            Self::Rp2040Hal => ("benches/pico/firmware", "on-rp2040-hal", "rp2040-hal"),
            Self::EmbassyRp => ("benches/pico/firmware", "on-embassy-rp", "embassy-rp"),
            Self::PicoExample => ("examples/pico", "pico", ""),
            Self::EmbassyExample => ("examples/embassy", "embassy", ""),
        };
        // The stages `cross` and `flash` of `.ci/run` need the same `core` there.
        let target_dir = repository().join("target/cross");

        let mut cargo = Command::new(repository().join(".ci/cross-cargo"));
        cargo.args([TARGET, "rustc", "--locked", "--release", "--bin", binary]);
        cargo.args(["--features", features, "--target-dir"]).arg(&target_dir);
        // The host's flags would replace those in the project's own configuration.
        cargo.current_dir(repository().join(project)).env_remove("RUSTFLAGS");
        if compiler == Compiler::Clippy {
            cargo.env("RUSTC_WORKSPACE_WRAPPER", "clippy-driver").args(["--", "-D", "warnings"]);
        }
        tool::output(&mut cargo)?;

        fs::create_dir_all(work_folder().join("images"))?;
        let mut objcopy = Command::new("arm-none-eabi-objcopy");
        objcopy.args(["--output-target=binary", "--remove-section=.boot2"]);
        objcopy.arg(target_dir.join(TARGET).join("release").join(binary)).arg(self.path());
        tool::output(&mut objcopy).map(drop)
    }
}
