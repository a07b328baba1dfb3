// Showing and comparing memory.
import type { Machine, Routine } from '../machine.ts';
import { indexed, nextInBothRanges, nextInRange } from '../memory-range.ts';
import { printHex, printReturn, printText } from '../output.ts';
import { DESTINATION, RANGE_END, RANGE_START } from '../zero-page.ts';

const ROW_MASK = 7;

/** PRYX2: a new line, the address and a dash. */
export function* printAddressLine(machine: Machine, address: number): Routine {
  machine.cpu.x = address & 0xff;
  machine.cpu.y = address >> 8;
  yield* printReturn(machine);
  yield* printAddress(machine, address);
}

export function* printAddress(machine: Machine, address: number): Routine {
  yield* printHex(machine, address, 4);
  machine.cpu.y = 0;
  yield* printText(machine, '-');
}

function* printByteAt(machine: Machine, pointer: number, before: string): Routine {
  yield* printText(machine, before);
  yield* printHex(machine, machine.bus.read(indexed(machine, pointer)), 2);
}

/** Eight bytes to a line. A dump that carries on from the last one shows no address until the next line. */
export function* dumpRange(machine: Machine, carriesOn = false): Routine {
  const { bus } = machine;
  let needsAddress = !carriesOn;
  do {
    const address = bus.word(RANGE_START);
    if (needsAddress || (address & ROW_MASK) === 0) yield* printAddressLine(machine, address);
    needsAddress = false;
    yield* printByteAt(machine, RANGE_START, ' ');
    machine.charge(35);
    if (machine.outOfTime) yield;
  } while (nextInRange(machine));
}

export function* dumpToEndOfRow(machine: Machine): Routine {
  machine.bus.setWord(RANGE_END, machine.bus.word(RANGE_START) | ROW_MASK);
  yield* dumpRange(machine, true);
}

export function* verifyRange(machine: Machine): Routine {
  const { bus } = machine;
  do {
    if (bus.read(indexed(machine, RANGE_START)) !== bus.read(indexed(machine, DESTINATION))) {
      yield* printAddressLine(machine, bus.word(RANGE_START));
      yield* printByteAt(machine, RANGE_START, '');
      yield* printByteAt(machine, DESTINATION, ' (');
      yield* printText(machine, ')');
    }
    machine.charge(28);
    if (machine.outOfTime) yield;
  } while (nextInBothRanges(machine));
}

/** The enhanced Monitor's S. It looks for the destination's low byte, and its high byte next unless that is 0. */
export function* searchRange(machine: Machine): Routine {
  const { bus, ram } = machine;
  do {
    const address = bus.word(RANGE_START);
    const [first, second] = ram.subarray(DESTINATION);
    if (bus.read(address) === first && (second === 0 || bus.read((address + 1) & 0xffff) === second)) {
      yield* printAddressLine(machine, address);
    }
    machine.charge(36);
    if (machine.outOfTime) yield;
  } while (nextInRange(machine));
}
