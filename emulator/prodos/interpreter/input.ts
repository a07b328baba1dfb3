// The input hook: keys come from a file that READ or EXEC has named, or else from the true hook.
import { TOKEN } from '../../applesoft/keywords.ts';
import { HIGH_BIT, LEFT_ARROW, RETURN } from '../../firmware/characters.ts';
import type { Routine } from '../../firmware/machine.ts';
import { addressOfColumn } from '../../firmware/text-window.ts';
import { CURSOR_COLUMN, INPUT_BUFFER, PROMPT } from '../../firmware/zero-page.ts';
import { countedText, setText } from '../overlay.ts';
import { readField } from './commands/text.ts';
import { codeOfError, ERROR } from './errors.ts';
import type { Interpreter } from './interpreter.ts';
import { nextFolderLine } from './listing.ts';
import { BASIC_PROMPT, LINE_PROMPT, STATE } from './locations.ts';
import { obey } from './obey.ts';
import { closeText } from './open-files.ts';
import { report } from './report.ts';
import { tidyForProgram } from './statements.ts';

const CHARACTER_CYCLES = 16;
const DELETE = 0xff;
const HOOK_CYCLES = 150;

/** A whole line is given at once: as the Return that ends it, with the rest in the input buffer and its length in X. */
function endLine({ machine }: Interpreter, length: number): number {
  const { cpu, ram } = machine;
  machine.charge(CHARACTER_CYCLES * length);
  for (let index = 0; index < length; index++) ram[INPUT_BUFFER + index] |= HIGH_BIT;
  cpu.x = length;
  return RETURN;
}

function giveText(system: Interpreter, text: string): number {
  setText(system.machine.ram, INPUT_BUFFER, text);
  return endLine(system, text.length);
}

function giveFromFile(system: Interpreter, reference: number, wholeLine: boolean): number {
  const { ram } = system.machine;
  const count = readField(system, reference, wholeLine ? undefined : 1);
  const last = ram[INPUT_BUFFER + count - 1] | HIGH_BIT;
  return wholeLine ? endLine(system, last === RETURN ? count - 1 : count) : last;
}

function giveFromRead(system: Interpreter): number {
  const { globals, machine } = system;
  const wholeLine = machine.ram[PROMPT] !== TOKEN.GET;
  if (!globals.readingFolder) return giveFromFile(system, globals.textFile, wholeLine);
  if (!wholeLine) return RETURN;
  const line = nextFolderLine(system);
  // A quote keeps INPUT from dropping the first spaces, or stopping at a colon.
  return giveText(system, line && `"${line}`);
}

/** Obeys the file's commands until it comes to a line for Applesoft. Gives nothing at the file's end. */
function* giveFromExec(system: Interpreter): Routine<number | undefined> {
  const { globals, machine } = system;
  while (globals.executing) {
    const prompt = machine.ram[PROMPT];
    let key: number;
    try {
      key = giveFromFile(system, globals.execFile, prompt !== TOKEN.GET);
    } catch (thrown) {
      if (codeOfError(thrown) !== ERROR.endOfData) throw thrown;
      closeText(system, globals.execFile);
      // If a command has left the prompt's row, a left arrow brings a new prompt.
      if (machine.ram[CURSOR_COLUMN] > 0) break;
      machine.ram[PROMPT] = BASIC_PROMPT;
      return LEFT_ARROW;
    }
    const { x } = machine.cpu;
    if (prompt !== TOKEN.GET) machine.ram[INPUT_BUFFER + x] = RETURN;
    if (prompt === TOKEN.GET || prompt === LINE_PROMPT || !(yield* obey(system))) {
      machine.cpu.x = x;
      return key;
    }
    machine.cpu.x = 0;
    if (machine.outOfTime) yield;
  }
  return undefined;
}

/** A command that has been obeyed is given as a left arrow on an empty line, which makes the line editor start again. */
function* giveFromKeyboard(system: Interpreter, underCursor: number): Routine<number> {
  const { basic, globals, machine } = system;
  const { cpu, ram } = machine;
  if (globals.state !== STATE.immediate && ram[PROMPT] === BASIC_PROMPT) {
    globals.state = STATE.immediate;
    tidyForProgram(basic);
  }
  // Delete is a left arrow, except to GET, and at the start of a program's line, where it does nothing.
  const editing = ram[PROMPT] !== TOKEN.GET;
  do {
    cpu.a = underCursor;
    yield* machine.call(globals.input);
  } while (cpu.a === DELETE && editing && cpu.x === 0 && globals.state !== STATE.immediate);
  const { a: key, x } = cpu;
  if (key === DELETE && editing) return LEFT_ARROW;
  if (key !== RETURN || globals.state !== STATE.immediate) return key;
  ram[INPUT_BUFFER + x] = RETURN;
  const obeyed = yield* obey(system);
  cpu.x = obeyed ? 0 : x;
  return obeyed ? LEFT_ARROW : key;
}

function* nextKey(system: Interpreter): Routine<number> {
  const { globals, machine } = system;
  const { bus, cpu, ram } = machine;
  const underCursor = cpu.a;
  const fromRead = globals.state !== STATE.immediate && globals.reading && ram[PROMPT] !== BASIC_PROMPT;
  if (globals.givingPrefix || fromRead || globals.executing) bus.write(addressOfColumn(machine, cpu.y), underCursor);
  if (fromRead) return giveFromRead(system);
  if (!globals.givingPrefix) return (yield* giveFromExec(system)) ?? (yield* giveFromKeyboard(system, underCursor));
  globals.givingPrefix = 0;
  return giveText(system, countedText(ram, globals.firstPath));
}

export function* interceptInput(system: Interpreter): Routine {
  const { cpu } = system.machine;
  const { y } = cpu;
  system.disconnect();
  system.machine.charge(HOOK_CYCLES);
  try {
    cpu.a = cpu.setFlagsFrom(yield* nextKey(system));
    cpu.y = y;
  } catch (thrown) {
    yield* report(system, codeOfError(thrown));
  }
  system.connect();
}
