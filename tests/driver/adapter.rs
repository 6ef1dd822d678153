//! Adapters and buffered UARTs that deliver a byte late, or stall.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use charvfd::emulator::{self, Unknowns};
use charvfd::model::bus::UartBus;
use charvfd::model::{Accepts, FutabaM20SD03, Samsung40S203};
use charvfd::transport::{SerialPort, Transport, Uart};
use charvfd::{BusError, Line, Nanos, Parity, UartSettings, Vfd};
use embedded_hal::delay::DelayNs;
use embedded_hal_nb::serial::{ErrorKind, ErrorType, Write};

use crate::support::{FakePort, Module, Rig};

/// A module at one speed, and the least time from one start bit to the next.
#[derive(Clone, Copy, Debug)]
struct Spacing(UartSettings, Duration);

/// It needs 750 us for a byte, and receives the next one meanwhile.
const SAMSUNG: Spacing =
    Spacing(UartSettings::new(19_200, Parity::Even), Duration::from_micros(750));

/// It works for 2 ms from the middle of the stop bit, and allows no start bit meanwhile.
fn futaba(baud: u32) -> Spacing {
    let until_received = Duration::from_millis(9_500) / baud;
    Spacing(UartSettings::new(baud, Parity::None), until_received + Duration::from_millis(2))
}

/// When an adapter reports that a byte has gone.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Drains {
    AtStartBit,
    AtStopBit,
}

/// A writer that holds each byte for a time. It is the delay too, to let the byte go punctually.
#[derive(Clone)]
struct Adapter(Rc<RefCell<State>>);

struct State {
    rig: Rig,
    uart: emulator::Uart,
    drains: Drains,
    usual_latency: Duration,
    /// What is added to that for the next byte alone.
    lateness: Duration,
    /// A byte, and when it will leave.
    held: Option<(u8, Duration)>,
    start_bits: Vec<Duration>,
}

impl Adapter {
    fn new(rig: &Rig, settings: UartSettings, drains: Drains, usual_latency: Duration) -> Self {
        let (rig, uart) = (rig.clone(), rig.bench.uart(settings));
        let (lateness, held, start_bits) = (Duration::ZERO, None, Vec::new());
        let state = State { rig, uart, drains, usual_latency, lateness, held, start_bits };
        Self(Rc::new(RefCell::new(state)))
    }

    fn delay_next_byte(&self, lateness: Duration) {
        self.0.borrow_mut().lateness = lateness;
    }

    /// The times between the start bits since the last call.
    fn take_spacings(&self) -> Vec<Duration> {
        let start_bits = std::mem::take(&mut self.0.borrow_mut().start_bits);
        start_bits.windows(2).map(|pair| pair[1] - pair[0]).collect()
    }
}

impl State {
    fn run_until(&mut self, end: Duration) {
        let pass_until = |time: Duration| {
            self.rig.pass(Nanos::new((time - self.rig.bench.now()).as_nanos().try_into().unwrap()));
        };
        if let Some((byte, due)) = self.held.take_if(|(_, due)| *due <= end) {
            pass_until(due);
            self.uart.write(byte).unwrap();
            self.start_bits.push(due);
        }
        pass_until(end);
    }
}

impl DelayNs for Adapter {
    fn delay_ns(&mut self, nanos: u32) {
        let mut state = self.0.borrow_mut();
        let end = state.rig.bench.now() + Duration::from_nanos(nanos.into());
        state.run_until(end);
    }
}

impl ErrorType for Adapter {
    type Error = ErrorKind;
}

impl Write for Adapter {
    fn write(&mut self, byte: u8) -> nb::Result<(), ErrorKind> {
        let mut state = self.0.borrow_mut();
        let now = state.rig.bench.now();
        let due = now + state.usual_latency + std::mem::take(&mut state.lateness);
        assert_eq!(state.held.replace((byte, due)), None, "two bytes would leave together");
        state.run_until(now);
        Ok(())
    }

    fn flush(&mut self) -> nb::Result<(), ErrorKind> {
        let mut state = self.0.borrow_mut();
        let is_on_wire = state.drains == Drains::AtStopBit && state.uart.flush().is_err();
        if state.held.is_some() || is_on_wire { Err(nb::Error::WouldBlock) } else { Ok(()) }
    }
}

