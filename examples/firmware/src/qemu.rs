//! What only the run under QEMU needs.

use core::panic::PanicInfo;

use cortex_m_semihosting::{debug, heprintln};
use nrf51_hal::pac::UART0;

/// The HAL awaits the end of a byte that it wrote before enabling the UART. QEMU drops that byte.
pub fn mark_uart_ready() {
    // SAFETY: the register exists, no interrupt uses it, and 1 is an event that has happened.
    unsafe { (*UART0::ptr()).events_txdrdy.write(|event| event.bits(1)) };
}

pub fn succeed() -> ! {
    exit(debug::EXIT_SUCCESS)
}

#[panic_handler]
fn fail(info: &PanicInfo) -> ! {
    heprintln!("{}", info);
    exit(debug::EXIT_FAILURE)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}
