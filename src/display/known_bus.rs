//! Groups the crate's list of models by bus.

use super::BusKind;
use super::list::Variant;
use super::screen::AnyScreen;
use crate::Screen;
use crate::model::bus::*;
use crate::model::*;

/// One of the buses in [`model::bus`](crate::model::bus). No other crate can implement it.
#[expect(private_bounds, reason = "this seals the trait")]
pub trait KnownBus: Listed {}

pub(crate) trait Listed: Sized + Sync + 'static {
    const KIND: BusKind;

    /// An enum of the screens of the models with this bus. Firmware links no other screens.
    type Screens;

    fn timings_of(model: Variant) -> Option<&'static Self>;
    fn screen_of(model: Variant) -> Option<Self::Screens>;
    fn as_screen(screens: &Self::Screens) -> &dyn AnyScreen;
    fn as_screen_mut(screens: &mut Self::Screens) -> &mut dyn AnyScreen;
}

macro_rules! known_bus {
    ($bus:ident, $kind:ident, [$($model:ident)+]) => {
        const _: () = {
            #[allow(clippy::large_enum_variant, reason = "there may be no allocator")]
            pub(crate) enum Screens {
                $($model(Screen<$model>),)+
            }

            impl KnownBus for $bus {}

            impl Listed for $bus {
                const KIND: BusKind = BusKind::$kind;

                type Screens = Screens;

                fn timings_of(model: Variant) -> Option<&'static Self> {
                    match model {
                        $(Variant::$model(_) => Some(<$model as Accepts<Self>>::BUS),)+
                        _ => None,
                    }
                }

                #[inline]
                fn screen_of(model: Variant) -> Option<Screens> {
                    match model {
                        $(Variant::$model(model) => Some(Screens::$model(Screen::new(model))),)+
                        _ => None,
                    }
                }

                // Without `inline` the library would compile every screen, even if none is used.
                #[inline]
                fn as_screen(screens: &Screens) -> &dyn AnyScreen {
                    match screens {
                        $(Screens::$model(screen) => screen,)+
                    }
                }

                #[inline]
                fn as_screen_mut(screens: &mut Screens) -> &mut dyn AnyScreen {
                    match screens {
                        $(Screens::$model(screen) => screen,)+
                    }
                }
            }
        };
    };
}

/// Takes the list as pairs of a bus and a model, and moves each model into its bus's brackets.
macro_rules! sort_by_bus {
    (() $($name:ident: $model:ident on $bus:ident $(+ $more:ident)*,)+) => {
        sort_by_bus!([] [] [] [] [] [] $($bus $model $($more $model)*)+);
    };
    ([$($done:tt)*] $b:tt $c:tt $d:tt $e:tt $f:tt ParallelBus $model:tt $($rest:tt)*) => {
        sort_by_bus!([$($done)* $model] $b $c $d $e $f $($rest)*);
    };
    ($a:tt [$($done:tt)*] $c:tt $d:tt $e:tt $f:tt UartBus $model:tt $($rest:tt)*) => {
        sort_by_bus!($a [$($done)* $model] $c $d $e $f $($rest)*);
    };
    ($a:tt $b:tt [$($done:tt)*] $d:tt $e:tt $f:tt ClockDataBus $model:tt $($rest:tt)*) => {
        sort_by_bus!($a $b [$($done)* $model] $d $e $f $($rest)*);
    };
    ($a:tt $b:tt $c:tt [$($done:tt)*] $e:tt $f:tt ThreeWireBus $model:tt $($rest:tt)*) => {
        sort_by_bus!($a $b $c [$($done)* $model] $e $f $($rest)*);
    };
    ($a:tt $b:tt $c:tt $d:tt [$($done:tt)*] $f:tt Hd44780Bus $model:tt $($rest:tt)*) => {
        sort_by_bus!($a $b $c $d [$($done)* $model] $f $($rest)*);
    };
    ($a:tt $b:tt $c:tt $d:tt $e:tt [$($done:tt)*] Hd44780SerialBus $model:tt $($rest:tt)*) => {
        sort_by_bus!($a $b $c $d $e [$($done)* $model] $($rest)*);
    };
    ($parallel:tt $uart:tt $clock_data:tt $three_wire:tt $hd44780:tt $hd44780_serial:tt) => {
        known_bus!(ParallelBus, Parallel, $parallel);
        known_bus!(UartBus, Uart, $uart);
        known_bus!(ClockDataBus, ClockData, $clock_data);
        known_bus!(ThreeWireBus, ThreeWire, $three_wire);
        known_bus!(Hd44780Bus, FourBit, $hd44780);
        known_bus!(Hd44780SerialBus, Hd44780Serial, $hd44780_serial);
    };
}
crate::with_every_model!(sort_by_bus!());
