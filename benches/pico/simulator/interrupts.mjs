// Holds the processor up at seeded times, as other interrupt handlers would. Peripherals run on.
//
// A delay that counts ticks is shortest when it starts just before one. Without these pauses, a
// loop of delays falls into step with the timer and seldom starts there.

const MEAN_PERIOD_NANOS = 1_000_000;
const LONGEST_NANOS = 25_000;

export class Interrupts {
  #seed = 1;
  #pendingNanos = 0;

  constructor(chip) {
    this.chip = chip;
    this.#schedule();
  }

  // Call this between two instructions.
  serve() {
    if (this.#pendingNanos === 0) return;
    const nanos = this.#pendingNanos;
    this.#pendingNanos = 0;
    this.chip.clock.tick(nanos);
  }

  #schedule() {
    this.chip.after((0.5 + this.#random()) * MEAN_PERIOD_NANOS, () => {
      this.#pendingNanos = this.#random() * LONGEST_NANOS;
      this.#schedule();
    });
  }

  // Lehmer's generator, from 0 to 1.
  #random() {
    const MODULUS = 0x7fff_ffff;
    this.#seed = (this.#seed * 48_271) % MODULUS;
    return this.#seed / MODULUS;
  }
}
