//! A serial port on the bench. Unlike a pty it takes time, and has CTS.

use std::cell::RefCell;
use std::io::{self, ErrorKind};
use std::time::Duration;

use charvfd::UartSettings;
use embedded_hal::digital::InputPin;
use embedded_hal_nb::serial::{self, Write};
use serialport::{ClearBuffer, DataBits, FlowControl, Parity, Result, SerialPort, StopBits};

use super::{Fault, Rig};

type Writer = dyn Write<Error = serial::ErrorKind>;

thread_local! {
    /// A `SerialPort` must be `Send`, and the bench is not.
    static WIRES: RefCell<Option<(Box<Writer>, Rig)>> = const { RefCell::new(None) };
}

/// The one port of this thread.
pub struct FakePort(UartSettings);

impl FakePort {
    pub fn open(rig: &Rig, settings: UartSettings) -> Box<dyn SerialPort> {
        Self::on_writer(rig, settings, rig.flaky(rig.bench.uart(settings)))
    }

    /// A port that has drained whenever `writer` has flushed.
    pub fn on_writer(
        rig: &Rig,
        settings: UartSettings,
        writer: impl Write<Error = serial::ErrorKind> + 'static,
    ) -> Box<dyn SerialPort> {
        WIRES.set(Some((Box::new(writer), rig.clone())));
        Box::new(Self(settings))
    }
}

fn wires<R>(call: impl FnOnce(&mut Writer, &Rig) -> R) -> R {
    WIRES.with_borrow_mut(|wires| {
        let (uart, rig) = wires.as_mut().unwrap();
        call(uart.as_mut(), rig)
    })
}

fn unplugged() -> io::Error {
    ErrorKind::BrokenPipe.into()
}

impl io::Write for FakePort {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        wires(|uart, rig| match rig.strikes(Fault::ShortWrite) {
            true => Ok(0),
            false => match uart.write(bytes[0]) {
                Ok(()) => Ok(1),
                Err(nb::Error::WouldBlock) => Err(ErrorKind::TimedOut.into()),
                Err(nb::Error::Other(_)) => Err(unplugged()),
            },
        })
    }

    fn flush(&mut self) -> io::Result<()> {
        panic!("no timeout bounds the flush of a real port")
    }
}

impl io::Read for FakePort {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        unreachable!("no module can be read")
    }
}

macro_rules! never_called {
    ($(fn $name:ident($($parameter:tt)*) -> $output:ty;)+) => {
        $(fn $name($($parameter)*) -> $output { unreachable!(stringify!($name)) })+
    };
}

impl SerialPort for FakePort {
    fn bytes_to_write(&self) -> Result<u32> {
        match wires(|uart, _| uart.flush()) {
            Ok(()) => Ok(0),
            Err(nb::Error::WouldBlock) => Ok(1),
            Err(nb::Error::Other(_)) => Err(unplugged().into()),
        }
    }

    fn read_clear_to_send(&mut self) -> Result<bool> {
        wires(|_, rig| rig.busy().is_low()).map_err(|_| unplugged().into())
    }

    /// The transport sets one on Windows.
    fn set_timeout(&mut self, _: Duration) -> Result<()> {
        Ok(())
    }

    /// Like most of Linux's drivers for USB adapters, it discards nothing.
    fn clear(&self, _: ClearBuffer) -> Result<()> {
        Ok(())
    }

    fn baud_rate(&self) -> Result<u32> {
        Ok(self.0.baud)
    }

    fn parity(&self) -> Result<Parity> {
        Ok(if self.0.parity == charvfd::Parity::None { Parity::None } else { Parity::Even })
    }

    never_called! {
        fn name(&self) -> Option<String>;
        fn data_bits(&self) -> Result<DataBits>;
        fn flow_control(&self) -> Result<FlowControl>;
        fn stop_bits(&self) -> Result<StopBits>;
        fn timeout(&self) -> Duration;
        fn set_baud_rate(&mut self, _: u32) -> Result<()>;
        fn set_data_bits(&mut self, _: DataBits) -> Result<()>;
        fn set_flow_control(&mut self, _: FlowControl) -> Result<()>;
        fn set_parity(&mut self, _: Parity) -> Result<()>;
        fn set_stop_bits(&mut self, _: StopBits) -> Result<()>;
        fn write_request_to_send(&mut self, _: bool) -> Result<()>;
        fn write_data_terminal_ready(&mut self, _: bool) -> Result<()>;
        fn read_data_set_ready(&mut self) -> Result<bool>;
        fn read_ring_indicator(&mut self) -> Result<bool>;
        fn read_carrier_detect(&mut self) -> Result<bool>;
        fn bytes_to_read(&self) -> Result<u32>;
        fn try_clone(&self) -> Result<Box<dyn SerialPort>>;
        fn set_break(&self) -> Result<()>;
        fn clear_break(&self) -> Result<()>;
    }
}
