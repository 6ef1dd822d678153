//! Init, clear, move and "Hello" by typed commands.

#![no_std]
#![no_main]

use charvfd::model::Samsung40S203;
use charvfd::model::samsung_40s203::Command;
use charvfd::{Code, Position};

#[cortex_m_rt::entry]
fn main() -> ! {
    flash::run(|board| {
        let mut vfd = board.parallel(Samsung40S203::new());
        vfd.init()?;
        vfd.send(Command::Clear)?;
        vfd.send(Command::MoveTo(Position { row: 1, column: 2 }))?;
        b"Hello".iter().try_for_each(|&byte| vfd.send(Command::Print(Code(byte))))
    })
}
