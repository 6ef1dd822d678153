//! What the modules of one family share. A module's own folder states only how it differs.
//!
//! Except for the two tubes, each module has a `Command` type of its own, declared by its family's
//! macro. With one type for several modules, the compiler cannot infer the module from a command.

pub(super) mod chip_in_glass;
pub(super) mod clock_data;
pub(super) mod escape;
