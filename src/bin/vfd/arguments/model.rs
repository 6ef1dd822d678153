//! The module that the command line describes.

use charvfd::model::Setting;
use charvfd::model::futaba_cig::AddressOrder;
use charvfd::{AnyModel, BusKind, Line};

use super::{Arguments, Misuse};

impl Arguments {
    /// The model with its settings. It fails if an option asks for something that the module lacks.
    pub fn chosen_model(&self) -> Result<AnyModel, Misuse> {
        let advice = "name the module with --model or VFD_MODEL: `vfd models` lists them";
        let mut model = self.model.ok_or(Misuse(advice.into()))?;
        let name = model.name();
        let refusal = |lack, option| Misuse(format!("the {name} {lack}: leave {option} out"));
        if self.brightness.is_some() && !model.can_dim() {
            return Err(refusal("cannot dim", "--brightness"));
        }
        if self.io_mode.is_some() && !model.buses().contains(&BusKind::ClockData) {
            return Err(refusal("has no I/O modes", "--io-mode"));
        }
        let lacks_busy = !model.optional_lines(BusKind::Uart).contains(&Line::Busy);
        if self.cts_as_busy && model.buses().contains(&BusKind::Uart) && lacks_busy {
            return Err(refusal("does not drive BUSY in serial mode", "--cts-as-busy"));
        }
        if self.reversed {
            // A capture may be of another module than the one that the variables describe.
            model = (model.with(Setting::AddressOrder(AddressOrder::RightToLeft)))
                .or((self.decodes() && self.is_from_variable("reversed")).then_some(model))
                .ok_or_else(|| refusal("has one address order", "--reversed"))?;
        }
        let Some(bytes) = self.slot_byte else { return Ok(model) };
        model.with(Setting::SlotBytes(bytes)).ok_or(refusal("has no slot byte", "--slot-byte"))
    }
}
