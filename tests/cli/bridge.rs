//! `vfd bridge`, with the bytes that Matrix Orbital's manuals give.

use std::fs::{self, File};
use std::io::{Read, Write};

use charvfd::emulator::{Emulator, Output};
use charvfd::{AnyModel, CursorStyle, Position};
use rustix::event::{PollFd, PollFlags, poll};
use rustix::fs::{Mode, OFlags};

use crate::emulate::Emulation;
use crate::support::{
    Collected, DEADLINE, IEE, KINDS, L16, M20, Model, Running, S40, Scratch, T20, eventually,
    models,
};

pub const FULL: [u8; 7] = [0x1F; 7];

pub struct Bridge {
    pub link: Scratch,
    running: Running,
    warnings: Collected,
    model: Model,
}

impl Bridge {
    pub fn start(model: Model, options: &[&str]) -> Self {
        let link = Scratch::new("bridge");
        let (warnings, stderr) = os_pipe::pipe().unwrap();
        let arguments = [&["bridge", "--link", link.path()], options].concat();
        let running = Running::start(model.command(&arguments).stderr(stderr));
        eventually(|| fs::metadata(link.path()).map_err(|error| error.to_string()));
        Self { link, running, warnings: Collected::from(warnings), model }
    }

    fn connect(&self) -> Client {
        Client::open(self.link.path())
    }

    #[track_caller]
    fn wait_for(&self, rows: &[&str]) {
        self.running.stdout().wait_until(|text| text.ends_with(&self.model.screen(rows)));
    }

    /// With `--dump`: waits until the bytes so far leave a module as wanted.
    #[track_caller]
    pub fn wait_until(&self, is_wanted: impl Fn(&Emulator) -> bool) {
        self.running.stdout().wait_until(|dump| is_wanted(&replay(self.model, dump)));
    }

    /// Ends it, and gives its standard output and standard error.
    pub fn end(self) -> (String, String) {
        (self.running.signal("TERM").success(), self.warnings.whole())
    }
}

pub struct Client(File);

impl Client {
    pub fn open(path: &str) -> Self {
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        Self(eventually(|| {
            let opened = rustix::fs::open(path, flags, Mode::empty());
            opened.map(File::from).map_err(|error| error.to_string())
        }))
    }

    pub fn send(&mut self, bytes: &[u8]) {
        self.0.write_all(bytes).unwrap();
    }

    fn ask(&mut self, query: &[u8]) -> u8 {
        self.send(query);
        let deadline = DEADLINE.try_into().unwrap();
        assert_eq!(poll(&mut [PollFd::new(&self.0, PollFlags::IN)], Some(&deadline)), Ok(1));
        let mut answer = [0];
        self.0.read_exact(&mut answer).unwrap();
        answer[0]
    }

    /// The answer to a poll of the keypad shows that the bridge has read all before it.
    fn deliver(&mut self, bytes: &[u8]) {
        assert_eq!(self.ask(&[bytes, b"\xFE&"].concat()), 0);
    }
}

/// A module that has taken the whole lines of a dump.
fn replay(model: Model, dump: &str) -> Emulator {
    let mut emulator = model.name.parse::<AnyModel>().unwrap().emulator();
    let whole = dump.rsplit_once('\n').map_or("", |(whole, _)| whole);
    for frame in whole.split(['\n', '|']).filter(|frame| !frame.is_empty()) {
        let bytes = frame.split_whitespace().map(|hex| u8::from_str_radix(hex, 16).unwrap());
        emulator.feed(&bytes.collect::<Vec<_>>());
    }
    emulator
}

/// The rows of dots in each of the first `count` cells of a row.
pub fn dots(emulator: &Emulator, row: u8, count: u8) -> Vec<[u8; 7]> {
    let cell = |column| Some(emulator.cell(Position { row, column })?.dots()?.rows());
    (0..count).map_while(cell).collect()
}

/// Standard output and standard error after one client has sent `bytes`.
fn bridged(model: Model, options: &[&str], bytes: &[u8]) -> (String, String) {
    let bridge = Bridge::start(model, options);
    bridge.connect().deliver(bytes);
    bridge.end()
}

#[track_caller]
fn assert_shows(model: Model, bytes: &[u8], rows: &[&str]) {
    let (screens, warnings) = bridged(model, &[], bytes);
    assert!(screens.ends_with(&model.screen(rows)), "{}: {screens}", model.name);
    assert_eq!(warnings, "");
}

fn module_after(model: Model, options: &[&str], bytes: &[u8]) -> Emulator {
    replay(model, &bridged(model, &[&["--dump"], options].concat(), bytes).0)
}

