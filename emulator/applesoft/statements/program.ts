import type { Routine } from '../../firmware/machine.ts';
import { CURSOR_COLUMN } from '../../firmware/zero-page.ts';
import { RELINK_AND_PROMPT } from '../addresses.ts';
import type { Applesoft } from '../applesoft.ts';
import { COMMA, isDigit } from '../characters.ts';
import type { Translator } from '../code/translator.ts';
import { COST, listingCost } from '../costs.ts';
import { fail } from '../errors.ts';
import { checkForControlC, goOn } from '../interrupts.ts';
import { TOKEN } from '../keywords.ts';
import { LIST_INDENT, listByte } from '../listing.ts';
import { clearVariables, eraseProgram, rewindProgram } from '../memory/clear.ts';
import { isWide, newLine, printColumn, printInteger, printText } from '../output.ts';
import { findLine, isLine, LINE_HEADER, numberOfLine, removeText } from '../program.ts';
import { endOfLine } from '../text-reader.ts';
import { CURRENT_LINE, PROGRAM_END, VARIABLES_START } from '../zero-page.ts';
import { goTo } from './control.ts';
import { alone, type Flow, plain, type StatementRules } from './rules.ts';

const LIST_BREAK_COLUMN = 33;
const WIDE_BREAK_COLUMN = 73;

function* listPiece(basic: Applesoft, text: string): Routine {
  yield* printText(basic, text);
  if (printColumn(basic) < (isWide(basic) ? WIDE_BREAK_COLUMN : LIST_BREAK_COLUMN)) return;
  yield* newLine(basic);
  basic.ram[CURSOR_COLUMN] = LIST_INDENT;
}

/** A last line of 0 means no limit. */
function* listLines(basic: Applesoft, first: number, last: number): Routine {
  const { bus, ram, machine } = basic;
  for (let line = findLine(bus, first).address; isLine(bus, line); line = bus.word(line)) {
    yield* checkForControlC(basic);
    yield* newLine(basic);
    if (last > 0 && numberOfLine(bus, line) > last) break;
    machine.charge(COST.listedLine);
    if (machine.enhanced) yield* printText(basic, ' ');
    yield* printInteger(basic, numberOfLine(bus, line));
    yield* listPiece(basic, ' ');
    for (const byte of ram.slice(line + LINE_HEADER, endOfLine(ram, line + LINE_HEADER))) {
      machine.charge(listingCost(byte));
      yield* listPiece(basic, listByte(byte));
    }
  }
  yield* newLine(basic);
}

export function list(t: Translator): void {
  const first = t.lineNumber();
  const isRange = t.accept(TOKEN['-']) || t.accept(COMMA);
  const openEnded = isRange && !isDigit(t.current);
  const last = isRange ? t.lineNumber() : first;
  // Stray text stops the listing before it starts, unless it follows the dash.
  if (t.atEnd || openEnded) t.act((basic) => listLines(basic, first, last));
}

function* deleteLines(basic: Applesoft, first: number, last: number): Routine {
  const { bus } = basic;
  basic.copyWord(PROGRAM_END, VARIABLES_START);
  const start = findLine(bus, first).address;
  const end = findLine(bus, last + 1).address;
  if (end < start) return;
  removeText(bus, start, end);
  yield* basic.machine.jump(RELINK_AND_PROMPT);
}

function del(t: Translator): void {
  if (!isDigit(t.current)) fail('SYNTAX');
  const first = t.lineNumber();
  t.expect(COMMA);
  const last = t.lineNumber();
  t.act((basic) => deleteLines(basic, first, last));
}

export function runProgram(basic: Applesoft): Routine {
  rewindProgram(basic);
  return goOn(basic);
}

function run(t: Translator): Flow {
  // This takes a typed RUN out of immediate mode, to line 65024 or so until the first real line.
  t.emit(({ ram }) => void ram[CURRENT_LINE + 1]--);
  t.act(t.atEnd ? runProgram : clearVariables);
  return t.atEnd ? 'leaves' : goTo(t);
}

function newProgram(basic: Applesoft): Routine {
  eraseProgram(basic);
  return goOn(basic);
}

export function programRules(): StatementRules {
  return { LIST: list, DEL: del, RUN: run, NEW: alone(plain(newProgram, 'leaves')) };
}
