//! What the firmware and the benchmark tell each other. Both compile this file.

/// The most bytes in a text of the input: four for each cell of a 40x2.
#[allow(dead_code, reason = "only the AVR reads input")]
pub const LONGEST_TEXT: usize = 320;

/// A moment in a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(dead_code, reason = "neither chip uses every mark")]
#[repr(u8)]
pub enum Mark {
    /// The text is about to be drawn into a `Screen`, or the next text of the input begins.
    Draw = 0,
    /// The timed calls begin.
    Start = 1,
    /// The timed calls have returned.
    Stop = 2,
    /// One call of `NbVfd` begins.
    Call = 3,
    /// That call has returned.
    Return = 4,
    /// An address byte goes over the I2C bus.
    I2cAddress = 5,
    /// A data byte does.
    I2cData = 6,
    /// The driver gave no error. This and the marks after it end the run.
    Succeeded = 7,
    /// The driver gave an error.
    Failed = 8,
    /// The panic handler ran.
    Panicked = 9,
}
