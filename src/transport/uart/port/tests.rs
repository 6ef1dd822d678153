//! Windows' writes and Linux's slow close, on a fake port that follows serialport's source.

use std::io;
use std::sync::mpsc::{Receiver, Sender};
use std::vec::Vec;

use serialport::{DataBits, FlowControl, Parity, Result, StopBits};

use super::*;

/// Only a failing test waits this long.
const DEADLINE: Duration = Duration::from_secs(60);

/// The two ways in which Windows reports a write that timed out.
const TIMED_OUT: [fn() -> io::Result<usize>; 2] = [|| Ok(0), || Err(ErrorKind::TimedOut.into())];

#[derive(Debug, PartialEq, Eq)]
enum Event {
    Sent(u8),
    Discarded,
    Closed,
}

struct Fake {
    timeout: Duration,
    write_time: Duration,
    timed_out: fn() -> io::Result<usize>,
    /// If there is one, closing blocks until its sender is dropped.
    stall: Option<Receiver<()>>,
    events: Sender<Event>,
}

impl Fake {
    fn new(write_time: Duration) -> (Box<Self>, Receiver<Event>) {
        let (events, seen) = mpsc::channel();
        let timeout = Duration::from_millis(1);
        (Box::new(Self { timeout, write_time, timed_out: TIMED_OUT[0], stall: None, events }), seen)
    }
}

impl io::Write for Fake {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.events.send(Event::Sent(bytes[0])).unwrap();
        if self.write_time <= self.timeout { Ok(1) } else { (self.timed_out)() }
    }

    fn flush(&mut self) -> io::Result<()> {
        unreachable!("no timeout bounds the flush of a real port")
    }
}

impl io::Read for Fake {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        unreachable!("no module can be read")
    }
}

impl Drop for Fake {
    fn drop(&mut self) {
        if let Some(stall) = &self.stall {
            let _ = stall.recv_timeout(DEADLINE);
        }
        let _ = self.events.send(Event::Closed);
    }
}

macro_rules! never_called {
    ($(fn $name:ident($($parameter:tt)*) -> $output:ty;)+) => {
        $(fn $name($($parameter)*) -> $output { unreachable!(stringify!($name)) })+
    };
}

impl serialport::SerialPort for Fake {
    fn set_timeout(&mut self, timeout: Duration) -> Result<()> {
        self.timeout = timeout;
        Ok(())
    }

    fn bytes_to_write(&self) -> Result<u32> {
        Ok(self.stall.is_some().into())
    }

    fn clear(&self, buffer: ClearBuffer) -> Result<()> {
        assert_eq!(buffer, ClearBuffer::Output);
        let _ = self.events.send(Event::Discarded);
        Ok(())
    }

    never_called! {
        fn name(&self) -> Option<String>;
        fn baud_rate(&self) -> Result<u32>;
        fn data_bits(&self) -> Result<DataBits>;
        fn flow_control(&self) -> Result<FlowControl>;
        fn parity(&self) -> Result<Parity>;
        fn stop_bits(&self) -> Result<StopBits>;
        fn timeout(&self) -> Duration;
        fn set_baud_rate(&mut self, _: u32) -> Result<()>;
        fn set_data_bits(&mut self, _: DataBits) -> Result<()>;
        fn set_flow_control(&mut self, _: FlowControl) -> Result<()>;
        fn set_parity(&mut self, _: Parity) -> Result<()>;
        fn set_stop_bits(&mut self, _: StopBits) -> Result<()>;
        fn write_request_to_send(&mut self, _: bool) -> Result<()>;
        fn write_data_terminal_ready(&mut self, _: bool) -> Result<()>;
        fn read_clear_to_send(&mut self) -> Result<bool>;
        fn read_data_set_ready(&mut self) -> Result<bool>;
        fn read_ring_indicator(&mut self) -> Result<bool>;
        fn read_carrier_detect(&mut self) -> Result<bool>;
        fn bytes_to_read(&self) -> Result<u32>;
        fn try_clone(&self) -> Result<Handle>;
        fn set_break(&self) -> Result<()>;
        fn clear_break(&self) -> Result<()>;
    }
}

#[test]
fn on_windows_a_slow_byte_is_taken_at_the_first_try() {
    // Eleven bits at the fastest and the slowest speed, and 16 ms that an adapter may add.
    for baud in [19_200, 9_600, 300] {
        let (fake, events) = Fake::new(Duration::from_secs(11) / baud + Duration::from_millis(16));
        let mut port = Port::new(fake, WriteTimeout::UntilSent);
        assert_eq!(port.write(b'a'), Ok(Written::Taken), "{baud} baud");
        assert_eq!(events.try_iter().collect::<Vec<_>>(), [Event::Sent(b'a')]);
    }
}

#[test]
fn on_windows_a_write_that_timed_out_is_a_stall_and_is_not_tried_again() {
    for timed_out in TIMED_OUT {
        let (mut fake, events) = Fake::new(Duration::MAX);
        fake.timed_out = timed_out;
        let mut port = Port::new(fake, WriteTimeout::UntilSent);
        assert_eq!(port.write(b'a'), Err(BusError::Timeout(Line::Rxd)));
        assert_eq!(events.try_iter().collect::<Vec<_>>(), [Event::Sent(b'a')]);
    }
}

#[test]
fn dropping_a_stalled_port_does_not_wait_for_it_to_close() {
    let ((mut fake, events), (stalled, stall)) = (Fake::new(Duration::ZERO), mpsc::channel());
    fake.stall = Some(stall);
    let mut port = Port::new(fake, WriteTimeout::UntilQueued);
    assert_eq!((port.write(b'a'), port.queue()), (Ok(Written::Taken), Ok(Queue::Waiting)));

    drop(port);
    let next = || events.recv_timeout(DEADLINE).unwrap();
    assert_eq!([next(), next()], [Event::Sent(b'a'), Event::Discarded]);
    assert!(events.try_recv().is_err(), "the drop waited for the close");
    drop(stalled);
    assert_eq!(next(), Event::Closed);
}

#[test]
fn a_drained_port_closes_with_its_drop_and_discards_nothing() {
    let (fake, events) = Fake::new(Duration::ZERO);
    let mut port = Port::new(fake, WriteTimeout::UntilQueued);
    assert_eq!((port.write(b'a'), port.queue()), (Ok(Written::Taken), Ok(Queue::Drained)));
    drop(port);
    assert_eq!(events.try_iter().collect::<Vec<_>>(), [Event::Sent(b'a'), Event::Closed]);
}
