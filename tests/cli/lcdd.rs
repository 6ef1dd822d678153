//! LCDproc's server drives `emulate` and `bridge`: a client that shares no code with this crate.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::Path;

use crate::bridge::{Bridge, FULL, dots};
use crate::emulate::Emulation;
use crate::support::{DEADLINE, IEE, KINDS, Model, Running, S40, Scratch, T20, eventually, piped};

/// Debian keeps the drivers in a folder that is named after the architecture.
fn driver_folder() -> String {
    let folders = fs::read_dir("/usr/lib").unwrap().map(|entry| entry.unwrap().path());
    let found = (folders.chain(["/usr/lib".into()]))
        .map(|folder| folder.join("lcdproc"))
        .find(|folder| folder.join("serialVFD.so").exists());
    format!("{}/", found.expect("the package lcdproc is installed").display())
}

/// LCDd, and a client of it that has a screen on show.
struct Lcdd {
    client: BufReader<TcpStream>,
    _server: Running,
    _file: Scratch,
}

impl Lcdd {
    fn start(driver: &str, settings: &str) -> Self {
        let address = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap().local_addr().unwrap();
        let (drivers, port) = (driver_folder(), address.port());
        let configuration = format!(
            "[server]\nDriverPath={drivers}\nDriver={driver}\nBind=127.0.0.1\nPort={port}\n\
             Foreground=yes\nReportToSyslog=no\nServerScreen=blank\n[{driver}]\n{settings}\n"
        );
        let file = Scratch::new("LCDd.conf");
        fs::write(file.path(), configuration).unwrap();
        // It is in sbin, which not every user has on the path.
        let program = Some("/usr/sbin/LCDd").filter(|it| Path::new(it).exists()).unwrap_or("LCDd");
        let mut server = Running::start(piped(program).args(["-c", file.path()]));

        let stream = eventually(|| {
            assert_eq!(server.child.try_wait().unwrap(), None, "LCDd has ended");
            TcpStream::connect(address).map_err(|error| error.to_string())
        });
        stream.set_read_timeout(Some(DEADLINE)).unwrap();
        let mut lcdd = Self { client: BufReader::new(stream), _server: server, _file: file };
        lcdd.ask(b"hello", "connect LCDproc");
        lcdd.tell(&[b"screen_add s", b"screen_set s -priority foreground -heartbeat off"]);
        lcdd
    }

    fn on(bridge: &Bridge, Model { columns, rows, .. }: Model, settings: &str) -> Self {
        let device = bridge.link.path();
        Self::start("MtxOrb", &format!("Device={device}\nSize={columns}x{rows}\n{settings}"))
    }

    fn ask(&mut self, request: &[u8], answer: &str) {
        self.client.get_mut().write_all(&[request, b"\n"].concat()).unwrap();
        // The server also tells, unasked, when a screen comes on show.
        let is_notice = |line: &String| line.starts_with("listen") || line.starts_with("ignore");
        let reply = (&mut self.client).lines().map(Result::unwrap).find(|line| !is_notice(line));
        assert!(reply.as_ref().is_some_and(|line| line.starts_with(answer)), "{reply:?}");
    }

    fn tell(&mut self, requests: &[&[u8]]) {
        requests.iter().for_each(|request| self.ask(request, "success"));
    }
}

const BIG_20: [&[u8]; 4] = [
    b"widget_add s tens num",
    b"widget_add s ones num",
    b"widget_set s tens 1 2",
    b"widget_set s ones 4 0",
];

#[test]
#[ignore = "needs LCDd, from the package lcdproc"]
fn lcdd_puts_its_clients_screen_on_the_emulator() {
    let emulation = Emulation::start(S40, &[]);
    let settings =
        format!("Type=2\nuse_parallel=no\nDevice={}\nSpeed=9600\nSize=40x2", emulation.pty);
    let mut lcdd = Lcdd::start("serialVFD", &settings);
    lcdd.tell(&[
        b"widget_add s top string",
        b"widget_add s low string",
        b"widget_set s top 1 1 {Hello from LCDd}",
        b"widget_set s low 33 2 {12:34:59}",
    ]);
    emulation.wait_for(&["Hello from LCDd", &format!("{:>40}", "12:34:59")]);

    lcdd.tell(&[
        b"widget_set s top 3 1 {Gr\xFC\xDFe, 21\xB0C}",
        b"widget_set s low 33 2 {12:35:00}",
    ]);
    emulation.wait_for(&["  Grüße, 21°C", &format!("{:>40}", "12:35:00")]);

    drop(lcdd);
    assert_eq!(emulation.running.signal("TERM").stderr, "");
}

