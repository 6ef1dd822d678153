//! A display whose module and wiring are chosen at run time.
//!
//! `api` and `region` are what the user sees. They forward each call to `backend`, which hides the
//! types of a driver and its screen. `list` names this crate's modules and their buses, `variants`
//! and `buses` make types of that, `model` parses names, and `vfd` joins a module to a transport.

mod api;
mod backend;
mod buses;
mod list;
mod model;
mod region;
mod variants;
mod vfd;

pub use api::AnyDisplay;
pub use buses::{KnownBus, MissingBus};
pub use model::{AnyModel, UnknownModel};
pub use region::AnyRegion;
pub use vfd::AnyVfd;