/// Defines the custom characters from 0 on, and writes them.
fn customs(bitmaps: &[[u8; 8]]) -> Vec<u8> {
    let define = |(number, rows): (u8, &[u8; 8])| [&[0xFE, b'N', number], &rows[..]].concat();
    (0..).zip(bitmaps).flat_map(define).chain(0..bitmaps.len() as u8).collect()
}

/// So many rows lit from the bottom.
fn column<const ROWS: usize>(height: usize) -> [u8; ROWS] {
    std::array::from_fn(|row| if row + height >= ROWS { 0x1F } else { 0 })
}

#[test]
fn it_needs_a_link_and_removes_it() {
    T20.run(&["bridge"], "").assert_fails(2, "--link");
    let Bridge { link, running, .. } = Bridge::start(T20, &[]);
    running.signal("INT").success();
    assert!(fs::symlink_metadata(link.path()).is_err());
}

#[test]
fn text_goes_where_it_is_sent_on_every_module() {
    for model in models() {
        let last = model.rows as u8;
        let bytes = [&b"old\xFEXHello\xFEG\x07"[..], &[last], b"me\xFEHJ"].concat();
        let rows: &[&str] = match last {
            1 => &["Jello me"],
            2 => &["Jello", "      me"],
            _ => &["Jello", "", "", "      me"],
        };
        assert_shows(model, &bytes, rows);
    }
}

#[test]
fn text_is_latin_1_with_a_full_cell() {
    for model in [S40, T20, L16] {
        assert_shows(model, b"Gr\xFC\xDFe 21\xB0C \xFF\x7F~", &["Grüße 21°C █←~"]);
    }
    assert_shows(IEE, b"Gr\xFC\xDFe \xA3\xA9\xBD\xFF\x7F", &["Gruse Lc?█<"]);
}

#[test]
fn every_byte_of_text_takes_one_cell_on_each_kind_of_module() {
    for model in KINDS {
        let bridge = Bridge::start(model, &["--dump"]);
        let mut client = bridge.connect();
        let bytes: Vec<u8> = b".,".iter().copied().chain(0x7E..0xFE).collect();
        for (group, mark) in bytes.chunks(model.columns - 1).zip('A'..) {
            client.send(&[b"\x0C", group, &[mark as u8]].concat());
            let end = Position { row: 0, column: group.len() as u8 };
            bridge.wait_until(|it| it.cell(end).unwrap().character() == Some(mark));
        }
    }
}

#[test]
fn controls_and_cursor_moves_edit_the_text() {
    assert_shows(T20, b"old\x0Cabc\x08\nxyz\rX\xFEM\xFEM!\xFEL\xFEL\x1B?", &["ab", "Xy?!"]);
    assert_shows(T20, b"\xFELz\xFEG\x14\x02\xFEMa", &["a", &format!("{:>20}", "z")]);
}

#[test]
fn a_full_screen_wraps_or_scrolls() {
    let [a, b] = ["a", "b"].map(|letter| letter.repeat(20));
    let after = |mode: &[u8], more: &str| [mode, format!("{a}{b}{more}").as_bytes()].concat();
    assert_shows(T20, &after(b"\xFEC\xFER", "c"), &[&format!("c{}", &a[1..]), &b]);
    assert_shows(T20, &after(b"\xFEQ", ""), &[&a, &b]);
    assert_shows(T20, &after(b"\xFEQ", "c"), &[&b, "c"]);
    assert_shows(M20, &after(b"\xFEQ", "c"), &["c"]);
}

#[test]
fn text_outside_the_display_is_dropped_and_told_once() {
    let (screens, warnings) = bridged(L16, &[], b"\xFED0123456789abcdefgh\xFEG\x01\x02below");
    assert!(screens.ends_with("0123456789abcdef\n"), "{screens}");
    assert_eq!(warnings, "vfd: skipped text outside the display: set the client's size to 16x1\n");
}

#[test]
fn the_cursor_is_shown_and_hidden() {
    let cursor = |model, bytes| {
        let module = module_after(model, &[], bytes);
        (module.cursor_style(), module.cursor())
    };
    let place = Position { row: 1, column: 4 };
    assert_eq!(cursor(S40, b"\xFEJ\xFEG\x05\x02"), (CursorStyle::Underline, place));
    assert_eq!(cursor(IEE, b"\xFES\xFEG\x05\x02"), (CursorStyle::BlinkingBlock, place));
    assert_eq!(cursor(S40, b"\xFEJ\xFES\xFEK\xFET").0, CursorStyle::Hidden);
}

#[test]
fn a_clients_brightness_is_a_share_of_the_option() {
    let percent = |options, bytes| module_after(S40, options, bytes).brightness().percent();
    assert_eq!(percent(&[], b"\xFE\x99\x00"), 25);
    assert_eq!(percent(&[], b"\xFE\x99\x00\xFE\x98\xFE"), 100);
    assert_eq!([b"\xFEY\0", b"\xFEY\x01", b"\xFEY\x02"].map(|it| percent(&[], it)), [25, 50, 75]);
    assert_eq!(percent(&["--brightness", "33"], b"x"), 50);
    assert_eq!(percent(&["--brightness", "33"], b"\xFE\x99\xFF"), 50);
    assert_eq!(percent(&["--brightness", "66"], b"\xFE\x99\x80"), 50);
}

