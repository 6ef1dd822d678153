// Records the level of every GPIO pin. One that nothing drives is at z.
import { GPIOPinState } from 'rp2040js';

const DRIVEN_LEVELS = { [GPIOPinState.Low]: 0, [GPIOPinState.High]: 1 };

export class Recorder {
  #changes = [];

  constructor(chip) {
    this.clock = chip.clock;
    this.levels = chip.gpio.map(() => 'z');
    chip.gpio.forEach((pin, gpio) => {
      pin.addListener((state) => this.drive(gpio, DRIVEN_LEVELS[state] ?? 'z'));
    });
  }

  drive(gpio, level) {
    if (this.levels[gpio] === level) return;
    this.levels[gpio] = level;
    this.#changes.push(this.#timestamp(), `${level}p${gpio}`);
  }

  toVcd() {
    return [
      '$timescale 1 ns $end',
      ...this.levels.map((_, gpio) => `$var wire 1 p${gpio} GP${gpio} $end`),
      '$enddefinitions $end',
      '#0',
      ...this.levels.map((_, gpio) => `zp${gpio}`),
      ...this.#changes,
      this.#timestamp(),
      '',
    ].join('\n');
  }

  #timestamp() {
    return `#${Math.round(this.clock.nanos)}`;
  }
}
