//! What each module must supply to be emulated.

use core::fmt::Debug;
use core::time::Duration;
use std::borrow::Cow;
use std::boxed::Box;
use std::string::String;

use super::bench::Bus;
use super::cell::Shape;
use super::modules::Variant;
use super::panel::{Panel, Setup};
use super::{Font, Report};

/// A model that the emulator knows. It cannot be implemented outside this crate.
pub trait Emulated: Sealed {}

pub trait Sealed {
    #[doc(hidden)]
    fn profile(&self) -> &'static Profile;

    #[doc(hidden)]
    fn variant(&self) -> Variant {
        Variant::default()
    }
}

/// Makes a model [`Emulated`], with the same profile for all its values. A function may read the
/// [`Variant`] from the value.
macro_rules! emulated {
    ($model:ty, $profile:ident $(, $variant:expr)?) => {
        impl $crate::emulator::Emulated for $model {}

        impl $crate::emulator::profile::Sealed for $model {
            fn profile(&self) -> &'static $crate::emulator::profile::Profile {
                &$profile
            }

            $(fn variant(&self) -> $crate::emulator::modules::Variant {
                let read: fn(&Self) -> _ = $variant;
                read(self)
            })?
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

    /// What `code` shows, where a command or the [`Variant`] overrides the profile's ROM.
    fn own_shape(&self, _font: Font, _code: u8) -> Option<Shape> {
        None
    }

    fn end_frame(&mut self) {}

    /// Follows a change of [`Unknowns`](super::Unknowns), where the power-on state depends on it.
    fn adopt_unknowns(&mut self, _panel: &mut Panel) {}

    /// Sets what every host's start-up sets, if the module is still dark from power-on.
    fn assume_set_up(&mut self, _panel: &mut Panel) {}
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
    /// The last byte was a character.
    Printed,
    /// The host read the status, as some do before every character.
    Polled,
    Done(Cow<'static, str>),
    /// Executed, although the datasheet forbids it.
    Forbidden(&'static str),
    OutOfRange {
        name: &'static str,
        parameter: u8,
    },
    Undefined,
    /// A fault that the cases above would name wrongly, and its description.
    Faulty(Report, String),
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