#[test]
fn every_module_goes_dark_and_keeps_its_text() {
    for model in models() {
        let bridge = Bridge::start(model, &["--dump"]);
        let mut client = bridge.connect();
        let is_lit = |it: &Emulator| it.output() == Output::Normal && it.rows()[0].contains("lit");
        for (bytes, wanted) in [(&b"lit"[..], true), (b"\xFEF", false), (b"\xFEB\0", true)] {
            client.send(bytes);
            bridge.wait_until(|module| is_lit(module) == wanted);
        }
    }
}

#[test]
fn custom_characters_keep_their_edges_in_seven_rows() {
    // The `h` of the manuals, a stroke at both edges, and a bar with the unused bits set.
    let letter = [0x10, 0x10, 0x10, 0x10, 0x16, 0x19, 0x11, 0x00];
    let bytes = customs(&[letter, [0x1F, 0, 0, 0, 0, 0x1F, 0x1F, 0x1F], [0xF8; 8]]);
    for model in [S40, T20, L16] {
        assert_eq!(
            dots(&module_after(model, &[], &bytes), 0, 3),
            [
                [0x10, 0x10, 0x10, 0x10, 0x16, 0x19, 0x11],
                [0x1F, 0, 0, 0, 0x1F, 0x1F, 0x1F],
                [0x18; 7]
            ]
        );
    }
    let bars = module_after(T20, &[], &customs(&[1, 2, 3, 4, 5, 6, 7, 8].map(column)));
    assert_eq!(dots(&bars, 0, 8), [1, 2, 3, 3, 4, 5, 6, 7].map(column));
}

#[test]
fn eight_custom_characters_and_a_full_cell_can_all_be_replaced_on_show() {
    for model in [S40, T20, L16] {
        let bridge = Bridge::start(model, &["--dump"]);
        let mut client = bridge.connect();
        client.send(b"\xFF\x00\x01\x02\x03\x04\x05\x06\x07");
        for first in [1, 9] {
            let rows = (first..first + 8).map(|row| [row; 8]).collect::<Vec<_>>();
            client.send(&customs(&rows)[..8 * 11]);
            let wanted = [FULL].into_iter().chain((first..first + 8).map(|row| [row; 7]));
            bridge.wait_until(|module| dots(module, 0, 9).into_iter().eq(wanted.clone()));
        }
    }
}

#[test]
fn without_glyphs_bars_strokes_and_icons_have_stand_ins() {
    let widths = [0x10, 0x18, 0x1C, 0x1E, 0x07].map(|row| [row; 8]);
    let strokes = [[0x1F, 0x1F, 0, 0, 0, 0, 0, 0], [0x1F, 0x1F, 0, 0, 0, 0, 0x1F, 0x1F]];
    let icons = [
        [0x04, 0x0E, 0x15, 0x04, 0x04, 0x04, 0x04, 0x00],
        [0x04, 0x04, 0x1D, 0x16, 0x15, 0x11, 0x1F, 0x00],
        // No icon of LCDd's: a T with serifs.
        [0x1F, 0x15, 0x04, 0x04, 0x04, 0x04, 0x04, 0x00],
    ];
    assert_shows(IEE, &customs(&widths), &["  ███"]);
    assert_shows(IEE, &customs(&[1, 2, 3, 4, 5, 6, 7].map(column)), &["____--█"]);
    for model in [M20, IEE] {
        assert_shows(model, &customs(&[&strokes[..], &icons].concat()), &["-=^YT"]);
    }
}

#[test]
fn a_still_picture_costs_no_bytes() {
    let frame = [b"\xFE\x99\x80\xFEV\xFEX", &customs(&[[0x18; 8]])[..], b"still\xFEK"].concat();
    for model in models() {
        let bridge = Bridge::start(model, &["--dump"]);
        let mut client = bridge.connect();
        client.send(&frame);
        let first = bridge.running.stdout().wait_until(|dump| dump.matches('\n').count() == 2);
        for number in 1..8 {
            // Neither a hidden cursor nor a character that is not on show is a change.
            let unseen = [0xFE, b'G', number, 1, 0xFE, b'N', number, 1, 2, 3, 4, 5, 6, 7, 8];
            client.deliver(&[&frame[..], &unseen].concat());
        }
        assert_eq!(bridge.end(), (first, String::new()));
    }
}

