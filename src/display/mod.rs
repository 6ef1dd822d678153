//! A display whose module and wiring are chosen at run time.
//!
//! `list` names this crate's models, and `model` describes each of them as a value. A display is a
//! [`Sender`](crate::driver::Sender) of frames and a `screen`, both behind vtables; `api` and
//! `region` forward the user's calls to those. `vfd` holds the two without allocating, and `host`
//! in boxes.

mod api;
mod buses;
#[cfg(feature = "std")]
mod encoding;
#[cfg(feature = "std")]
mod frame_fn;
#[cfg(feature = "std")]
pub(crate) mod host;
mod known_bus;
mod list;
mod model;
#[cfg(feature = "emulator")]
mod on_bench;
mod region;
mod screen;
pub(crate) mod sender;
mod vfd;

pub use api::AnyDisplay;
pub use buses::{BusKind, MissingBus};
#[cfg(feature = "std")]
pub use host::HostVfd;
pub use known_bus::KnownBus;
pub use model::{AnyModel, UnknownModel};
pub use region::AnyRegion;
pub use vfd::AnyVfd;
