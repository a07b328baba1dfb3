// The output hook: each character goes on to the true hook, into a command, or into a file.

import { TOKEN } from '../../applesoft/keywords.ts';
import { codeOf, HIGH_BIT, RETURN } from '../../firmware/characters.ts';
import type { Routine } from '../../firmware/machine.ts';
import { printCharacter } from '../../firmware/output.ts';
import { INPUT_BUFFER, PROMPT } from '../../firmware/zero-page.ts';
import { codeOfError, ERROR, errorText, fail } from './errors.ts';
import type { Interpreter } from './interpreter.ts';
import { BASIC_PROMPT, LINE_PROMPT, STATE } from './locations.ts';
import { obey } from './obey.ts';
import { writeUnwritten } from './open-files.ts';
import { announce, report, returnToConsole } from './report.ts';
import { keepTracing } from './statements.ts';

const CONTROL_D = codeOf('\x04');
const HOOK_CYCLES = 60;
const FILE_CYCLES = 35;
const COMMAND_CYCLES = 60;
const SHOW_CYCLES = { typed: 95, inProgram: 150 };

function startCommand(system: Interpreter): void {
  const { globals } = system;
  if (globals.writing) writeUnwritten(system);
  returnToConsole(system);
  globals.state = STATE.command;
  globals.commandLength = 0;
}

function* addToCommand(system: Interpreter, code: number): Routine {
  const { globals, machine } = system;
  machine.charge(COMMAND_CYCLES);
  machine.bus.write(INPUT_BUFFER + globals.commandLength, code);
  if (code !== RETURN) {
    if (++globals.commandLength > 0xff) fail('syntax');
    return;
  }
  system.disconnect();
  globals.state = STATE.running;
  if (globals.commandLength > 0 && !(yield* obey(system))) fail('syntax');
  system.connect();
}

function addToFile(system: Interpreter, code: number): void {
  const { globals, machine } = system;
  machine.charge(FILE_CYCLES);
  machine.ram[system.spareBuffer + globals.unwritten] = code & 0x7f;
  if (++globals.unwritten > 0xff) writeUnwritten(system, 0x100);
}

/** Applesoft's prompt shows that the program is over. */
function* endProgram(system: Interpreter): Routine {
  const { globals } = system;
  if (globals.writing) writeUnwritten(system);
  globals.writing = 0;
  if (!globals.openCount) return;
  system.disconnect();
  yield* announce(system, errorText(ERROR.stillOpen));
}

function repeatsReturn({ globals }: Interpreter, code: number): boolean {
  const repeats = code === RETURN && globals.lastPrinted === RETURN;
  globals.lastPrinted = code;
  return repeats;
}

/** Returns whether the character is to be shown. */
function* routeInProgram(system: Interpreter, code: number): Routine<boolean> {
  const { globals, machine } = system;
  const prompt = machine.ram[PROMPT];
  const startsCommand = globals.atPrintStart && code === CONTROL_D;
  globals.atPrintStart = 0;
  if (globals.state === STATE.command) yield* addToCommand(system, code);
  else if (startsCommand) startCommand(system);
  else if (globals.writing && prompt < HIGH_BIT) addToFile(system, code);
  else {
    if (code === BASIC_PROMPT && prompt === code) yield* endProgram(system);
    // An INPUT that a file answers shows nothing, up to the second Return running, which starts an error's message.
    if (!(globals.reading || globals.givingPrefix) || (prompt !== TOKEN.INPUT && prompt !== LINE_PROMPT)) return true;
    if (repeatsReturn(system, code)) machine.ram[PROMPT] = RETURN;
  }
  return false;
}

export function* interceptOutput(system: Interpreter): Routine {
  const { globals, machine } = system;
  const { cpu } = machine;
  const { a, x, y } = cpu;
  machine.charge(HOOK_CYCLES);
  keepTracing(system);
  try {
    if (
      globals.state === STATE.immediate
        ? !repeatsReturn(system, a) || system.showsEmptyLines
        : yield* routeInProgram(system, a)
    ) {
      system.disconnect();
      machine.charge(SHOW_CYCLES[globals.state === STATE.immediate ? 'typed' : 'inProgram']);
      yield* printCharacter(machine, a);
      system.connect();
    }
  } catch (thrown) {
    const code = codeOfError(thrown);
    system.disconnect();
    yield* report(system, code);
  }
  Object.assign(cpu, { a, x, y });
}
