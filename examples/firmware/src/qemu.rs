//! Support code that is needed only under QEMU.

use core::panic::PanicInfo;

use cortex_m_semihosting::{debug, heprintln};
use nrf51_hal::pac::UART0;

/// The HAL awaits the end of a byte that it wrote before enabling the UART, but QEMU drops it.
pub fn mark_uart_ready() {
    // SAFETY: the register exists, no interrupt uses it, and writing 1 marks the event as raised.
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
