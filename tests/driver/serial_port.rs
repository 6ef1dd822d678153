//! The serial transport on a real pty.

#![cfg(target_os = "linux")]

use std::io::Read;
use std::time::Duration;

use charvfd::emulator::Emulator;
use charvfd::model::bus::UartBus;
use charvfd::model::{Accepts, Cd5220, FutabaM20SD03, Samsung40S203};
use charvfd::transport::{OpenError, SerialPort};
use charvfd::{BusError, Error, HostDelay, Parity, UartSettings, Vfd};
use serialport::{SerialPort as _, TTYPort};

use crate::support::Module;

/// The module's end, and the name of the host's.
fn pty() -> (TTYPort, String) {
    let (mut module, host) = TTYPort::pair().unwrap();
    module.set_timeout(Duration::from_secs(10)).unwrap();
    (module, host.name().unwrap())
}

fn text_arrives<M: Module + Accepts<UartBus>>(baud: u32) {
    let ((mut wire, path), model) = (pty(), M::default());
    let mut vfd = Vfd::new(model, SerialPort::open(model, &path).unwrap(), HostDelay::new());
    vfd.init().and_then(|()| vfd.print("21°C!")).unwrap();

    let (mut module, mut byte) = (Emulator::new(model), [0]);
    while byte != *b"!" {
        wire.read_exact(&mut byte).unwrap();
        module.feed(&byte);
    }
    assert_eq!((module.rows()[0].trim_end(), module.reports()), ("21°C!", &[][..]));
    // A pty drops parity, so only the speed can be read back.
    assert_eq!(vfd.release().0.release().baud_rate().unwrap(), baud);
}

#[test]
fn modules_get_their_text_at_the_factory_speed() {
    text_arrives::<Samsung40S203>(19_200);
    text_arrives::<FutabaM20SD03>(9_600);
    text_arrives::<Cd5220>(9_600);
}

#[test]
fn each_refusal_says_what_to_do() {
    let model = FutabaM20SD03::new();
    let missing = SerialPort::open(model, "/no/such/port").unwrap_err();
    assert!(matches!(missing, OpenError::Missing { .. }));
    assert!(missing.to_string().contains("/no/such/port: plug the adapter in"));

    let (_wire, path) = pty();
    let _holder = SerialPort::open(model, &path).unwrap();
    assert!(matches!(SerialPort::open(model, &path), Err(OpenError::InUse { .. })));

    let not_a_port = concat!(env!("CARGO_TARGET_TMPDIR"), "/not-a-port");
    std::fs::write(not_a_port, "").unwrap();
    assert!(matches!(SerialPort::open(model, not_a_port), Err(OpenError::Other { .. })));

    let too_fast = SerialPort::open_with(model, &path, UartSettings::new(19_200, Parity::None));
    assert_eq!(
        too_fast.unwrap_err().to_string(),
        "the M20SD03GS cannot take 19200 8N1: its jumpers offer 1200, 2400, 4800, 9600 baud, \
         with parity none"
    );
}

#[test]
fn an_unplugged_port_and_one_without_cts_are_told_apart() {
    let ((wire, path), model) = (pty(), FutabaM20SD03::new());
    let port = SerialPort::open(model, &path).unwrap().with_cts_as_busy();
    let mut vfd = Vfd::new(model, port, HostDelay::new());
    assert_eq!(vfd.print("x"), Err(Error::Bus(BusError::NoCts)));
    drop(wire);
    assert_eq!(vfd.print("x"), Err(Error::Bus(BusError::Unplugged)));
}
