//! Random commands for each module, and what its datasheet says that each of them does.

mod futaba_cig;
mod futaba_m20sd03;
mod futaba_us162;
mod hd44780;
mod iee_03601;
mod noritake_cu40026;
mod pole;
mod samsung_16l102;
mod samsung_20s401;
mod samsung_20t201;
mod samsung_40s203;

use std::fmt::Debug;

use charvfd::model::Encode;
use charvfd::{Code, CursorStyle, Error, Glyph, Slot};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::meaning::Meaning;
use crate::support::{Call, Driver, Failure, Module, Wiring};

pub trait Speaks: Module {
    type Command: Encode<Self> + Clone + Debug + 'static;

    /// Defines every glyph, so that any may be printed.
    fn prelude() -> Vec<Self::Command> {
        Vec::new()
    }

    /// One command, or a few that only make sense together.
    fn any_phrase() -> BoxedStrategy<Vec<Self::Command>>;

    /// The state that `init` leaves on `wiring`.
    fn started(_wiring: &Wiring<Self>) -> Meaning {
        Meaning::new::<Self>()
    }

    /// The error with which `wiring` must refuse `command`, if it cannot carry it.
    fn refusal(_wiring: &Wiring<Self>, _command: &Self::Command) -> Option<Error> {
        None
    }

    /// Changes `state` as `command` changes the module.
    fn mean(command: &Self::Command, state: &mut Meaning);
}

/// The prelude, and then up to so many phrases.
pub fn any_run<M: Speaks>(phrases: usize) -> impl Strategy<Value = Vec<M::Command>> {
    vec(M::any_phrase(), 0..=phrases).prop_map(|run| [M::prelude(), run.concat()].concat())
}

/// Sends `command`, and asserts that it is refused exactly if it must be.
#[track_caller]
pub fn send<M: Speaks>(wiring: &Wiring<M>, driver: &mut Driver<M>, command: &M::Command) {
    let expected = M::refusal(wiring, command).map(Failure::Error);
    assert_eq!(driver.try_to(Call::Send(command)).err(), expected, "{}: {command:?}", wiring.name);
}

/// Makes a phrase of each command.
fn alone<C: Debug>(commands: impl Strategy<Value = C>) -> impl Strategy<Value = Vec<C>> {
    commands.prop_map(|command| vec![command])
}

/// A code that is the same ASCII character on every module and in every font.
fn any_code() -> impl Strategy<Value = Code> {
    (0x20..=0x7D_u8).prop_map(Code)
}

fn any_cursor_style() -> impl Strategy<Value = CursorStyle> {
    use CursorStyle::{BlinkingBlock, BlinkingUnderline, Hidden, Underline};
    proptest::sample::select(vec![Hidden, Underline, BlinkingUnderline, BlinkingBlock])
}

fn any_glyph() -> impl Strategy<Value = Glyph> {
    any::<[u8; 7]>().prop_map(Glyph::from_rows)
}

fn any_definition(slots: u8) -> impl Strategy<Value = (Slot, Glyph)> {
    ((0..slots).prop_map(Slot), any_glyph())
}
