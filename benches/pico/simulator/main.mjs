// Runs a flat image on rp2040js, and writes its pins as a VCD file whose channels are GP0 to GP29.
//
//   node main.mjs IMAGE.bin OUT.vcd ARGUMENT MILLISECONDS
//
// The image finds ARGUMENT in the watchdog's first scratch register. Each breakpoint prints r0 and
// the time in nanoseconds. The run ends at one whose r0 is zero, or after MILLISECONDS.
import { readFileSync, writeFileSync } from 'node:fs';
import { BootRom } from './boot_rom.mjs';
import { createChip } from './chip.mjs';
import { Interrupts } from './interrupts.mjs';
import { Recorder } from './recorder.mjs';
import { driveSpiPins } from './spi.mjs';
import { driveUartPin } from './uart.mjs';

const FLASH = 0x1000_0000;
// The image starts at its vector table, so it needs no second-stage boot loader.
const VECTORS = FLASH + 0x100;
const SCRATCH0 = 0x4005_800c;

const [image, output, argument, milliseconds] = process.argv.slice(2);
const chip = createChip();
const { clock, core } = chip;
const recorder = new Recorder(chip);
const rom = new BootRom(chip);
const interrupts = new Interrupts(chip);
driveSpiPins(chip, recorder);
driveUartPin(chip, recorder);

chip.flash.set(readFileSync(image), VECTORS - FLASH);
chip.writeUint32(SCRATCH0, Number(argument));
core.VTOR = VECTORS;
core.SP = chip.readUint32(VECTORS);
core.PC = chip.readUint32(VECTORS + 4) & ~1;

let isRunning = true;
chip.after(Number(milliseconds) * 1e6, () => (isRunning = false));
chip.onBreak = () => {
  const [mark] = core.registers;
  console.log(`${mark} ${Math.round(clock.nanos)}`);
  if (mark === 0) isRunning = false;
};

while (isRunning) {
  interrupts.serve();
  if (core.waiting) {
    clock.tick(clock.nanosToNextAlarm);
  } else {
    const cycles = core.PC < FLASH ? rom.call() : core.executeInstruction();
    clock.tick((cycles * 1e9) / chip.clkSys);
  }
}
writeFileSync(output, recorder.toVcd());
