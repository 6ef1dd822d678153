//! What each module must supply to be emulated.

use core::fmt::Debug;
use core::time::Duration;
use std::borrow::Cow;
use std::boxed::Box;

use super::Font;
use super::bench::Bus;
use super::panel::{Panel, Setup};

/// A model that the emulator knows. It cannot be implemented outside this crate.
pub trait Emulated: Sealed {}

pub trait Sealed {
    #[doc(hidden)]
    fn profile(&self) -> &'static Profile;
}

/// Makes a model [`Emulated`], with the same profile for all its values.
macro_rules! emulated {
    ($model:ty, $profile:ident) => {
        impl $crate::emulator::Emulated for $model {}

        impl $crate::emulator::profile::Sealed for $model {
            fn profile(&self) -> &'static $crate::emulator::profile::Profile {
                &$profile
            }
        }
    };
}
pub(super) use emulated;

/// The fixed facts of one module.
#[derive(Debug)]
pub struct Profile {
    pub(super) power_on: fn(Setup) -> (Panel, Box<dyn Controller>),
    pub(super) rom: fn(Font, u8) -> Option<char>,
    /// How long the module works on the newest byte, given the bytes of the command so far.
    pub(super) execution_time: fn(&[u8]) -> Duration,
    /// The wait after power-on, and after a pulse on the reset line.
    pub(super) start_up_time: Duration,
    pub(super) bus: Bus,
}

/// A module's command interpreter, with whatever state is not on the panel.
pub(super) trait Controller: Duplicate + Debug + Send + Sync {
    /// Executes `command` if it is complete. After [`Effect::Incomplete`], the next call has the
    /// same bytes and one more.
    fn execute(&mut self, panel: &mut Panel, command: &[u8]) -> Effect;

    /// How long the newest byte will take in the present state, given the profile's `listed` time.
    fn execution_time(&self, _panel: &Panel, _command: &[u8], listed: Duration) -> Duration {
        listed
    }

    /// The character that a command has put in place of the ROM's.
    fn replaced_character(&self, _font: Font, _code: u8) -> Option<char> {
        None
    }

    fn end_frame(&mut self) {}

    /// Sets what every host's start-up sets, if the module is still dark from power-on.
    fn assume_set_up(&self, _panel: &mut Panel) {}
}

/// `Clone`, in a form that a trait object can have.
pub(super) trait Duplicate {
    fn duplicate(&self) -> Box<dyn Controller>;
}

impl<C: Controller + Clone + 'static> Duplicate for C {
    fn duplicate(&self) -> Box<dyn Controller> {
        Box::new(self.clone())
    }
}

impl Clone for Box<dyn Controller> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

/// What the controller did with the bytes of the current command.
pub(super) enum Effect {
    Incomplete,
    Printed,
    Done(Cow<'static, str>),
    /// Executed, although the datasheet forbids it.
    Forbidden(&'static str),
    OutOfRange {
        name: &'static str,
        parameter: u8,
    },
    Undefined,
}

/// An [`Effect::Done`] with a formatted description.
macro_rules! done {
    ($($description:tt)+) => {
        $crate::emulator::profile::Effect::Done(std::format!($($description)+).into())
    };
}
pub(super) use done;

/// Runs `action` and describes it.
pub(super) fn act(description: &'static str, action: impl FnOnce()) -> Effect {
    action();
    Effect::Done(description.into())
}
