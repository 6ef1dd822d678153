//! The options that only some modules can follow.

use charvfd::model::bus::{ClockDataBus, UartBus};
use charvfd::{AnyModel, Brightness};

use crate::arguments::{Arguments, Misuse};
use crate::module::Module;

/// The model with its settings, unless an option asks for what it lacks.
pub fn chosen_model<M: Module>(arguments: &Arguments) -> Result<M, Misuse> {
    let refusal =
        |lack: &str, option: &str| Misuse(format!("the {} {lack}: leave {option} out", M::NAME));
    let (mut model, any): (M, AnyModel) = (M::default(), M::default().into());
    if arguments.brightness.is_some() && model.set_brightness(Brightness::MAX).is_none() {
        return Err(refusal("cannot dim", "--brightness"));
    }
    if arguments.io_mode.is_some() && any.bus::<ClockDataBus>().is_err() {
        return Err(refusal("has no I/O modes", "--io-mode"));
    }
    if arguments.cts_as_busy && any.bus::<UartBus>().is_ok_and(|bus| !bus.drives_busy) {
        return Err(refusal("does not drive BUSY in serial mode", "--cts-as-busy"));
    }
    if arguments.reversed {
        model = model.reversed().ok_or_else(|| refusal("has one address order", "--reversed"))?;
    }
    let Some(slot_bytes) = arguments.slot_byte else { return Ok(model) };
    model.choose_slot_bytes(slot_bytes).ok_or_else(|| refusal("has no slot byte", "--slot-byte"))
}
