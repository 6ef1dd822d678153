//! The steps of `vfd check` that belong to one module.

use charvfd::model::Model;
use charvfd::{Frame, Glyph, Slot};

use super::Step;

pub trait Experiments: Model + Default {
    /// The points on which the module's sources are silent or disagree, and that are safe to try.
    fn experiments(self) -> Vec<Step<Self>>;

    /// For a module that is wired for I/O mode 2.
    fn handshake_step() -> Option<Step<Self>> {
        None
    }

    /// Blanks every glyph slot, which also pushes out any glyph that a step stored elsewhere.
    fn blank_glyphs(self) -> Vec<Frame> {
        let slots = (0..Self::GLYPH_CODES.len() as u8).map(Slot);
        slots.filter_map(|slot| self.define_screen_glyph(slot, Glyph::BLANK)).collect()
    }
}

/// Sends the start of a command, as a host that is then restarted would.
pub(super) fn recovery<M: Model + Default>(half_a_command: &[u8]) -> Step<M> {
    Step::new("start-up after half a command")
        .write(0, 0, b"Left over text")
        .raw(half_a_command)
        .start_up()
        .write(0, 2, b"Recovered")
        .shows(&["  Recovered"], "Start-up brings the module back from the middle of a command.")
        .otherwise("Start-up does not. Switch the module off and on.")
}
