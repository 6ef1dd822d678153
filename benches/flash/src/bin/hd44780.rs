//! The yardstick: hd44780-driver on the same pins.

#![no_std]
#![no_main]

use flash::Board;
use hd44780_driver::HD44780;

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|Board { data, strobe, select, mut delay, .. }| {
        let charvfd::transport::DataPins { d0, d1, d2, d3, d4, d5, d6, d7 } = data;
        let delay = &mut delay;
        let mut lcd = HD44780::new_8bit(select, strobe, d0, d1, d2, d3, d4, d5, d6, d7, delay)?;
        lcd.clear(delay)?;
        lcd.set_cursor_pos(0x42, delay)?;
        lcd.write_str("Hello", delay)
    })
}
