//! The module that the command line describes.

use charvfd::model::Setting;
use charvfd::{AnyModel, BusKind, Line};

use super::settings::DIMMINGS;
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
        if let Some(bus) = self.bus.filter(|bus| !model.buses().contains(bus)) {
            let buses: Vec<_> = model.buses().iter().map(BusKind::to_string).collect();
            let buses = buses.join(", ");
            return Err(Misuse(format!("the {name} has no {bus} bus for --bus: it has {buses}")));
        }
        for (option, setting) in self.settings.given() {
            // A capture may be of another module than the one that the variables describe.
            let is_optional = self.decodes() && self.is_from_variable(option);
            model = (model.with(setting).or(is_optional.then_some(model)))
                .ok_or_else(|| Misuse(format!("the {name} {}", lack(model, option, setting))))?;
        }
        Ok(model)
    }
}

/// Why `model` refuses the `setting` of `option`, and what to do.
fn lack(model: AnyModel, option: &str, setting: Setting) -> String {
    let takes = |setting| model.with(setting).is_some();
    let own_dimming = DIMMINGS.iter().find(|&&(_, kind)| takes(Setting::Dimming(kind)));
    let lack = match (setting, own_dimming) {
        (Setting::CodePage(page), _) if takes(Setting::PageNumber(0)) => {
            return format!("has no number for --code-page {page}: give --page-number");
        }
        (Setting::Dimming(_), Some((kind, _))) => &format!("is always dimmed by {kind}"),
        (Setting::Dimming(_), None) => "is no HD44780 type",
        (Setting::SlotBytes(_), _) => "has no slot byte",
        (Setting::AddressOrder(_), _) => "has one address order",
        (Setting::Rom(_), _) => "has no choice of ROM",
        (Setting::CodePage(_), _) => "has no code pages",
        (Setting::PageNumber(_), _) => "selects no page by number",
        (Setting::GlyphOrder(_), _) if model.glyph_codes().is_empty() => "has no glyphs",
        (Setting::GlyphOrder(_), _) => "has one glyph order",
        (Setting::SelectDisplay, _) => "has no command that selects it",
        _ => "has no such setting",
    };
    format!("{lack}: leave --{option} out")
}