fn rig<M: Module>(settings: UartSettings) -> Rig {
    let mut rig = Rig::new::<M>(Unknowns::Likely);
    rig.bench = rig.bench.with_jumpers(settings);
    rig
}

fn port(rig: &Rig, settings: UartSettings, adapter: Adapter) -> SerialPort {
    SerialPort::new(FakePort::on_writer(rig, settings, adapter))
}

fn check_late_bytes<M: Module + Accepts<UartBus>, T: Transport<Bus = UartBus>>(
    Spacing(settings, least): Spacing,
    (drains, usual_micros): (Drains, u64),
    connect: impl Fn(&Rig, UartSettings, Adapter) -> T,
) {
    for late_micros in [0, 50, 300, 560, 900, 2_500, 16_000, 200_000] {
        let context = format!("{settings}, {drains:?}, {usual_micros} + {late_micros} us");
        let rig = rig::<M>(settings);
        let adapter = Adapter::new(&rig, settings, drains, Duration::from_micros(usual_micros));
        let transport = connect(&rig, settings, adapter.clone());
        let mut vfd = Vfd::new(M::default(), transport, adapter.clone());
        vfd.init().unwrap();
        adapter.take_spacings();

        adapter.delay_next_byte(Duration::from_micros(late_micros));
        vfd.print("late").unwrap();
        // The last byte may still be on the wire.
        rig.pass(Nanos::from_millis(1));

        let spacings = adapter.take_spacings();
        assert!(spacings.iter().all(|&time| time >= least), "{context}: {spacings:?}");
        let most = least.mul_f64(1.05);
        assert!(spacings[1..].iter().all(|&time| time <= most), "{context}: {spacings:?}");
        assert_eq!((rig.rows().concat(), rig.bench.reports()), ("late".into(), vec![]));
    }
}

#[test]
fn a_late_byte_on_a_port_delays_the_next_and_no_other() {
    for kind in [(Drains::AtStartBit, 0), (Drains::AtStopBit, 0)] {
        check_late_bytes::<Samsung40S203, _>(SAMSUNG, kind, port);
        for baud in [9_600, 1_200] {
            check_late_bytes::<FutabaM20SD03, _>(futaba(baud), kind, port);
        }
    }
}

#[test]
fn the_usual_latency_of_an_adapter_does_not_slow_it_down() {
    check_late_bytes::<Samsung40S203, _>(SAMSUNG, (Drains::AtStartBit, 250), port);
    check_late_bytes::<FutabaM20SD03, _>(futaba(9_600), (Drains::AtStartBit, 1_000), port);
}

#[test]
fn a_late_byte_on_a_uart_delays_the_next_and_no_other() {
    let kind = (Drains::AtStopBit, 0);
    let uart = |_: &Rig, settings, adapter| Uart::new(adapter).with_settings(settings);
    check_late_bytes::<Samsung40S203, _>(SAMSUNG, kind, uart);
    for baud in [9_600, 4_800, 2_400, 1_200] {
        check_late_bytes::<FutabaM20SD03, _>(futaba(baud), kind, uart);
    }
    // A transport that is not told the speed learns from `flush` when the stop bit has left.
    check_late_bytes::<FutabaM20SD03, _>(futaba(2_400), kind, |_, _, tx| Uart::new(tx));
}

#[test]
fn a_stall_is_blamed_on_the_adapter_and_the_next_call_recovers() {
    fn check<M: Module + Accepts<UartBus>>(Spacing(settings, least): Spacing) {
        let rig = rig::<M>(settings);
        let adapter = Adapter::new(&rig, settings, Drains::AtStartBit, Duration::ZERO);
        let mut vfd =
            Vfd::new(M::default(), port(&rig, settings, adapter.clone()), adapter.clone());
        vfd.init().unwrap();

        adapter.delay_next_byte(Duration::from_millis(400));
        let error = vfd.print("again").unwrap_err();
        assert_eq!(error, BusError::Timeout(Line::Rxd).into());
        let message = error.to_string();
        assert!(message.contains("adapter") && !message.contains("module"), "{message}");

        vfd.print("again").unwrap();
        assert!(adapter.take_spacings().iter().all(|&time| time >= least));
        assert_eq!((rig.rows().concat(), rig.bench.reports()), ("again".into(), vec![]));
    }
    check::<Samsung40S203>(SAMSUNG);
    check::<FutabaM20SD03>(futaba(9_600));
}
