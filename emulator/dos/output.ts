// The output hook: each character goes on to the true hook, into a command, or into a file.

import { characterOf, codeOf, RETURN } from '../firmware/characters.ts';
import type { Machine, Routine } from '../firmware/machine.ts';
import { printCharacter } from '../firmware/output.ts';
import { INPUT_BUFFER, PROMPT } from '../firmware/zero-page.ts';
import { NotForDos } from './commands/command.ts';
import { parseCommand, runCommand } from './commands/parse.ts';
import { couldBeApplesoft, whyProdosOnly } from './commands/prodos-only.ts';
import { startLoadedProgram } from './commands/system.ts';
import { DOS_COST } from './costs.ts';
import type { Drive } from './drive.ts';
import { asDosError, DosError } from './errors.ts';
import { connect, disconnect, isProgramRunning, returnToConsole } from './hooks.ts';
import {
  COMMAND_CHARACTER,
  COMMAND_LENGTH,
  EXEC_ACTIVE,
  INPUT,
  INPUT_STATE,
  MON,
  MON_FLAGS,
  OUTPUT,
  OUTPUT_STATE,
  RUN_PENDING,
} from './locations.ts';
import { report } from './report.ts';
import { printToFile } from './text-streams.ts';

const INPUT_PROMPT = codeOf('?');

/** What becomes of a character once DOS has seen it. */
type Outcome = 'show' | 'hide' | 'toFile' | 'endsCommand' | 'startsProgram';

function shownUnder({ ram }: Machine, flag: number): Outcome {
  return ram[MON_FLAGS] & flag ? 'show' : 'hide';
}

function atLineStart(machine: Machine, code: number): Outcome {
  const { ram } = machine;
  machine.charge(DOS_COST.lineStart);
  if (ram[RUN_PENDING] !== 0) return 'startsProgram';
  if (ram[INPUT_STATE] !== INPUT.keyboard) {
    // Prompts for input that will come from a file leave the line unbegun.
    if (code === INPUT_PROMPT) return shownUnder(machine, MON.I);
    if (code === ram[PROMPT]) return 'show';
  }
  if (code !== ram[COMMAND_CHARACTER]) return inMidLine(machine, code);
  ram[OUTPUT_STATE] = OUTPUT.command;
  ram[COMMAND_LENGTH] = 0;
  return inCommand(machine, code);
}

function inMidLine({ ram }: Machine, code: number): Outcome {
  ram[OUTPUT_STATE] = code === RETURN ? OUTPUT.lineStart : OUTPUT.midLine;
  return 'show';
}

function inCommand(machine: Machine, code: number): Outcome {
  machine.bus.write(INPUT_BUFFER + machine.ram[COMMAND_LENGTH]++, code);
  return code === RETURN ? 'endsCommand' : shownUnder(machine, MON.C);
}

/** The first character printed after a key is taken for its echo, which is why Control-D fails just after GET. */
function afterKey(machine: Machine, code: number): Outcome {
  const { cpu, ram } = machine;
  const executing = ram[EXEC_ACTIVE] !== 0;
  ram[OUTPUT_STATE] = OUTPUT.lineStart;
  if (code !== RETURN || (!executing && isProgramRunning(machine))) {
    return executing ? shownUnder(machine, MON.I) : 'show';
  }
  ram[COMMAND_LENGTH] = cpu.x;
  return inCommand(machine, code);
}

function route(machine: Machine, code: number): Outcome {
  const { ram } = machine;
  switch (ram[OUTPUT_STATE]) {
    case OUTPUT.lineStart:
      return atLineStart(machine, code);
    case OUTPUT.command:
      return inCommand(machine, code);
    case OUTPUT.typedEcho:
      return afterKey(machine, code);
    case OUTPUT.fileLineStart:
      return code === ram[COMMAND_CHARACTER] ? atLineStart(machine, code) : 'toFile';
    case OUTPUT.fileMidLine:
      return 'toFile';
    case OUTPUT.fileEcho:
      ram[OUTPUT_STATE] = OUTPUT.lineStart;
      return shownUnder(machine, MON.I);
    default:
      return inMidLine(machine, code);
  }
}

/** For a line that DOS has refused. Nothing on the screen shows it. */
function suggestProdos(machine: Machine, typed: boolean): void {
  const buffer = machine.ram.subarray(INPUT_BUFFER, INPUT_BUFFER + 0x100);
  const line = Array.from(buffer.subarray(typed ? 0 : 1, buffer.indexOf(RETURN)), characterOf).join('');
  const reason = typed && couldBeApplesoft(line) ? undefined : whyProdosOnly(line);
  if (reason) machine.suggestion = { switchTo: 'prodos', message: `${reason}, and this machine has DOS 3.3.` };
}

/** Carries out the line in the input buffer, if it is DOS's. Leaves the length of what is left for BASIC in X. */
function* obeyLine(dos: Drive): Routine<Outcome> {
  const { machine } = dos;
  const { cpu, ram } = machine;
  const { x, y } = cpu;
  const isTyped = (): boolean => ram[INPUT_BUFFER] !== ram[COMMAND_CHARACTER];
  if (isTyped()) machine.suggestion = undefined;
  try {
    parseCommand(machine);
    returnToConsole(machine);
    yield* runCommand(dos);
  } catch (thrown) {
    if (thrown instanceof NotForDos || asDosError(thrown).message === 'SYNTAX ERROR') suggestProdos(machine, isTyped());
    if (!(thrown instanceof NotForDos)) throw thrown;
    if (isTyped()) return 'show';
    if (ram[INPUT_BUFFER + 1] !== RETURN) throw new DosError('SYNTAX ERROR');
    returnToConsole(machine);
  }
  cpu.x = isTyped() ? 0 : x;
  cpu.y = y;
  if (isTyped()) machine.bus.write(INPUT_BUFFER, RETURN);
  return shownUnder(machine, MON.C);
}

export function* interceptOutput(dos: Drive): Routine {
  const { machine } = dos;
  const { cpu } = machine;
  const code = cpu.a;
  disconnect(machine);
  machine.charge(DOS_COST.outputHook);
  try {
    let outcome = route(machine, code);
    if (outcome === 'toFile') outcome = printToFile(dos, code) ? shownUnder(machine, MON.O) : 'hide';
    if (outcome === 'startsProgram') yield* startLoadedProgram(dos);
    if (outcome === 'endsCommand') outcome = yield* obeyLine(dos);
    cpu.a = code;
    if (outcome === 'show') {
      machine.charge(DOS_COST.shown);
      yield* printCharacter(machine, code);
    }
  } catch (thrown) {
    yield* report(dos, asDosError(thrown));
  }
  connect(machine);
  cpu.setFlagsFrom(cpu.x);
}
