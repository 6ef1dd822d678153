//! What must not compile. In `compile_fail/`, a comment above each such line quotes its error.
//!
//! The programs are checked against the default build alone, which takes few other crates.

use std::fs;
use std::path::Path;
use std::process::Command;

const REPOSITORY: &str = env!("CARGO_MANIFEST_DIR");

/// The errors in `program`, as `LINE:COLUMN: error[CODE]: MESSAGE`, and all that cargo printed.
fn check(program: &str) -> (Vec<String>, String) {
    let project = Path::new(env!("CARGO_TARGET_TMPDIR")).join("compile_fail");
    let manifest = format!(
        "[package]\nname = 'wrong'\nedition = '2024'\n[workspace]\n\
         [dependencies]\ncharvfd.path = {REPOSITORY:?}\nembedded-hal = '1'\n"
    );
    fs::create_dir_all(project.join("src")).unwrap();
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    fs::write(project.join("src/main.rs"), program).unwrap();
    fs::copy(Path::new(REPOSITORY).join("Cargo.lock"), project.join("Cargo.lock")).unwrap();
    let output = Command::new(env!("CARGO"))
        .args(["check", "--offline", "--color=never", "--message-format=short"])
        .arg("--target-dir=target")
        .current_dir(project)
        .output()
        .unwrap();
    let printed = String::from_utf8(output.stderr).unwrap();
    let errors = printed.lines().filter(|line| line.contains(": error"));
    let errors = errors.filter_map(|line| Some(line.split_once("main.rs:")?.1.to_owned()));
    (errors.collect(), printed)
}

/// The number of each line that must be refused, and a part of its message.
fn expectations(program: &str) -> Vec<(usize, &str)> {
    let comments = program.lines().map(|line| line.trim().strip_prefix("// error: "));
    (2..).zip(comments).filter_map(|(next_line, words)| Some((next_line, words?))).collect()
}

#[test]
fn a_wrong_pairing_does_not_compile() {
    for program in [
        include_str!("compile_fail/bus_that_the_module_lacks.rs"),
        include_str!("compile_fail/command_of_another_module.rs"),
    ] {
        let ((errors, printed), expected) = (check(program), expectations(program));
        assert!(!errors.is_empty() && errors.len() == expected.len(), "{printed}");
        for (line, words) in expected {
            let is_it = |it: &String| it.starts_with(&format!("{line}:")) && it.contains(words);
            assert!(errors.iter().any(is_it), "line {line} should give {words:?}:\n{printed}");
        }
    }
}
