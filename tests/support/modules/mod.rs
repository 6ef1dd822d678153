//! One file a family, in which each module states its facts.

mod futaba_cig;
mod futaba_m20sd03;
mod iee_03601;
mod samsung_16l102;
mod samsung_20t201;
mod samsung_40s203;

use charvfd::emulator::{Emulated, Unknowns};
pub(crate) use charvfd::with_every_model;

use super::wirings::Listed;
use super::{Driver, Facts, Form, Rig, Wiring};

pub trait Module: Listed + Emulated + Default + 'static {
    const FACTS: Facts;

    fn wirings() -> Vec<Wiring<Self>> {
        Self::wirings_of_its_buses()
    }

    fn wiring(name: &str) -> Wiring<Self> {
        Self::wirings().into_iter().find(|wiring| wiring.name == name).expect(name)
    }

    /// Started, on the first wiring, blocking.
    fn start(unknowns: Unknowns) -> (Rig, Driver<Self>) {
        Self::wirings()[0].start(Form::Blocking, unknowns)
    }
}

/// Makes a test for each module of each generic function named.
macro_rules! on_every_module {
    ($($test:ident),+ $(,)?) => {$(
        mod $test {
            use $crate::support::on_every_module;
            $crate::support::with_every_model!(on_every_module!(@ $test));
        }
    )+};
    ((@ $test:ident) $($name:ident: $model:ident on $bus:ident $(+ $other:ident)*,)+) => {$(
        #[test]
        fn $name() {
            super::$test::<charvfd::model::$model>()
        }
    )+};
}
pub(crate) use on_every_module;

/// An array of what a generic function gives for each module.
macro_rules! of_every_module {
    ($function:ident) => {
        $crate::support::with_every_model!(of_every_module!($function))
    };
    (($function:ident) $($name:ident: $model:ident on $bus:ident $(+ $other:ident)*,)+) => {
        [$($function::<charvfd::model::$model>()),+]
    };
}
pub(crate) use of_every_module;
