import { PROMPT_HERE } from '../../applesoft/addresses.ts';
import { isTrapping } from '../../applesoft/interrupts.ts';
import { ERROR_CODE, STATEMENT_STACK } from '../../applesoft/zero-page.ts';
import type { Routine } from '../../firmware/machine.ts';
import { printReturn, printText } from '../../firmware/output.ts';
import { errorText } from './errors.ts';
import type { Interpreter } from './interpreter.ts';
import { STATE } from './locations.ts';
import { closeText } from './open-files.ts';

/** Applesoft's handler: goes to the ONERR line with the code in X, or else prints BREAK. */
const TRAP_OR_BREAK = 0xd865;
/** The bytes that a failed statement leaves on the stack. */
const STACK_USED = { trapped: 2, shown: 4 };
const ERROR_CYCLES = 1900;
/** The real messages are packed, and each letter has to be unpacked. */
const LETTER_CYCLES = 220;

export function announce({ machine }: Interpreter, message: string): Routine {
  machine.charge(LETTER_CYCLES * message.length);
  return printText(machine, `\r\x07${message}\r`);
}

/** Ends READ, WRITE and PREFIX's offer. */
export function returnToConsole({ globals }: Interpreter): void {
  globals.reading = globals.writing = globals.givingPrefix = 0;
}

/** The hooks must be disconnected. An error that is shown ends EXEC. */
export function* report(system: Interpreter, code: number): Routine {
  const { basic, globals, machine } = system;
  const { cpu, ram } = machine;
  const running = globals.state !== STATE.immediate;
  globals.error = ram[ERROR_CODE] = code;
  returnToConsole(system);
  machine.charge(ERROR_CYCLES);
  system.attempt('FLUSH', { reference: 0 });
  const trapped = running && isTrapping(basic);
  if (!trapped) {
    const name = errorText(code);
    machine.onError?.({ source: 'dos', code, name, line: running ? basic.currentLine : undefined });
    yield* announce(system, name);
    if (!running && system.showsEmptyLines) yield* printReturn(machine);
    if (globals.executing) closeText(system, globals.execFile);
  }
  if (running) globals.state = STATE.running;
  system.connect();
  cpu.sp = (ram[STATEMENT_STACK] - (running ? STACK_USED[trapped ? 'trapped' : 'shown'] : 0)) & 0xff;
  cpu.x = code;
  yield* machine.jump(running ? TRAP_OR_BREAK : PROMPT_HERE);
}
