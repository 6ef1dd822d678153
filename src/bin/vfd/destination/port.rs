//! `--port`: a module behind a serial port.

use anyhow::Result;
use charvfd::model::bus::UartBus;
use charvfd::transport::OpenError;
use charvfd::{AnyDisplay, AnyModel, AnyVfd, HostDelay, UartSettings};

use crate::arguments::{Arguments, Misuse};
use crate::module::Module;

pub fn open<M: Module>(path: &str, arguments: &Arguments) -> Result<Box<dyn AnyDisplay>> {
    let model: AnyModel = M::default().into();
    let UartBus { factory, .. } = model
        .bus()
        .map_err(|missing| Misuse(format!("{missing} for --port, only its {} bus", M::BUS_NAME)))?;
    let baud = arguments.baud.unwrap_or(factory.baud);
    let parity = arguments.parity.map_or(factory.parity, Into::into);
    let port = match model.open_port(path, Some(UartSettings::new(baud, parity))) {
        Err(error @ OpenError::Settings { .. }) => return Err(Misuse(error.to_string()).into()),
        outcome => outcome?,
    };
    Ok(Box::new(AnyVfd::new(model, port, HostDelay::new())?))
}
