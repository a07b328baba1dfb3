import { createHash } from 'node:crypto';
import { Inspector } from '../../../emulator/applesoft/inspect.ts';
import { RecordableIIe } from '../../../emulator/history/recordable-iie.ts';
import { Rewinder } from '../../../emulator/history/rewinder.ts';
import { Session } from '../../../emulator/index.ts';

export const SECOND = 1_020_484;

export const keysOf = (text: string) => Array.from(text.replaceAll('\n', '\r'), (key) => key.charCodeAt(0));

/** A machine whose history is kept as the worker keeps it. */
export function recording(source: string, options = {}) {
  const apple = new RecordableIIe(options);
  const session = new Session(apple, { source });
  const rewinder = new Rewinder(apple);
  const run = (cycles = 60 * SECOND, turn = 250_000) => {
    for (const end = apple.cycles + cycles; apple.cycles < end && !session.idle; rewinder.history.tend()) {
      session.run(Math.min(turn, end - apple.cycles));
    }
  };
  return { apple, session, rewinder, run };
}

export function variablesOf({ ram }) {
  return Object.fromEntries(new Inspector(ram).variables().map(({ name, value }) => [name, value]));
}

const digest = (bytes) => createHash('sha1').update(bytes).digest('hex');

/** All that a reader or a program can see of a machine. */
export function stateOf(apple) {
  const { cycles, stackPointer, display, ram, auxRam, disk } = apple;
  return {
    cycles,
    stackPointer,
    display,
    position: apple.debugger.position,
    variables: variablesOf(apple),
    zeroPage: Buffer.from(ram.subarray(0, 0x100)).toString('hex'),
    ram: digest(ram),
    auxRam: digest(auxRam),
    disk: disk && digest(disk),
  };
}
