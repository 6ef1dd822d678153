//! `pipe` and `show --scroll`, left running on a port.

use charvfd::CursorStyle;
use charvfd::emulator::Emulator;

use crate::adapter::{Adapter, Look, looks};
use crate::support::{CD52, CU40, LOGIC, M20, POS, POS_GLYPHS, S20, S40, models};

#[test]
fn a_module_that_lost_power_heals_while_input_is_quiet() {
    for model in [S40, M20, CU40, S20, POS, CD52, LOGIC] {
        let mut adapter = Adapter::new(model);
        let mut pipe = adapter.start(&["pipe", "--refresh", "0.1", "--brightness", "0"]);
        pipe.write("12:00 é");
        adapter.wait_for(&["12:00 é"]);
        let dim = adapter.emulator.brightness();
        adapter.emulator.power_cycle();
        adapter.wait_until(|adapter| {
            let emulator = &adapter.emulator;
            adapter.screen() == model.screen(&["12:00 é"])
                && (emulator.brightness(), emulator.cursor_style()) == (dim, CursorStyle::Hidden)
        });
        assert_eq!(pipe.finish().stderr, "");
    }
}

#[test]
fn healing_is_on_by_default() {
    let mut adapter = Adapter::new(M20);
    let mut pipe = adapter.start(&["pipe"]);
    pipe.write("full row of twenty !");
    adapter.wait_for(&["full row of twenty !"]);
    adapter.emulator.power_cycle();
    adapter.wait_for(&["full row of twenty !"]);
}

/// So short that a start-up is due every 0.2 s.
const HASTY_REFRESH: [&str; 2] = ["--refresh", "0.0001"];

#[test]
fn a_start_up_now_and_then_undoes_what_no_refresh_does() {
    const GLYPH_OVER_A: &[u8] = b"\x1BCA\x3E\x04\x07\xE1\x03";
    const FLICKERLESS: &[u8] = b"\x1BS";
    for (model, noise) in
        [(S40, GLYPH_OVER_A), (S20, GLYPH_OVER_A), (CU40, GLYPH_OVER_A), (CU40, FLICKERLESS)]
    {
        let mut adapter = Adapter::new(model);
        let mut pipe =
            adapter.start(&[&["pipe", "--brightness", "0"][..], &HASTY_REFRESH].concat());
        pipe.write("ALARM ą");
        adapter.wait_until(|adapter| {
            adapter.screen().starts_with("ALARM") && looks(&adapter.emulator)[6].1.is_some()
        });
        let state =
            |module: &Emulator| (looks(module), module.brightness(), module.modes().flickerless);
        let healthy = state(&adapter.emulator);
        adapter.wait_until(|adapter| adapter.emulator.pending().is_empty());
        adapter.emulator.feed(noise);
        adapter.emulator.feed(b"\x1BH\x00A");
        assert_ne!(state(&adapter.emulator), healthy);
        adapter.wait_until(|adapter| state(&adapter.emulator) == healthy);
        assert_eq!(pipe.finish().stderr, "");
    }
}

#[test]
fn no_start_up_clears_the_rows_beside_one_that_scrolls() {
    let mut adapter = Adapter::new(S40);
    adapter.run(&["show", "above"]);
    let long = "0123456789".repeat(5);
    let _show =
        adapter.start(&[&["show", "--row", "2", "--scroll", &long][..], &HASTY_REFRESH].concat());
    // Four steps take a second.
    adapter.wait_until(|adapter| adapter.screens.iter().any(|looks| looks[40].0 == Some('4')));
    assert_eq!(adapter.emulator.rows()[0].trim_end(), "above");
}

#[test]
fn a_start_up_leaves_an_idle_display_dark() {
    let mut adapter = Adapter::new(S40);
    let mut pipe = adapter.start(&[&["pipe", "--dark-after", "0.1"][..], &HASTY_REFRESH].concat());
    let shows_a = |looks: &Vec<Look>| looks[0].0 == Some('a');
    let resets = |adapter: &Adapter| adapter.bytes.windows(2).filter(|it| it == b"\x1BI").count();
    pipe.write("a\n");
    adapter.wait_until(|adapter| adapter.screens.iter().any(shows_a));
    // A start-up that is under way blanks the display too, so let two pass.
    adapter.forget_history();
    adapter.wait_until(|adapter| resets(adapter) >= 2);
    adapter.forget_history();
    adapter.wait_until(|adapter| resets(adapter) >= 2);
    assert!(!adapter.screens.iter().any(shows_a));
}

