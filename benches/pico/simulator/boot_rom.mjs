// Stands in for the boot ROM, which the npm package lacks. rp2040-hal calls its memset and memcpy.

// The ROM keeps the address of its look-up function here.
const LOOKUP_POINTER = 0x18;
const LOOKUP = 0x100;
const THUMB = 1;
// These are estimates. A copy takes one more cycle a byte.
const [LOOKUP_CYCLES, CALL_CYCLES] = [50, 20];

export class BootRom {
  constructor(chip) {
    this.chip = chip;
    chip.bootrom[LOOKUP_POINTER / 4] = LOOKUP | THUMB;
  }

  // Runs the function at the program counter, returns from it, and gives its cycles.
  call() {
    const { core } = this.chip;
    const cycles = core.PC === LOOKUP ? this.#lookUp() : this.#fill(core.PC >> 1);
    core.PC = core.LR & ~THUMB;
    return cycles;
  }

  // A function's address is made of its two-letter code.
  #lookUp() {
    const { registers } = this.chip.core;
    registers[0] = (registers[1] << 1) | THUMB;
    return LOOKUP_CYCLES;
  }

  #fill(code) {
    const { chip } = this;
    const [destination, source, count] = chip.core.registers;
    const name = String.fromCharCode(code & 0xff, code >> 8);
    const isCopy = ['MC', 'C4'].includes(name);
    if (!isCopy && !['MS', 'S4'].includes(name)) chip.fail(`the boot ROM's ${name} is missing`);
    for (let at = 0; at < count; at++) {
      chip.writeUint8(destination + at, isCopy ? chip.readUint8(source + at) : source);
    }
    return CALL_CYCLES + count;
  }
}
