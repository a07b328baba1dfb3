import { characterOf, SPACE } from '../../firmware/characters.ts';
import type { Machine } from '../../firmware/machine.ts';
import { PROMPT } from '../../firmware/zero-page.ts';
import { nameAt } from '../buffers.ts';
import { DosError } from '../errors.ts';
import { isProgramRunning } from '../hooks.ts';
import { FILE_NAME, LAST_COMMAND, MON, SECOND_NAME } from '../locations.ts';
import { clearOptions, giveOption, isOption, OPTION_RANGES } from '../options.ts';
import { type Command, NotForDos, type Operands } from './command.ts';
import { Scanner } from './scanner.ts';
import { COMMANDS } from './table.ts';

const CYCLES_PER_COMMAND_TRIED = 335;
const PARSE_CYCLES = 600;
const NAME_CYCLES = 700;
const LAST_SLOT = 7;
const MOST_FILES = 16;

function inRange(value: number, [least, most]: readonly [number, number]): number {
  if (value < least || value > most) throw new DosError('RANGE ERROR');
  return value;
}

/** Of the characters that can be typed, those from @ up may begin a name. */
function readName(scanner: Scanner, into: Uint8Array): void {
  if (scanner.atSeparator || scanner.peek() >> 6 === 2) throw new NotForDos();
  scanner.name(into);
}

/** Leaves names in RAM, and returns the number if the command takes one. */
function readOperand(machine: Machine, scanner: Scanner, { operand }: Command): number {
  if (operand === undefined || operand === 'slot' || operand === 'count') {
    machine.ram[FILE_NAME] = 0;
    if (operand === undefined) return 0;
    const number = inRange(scanner.number(), [operand === 'count' ? 1 : 0, MOST_FILES]);
    if (operand === 'slot' && number > LAST_SLOT) throw new NotForDos();
    return number;
  }
  const [name, secondName] = [FILE_NAME, SECOND_NAME].map((address) => nameAt(machine, address).fill(SPACE));
  machine.charge(NAME_CYCLES);
  if (operand === 'optionalName' && scanner.atSeparator) return 0;
  readName(scanner, name);
  if (operand === 'twoNames') {
    scanner.take(',');
    readName(scanner, secondName);
  }
  return 0;
}

/** Leaves the options in RAM, and returns the MON flags named. All are read before any is found not to suit. */
function readOptions(machine: Machine, scanner: Scanner, command: Command): number {
  let echoes = 0;
  let suitable = true;
  clearOptions(machine);
  while (!scanner.atEnd) {
    if (scanner.take(',')) continue;
    const letter = characterOf(scanner.peek());
    scanner.advance();
    if (!isOption(letter) && !(letter in MON)) throw new DosError('SYNTAX ERROR');
    if (isOption(letter)) giveOption(machine, letter, inRange(scanner.number(), OPTION_RANGES[letter]));
    else echoes |= MON[letter as keyof typeof MON];
    suitable &&= command.options.includes(letter);
  }
  if (!suitable) throw new NotForDos();
  return echoes;
}

/** Parses the line in the input buffer. Throws `NotForDos` or a `DosError`. */
export function parseCommand(machine: Machine): { command: Command; operands: Operands } {
  const scanner = new Scanner(machine);
  const index = COMMANDS.findIndex(({ name }) => {
    machine.charge(CYCLES_PER_COMMAND_TRIED);
    return scanner.startsWith(name);
  });
  if (index < 0) throw new NotForDos();
  const command = COMMANDS[index];
  machine.ram[LAST_COMMAND] = index * 2;
  machine.charge(PARSE_CYCLES);
  if (command.programOnly && !isProgramRunning(machine)) throw new DosError('NOT DIRECT COMMAND');
  // Any RUN, even Applesoft's own, changes the prompt: that is how DOS later tells that a program is running.
  if (command.name === 'RUN') machine.ram[PROMPT] = machine.ram[LAST_COMMAND];
  const number = readOperand(machine, scanner, command);
  return { command, operands: { number, echoes: readOptions(machine, scanner, command) } };
}
