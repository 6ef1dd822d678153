//! One file a family, in which each module states its facts.

mod futaba_cig;
mod futaba_m20sd03;
mod hd44780;
mod iee_03601;
mod pole;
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

/// Makes a test of each generic function named, for each chosen module.
///
/// A module costs a compilation of every driver. So those are left out that differ from a chosen
/// one only in their size or in having glyphs: `tests/applications` tries them at run time.
macro_rules! on_chosen_modules {
    ($($test:ident),+ $(,)?) => {$(
        $crate::support::on_modules! {
            $test:
            samsung_40s203: Samsung40S203,
            futaba_m20sd03: FutabaM20SD03,
            iee_03601: Iee03601,
            samsung_20t201: Samsung20T201,
            samsung_16l102: Samsung16L102,
            futaba_8md06: Futaba8MD06,
            futaba_16sd13: Futaba16SD13,
            futaba_us162: FutabaUS162,
            noritake_cu40026: NoritakeCU40026,
            samsung_20s401: Samsung20S401,
            samsung_20t202: Samsung20T202,
            futaba_m202md15: FutabaM202MD15,
            noritake_cu16025: NoritakeCU16025,
            matrix_orbital_av204: MatrixOrbitalAV204,
            hd44780_40x2: Hd44780_40x2,
            escpos_glyphs: EscPosGlyphs,
            cd5220: Cd5220,
            logic_controls_glyphs: LogicControlsGlyphs,
        }
    )+};
}
pub(crate) use on_chosen_modules;

/// Makes a test of a generic function for each of the given modules.
macro_rules! on_modules {
    ($test:ident: $($name:ident: $model:ident,)+) => {
        mod $test {$(
            #[test]
            fn $name() {
                super::$test::<charvfd::model::$model>()
            }
        )+}
    };
}
pub(crate) use on_modules;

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
