// The routines whose whole job is timing.
import { PADDLE_STEP_CYCLES, PADDLE_TIMERS, PADDLE_TRIGGER, SPEAKER } from '../hardware/bus.ts';
import type { Machine, Routine } from './machine.ts';

const BEEP_CLICKS = 192;
const BEEP_HALF_PERIOD = 546;
const BEEP_LEAD_IN = 11112;

/** WAIT. A count of 0 is the longest. */
export function* wait(machine: Machine, count: number): Routine {
  const turns = count || 0x100;
  yield* machine.delay((5 * turns * turns + 27 * turns + 2) / 2);
  leaveCountedDown(machine);
}

/** A tone of about 940 Hz. A count of 0 is 256 clicks. */
export function* click(machine: Machine, count = BEEP_CLICKS): Routine {
  for (let left = count || 0x100; left > 0; left--) {
    yield* machine.delay(BEEP_HALF_PERIOD);
    machine.bus.read(SPEAKER);
  }
  machine.cpu.y = 0;
  leaveCountedDown(machine);
}

/** A hundredth of a second's silence, then a tenth of tone. */
export function* beep(machine: Machine): Routine {
  yield* machine.delay(BEEP_LEAD_IN);
  yield* click(machine);
}

function leaveCountedDown({ cpu }: Machine): void {
  cpu.a = cpu.setFlagsFrom(0);
  cpu.carry = true;
}

/** PREAD. Numbers above 3 read whatever lies that far past the timers. */
export function* readPaddle(machine: Machine, paddle: number): Routine<number> {
  machine.charge(4);
  machine.bus.read(PADDLE_TRIGGER);
  return yield* timePaddle(machine, paddle);
}

/** Counts in Y until the paddle's timer runs out. */
export function* timePaddle(machine: Machine, paddle: number): Routine<number> {
  const { bus, cpu } = machine;
  machine.charge(10);
  let count = 0;
  for (;;) {
    cpu.a = cpu.setFlagsFrom(bus.read(PADDLE_TIMERS + paddle));
    if (!cpu.negative) break;
    machine.charge(PADDLE_STEP_CYCLES);
    if (count === 0xff) break;
    count++;
    if (machine.outOfTime) yield;
  }
  machine.charge(3);
  cpu.y = count;
  return count;
}
