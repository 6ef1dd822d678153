//! The command line itself.

use crate::support::{IEE, L16, M20, Running, S40, Scratch, T20, models, vfd};

fn run(arguments: &[&str]) -> crate::support::Ended {
    Running::start(&mut vfd(arguments)).finish()
}

#[test]
fn models_lists_all_or_the_one_named() {
    let table = run(&["models"]).success();
    assert_eq!(table.lines().count(), 1 + models().len());
    for (line, model) in table.lines().skip(1).zip(models()) {
        assert!(line.starts_with(&format!("{}  ", model.name)));
        assert!(line.contains(&format!(" {}x{} ", model.columns, model.rows)));
        assert_eq!(model.output(&["models"], "").lines().skip(1).collect::<Vec<_>>(), [line]);
    }
    for line in [
        "40s203da3              Samsung         40x2   16      parallel, UART (19200 8E1)",
        "m20sd03gs              Futaba          20x1   0       parallel, UART (9600 8N1)",
        "03601-86-080           IEE             40x2   0       parallel",
        "us162sd03cb            Futaba          16x2   8       clock and data",
        "mop-av204a             Matrix Orbital  20x4   8       4-bit, 8-bit, backpack",
        "logic-controls-glyphs  Logic Controls  20x2   8       UART (9600 8N1)",
    ] {
        assert!(table.lines().any(|it| it == line), "{line}");
    }
}

#[test]
fn options_go_before_or_after_the_command_and_the_model_in_any_case() {
    let expected = M20.output(&["--dump", "--brightness", "40", "--screens", "pipe"], "");
    let after = ["pipe", "--screens", "--model", "M20sd03GS", "--brightness=40%", "--dump"];
    assert_eq!(run(&after).success(), expected);
}

#[test]
fn a_row_may_start_with_a_hyphen() {
    assert_eq!(T20.output(&["show", "-5", "--", "-6°C"], ""), T20.screen(&["-5", "-6°C"]));
}

#[test]
fn misuse_gives_status_2_a_reason_and_no_output() {
    let file = Scratch::new("unused");
    let path = file.path();
    for (model, arguments, words) in [
        (S40, &["--dump", "show", "a", "--image", path][..], "--dump and --image"),
        (S40, &["--trace", path, "demo", "--port", path], "--port and --trace"),
        (S40, &["--baud", "9600", "show", "a"], "--baud goes only with --port"),
        (T20, &["--parity", "odd", "--dump", "pipe"], "--parity goes only with --port"),
        (S40, &["--port", path, "--baud", "115200", "demo"], "jumpers offer 300"),
        (M20, &["--port", path, "--parity", "even", "demo"], "parity none"),
        (IEE, &["--port", path, "demo"], "no serial input"),
        (T20, &["--port", path, "demo"], "no serial input"),
        (L16, &["--port", path, "demo"], "no serial input"),
        (IEE, &["--brightness", "50", "demo"], "cannot dim"),
        (S40, &["--brightness", "101", "demo"], "0 to 100"),
        (S40, &["--brightness", "50", "check"], "--brightness goes only with"),
        (M20, &["--trace", path, "show", "two", "words"], "2 rows, but the M20SD03GS has 1"),
        (S40, &["--dump", "decode", "-"], "--dump goes only with"),
        (S40, &["--encoding", "utf-8", "decode", "-"], "--encoding goes only with"),
        (S40, &["--encoding", "morse", "pipe"], "windows-1252"),
        (S40, &["--screens", "show", "a"], "--screens goes only with pipe"),
        (S40, &["--hex", "pipe"], "--hex goes only with decode"),
        (S40, &["--link", path, "demo"], "--link goes only with emulate"),
        (S40, &["--image", path, "models"], "--image goes only with"),
        (L16, &["decode", "-"], "/SEL frames"),
    ] {
        let ended = model.run(arguments, "");
        ended.assert_fails(2, words);
        assert_eq!(ended.stdout, "");
        assert!(!std::fs::exists(path).unwrap(), "{arguments:?}");
    }
    run(&["show", "a"]).assert_fails(2, "--model");
    run(&["--model", "hd44780", "demo"]).assert_fails(2, "16l102da4");
}

#[test]
fn a_path_that_cannot_be_used_gives_status_1_and_its_name() {
    let missing = Scratch::new("missing");
    let path = format!("{}/file", missing.path());
    for arguments in [
        &["--port", &path, "demo"][..],
        &["--trace", &path, "demo"],
        &["--image", &path, "demo"],
        &["decode", &path],
        &["decode", "--hex", &path],
    ] {
        let ended = S40.run(arguments, "");
        ended.assert_fails(1, &path);
        assert_eq!(ended.stdout, "");
    }
}

#[test]
fn each_help_lists_only_its_commands_options() {
    let some = ["--port", "--image", "--row", "--screens", "--hex", "--link", "--refresh"];
    for (command, own) in [
        (&[][..], &["--port", "--image"][..]),
        (&["show"], &["--port", "--image", "--row", "--refresh"]),
        (&["clear"], &["--port", "--image", "--row"]),
        (&["pipe"], &["--port", "--image", "--screens", "--refresh"]),
        (&["bridge"], &["--port", "--image", "--link", "--refresh"]),
        (&["check"], &["--port", "--image"]),
        (&["decode"], &["--image", "--hex"]),
        (&["emulate"], &["--image", "--link"]),
        (&["models"], &[]),
    ] {
        let help = run(&[command, &["--help"]].concat()).success();
        let lists = |option: &&str| help.lines().any(|line| line.trim().starts_with(option));
        assert_eq!(some.into_iter().filter(lists).collect::<Vec<_>>(), own, "{help}");
        assert_eq!(run(&[&["help"], command].concat()).success(), help);
    }
}
