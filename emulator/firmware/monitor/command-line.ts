import { MONITOR } from '../addresses.ts';
import { characterOf, codeOf, RETURN, upperCase } from '../characters.ts';
import { readLine } from '../line-editor.ts';
import type { Machine, Routine } from '../machine.ts';
import { bell, printReturn } from '../output.ts';
import {
  INPUT_BUFFER,
  MONITOR_INDEX,
  MONITOR_MODE,
  PROMPT,
  RANGE_END,
  RANGE_START,
  STORE_ADDRESS,
} from '../zero-page.ts';
import { runAssembler } from './assembler.ts';
import { COMMANDS, finishNumber } from './commands.ts';
import { dumpToEndOfRow, searchRange } from './examine.ts';

const HEX_DIGITS = '0123456789ABCDEF';
const APOSTROPHE = codeOf("'");
const ENHANCED_COMMANDS: typeof COMMANDS = { ...COMMANDS, S: searchRange, '!': enterAssembler };

function* enterAssembler(machine: Machine): Routine {
  yield* runAssembler(machine);
  yield* machine.jump(MONITOR);
}

/** Prompts and obeys for ever: only a command such as Control-C leaves. */
export function* runMonitor(machine: Machine): Routine {
  for (;;) {
    machine.ram[PROMPT] = codeOf('*');
    yield* printReturn(machine);
    yield* readLine(machine, 'monitor');
    clearMode(machine);
    yield* obeyLine(machine);
  }
}

/** ZMODE */
export function clearMode({ cpu, ram }: Machine): void {
  ram[MONITOR_MODE] = cpu.y = cpu.setFlagsFrom(0);
}

function takeCharacter(machine: Machine): number {
  const { bus, cpu } = machine;
  const code = bus.read(INPUT_BUFFER + cpu.y);
  cpu.y = (cpu.y + 1) & 0xff;
  machine.charge(25);
  return code;
}

/** GETNUM: reads hexadecimal digits from the input buffer at Y, and the character after them, which it returns. */
export function readNumber(machine: Machine): number {
  const { bus, cpu, ram } = machine;
  bus.setWord(RANGE_END, 0);
  cpu.x = 0;
  let code = 0;
  for (let count = 0; count < 0x100; count++) {
    code = machine.enhanced ? upperCase(takeCharacter(machine)) : takeCharacter(machine);
    const digit = HEX_DIGITS.indexOf(characterOf(code));
    // The enhanced Monitor takes an apostrophe and a character for that character's code.
    const quotes = machine.enhanced && code === APOSTROPHE;
    if (quotes && bus.read(INPUT_BUFFER + cpu.y) === RETURN) continue;
    if (digit < 0 && !quotes) break;
    const number = quotes
      ? (bus.word(RANGE_END) & 0xff00) | takeCharacter(machine)
      : (bus.word(RANGE_END) << 4) | digit;
    bus.setWord(RANGE_END, number);
    if (ram[MONITOR_MODE] === 0) {
      bus.setWord(RANGE_START, number);
      bus.setWord(STORE_ADDRESS, number);
    }
    cpu.x = 1;
    machine.charge(105);
  }
  return code;
}

/** Obeys the input buffer from Y on. An unknown command rings the bell and drops the rest. */
export function* obeyLine(machine: Machine): Routine {
  const { cpu, ram } = machine;
  for (;;) {
    const code = readNumber(machine);
    ram[MONITOR_INDEX] = cpu.y;
    const command = code === RETURN ? finishLine : (machine.enhanced ? ENHANCED_COMMANDS : COMMANDS)[characterOf(code)];
    machine.charge(150);
    if (!command) {
      cpu.decimal = false;
      yield* bell(machine);
      return;
    }
    cpu.a = ram[MONITOR_MODE];
    clearMode(machine);
    yield* command(machine) ?? [];
    if (code === RETURN) return;
    cpu.y = ram[MONITOR_INDEX];
    if (machine.outOfTime) yield;
  }
}

/** Return on its own shows the next row of memory. */
function finishLine(machine: Machine): Routine {
  machine.ram[MONITOR_INDEX]--;
  return machine.ram[MONITOR_INDEX] === 0 ? dumpToEndOfRow(machine) : finishNumber(machine);
}
