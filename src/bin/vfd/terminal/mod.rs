//! A small terminal emulator. It counts in terminal columns, as the programs that write to it do,
//! and leaves the layout in display cells to the library.

mod action;
mod character_sets;
mod interpreter;
mod line;
mod page;
mod parser;
mod view;

pub use action::Action;
pub use interpreter::{Grouping, Terminal};
pub use page::Size;
pub use parser::Parser;
pub use view::{View, ViewLine};
