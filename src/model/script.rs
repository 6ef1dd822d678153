//! The series of frames that start a module, resynchronise it, and restore its modes.
//!
//! An AVR would hold those constants in its RAM, so there they are read from program memory.

use crate::Brightness;
#[cfg(target_arch = "avr")]
use crate::Frame;

/// One of a model's series of frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Script {
    StartUp,
    /// It holds the brightness last asked for, which some modules set along with their modes.
    Resync(Brightness),
    Modes,
}

/// The frames of all `scripts` in one array, which has the length `N`.
#[cfg(target_arch = "avr")]
pub(crate) const fn concat<const N: usize>(mut scripts: &[&[Frame]]) -> [Frame; N] {
    let (mut frames, mut count) = ([Frame::empty(); N], 0);
    while let &[mut script, ref later @ ..] = scripts {
        while let [frame, rest @ ..] = script {
            (frames[count], count, script) = (*frame, count + 1, rest);
        }
        scripts = later;
    }
    frames
}

/// Use it inside `impl Model for $model`, to keep the scripts out of an AVR's RAM.
macro_rules! scripts_in_program_memory {
    ($model:ty) => {
        #[cfg(target_arch = "avr")]
        fn script_frame<'a>(
            &self,
            script: $crate::model::Script,
            index: u8,
            buffer: &'a mut Option<Frame>,
        ) -> Option<&'a Frame> {
            use $crate::model::script::{Script, concat};
            const RESYNC_AT: u8 = <$model>::START_UP.len() as u8;
            const MODES_AT: u8 = RESYNC_AT + <$model>::RESYNC.len() as u8;
            const END: u8 = MODES_AT + <$model>::MODES.len() as u8;
            const FRAMES: [Frame; END as usize] =
                concat(&[<$model>::START_UP, <$model>::RESYNC, <$model>::MODES]);
            let (start, end) = match script {
                Script::StartUp => (0, RESYNC_AT),
                Script::Resync(_) => (RESYNC_AT, MODES_AT),
                Script::Modes => (MODES_AT, END),
            };
            let index = start.checked_add(index).filter(|&index| index < end)?;
            *buffer = $crate::table::table!(Frame, FRAMES).get(index.into());
            buffer.as_ref()
        }
    };
}
pub(super) use scripts_in_program_memory;
