//! A small terminal. It counts characters, as the programs that write to it do, and leaves it to
//! the library how many cells they take.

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
