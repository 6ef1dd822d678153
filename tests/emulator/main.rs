//! The emulator against the datasheets, with bytes and waveforms written out by hand.

#![cfg(feature = "emulator")]

/// Makes a test of each generic function for each model, in a module of the given name.
macro_rules! on_family {
    ($($name:ident: $model:ty),+ => $tests:tt) => {
        $(on_family!(@model $name, $model, $tests);)+
    };
    (@model $name:ident, $model:ty, [$($test:ident),+ $(,)?]) => {
        mod $name {
            use super::*;
            $(
                #[test]
                fn $test() {
                    super::$test::<$model>();
                }
            )+
        }
    };
}

mod bytes;
mod host;
mod pins;
mod replay;
#[allow(dead_code, reason = "each binary uses a part")]
#[path = "../support/sweep.rs"]
mod sweep;
