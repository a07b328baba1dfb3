import { characterOf, SPACE } from '../../firmware/characters.ts';
import type { Machine, Routine } from '../../firmware/machine.ts';
import { PROMPT } from '../../firmware/zero-page.ts';
import { TRAP_OPCODE } from '../../hardware/rom.ts';
import { nameAt } from '../buffers.ts';
import { DOS_COST } from '../costs.ts';
import type { Drive } from '../drive.ts';
import { DosError } from '../errors.ts';
import { isProgramRunning } from '../hooks.ts';
import { ECHOES_GIVEN, FILE_NAME, LAST_COMMAND, MON, NUMBER, SECOND_NAME } from '../locations.ts';
import { clearOptions, giveOption, isOption, rangeOf } from '../options.ts';
import { COMMAND_HANDLERS, COMMAND_NAMES, wordFrom } from '../patches.ts';
import { type Command, NotForDos } from './command.ts';
import { Scanner } from './scanner.ts';
import { COMMANDS } from './table.ts';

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
  machine.charge(DOS_COST.name);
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
    if (isOption(letter)) giveOption(machine, letter, inRange(scanner.number(), rangeOf(machine, letter)));
    else echoes |= MON[letter as keyof typeof MON];
    suitable &&= command.options.includes(letter);
  }
  if (!suitable) throw new NotForDos();
  return echoes;
}

/** The place of the first name in DOS's list that begins the line. A zero ends the list. */
function findName(machine: Machine, scanner: Scanner): number {
  let address = COMMAND_NAMES;
  for (let index = 0; index < COMMANDS.length && machine.ram[address] !== 0; index++) {
    const name = wordFrom(machine, address);
    machine.charge(DOS_COST.commandTried);
    if (scanner.startsWith(name)) return index;
    address += name.length;
  }
  throw new NotForDos();
}

/** Runs the last command parsed: by our handler, unless a program has put in code of its own. */
export function* runCommand(dos: Drive): Routine {
  const { machine } = dos;
  const place = machine.ram[LAST_COMMAND];
  const address = (machine.bus.word(COMMAND_HANDLERS + place) + 1) & 0xffff;
  const command =
    machine.ram[address] === TRAP_OPCODE ? COMMANDS.find((known) => known.address === address) : undefined;
  yield* (command ? command.run(dos) : machine.call(address)) ?? [];
}

/** Parses the line in the input buffer. Throws `NotForDos` or a `DosError`. */
export function parseCommand(machine: Machine): void {
  const scanner = new Scanner(machine);
  const index = findName(machine, scanner);
  const command = COMMANDS[index];
  machine.ram[LAST_COMMAND] = index * 2;
  machine.charge(DOS_COST.parse);
  if (command.programOnly && !isProgramRunning(machine)) throw new DosError('NOT DIRECT COMMAND');
  // Any RUN, even Applesoft's own, changes the prompt: that is how DOS later tells that a program is running.
  if (command.name === 'RUN') machine.ram[PROMPT] = machine.ram[LAST_COMMAND];
  const number = readOperand(machine, scanner, command);
  if (command.operand === 'slot' || command.operand === 'count') machine.bus.setWord(NUMBER, number);
  machine.ram[ECHOES_GIVEN] = readOptions(machine, scanner, command);
}
