//! A display whose module and wiring are chosen at run time.
//!
//! `api` and `region` are what the user sees. They forward each call to `backend`, which hides the
//! types of a driver and its screen. `model` lists this crate's modules, `buses` says which of them
//! have each bus, and `vfd` joins one to a transport.

mod api;
mod backend;
mod buses;
mod model;
mod region;
mod vfd;

pub use api::AnyDisplay;
pub use buses::{KnownBus, MissingBus};
pub use model::{AnyModel, UnknownModel};
pub use region::AnyRegion;
pub use vfd::AnyVfd;
