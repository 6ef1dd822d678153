//! A model's fixed series of frames: `START_UP`, `RESYNC` and `MODES`.
//!
//! An AVR would hold those constants in its RAM, so there they are read from program memory.

#[cfg(target_arch = "avr")]
mod in_program_memory;
#[cfg(not(target_arch = "avr"))]
mod in_slice;

#[cfg(target_arch = "avr")]
pub(crate) use in_program_memory::{Script, count, frame_of, frames_of};
#[cfg(not(target_arch = "avr"))]
pub(crate) use in_slice::Script;

/// Goes within `impl Model for $model`, and keeps its scripts out of an AVR's RAM.
macro_rules! scripts_in_program_memory {
    ($model:ty) => {
        #[cfg(target_arch = "avr")]
        fn load_script_frame(index: u8, buffer: &mut Option<Frame>) {
            use $crate::model::script::{count, frames_of};
            const FRAMES: [Frame; count::<$model>()] = frames_of::<$model, { count::<$model>() }>();
            *buffer = $crate::table::table!(Frame, FRAMES).get(index.into());
        }
    };
}
pub(super) use scripts_in_program_memory;