#[test]
fn a_refresh_changes_no_cell_at_any_byte() {
    for (model, text) in [
        (S40, "log\nąćęłńśźżĄĆ\nĘŁŃŚŹŻ end"),
        (S20, "1\nąćęłńśźżĄĆ\n3\nĘŁŃŚŹŻ\nend"),
        (M20, "one\ntwo end"),
        (POS_GLYPHS, "żółć\nend"),
        (CD52, "Grüße\nend"),
        (LOGIC, "Grüße\nend"),
    ] {
        let mut adapter = Adapter::new(model);
        // With a shorter period, a start-up could come before the test's deadline.
        let mut pipe = adapter.start(&["pipe", "--refresh", "0.06"]);
        pipe.write(text);
        // More than one refresh.
        let enough = 6 * model.columns * model.rows;
        adapter
            .wait_until(|adapter| adapter.screen().contains("end") && adapter.bytes.len() > enough);
        let shown = looks(&adapter.emulator);
        adapter.forget_history();
        adapter.wait_until(|adapter| adapter.bytes.len() > enough);
        assert!(adapter.screens.iter().all(|screen| *screen == shown), "{}", model.name);
    }
}

#[test]
fn of_input_that_outruns_the_wire_only_the_newest_is_sent() {
    for arguments in [&["pipe"][..], &["pipe", "--screens"]] {
        let mut adapter = Adapter::new(M20);
        let mut pipe = adapter.start(arguments);
        // Each line differs from the one before in every cell.
        let lines = ["a", "b", "c"].map(|letter| letter.repeat(20) + "\n").concat();
        pipe.write(lines.repeat(1000) + "newest\n");
        adapter.wait_for(&["newest"]);
        // In full they would be 60,000 bytes.
        assert!(adapter.bytes.len() < 2000, "{}", adapter.bytes.len());
    }
}

#[test]
fn an_adapter_that_is_unplugged_while_input_is_quiet_is_noticed() {
    let mut adapter = Adapter::new(M20);
    let mut pipe = adapter.start(&["pipe", "--refresh", "0"]);
    pipe.write("here\n");
    adapter.wait_for(&["here"]);
    adapter.unplug();
    let ended = pipe.wait();
    ended.assert_fails(1, "the serial port has gone");
    if cfg!(target_os = "linux") {
        ended.assert_fails(1, "/dev/serial/by-id");
        adapter.start(&["show", "a"]).finish().assert_fails(1, "/dev/serial/by-id");
    }
}

#[test]
fn reconnect_waits_for_the_adapter_and_shows_what_came_meanwhile() {
    let mut adapter = Adapter::unplugged(S40);
    let mut pipe = adapter.start(&["pipe", "--reconnect", "--refresh", "0"]);
    pipe.write("early\n");
    pipe.stderr().wait_until(|text| text.contains("there is no serial port"));
    adapter.plug_in();
    adapter.wait_for(&["early"]);

    pipe.stderr().wait_until(|text| text.contains("is back"));
    adapter.unplug();
    pipe.stderr().wait_until(|text| text.contains("has gone"));
    pipe.write("meanwhile\n");
    // The end of the input does not lose the last picture.
    pipe.child.stdin = None;
    adapter.plug_in();
    adapter.wait_for(&["early", "meanwhile"]);
    let ended = pipe.wait();
    assert_eq!(ended.stderr.matches("is back").count(), 2, "{ended:?}");
    assert!(ended.stderr.contains(adapter.path()));
    ended.success();
}

#[test]
fn a_signal_ends_the_wait_for_an_adapter() {
    let pipe = Adapter::unplugged(M20).start(&["pipe", "--reconnect", "--dark-at-exit"]);
    pipe.stderr().wait_until(|text| text.contains("Waiting"));
    pipe.signal("TERM").success();
}

