// The entries through which Applesoft, DOS and the firmware reach the interpreter.

import { BASIC_COLD_START, BASIC_WARM_START } from '../../firmware/addresses.ts';
import { entryTable } from '../../firmware/entries/entry.ts';
import type { Routine } from '../../firmware/machine.ts';
import * as addresses from '../addresses.ts';
import type { Applesoft } from '../applesoft.ts';
import { fail } from '../errors.ts';
import { announceBreak, interrupt, raiseError } from '../interrupts.ts';
import { finishEdit } from '../memory/clear.ts';
import { coldStart, nextStatement, prompt } from '../prompt.ts';
import { goOnWithErrorStack } from '../statements/control.ts';
import { runProgram } from '../statements/program.ts';
import type { Entry } from './registers.ts';

function relinkAndPrompt(basic: Applesoft): Routine {
  finishEdit(basic);
  return prompt(basic);
}

// biome-ignore format: a table
export const CORE_ENTRIES: readonly Entry[] = entryTable<Applesoft>([
  [addresses.RAISE_ERROR, 'ERROR', 'Gives the error whose code is in X.', (basic) => raiseError(basic, basic.cpu.x)],
  [addresses.WARM_START, 'RESTART', 'Goes to the prompt.', prompt],
  [addresses.PROMPT_HERE, 'RESTART1', 'As RESTART, without starting a new line.', (basic) => prompt(basic, false)],
  [addresses.RELINK_AND_PROMPT, 'LINKSET', 'Clears variables, rebuilds the links and goes to the prompt.', relinkAndPrompt],
  [0xd566, 'RUN', 'Runs the program.', runProgram],
  [addresses.NEXT_STATEMENT, 'NEWSTT', 'Runs on from the separator at the text pointer.', nextStatement],
  [addresses.AFTER_STATEMENT, 'NEWSTT1', 'As NEWSTT: where the routine of a CALL or & returns.', nextStatement],
  [0xd865, 'ONERRBRK', 'Gives ONERR the code in X, or else breaks.', (basic) => interrupt(basic, basic.cpu.x)],
  [addresses.BREAK, 'BREAK', 'Prints BREAK and the line number, and goes to the prompt.', announceBreak],
  [BASIC_COLD_START, 'BASIC', 'Starts Applesoft afresh, with no program.', coldStart],
  [BASIC_WARM_START, 'BASIC2', 'Goes to the prompt, keeping the program.', prompt],
  [addresses.ILLEGAL_QUANTITY, 'IQERR', 'Gives ILLEGAL QUANTITY.', () => fail('ILLEGAL QUANTITY')],
  [0xf328, 'FIXSTK', 'Drops what the last trapped error left on the stack, and runs on.', goOnWithErrorStack],
]);
