//! The one list of this crate's models.

/// Calls the macro `$then` with `$arguments` and every model: a name for its tests, its type in
/// [`model`](crate::model), and its buses. It is exported for this crate's own tests.
#[doc(hidden)]
#[macro_export]
macro_rules! with_every_model {
    ($($then:ident)::+ ! $arguments:tt) => {
        $($then)::+! {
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
            samsung_20t202: Samsung20T202 on Hd44780SerialBus,
            futaba_m202md15: FutabaM202MD15 on Hd44780Bus + Hd44780SerialBus,
            noritake_cu16025: NoritakeCU16025 on Hd44780Bus + Hd44780SerialBus,
            matrix_orbital_av204: MatrixOrbitalAV204 on Hd44780Bus,
            hd44780_16x2: Hd44780_16x2 on Hd44780Bus + Hd44780SerialBus,
            hd44780_20x2: Hd44780_20x2 on Hd44780Bus + Hd44780SerialBus,
            hd44780_24x2: Hd44780_24x2 on Hd44780Bus + Hd44780SerialBus,
            hd44780_40x2: Hd44780_40x2 on Hd44780Bus + Hd44780SerialBus,
            hd44780_20x4: Hd44780_20x4 on Hd44780Bus + Hd44780SerialBus,
            escpos: EscPos on UartBus,
            escpos_glyphs: EscPosGlyphs on UartBus,
            cd5220: Cd5220 on UartBus,
            cd5220_glyphs: Cd5220Glyphs on UartBus,
            logic_controls: LogicControls on UartBus,
            logic_controls_glyphs: LogicControlsGlyphs on UartBus,
        }
    };
}

macro_rules! variants {
    (() $($name:ident: $model:ident on $bus:ident $(+ $more:ident)*,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Variant {
            $($model(crate::model::$model),)+
        }
    };
}
with_every_model!(variants!());

/// Evaluates `$body` with `$model` bound to the typed model in `$any`, an `AnyModel`.
macro_rules! with_typed {
    (
        ($any:expr, $model:ident => $body:expr)
        $($name:ident: $type:ident on $bus:ident $(+ $more:ident)*,)+
    ) => {
        match $any.0 {
            $($crate::display::list::Variant::$type($model) => $body,)+
        }
    };
    ($any:expr, $model:ident => $body:expr) => {
        $crate::with_every_model!(with_typed!($any, $model => $body))
    };
}
pub(super) use with_typed;