#[test]
fn the_parameters_of_ignored_commands_never_show() {
    let commands: [&[u8]; 13] = [
        b"\xFEPx",
        b"\xFEP\xFE",
        b"\xFEV",
        b"\xFEW\x06",
        b"\xFEUx",
        b"\xFE~\x01",
        b"\xFE3P",
        b"\xFE9g",
        b"\xFE:xx",
        b"\xFE\x93\x01",
        b"\xFE\xC3\x01\x01",
        b"\xFE\xC2\x00xxxxxxxx",
        &[&b"\xFE@"[..], &[b'x'; 40]].concat(),
    ];
    let bytes = commands.map(|command| [command, b"-"].concat()).concat();
    assert_shows(T20, &[&bytes[..], b"\xFE4xx\xFEM!"].concat(), &["------------- !"]);
}

#[test]
fn unknown_and_lacking_commands_are_skipped_and_told_once() {
    let (screens, warnings) = bridged(T20, &[], &b"a\xFEzb\xFE|\x01\x01\x00xc".repeat(2));
    assert!(screens.ends_with(&T20.screen(&["abcabc"])), "{screens}");
    assert_eq!(
        warnings,
        "vfd: skipped unknown command FE 7A\n\
         vfd: skipped command FE 7C: the bridge has no built-in bar graphs\n"
    );
}

#[test]
fn queries_get_the_answers_of_a_model_that_is_large_enough() {
    for (model, module_type) in [(S40, 0x0D), (T20, 0x0B), (M20, 0x0B), (L16, 0x32)] {
        let bridge = Bridge::start(model, &[]);
        let mut client = bridge.connect();
        let answers = [&b"\xFE7"[..], b"\xFE5", b"", b"\xFE6"].map(|query| client.ask(query));
        assert_eq!(answers, [module_type, 0xFF, 0xFF, 0x10]);
    }
}

#[test]
fn answers_that_nobody_reads_hold_nothing_up_and_do_not_reach_the_next_client() {
    let bridge = Bridge::start(T20, &[]);
    bridge.connect().send(&[&b"\xFE5".repeat(100_000)[..], b"done\xFE"].concat());
    bridge.warnings.wait_until(|text| text.contains("unfinished"));
    bridge.wait_for(&["done"]);
    assert_eq!(bridge.connect().ask(b"\xFE7"), 0x0B);
}

#[test]
fn a_client_that_leaves_in_mid_command_does_not_spoil_the_next() {
    for half in [&b"\xFE"[..], b"\xFEG\x01", b"\xFE\x99", b"\xFEN\x00\x1F"] {
        let bridge = Bridge::start(T20, &[]);
        bridge.connect().send(&[b"one ", half].concat());
        bridge.warnings.wait_until(|text| text.contains("unfinished"));
        bridge.connect().send(b"two");
        bridge.wait_for(&["one two"]);
    }
}

#[test]
fn a_cut_command_ends_at_the_next_even_if_no_client_is_seen_to_leave() {
    for half in [&b"\xFE"[..], b"\xFEG\x01", b"\xFEN\x00\x1F"] {
        let (screens, _) = bridged(T20, &[], &[b"one", half, b"\xFEXtwo"].concat());
        assert!(screens.ends_with(&T20.screen(&["two"])), "{screens}");
    }
}

#[test]
fn a_client_is_not_left_with_the_darkness_of_the_last() {
    for next in [b"\xFE\x99\xFF", b"\xFEB\0"] {
        let bridge = Bridge::start(S40, &["--dump"]);
        bridge.connect().send(b"lit\xFE\x99\x00\xFEF\xFE");
        bridge.warnings.wait_until(|text| text.contains("unfinished"));
        bridge.connect().deliver(next);
        let module = replay(S40, &bridge.end().0);
        assert_eq!((module.rows()[0].trim(), module.brightness().percent()), ("lit", 100));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_client_that_leaves_the_pty_exclusive_does_not_lock_the_next_out() {
    let bridge = Bridge::start(T20, &[]);
    let mut client = bridge.connect();
    client.deliver(b"one ");
    rustix::termios::ioctl_tiocexcl(&client.0).unwrap();
    client.send(b"\xFE");
    drop(client);
    bridge.warnings.wait_until(|text| text.contains("unfinished"));
    bridge.connect().send(b"two");
    bridge.wait_for(&["one two"]);
}

#[test]
fn it_drives_a_port() {
    for model in [S40, M20] {
        let emulation = Emulation::start(model, &[]);
        let bridge = Bridge::start(model, &["--port", &emulation.pty]);
        for (bytes, row) in [(&b"\xFEXCaf\xE9"[..], "Café"), (b"\xFEG\x06\x01open", "Café open")]
        {
            bridge.connect().send(bytes);
            emulation.wait_for(&[row]);
        }
        assert_eq!(bridge.end(), Default::default());
        assert_eq!(emulation.running.signal("TERM").stderr, "");
    }
}
