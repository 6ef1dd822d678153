// The UART0 of rp2040js takes no time and drives no pin, so this makes its waveform and its flags
// from the speed and the format that the HAL has set.

const TX = 0;
const FIFO_DEPTH = 32;
const [UARTFR, UARTDMACR] = [0x18, 0x48];
// The bits of UARTFR, and those of UARTLCR_H.
const [BUSY, RXFE, TXFF, TXFE] = [0x08, 0x10, 0x20, 0x80];
const [PEN, EPS, STP2] = [0x02, 0x04, 0x08];

export function driveUartPin(chip, recorder) {
  const [uart] = chip.uart;
  // The first byte is in the shift register, and the others are in the FIFO.
  const queue = [];

  function shiftOut() {
    const levels = frame(uart, queue[0]);
    const period = 1e9 / uart.baudRate;
    levels.forEach((level, bit) => chip.after(bit * period, () => recorder.drive(TX, level)));
    chip.after(levels.length * period, () => {
      queue.shift();
      if (queue.length > 0) shiftOut();
    });
  }
  uart.onByte = (byte) => {
    queue.push(byte);
    if (queue.length === 1) shiftOut();
  };

  const readRegister = uart.readUint32.bind(uart);
  uart.readUint32 = (register) => {
    if (register === UARTFR) return flags(queue.length);
    // rp2040js reads a register that it lacks as all ones.
    return register === UARTDMACR ? 0 : readRegister(register);
  };
  // Single bytes never cross the FIFO's threshold, but rp2040js would interrupt without end.
  uart.checkInterrupts = () => chip.setInterrupt(uart.irq, false);
}

function frame({ lineCtrlRegister: format, wordLength }, byte) {
  const data = Array.from({ length: wordLength }, (_, bit) => (byte >> bit) & 1);
  const parity = data.reduce((sum, bit) => sum ^ bit, format & EPS ? 0 : 1);
  return [0, ...data, ...(format & PEN ? [parity] : []), ...(format & STP2 ? [1, 1] : [1])];
}

function flags(queued) {
  const fifo = (queued > FIFO_DEPTH ? TXFF : 0) | (queued < 2 ? TXFE : 0);
  return RXFE | fifo | (queued > 0 ? BUSY : 0);
}
