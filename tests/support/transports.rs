//! The transports of a bus as one type, so that a driver is compiled once a bus, not once a wiring.
//!
//! They are enums because the methods of a transport are generic, which rules `dyn` out.

use charvfd::emulator::{self, Timer};
use charvfd::transport::asynchronous::AsyncTransport;
use charvfd::transport::kind::{Async, Io, OpenDrain};
use charvfd::transport::{
    Backpack, ClockData, ClockDataSpi, DataPins, EightBit, FourBit, Hd44780Serial, Hd44780Spi,
    NoPin, Outgoing, Parallel, Restart, SerialPort, Step, ThreeWire, ThreeWireSpi, Transport, Uart,
    Wire,
};
use charvfd::{BusError, Line};
use embedded_hal::delay::DelayNs;
use embedded_hal_bus::spi::ExclusiveDevice;

use super::{BusyPin, Flaky};

type Pin = Flaky<emulator::Pin>;
type Port = Flaky<[emulator::Pin; 8]>;
type Tx = Flaky<emulator::Uart>;
type Spi = Flaky<emulator::Spi>;
pub type Device = ExclusiveDevice<Spi, Pin, Timer>;

/// The variants must agree in the constants of the trait, which are taken from the first.
macro_rules! one_of {
    ($name:ident: Transport $variants:tt) => {
        one_of!($name: Transport [] [] [] $variants);
    };
    ($name:ident: AsyncTransport $variants:tt) => {
        one_of!($name: AsyncTransport [async] [.await] [LINE] $variants);
    };
    ($name:ident: $trait:ident [$($async:tt)?] $await:tt [$($line:ident)?] {
        $first:ident($first_type:ty), $($variant:ident($type:ty),)+
    }) => {
        pub enum $name {
            $first($first_type),
            $($variant($type),)+
        }

        $(const _: () = assert!(<$type as $trait>::HANDSHAKES == <$name as $trait>::HANDSHAKES);)+

        impl $trait for $name {
            type Bus = <$first_type as $trait>::Bus;

            const HANDSHAKES: bool = <$first_type as $trait>::HANDSHAKES;
            $(const $line: Line = <$first_type as $trait>::$line;)?

            $($async)? fn send(
                &mut self,
                outgoing: Outgoing<'_>,
                wire: &mut Wire<'_, Self::Bus, impl DelayNs>,
            ) -> Result<Step, BusError> {
                forward!(self [$first $($variant)+] it => ($trait::send(it, outgoing, wire)) $await)
            }

            fn idle(
                &mut self,
                wire: &mut Wire<'_, Self::Bus, impl DelayNs>,
            ) -> Result<(), BusError> {
                forward!(self [$first $($variant)+] it => ($trait::idle(it, wire)) [])
            }

            $($async)? fn prepare(
                &mut self,
                how: Restart,
                wire: &mut Wire<'_, Self::Bus, impl DelayNs>,
            ) -> Result<Step, BusError> {
                forward!(self [$first $($variant)+] it => ($trait::prepare(it, how, wire)) $await)
            }

            fn holds_a_line(&self) -> bool {
                forward!(self [$first $($variant)+] it => ($trait::holds_a_line(it)) [])
            }
        }
    };
}

macro_rules! forward {
    ($self:ident [$($variant:ident)+] $it:ident => ($call:expr) []) => {
        match $self { $(Self::$variant($it) => $call,)+ }
    };
    ($self:ident [$($variant:ident)+] $it:ident => ($call:expr) [.await]) => {
        match $self { $(Self::$variant($it) => $call.await,)+ }
    };
}

one_of!(AnyParallel: Transport {
    Port(Parallel<Port, Pin, Pin, BusyPin>),
    Pins(Parallel<DataPins<Pin, Pin, Pin, Pin, Pin, Pin, Pin, Pin>, Pin, NoPin, BusyPin>),
    Timed(Parallel<[Pin; 8], Pin>),
});

one_of!(AnySerial: Transport {
    Hal(Uart<Tx>),
    HalBusy(Uart<Tx, BusyPin>),
    Io(Uart<Tx, NoPin, Io>),
    IoBusy(Uart<Tx, BusyPin, Io>),
    Port(SerialPort),
});

one_of!(AsyncSerial: AsyncTransport {
    Io(Uart<Tx, NoPin, Async>),
    IoBusy(Uart<Tx, BusyPin, Async>),
});

one_of!(AnyClockData: Transport {
    Pins(ClockData<Pin, Pin>),
    PinsReset(ClockData<Pin, Pin, Pin>),
    Spi(ClockDataSpi<Spi>),
    SpiReset(ClockDataSpi<Spi, Pin>),
});

one_of!(Handshaking: Transport {
    Pins(ClockData<Pin, Pin, NoPin, OpenDrain>),
    PinsReset(ClockData<Pin, Pin, Pin, OpenDrain>),
});

one_of!(AsyncClockData: AsyncTransport {
    Spi(ClockDataSpi<Spi, NoPin, Async>),
    SpiReset(ClockDataSpi<Spi, Pin, Async>),
});

one_of!(AnyThreeWire: Transport {
    Pins(ThreeWire<Pin, Pin, Pin>),
    PinsReset(ThreeWire<Pin, Pin, Pin, Pin>),
    Spi(ThreeWireSpi<Device>),
    SpiReset(ThreeWireSpi<Device, Pin>),
});

one_of!(AsyncThreeWire: AsyncTransport {
    Spi(ThreeWireSpi<Device, NoPin, Async>),
    SpiReset(ThreeWireSpi<Device, Pin, Async>),
});

one_of!(AnyHd44780: Transport {
    FourBit(FourBit<Pin, Pin, [Pin; 4], Pin>),
    EightBit(EightBit<Pin, Pin, Port>),
    Backpack(Backpack<Flaky<emulator::I2c>>),
});

one_of!(AnyHd44780Serial: Transport {
    Pins(Hd44780Serial<Pin, Pin, Pin>),
    Spi(Hd44780Spi<Device>),
});
