// The lettered options that follow a command, as in `,A768,L20`.
import type { Machine } from '../firmware/machine.ts';
import { OPTION_VALUES, OPTIONS_GIVEN } from './locations.ts';
import { OPTION_LIMITS } from './patches.ts';

const OPTION_RANGES = {
  V: [0, 254],
  D: [1, 2],
  S: [1, 7],
  L: [1, 32767],
  R: [0, 32767],
  B: [0, 32767],
  A: [0, 65535],
} as const;

export type Option = keyof typeof OPTION_RANGES;

const ORDER = Object.keys(OPTION_RANGES);

export function isOption(letter: string): letter is Option {
  return ORDER.includes(letter);
}

export function installOptionLimits({ bus }: Machine): void {
  for (const [index, limit] of Object.values(OPTION_RANGES).flat().entries())
    bus.setWord(OPTION_LIMITS + 2 * index, limit);
}

export function rangeOf({ bus }: Machine, letter: Option): [least: number, most: number] {
  const limits = OPTION_LIMITS + 4 * ORDER.indexOf(letter);
  return [bus.word(limits), bus.word(limits + 2)];
}

function givenBit(letter: Option): number {
  return 0x40 >> ORDER.indexOf(letter);
}

/** D, S, R and A keep their values from one command to the next. */
export function option({ bus }: Machine, letter: Option): number {
  return bus.word(OPTION_VALUES + 2 * ORDER.indexOf(letter));
}

export function setOption({ bus }: Machine, letter: Option, value: number): void {
  bus.setWord(OPTION_VALUES + 2 * ORDER.indexOf(letter), value);
}

export function giveOption(machine: Machine, letter: Option, value: number): void {
  machine.ram[OPTIONS_GIVEN] |= givenBit(letter);
  setOption(machine, letter, value);
}

export function isGiven({ ram }: Machine, letter: Option): boolean {
  return (ram[OPTIONS_GIVEN] & givenBit(letter)) !== 0;
}

export function clearOptions(machine: Machine): void {
  machine.ram[OPTIONS_GIVEN] = 0;
  for (const letter of ['V', 'L', 'B'] as const) setOption(machine, letter, 0);
}
