//! The module's side of the wire.
