// Statements as routines: each reads its arguments at the text pointer, as if its keyword had just been passed.
import { entryTable } from '../../firmware/entries/entry.ts';
import type { Routine } from '../../firmware/machine.ts';
import type { Applesoft } from '../applesoft.ts';
import type { Rule } from '../code/formulas.ts';
import { goOn } from '../interrupts.ts';
import type { Keyword } from '../keywords.ts';
import { clearVariables, eraseProgram } from '../memory/clear.ts';
import { assignmentRules } from '../statements/assignment.ts';
import { controlRules } from '../statements/control.ts';
import { graphicsRules } from '../statements/graphics.ts';
import { inputRules } from '../statements/input.ts';
import { printRules } from '../statements/print.ts';
import { programRules, runProgram } from '../statements/program.ts';
import type { StatementRules } from '../statements/rules.ts';
import { systemRules } from '../statements/system.ts';
import { tapeRules } from '../statements/tape.ts';
import { CURRENT_LINE } from '../zero-page.ts';
import { goToWrittenLine, keepingReturn } from './control.ts';
import { reading } from './parsing.ts';
import type { Entry } from './registers.ts';

// biome-ignore format: a table
const ADDRESSES: readonly (readonly [() => StatementRules, Partial<Record<Keyword, number>>])[] = [
  [assignmentRules, { DIM: 0xdfd9 }],
  [controlRules, { CONT: 0xd896, REM: 0xd9dc }],
  [graphicsRules, { PLOT: 0xf225, HLIN: 0xf232, VLIN: 0xf241, 'COLOR=': 0xf24f, 'HCOLOR=': 0xf6e9, HPLOT: 0xf6fe }],
  [graphicsRules, { 'ROT=': 0xf721, 'SCALE=': 0xf727, DRAW: 0xf769, XDRAW: 0xf76f }],
  [inputRules, { GET: 0xdba0, INPUT: 0xdbb2, READ: 0xdbe2, 'IN#': 0xf1de }],
  [printRules, { 'PR#': 0xf1e5, VTAB: 0xf256, 'SPEED=': 0xf262, HTAB: 0xf7e7 }],
  [programRules, { DEL: 0xf331 }],
  [systemRules, { POKE: 0xe77b, WAIT: 0xe784, TRACE: 0xf26d, NOTRACE: 0xf26f, 'HIMEM:': 0xf286 }],
  [tapeRules, { SAVE: 0xd8b0, LOAD: 0xd8c9, STORE: 0xf39f, RECALL: 0xf3bc, SHLOAD: 0xf775 }],
];

function statementEntry(rules: () => StatementRules, keyword: Keyword, address: number): Entry {
  const rule: Rule = (t) => void rules()[keyword]?.(t);
  const run = keyword === 'CONT' ? ifAlone(reading(rule)) : reading(rule);
  return { address, name: keyword, summary: `Does the rest of the ${keyword} statement at the text pointer.`, run };
}

/** The zero flag says that the statement ends here, as CHRGET leaves it. */
function ifAlone(run: Entry['run']): Entry['run'] {
  return (basic) => (basic.cpu.zero ? run(basic) : undefined);
}

function run(basic: Applesoft): Routine {
  const fromStart = basic.cpu.zero;
  basic.ram[CURRENT_LINE + 1]--;
  if (fromStart) return runProgram(basic);
  clearVariables(basic);
  goToWrittenLine(basic);
  return goOn(basic);
}

// biome-ignore format: a table
export const STATEMENT_ENTRIES: readonly Entry[] = [
  ...ADDRESSES.flatMap(([rules, addresses]) => Object.entries(addresses).map(([keyword, address]) => statementEntry(rules, keyword as Keyword, address))),
  ...entryTable<Applesoft>([
    [0xd649, 'NEW', 'Does a NEW if Z is set.', ifAlone(keepingReturn(eraseProgram))],
    [0xd66a, 'CLEAR', 'Does a CLEAR if Z is set.', ifAlone(keepingReturn(clearVariables))],
    [0xd912, 'RUN', 'Runs from the start if Z is set, else from the line written at the text pointer.', run],
  ]),
];
