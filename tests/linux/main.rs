//! What `charvfd::linux` refuses before it needs a real device. `guest/` has the rest.

#![cfg(all(feature = "linux", target_os = "linux"))]

mod pins;
mod wiring;
