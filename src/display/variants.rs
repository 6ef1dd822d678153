//! Makes the variants of [`AnyModel`](super::AnyModel) from a list of models.

macro_rules! models {
    ($($model:ident),+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(super) enum Variant {
            $($model($model),)+
        }

        $(impl From<$model> for AnyModel {
            fn from(model: $model) -> Self {
                Self(Variant::$model(model))
            }
        })+

        impl AnyModel {
            /// Every model, with its default settings.
            pub const ALL: &'static [Self] = &[$(Self(Variant::$model($model::new()))),+];

            /// The maker's part number.
            pub const fn name(self) -> &'static str {
                match self.0 {
                    $(Variant::$model(_) => $model::NAME,)+
                }
            }

            /// An emulator of the module, as just after power-on.
            #[cfg(feature = "emulator")]
            pub fn emulator(self) -> crate::emulator::Emulator {
                match self.0 {
                    $(Variant::$model(model) => crate::emulator::Emulator::new(model),)+
                }
            }
        }
    };
}
pub(super) use models;
