//! What the modules of one family share. A module's own folder states only how it differs.
//!
//! Each module has a `Command` type of its own, declared by its family's macro. With one type for
//! several modules, the compiler could no longer infer the module from a command.

pub(super) mod clock_data;
pub(super) mod escape;
