//! Builds a firmware image for each row.
//!
//! The crate in `firmware` is copied under `target`, and each row becomes an example of the copy.
//! So cargo builds `core` and charvfd once, links the rows side by side, and skips those that are
//! up to date.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fs, io};

use crate::rig::{cross_build, repository};
use crate::row::{Chip, Features, Row, Source};

pub fn work_folder() -> PathBuf {
    repository().join("target/chips")
}

fn target_dir() -> PathBuf {
    work_folder().join("build")
}

pub fn path(row: &Row) -> PathBuf {
    work_folder().join("images").join(&row.name).with_extension("elf")
}

/// A row that does not build is left without an image, and does not stop the others.
pub fn build(rows: &[Row]) -> io::Result<()> {
    // The copy lies as deep as the original, so its path to charvfd holds.
    let project = work_folder().join("firmware");
    copy_folder(&repository().join("benches/chips/firmware"), &project)?;
    fs::create_dir_all(project.join("examples"))?;
    fs::create_dir_all(work_folder().join("images"))?;

    for chip in [Chip::Avr, Chip::M0] {
        for features in [Features::Default, Features::Font] {
            build_examples(&project, chip, features, rows)?;
        }
    }
    rows.iter().filter(|row| matches!(row.source, Source::UnoExample)).try_for_each(build_uno)
}

fn build_examples(project: &Path, chip: Chip, wanted: Features, rows: &[Row]) -> io::Result<()> {
    let mut cargo = cross_build(project, chip.rust_target(), &target_dir());
    if wanted == Features::Font {
        cargo.arg("--features=font");
    }
    let mut outputs = Vec::new();
    for row in rows.iter().filter(|row| row.chip == chip) {
        match &row.source {
            Source::Expression(expression, features) if *features == wanted => {
                let file = project.join("examples").join(&row.name).with_extension("rs");
                write_if_changed(&file, program(expression).as_bytes())?;
                cargo.args(["--example", &row.name]);
                outputs.push((output_path(chip, &format!("examples/{}", row.name)), path(row)));
            }
            _ => {}
        }
    }
    collect(cargo, &outputs)
}

fn build_uno(row: &Row) -> io::Result<()> {
    let project = repository().join("examples/uno");
    let cargo = cross_build(&project, row.chip.rust_target(), &target_dir());
    collect(cargo, &[(output_path(row.chip, "uno"), path(row))])
}

fn program(expression: &str) -> String {
    format!(
        "#![no_std]\n#![no_main]\n\nuse firmware::*;\n\n#[unsafe(no_mangle)]\n\
         extern \"C\" fn main() -> ! {{\n    run(|| {expression})\n}}\n"
    )
}

fn output_path(chip: Chip, name: &str) -> PathBuf {
    let path = target_dir().join(chip.rust_target()).join("release").join(name);
    path.with_extension(if chip == Chip::Avr { "elf" } else { "" })
}

/// Runs `cargo`, and copies each output that it made to its image's path.
fn collect(mut cargo: Command, outputs: &[(PathBuf, PathBuf)]) -> io::Result<()> {
    if outputs.is_empty() {
        return Ok(());
    }
    // An earlier run's file must not stand in for one that no longer builds.
    for stale in outputs.iter().flat_map(|(output, image)| [output, image]) {
        if stale.exists() {
            fs::remove_file(stale)?;
        }
    }
    // Debian's avr-gcc lacks `-no-pie`, and rustc would log its retry for every image.
    cargo.arg("--keep-going").env("RUSTC_LOG", "error").status()?;
    for (output, image) in outputs.iter().filter(|(output, _)| output.exists()) {
        fs::copy(output, image)?;
    }
    Ok(())
}

fn copy_folder(from: &Path, to: &Path) -> io::Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        let copy = to.join(entry.file_name());
        if entry.file_type()?.is_file() {
            write_if_changed(&copy, &fs::read(entry.path())?)?;
        } else if entry.file_name() != "target" {
            copy_folder(&entry.path(), &copy)?;
        }
    }
    Ok(())
}

/// Cargo rebuilds whatever has a newer date.
fn write_if_changed(file: &Path, contents: &[u8]) -> io::Result<()> {
    if fs::read(file).is_ok_and(|old| old == contents) { Ok(()) } else { fs::write(file, contents) }
}
