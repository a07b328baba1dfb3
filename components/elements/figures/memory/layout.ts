import { Inspector, type Region } from '../../../../emulator/applesoft/inspect.ts';
import { END_OF_RAM, HIMEM } from '../../../../emulator/applesoft/zero-page.ts';
import { runProgram } from '../shared/run-program.ts';

export const ADDRESSES = 0x10000;

/** What the reader has chosen to have in memory. */
export interface Choices {
  readonly dos: boolean;
  readonly lomem: boolean;
  readonly elements: number;
  readonly strings: number;
  readonly collect: boolean;
}

export interface Area {
  readonly name: string;
  /** Decides its colour. */
  readonly kind: Region['name'] | 'system' | 'dos';
  readonly start: number;
  readonly end: number;
}

export interface Layout {
  /** From the highest address down. */
  readonly areas: readonly Area[];
  readonly regions: readonly Region[];
  readonly error: string | undefined;
}

const ABOVE_RAM: readonly Area[] = [
  { name: 'Applesoft, Monitor', kind: 'system', start: 0xd000, end: ADDRESSES },
  { name: 'Switches, cards', kind: 'system', start: END_OF_RAM, end: 0xd000 },
];
const BELOW_PROGRAM: readonly Area[] = [
  { name: 'Text screen', kind: 'system', start: 0x400, end: 0x800 },
  { name: 'Workspace', kind: 'system', start: 0, end: 0x400 },
];

/** The program's line for each choice, whether or not that is switched on. */
export function linesFor({ elements, strings }: Choices): Record<Exclude<keyof Choices, 'dos'>, string> {
  return {
    lomem: '10 LOMEM: 24576',
    elements: `20 DIM A(${elements})`,
    strings: `30 FOR I = 1 TO ${strings}:A$ = STR$(I): NEXT`,
    collect: '40 X = FRE(0)',
  };
}

/** Runs the program, and reads the machine's own pointers. */
export function layOut(choices: Choices): Layout {
  const { lomem, elements, strings, collect } = linesFor(choices);
  const lines = [choices.lomem && lomem, elements, strings, choices.collect && collect];
  const { apple, error } = runProgram(lines.filter(Boolean).join('\n'), choices.dos);
  const memory = new Inspector(apple.ram);
  const regions = memory.regions();
  const yours = regions.map(({ name, start, end }): Area => ({ name, kind: name, start, end }));
  const dos: Area = { name: 'DOS', kind: 'dos', start: memory.word(HIMEM), end: END_OF_RAM };
  return { areas: [...ABOVE_RAM, dos, ...yours.toReversed(), ...BELOW_PROGRAM], regions, error };
}
