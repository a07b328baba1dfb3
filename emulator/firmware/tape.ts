// The cassette is a queue of records, and a transfer takes no time.
import type { Machine, Routine } from './machine.ts';
import { bell } from './output.ts';
import { RANGE_END, RANGE_START } from './zero-page.ts';

/** Beyond this the oldest records are recorded over, so that a loop of STOREs cannot use up the host's memory. */
const MOST_RECORDS = 256;

export function* writeTape(machine: Machine, first: number, last: number): Routine {
  const { tape } = machine.bus;
  tape.push(machine.ram.slice(first, Math.max(first, last) + 1));
  if (tape.length > MOST_RECORDS) tape.shift();
  yield* finish(machine, first, last);
}

export function* readTape(machine: Machine, first: number, last: number): Routine {
  const { bus } = machine;
  const record = (yield* waitForRecord(machine)).subarray(0, Math.max(0, last - first) + 1);
  machine.ram.set(record, first);
  bus.noteWritten(first, first + record.length);
  bus.tape.shift();
  yield* finish(machine, first, last);
}

export function* waitForRecord(machine: Machine): Routine<Uint8Array> {
  const { tape } = machine.bus;
  while (tape.length === 0) {
    machine.hint = 'The tape has nothing more on it, so the machine waits for ever. Press Reset.';
    yield* machine.idleUntilNextRun();
  }
  machine.hint = undefined;
  return tape[0];
}

function* finish(machine: Machine, first: number, last: number): Routine {
  machine.bus.setWord(RANGE_START, Math.max(first, last) + 1);
  machine.bus.setWord(RANGE_END, last);
  machine.cpu.x = 0;
  yield* bell(machine);
}
