import type { AppleIIe } from '../../emulator/index.ts';
import { describeMachine, machineFor, Player } from '../conformance/player.ts';

/** Twenty seconds for one line: a generated program that takes longer is in an endless loop. */
const LIMIT = 20e6;
const TIMING_TOLERANCE = 0.03;
/** The Monitor's report of a BRK instruction. */
const CRASH = /[0-9A-F]{4}- +A=/;
const STRINGS_START = 111;
const HIMEM = 115;
const FREE_PAGE = [0x300, 0x3d0];

export interface Outcome {
  /** What the recordings hold, with the string heap and the free part of page 3. */
  state: Record<string, string>;
  /** From each line's last key until the machine waits again, added up. */
  cycles: number;
}

/** Throws if the machine does not come to rest. */
export function outcomeOn(Machine: typeof AppleIIe, lines: string[], limit = LIMIT): Outcome {
  const apple = new Machine(machineFor(lines));
  const player = new Player(apple, { limit });
  let cycles = 0;
  for (const line of lines) {
    player.give(line);
    const start = apple.cycles;
    player.settle();
    cycles += apple.cycles - start;
  }
  const ram = Buffer.from(apple.ram);
  const heap = ram.toString('latin1', ram.readUint16LE(STRINGS_START), ram.readUint16LE(HIMEM));
  return {
    state: { ...describeMachine(apple, player.printed), heap, page3: ram.toString('hex', ...FREE_PAGE) },
    cycles,
  };
}

/** Undefined if the case hangs or crashes the reference, which leaves nothing to compare. */
export function expectedOn(Reference: typeof AppleIIe, lines: string[]): Outcome | undefined {
  try {
    const outcome = outcomeOn(Reference, lines);
    return CRASH.test(outcome.state.printed) ? undefined : outcome;
  } catch {
    return undefined;
  }
}

function excerpt(text: string, from: number): string {
  return JSON.stringify(text.slice(Math.max(0, from - 30), from + 50));
}

/** Each way in which a machine departs from the expected outcome, as "field: how", and its share of the cycles. */
export function compareWith(expected: Outcome, Machine: typeof AppleIIe, lines: string[]) {
  let actual: Outcome;
  try {
    actual = outcomeOn(Machine, lines, 2 * LIMIT);
  } catch (error) {
    return { differences: [`rest: ${error}`], pace: 1 };
  }
  const differences = Object.entries(expected.state)
    .filter(([field, wanted]) => actual.state[field] !== wanted)
    .map(([field, wanted]) => {
      const got = actual.state[field];
      const at = [...`${wanted}\0`].findIndex((character, index) => character !== got[index]);
      return `${field}: expected ${excerpt(wanted, at)}, got ${excerpt(got, at)}`;
    });
  const pace = actual.cycles / expected.cycles;
  if (differences.length === 0 && Math.abs(pace - 1) > TIMING_TOLERANCE) {
    differences.push(`cycles: expected ${expected.cycles}, got ${actual.cycles}`);
  }
  return { differences, pace };
}
