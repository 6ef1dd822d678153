//! Constant tables that stay in flash.
//!
//! An AVR copies every ordinary constant into its RAM, so there [`table!`] puts the data in program
//! memory. On every other target a table is a plain slice.

mod char_map;
mod runs;
mod symbol;

pub(crate) use char_map::{CharMap, Entry, char_map, count_runs, runs_of, sorted, values_of};
pub(crate) use runs::Run;
pub(crate) use symbol::Symbol;

#[cfg(target_arch = "avr")]
type Storage<T> = avr_progmem::wrapper::ProgMem<[T]>;
#[cfg(not(target_arch = "avr"))]
type Storage<T> = &'static [T];

/// A constant array. Make one with [`table!`].
#[derive(Clone, Copy)]
pub(crate) struct Table<T: 'static>(pub(crate) Storage<T>);

/// Gives the [`Table`] that holds `$array`, a constant array of `$item`.
macro_rules! table {
    ($item:ty, $array:expr) => {{
        #[cfg(target_arch = "avr")]
        let storage = {
            avr_progmem::progmem! { static progmem TABLE: [$item; $array.len()] = $array; }
            TABLE.as_slice()
        };
        #[cfg(not(target_arch = "avr"))]
        let storage = {
            static TABLE: [$item; $array.len()] = $array;
            TABLE.as_slice()
        };
        $crate::table::Table(storage)
    }};
}
pub(crate) use table;

impl<T: Copy> Table<T> {
    pub(crate) fn get(self, index: usize) -> Option<T> {
        #[cfg(target_arch = "avr")]
        return (index < self.0.len()).then(|| self.0.load_at(index));
        #[cfg(not(target_arch = "avr"))]
        return Some(*self.0.get(index)?);
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = T> {
        (0..).map_while(move |index| self.get(index))
    }
}
