import type { Routine } from '../../firmware/machine.ts';
import { printReturn } from '../../firmware/output.ts';
import { clearToRightEdge } from '../../firmware/screen.ts';
import { PROMPT } from '../../firmware/zero-page.ts';
import { setText } from '../overlay.ts';
import { COMMANDS } from './commands/table.ts';
import { CommandError } from './errors.ts';
import type { Interpreter } from './interpreter.ts';
import { EXTERNAL_COMMAND_JUMP, STATE } from './locations.ts';
import { after, commandLine, parseOperands } from './parse.ts';
import { NO_TOKEN, tidyForProgram } from './statements.ts';

const NO_COMMAND = 0xff;
const LONGEST_COMMAND = 8;
const LINE_CYCLES = 480;
const SEARCH_CYCLES = 500;
const NAME_CYCLES = 22;

/** A typed command leaves its line before it does anything. */
function* leaveLine({ globals, machine }: Interpreter): Routine {
  if (globals.state !== STATE.immediate || globals.executing) return;
  clearToRightEdge(machine);
  yield* printReturn(machine);
}

/** A program's own routine claims a line by clearing carry, and may ask to have the operands read for it. */
function* obeyExternal(system: Interpreter, line: string): Routine<boolean> {
  const { globals, machine } = system;
  const { cpu } = machine;
  cpu.carry = true;
  yield* machine.call(EXTERNAL_COMMAND_JUMP);
  if (cpu.carry) return false;
  yield* leaveLine(system);
  globals.found = 0;
  if (globals.allowed) parseOperands(system, after(line, globals.nameEnd + 1));
  cpu.carry = false;
  yield* machine.call(globals.externalHandler);
  if (cpu.carry) throw new CommandError(cpu.a);
  return true;
}

/** Carries out the line in the input buffer, with the hooks disconnected. False if it is for Applesoft. */
export function* obey(system: Interpreter): Routine<boolean> {
  const { basic, globals, machine } = system;
  const line = commandLine(system);
  const letters = line.replaceAll(' ', '');
  setText(machine.ram, globals.firstPath + 1, `${letters}\r`.slice(0, LONGEST_COMMAND));
  machine.charge(LINE_CYCLES);
  if (letters < '?' && !letters.startsWith('-')) return false;
  globals.command = NO_COMMAND;
  // CATALOG must be tried before CAT.
  const index = COMMANDS.findLastIndex(([name]) => letters.startsWith(name));
  if (!letters.startsWith('?')) machine.charge(SEARCH_CYCLES + NAME_CYCLES * (COMMANDS.length - index));
  if (index < 0) return yield* obeyExternal(system, line);
  const [name, allowed, run] = COMMANDS[index];
  const operands = after(line, name.length);
  Object.assign(globals, { command: index + 1, nameEnd: name.length - 1, allowed, found: 0 });
  globals.reading = 0;
  if (name !== 'MTR') yield* leaveLine(system);
  if (name === 'RUN' && !/^[A-Z/]/.test(operands)) {
    // Options with no path must be valid, though the line then goes to Applesoft.
    if (operands.startsWith(',')) parseOperands(system, operands);
    tidyForProgram(basic);
    globals.state = STATE.running;
    machine.ram[PROMPT] = NO_TOKEN;
    return false;
  }
  const path = allowed ? parseOperands(system, operands) : '';
  yield* run(system, path) ?? [];
  return true;
}