#[test]
fn reconnect_does_not_wait_out_a_wrong_command_line() {
    let pipe = Adapter::new(M20).start(&["pipe", "--reconnect", "--baud", "115200"]);
    pipe.wait().assert_fails(2, "jumpers offer");
}

#[test]
fn the_display_goes_dark_when_idle_and_wakes_with_its_picture() {
    let mut adapter = Adapter::new(S40);
    let mut pipe = adapter.start(&["pipe", "--dark-after", "0.2", "--refresh", "0.05"]);
    let has_shown = |adapter: &Adapter, first, second| {
        adapter.screens.iter().any(|looks| (looks[0].0, looks[40].0) == (Some(first), Some(second)))
    };
    pipe.write("a\n");
    adapter.wait_until(|adapter| has_shown(adapter, 'a', ' '));
    adapter.wait_for(&[]);
    adapter.forget_history();
    adapter.wait_until(|adapter| adapter.bytes.len() > 200);
    assert!(!has_shown(&adapter, 'a', ' '), "a refresh lit the display");
    pipe.write("b\n");
    adapter.wait_until(|adapter| has_shown(adapter, 'a', 'b'));
}

#[test]
fn the_display_goes_dark_at_exit_only_if_asked() {
    for (option, rows) in [(&["--dark-at-exit"][..], &[][..]), (&[], &["last"])] {
        let mut adapter = Adapter::new(M20);
        let mut pipe = adapter.start(&[&["pipe"], option].concat());
        pipe.write("last\n");
        adapter.wait_for(&["last"]);
        pipe.signal("TERM").success();
        adapter.listen();
        assert_eq!(adapter.screen(), M20.screen(rows));
    }
    for model in models() {
        let dump = model.output(&["--dump", "pipe", "--dark-at-exit"], "last\n");
        let listing = model.output(&["decode", "--hex", "-"], &dump);
        // Some modules have a command for it, and keep their text.
        let is_off = ["\n71\n", "\nEA\n", "\nF8 08\n", "\n1F 45 FF\n"]
            .iter()
            .any(|command| dump.ends_with(command));
        assert!(listing.ends_with(&model.screen(&[])) || is_off, "{listing}");
    }
}

#[test]
fn a_long_row_scrolls_until_it_is_stopped() {
    let mut adapter = Adapter::new(S40);
    adapter.run(&["show", "above"]);
    let long = "0123456789".repeat(5);
    let show = adapter.start(&["show", "--row", "2", "--scroll", &long]);
    adapter.wait_until(|adapter| adapter.screens.iter().any(|looks| looks[79].0 == Some('2')));
    assert_eq!(show.signal("INT").stderr, "");
    adapter.listen();
    let rows = adapter.emulator.rows();
    assert!(rows[0].trim_end() == "above" && format!("{long}   {long}").contains(&rows[1]));
}

#[test]
fn a_change_that_is_cut_off_does_not_light_the_display() {
    let mut adapter = Adapter::new(M20);
    let mut pipe = adapter.start(&["pipe", "--clip", "--dark-after", "0.1", "--refresh", "0"]);
    let line = |end| format!("{}{end}\n", "x".repeat(20));
    pipe.write(line(1));
    adapter.wait_until(|adapter| adapter.bytes.contains(&b'x'));
    adapter.wait_for(&[]);
    adapter.forget_history();
    pipe.write(line(2));
    pipe.finish().success();
    adapter.listen();
    assert_eq!(adapter.bytes, b"");
}

#[test]
fn reconnect_waits_to_show_a_row_that_fits_and_to_go_dark() {
    for (command, rows) in
        [(&["show", "--scroll", "short"][..], &["short"][..]), (&["pipe", "--dark-at-exit"], &[])]
    {
        let mut adapter = Adapter::unplugged(M20);
        adapter.emulator.feed(b"left over");
        let mut running = adapter.start(&[command, &["--reconnect"]].concat());
        running.child.stdin = None;
        running.stderr().wait_until(|text| text.contains("Waiting"));
        adapter.plug_in();
        running.wait().success();
        adapter.listen();
        assert_eq!(adapter.screen(), M20.screen(rows));
    }
}