#[test]
#[ignore = "needs LCDd, from the package lcdproc"]
fn lcdd_puts_text_a_bar_and_big_digits_on_the_bridge() {
    let bridge = Bridge::start(T20, &["--dump"]);
    let mut lcdd = Lcdd::on(&bridge, T20, "Type=vfd");
    lcdd.tell(&[
        b"widget_add s text string",
        b"widget_add s bar hbar",
        b"widget_set s text 1 1 {K\xFCche, 21\xB0C}",
        b"widget_set s bar 1 2 12",
    ]);
    bridge.wait_until(|module| {
        module.rows()[0].trim() == "Küche, 21°C"
            && dots(module, 1, 4) == [FULL, FULL, [0x18; 7], [0; 7]]
    });

    lcdd.tell(&[b"widget_del s text", b"widget_del s bar"]);
    lcdd.tell(&BIG_20);
    // LCDd's strokes, each with one row less between its edges.
    let (left, right, blank) = ([0x07; 7], [0x1C; 7], [0; 7]);
    let (top, bottom) = ([0x1F, 0x1F, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0x1F, 0x1F, 0x1F]);
    let (upper, lower) = ([0x1F, 0x1F, 0, 0, 0, 0x1F, 0x1F], [0x1F, 0, 0, 0, 0x1F, 0x1F, 0x1F]);
    bridge.wait_until(|module| {
        dots(module, 0, 6) == [blank, upper, right, left, top, right]
            && dots(module, 1, 6) == [left, lower, blank, left, bottom, right]
    });
    drop(lcdd);
    assert_eq!(bridge.end().1, "");
}

#[test]
#[ignore = "needs LCDd, from the package lcdproc"]
fn lcdds_big_digits_stay_legible_without_glyphs() {
    let bridge = Bridge::start(IEE, &["--dump"]);
    let mut lcdd = Lcdd::on(&bridge, IEE, "Type=vfd");
    lcdd.tell(&BIG_20);
    bridge
        .wait_until(|module| module.rows().iter().map(|it| it.trim_end()).eq([" =██-█", "█= █_█"]));
}

#[test]
#[ignore = "needs LCDd, from the package lcdproc"]
fn lcdd_drives_each_kind_of_module_as_each_type_of_display() {
    for (model, kind) in KINDS.into_iter().zip(["lcd", "lkd", "vfd", "vkd"].into_iter().cycle()) {
        let bridge = Bridge::start(model, &["--dump"]);
        let mut lcdd = Lcdd::on(&bridge, model, &format!("Type={kind}"));
        lcdd.tell(&[b"output on", b"widget_add s text string", b"widget_set s text 3 1 {Hello}"]);
        bridge.wait_until(|module| module.to_string().trim_end() == "  Hello");
        drop(lcdd);
        assert_eq!(bridge.end().1, "");
    }
}

#[test]
#[ignore = "needs LCDd, from the package lcdproc"]
fn lcdds_backlight_dims_the_module_or_darkens_it() {
    for (settings, row, percent) in [
        ("Type=vfd", "Hello", 25),
        ("Type=vfd\nhasAdjustableBacklight=no", "", 100),
        ("Type=vkd\nOffBrightness=400", "Hello", 50),
    ] {
        let bridge = Bridge::start(S40, &["--dump"]);
        let mut lcdd = Lcdd::on(&bridge, S40, settings);
        let wait_for = |wanted| {
            bridge.wait_until(|it| (it.rows()[0].trim(), it.brightness().percent()) == wanted);
        };
        lcdd.tell(&[b"widget_add s text string", b"widget_set s text 1 1 {Hello}"]);
        wait_for(("Hello", 100));
        lcdd.tell(&[b"screen_set s -backlight off"]);
        wait_for((row, percent));
    }
}
