//! The one list of modules, in the order of `AnyModel::ALL`.
//!
//! `tests/text` includes this file alone, since it is built with fewer features.

/// Calls the macro `$then` with `$arguments` and the list: a name for tests, a type and a bus.
macro_rules! with_the_modules {
    ($($then:ident)::+ ! $arguments:tt) => {
        $($then)::+! {
            $arguments
            samsung_40s203: Samsung40S203 on ParallelBus,
            futaba_m20sd03: FutabaM20SD03 on ParallelBus,
            iee_03601: Iee03601 on ParallelBus,
            samsung_20t201: Samsung20T201 on ClockDataBus,
            samsung_16l102: Samsung16L102 on ThreeWireBus,
            futaba_8md06: Futaba8MD06 on ThreeWireBus,
            futaba_16sd13: Futaba16SD13 on ThreeWireBus,
            futaba_us162: FutabaUS162 on ClockDataBus,
            noritake_cu40026: NoritakeCU40026 on ParallelBus,
            samsung_20s401: Samsung20S401 on ParallelBus,
        }
    };
}
pub(crate) use with_the_modules;
