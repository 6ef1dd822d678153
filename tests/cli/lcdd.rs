//! LCDproc's server drives the emulated 40S203DA3: a client that shares no code with this crate.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::Path;

use crate::emulate::Emulation;
use crate::support::{DEADLINE, Running, S40, Scratch, eventually, piped};

/// Debian keeps the drivers in a folder that is named after the architecture.
fn driver_folder() -> String {
    let folders = fs::read_dir("/usr/lib").unwrap().map(|entry| entry.unwrap().path());
    let found = (folders.chain(["/usr/lib".into()]))
        .map(|folder| folder.join("lcdproc"))
        .find(|folder| folder.join("serialVFD.so").exists());
    format!("{}/", found.expect("the package lcdproc is installed").display())
}

fn configuration(pty: &str, port: u16) -> String {
    let drivers = driver_folder();
    format!(
        "[server]\nDriverPath={drivers}\nDriver=serialVFD\nBind=127.0.0.1\nPort={port}\n\
         Foreground=yes\nReportToSyslog=no\nServerScreen=blank\nHeartbeat=off\n\
         [serialVFD]\nType=2\nuse_parallel=no\nDevice={pty}\nSpeed=9600\nSize=40x2\n"
    )
}

struct Client(BufReader<TcpStream>);

impl Client {
    fn ask(&mut self, request: &[u8], answer: &str) {
        self.0.get_mut().write_all(&[request, b"\n"].concat()).unwrap();
        // The server also tells, unasked, when a screen comes on show.
        let is_notice = |line: &String| line.starts_with("listen") || line.starts_with("ignore");
        let reply = (&mut self.0).lines().map(Result::unwrap).find(|line| !is_notice(line));
        assert!(reply.as_ref().is_some_and(|line| line.starts_with(answer)), "{reply:?}");
    }
}

#[test]
#[ignore = "needs LCDd, from the package lcdproc"]
fn lcdd_puts_its_clients_screen_on_the_emulator() {
    let emulation = Emulation::start(S40, &[]);
    let address = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap().local_addr().unwrap();
    let file = Scratch::new("LCDd.conf");
    fs::write(file.path(), configuration(&emulation.pty, address.port())).unwrap();
    // It is in sbin, which not every user has on the path.
    let program = Some("/usr/sbin/LCDd").filter(|path| Path::new(path).exists()).unwrap_or("LCDd");
    let mut server = Running::start(piped(program).args(["-c", file.path()]));

    let stream = eventually(|| {
        assert_eq!(server.child.try_wait().unwrap(), None, "LCDd has ended");
        TcpStream::connect(address).map_err(|error| error.to_string())
    });
    stream.set_read_timeout(Some(DEADLINE)).unwrap();
    let mut client = Client(BufReader::new(stream));
    client.ask(b"hello", "connect LCDproc");
    for request in [
        &b"screen_add s"[..],
        b"screen_set s -priority foreground -heartbeat off",
        b"widget_add s top string",
        b"widget_add s low string",
        b"widget_set s top 1 1 {Hello from LCDd}",
        b"widget_set s low 33 2 {12:34:59}",
    ] {
        client.ask(request, "success");
    }
    emulation.wait_for(&["Hello from LCDd", &format!("{:>40}", "12:34:59")]);

    client.ask(b"widget_set s top 3 1 {Gr\xFC\xDFe, 21\xB0C}", "success");
    client.ask(b"widget_set s low 33 2 {12:35:00}", "success");
    emulation.wait_for(&["  Grüße, 21°C", &format!("{:>40}", "12:35:00")]);

    drop(server);
    assert_eq!(emulation.running.signal("TERM").stderr, "");
}
