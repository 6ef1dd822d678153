//! The one list of modules, in the order of `AnyModel::ALL`.
//!
//! `tests/text` and `.ci/every-model` include this file alone, since they have fewer features.

/// Calls the macro `$then` with `$arguments` and the list: a name for tests, a type and its buses.
macro_rules! with_every_model {
    ($then:ident ! $arguments:tt) => {
        $then! {
            $arguments
            samsung_40s203: Samsung40S203 on ParallelBus + UartBus,
            futaba_m20sd03: FutabaM20SD03 on ParallelBus + UartBus,
            iee_03601: Iee03601 on ParallelBus,
            samsung_20t201: Samsung20T201 on ClockDataBus,
            samsung_16l102: Samsung16L102 on ThreeWireBus,
            futaba_8md06: Futaba8MD06 on ThreeWireBus,
            futaba_16sd13: Futaba16SD13 on ThreeWireBus,
            futaba_us162: FutabaUS162 on ClockDataBus,
            noritake_cu40026: NoritakeCU40026 on ParallelBus + UartBus,
            samsung_20s401: Samsung20S401 on ParallelBus + UartBus,
        }
    };
}
pub(crate) use with_every_model;
