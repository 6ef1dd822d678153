// The SPI0 of rp2040js takes no time and drives no pin, so this makes its waveform from the rate
// and the mode that the HAL has set. A byte takes eight periods, with no gap before the next.

const [SCK, MOSI] = [18, 19];
const [POLARITY_BIT, PHASE_BIT] = [6, 7];

export function driveSpiPins(chip, recorder) {
  const [spi] = chip.spi;
  // `spi.spiMode` has modes 2 and 3 the wrong way round.
  const controlBit = (bit) => (spi.control0 >> bit) & 1;

  const writeRegister = spi.writeUint32.bind(spi);
  spi.writeUint32 = (register, value) => {
    const wasEnabled = spi.enabled;
    writeRegister(register, value);
    if (spi.enabled && !wasEnabled) recorder.drive(SCK, controlBit(POLARITY_BIT));
  };

  spi.onTransmit = (byte) => {
    const [idle, phase] = [POLARITY_BIT, PHASE_BIT].map(controlBit);
    const afterHalves = (halves, action) => chip.after((halves * 5e8) / spi.clockFrequency, action);
    for (let bit = 0; bit < 8; bit++) {
      afterHalves(2 * bit, () => recorder.drive(MOSI, (byte >> (7 - bit)) & 1));
      afterHalves(2 * bit + 1 - phase, () => recorder.drive(SCK, 1 - idle));
      afterHalves(2 * bit + 2 - phase, () => recorder.drive(SCK, idle));
    }
    afterHalves(16, () => spi.completeTransmit(0));
  };
}
