//! The buses that a model may have, and a driver for any model on each.

use super::AnyModel;
use super::backend::HasBackend;
use crate::BlockingDelay;
use crate::transport::Transport;

/// One of the buses in [`model::bus`](crate::model::bus). No other crate can implement it.
pub trait KnownBus: Sealed {}

pub trait Sealed: Sized + 'static {
    #[doc(hidden)]
    const NAME: &'static str;

    /// A driver and its screen, for any one of the models that have this bus.
    #[doc(hidden)]
    type Joined<T: Transport<Bus = Self>, D: BlockingDelay>: HasBackend;

    #[doc(hidden)]
    fn of(model: AnyModel) -> Option<&'static Self>;

    #[doc(hidden)]
    fn join<T, D>(model: AnyModel, transport: T, delay: D) -> Option<Self::Joined<T, D>>
    where
        T: Transport<Bus = Self>,
        D: BlockingDelay;

    #[doc(hidden)]
    fn release<T: Transport<Bus = Self>, D: BlockingDelay>(joined: Self::Joined<T, D>) -> (T, D);
}

/// Makes `$bus` known, with an enum `$joined` that has a variant for each `$model`.
macro_rules! bus {
    ($bus:ident, $name:literal, $joined:ident: $($model:ident),+) => {
        #[allow(clippy::large_enum_variant, reason = "there may be no allocator")]
        pub enum $joined<T, D> {
            $($model((Vfd<$model, T, D>, Screen<$model>)),)+
        }

        impl<T: Transport<Bus = $bus>, D: BlockingDelay> HasBackend for $joined<T, D> {
            fn backend(&self) -> &dyn Backend {
                match self {
                    $(Self::$model(pair) => pair,)+
                }
            }

            fn backend_mut(&mut self) -> &mut dyn Backend {
                match self {
                    $(Self::$model(pair) => pair,)+
                }
            }
        }

        impl KnownBus for $bus {}

        impl Sealed for $bus {
            const NAME: &'static str = $name;

            type Joined<T: Transport<Bus = Self>, D: BlockingDelay> = $joined<T, D>;

            fn of(model: AnyModel) -> Option<&'static Self> {
                match model.0 {
                    $(Variant::$model(_) => Some(<$model as Accepts<Self>>::BUS),)+
                    _ => None,
                }
            }

            fn join<T, D>(model: AnyModel, transport: T, delay: D) -> Option<$joined<T, D>>
            where
                T: Transport<Bus = Self>,
                D: BlockingDelay,
            {
                match model.0 {
                    $(Variant::$model(model) => {
                        let vfd = Vfd::new(model, transport, delay);
                        Some($joined::$model((vfd, Screen::new(model))))
                    })+
                    _ => None,
                }
            }

            fn release<T: Transport<Bus = Self>, D: BlockingDelay>(joined: $joined<T, D>) -> (T, D) {
                match joined {
                    $($joined::$model((vfd, _)) => vfd.release(),)+
                }
            }
        }
    };
}
pub(super) use bus;

/// A model was paired with a bus that its module lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[error("the {model} has no {bus}")]
pub struct MissingBus {
    model: &'static str,
    bus: &'static str,
}

impl MissingBus {
    pub(super) fn new<B: KnownBus>(model: AnyModel) -> Self {
        Self { model: model.name(), bus: B::NAME }
    }
}
