//! The serial input, from a UART peripheral or a port of the operating system.

#[cfg(feature = "serialport")]
mod lateness;
#[cfg(feature = "serialport")]
mod open;
mod pacer;
mod peripheral;
#[cfg(feature = "serialport")]
mod port;
#[cfg(feature = "serialport")]
mod serial_port;
mod write_fn;

#[cfg(feature = "serialport")]
pub use open::OpenError;
pub use peripheral::Uart;
#[cfg(feature = "serialport")]
pub use serial_port::SerialPort;
pub use write_fn::WriteFn;
