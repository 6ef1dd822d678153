//! What the firmware tells the benchmark. Both compile this file.

/// A moment in a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(dead_code, reason = "neither chip uses every mark")]
#[repr(u8)]
pub enum Mark {
    /// The text is about to be drawn into a `Screen`.
    Draw = 0,
    /// The timed calls begin.
    Start = 1,
    /// The timed calls have returned.
    Stop = 2,
    /// One call of `NbVfd` begins.
    Call = 3,
    /// That call has returned.
    Return = 4,
    /// The driver gave no error. This and the marks after it end the run.
    Succeeded = 5,
    /// The driver gave an error.
    Failed = 6,
    /// The panic handler ran.
    Panicked = 7,
}
