// The RP2040 of rp2040js, with two corrections that Embassy needs.
import { RP2040 } from 'rp2040js';

// rp2040js finds a peripheral by the upper bits of its address.
const TIMER = 0x40054;

export function createChip() {
  const chip = new RP2040();
  chip.after = (nanos, action) => chip.clock.createAlarm(action).schedule(nanos);
  chip.fail = (text) => {
    throw new Error(`${text}, at ${chip.clock.nanos} ns and PC ${chip.core.PC.toString(16)}`);
  };
  chip.logger = {
    debug() {},
    // rp2040js only logs the instruction SEV, with which Embassy wakes its executor.
    info: (_, text) => (chip.core.eventRegistered ||= text === 'SEV'),
    warn() {},
    error: (_, text) => chip.fail(text),
  };
  chip.peripherals[TIMER].alarms.forEach((alarm) => ringOnTheTick(alarm, chip.clock));
  return chip;
}

// rp2040js rounds the time to an alarm down, so the alarm would come before its tick.
function ringOnTheTick(alarm, clock) {
  const schedule = alarm.clockAlarm.schedule.bind(alarm.clockAlarm);
  alarm.clockAlarm.schedule = () => {
    const ticks = (alarm.targetMicros - Math.floor(clock.micros)) >>> 0;
    schedule(Math.max(0, ticks * 1000 - (clock.nanos % 1000)));
  };
}
