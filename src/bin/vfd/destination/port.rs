//! `--port`: a module behind a serial port.

use anyhow::Result;
use charvfd::model::bus::UartBus;
use charvfd::model::{Accepts, Model};
use charvfd::transport::{OpenError, SerialPort};
use charvfd::{HostDelay, UartSettings, Vfd};

use super::driver::Driver;
use crate::arguments::{Arguments, Misuse};
use crate::module::Module;

type Opened<M> = Result<Box<dyn Driver<M>>, OpenError>;

/// Lets code that is generic over all modules use the UART of those that have one.
pub struct SerialInput<M: Model> {
    pub factory: UartSettings,
    open: fn(&str, UartSettings) -> Opened<M>,
}

impl<M: Accepts<UartBus> + Default + 'static> SerialInput<M> {
    pub const fn new() -> Self {
        Self {
            factory: M::BUS.factory,
            open: |path, settings| {
                let port = SerialPort::open_with(M::default(), path, settings)?;
                Ok(Box::new(Vfd::new(M::default(), port, HostDelay::new())))
            },
        }
    }
}

pub fn open<M: Module>(path: &str, arguments: &Arguments) -> Result<Box<dyn Driver<M>>> {
    let SerialInput { factory, open } = M::SERIAL.ok_or_else(|| {
        let (name, bus) = (M::NAME, M::BUS_NAME);
        Misuse(format!("the {name} has no serial input for --port, only its {bus} bus"))
    })?;
    let baud = arguments.baud.unwrap_or(factory.baud);
    let parity = arguments.parity.map_or(factory.parity, Into::into);
    open(path, UartSettings::new(baud, parity)).map_err(|error| match error {
        OpenError::Settings { .. } => Misuse(error.to_string()).into(),
        _ => error.into(),
    })
}
