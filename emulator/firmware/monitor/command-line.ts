import { characterOf, codeOf, RETURN } from '../characters.ts';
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
import { COMMANDS, finishNumber } from './commands.ts';
import { dumpToEndOfRow } from './examine.ts';

const HEX_DIGITS = '0123456789ABCDEF';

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

/** GETNUM: reads hexadecimal digits from the input buffer at Y, and the character after them, which it returns. */
export function readNumber(machine: Machine): number {
  const { bus, cpu, ram } = machine;
  bus.setWord(RANGE_END, 0);
  cpu.x = 0;
  let code = 0;
  for (let count = 0; count < 0x100; count++) {
    code = bus.read(INPUT_BUFFER + cpu.y);
    cpu.y = (cpu.y + 1) & 0xff;
    machine.charge(25);
    const digit = HEX_DIGITS.indexOf(characterOf(code));
    if (digit < 0) break;
    const number = (bus.word(RANGE_END) << 4) | digit;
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
    const command = code === RETURN ? finishLine : COMMANDS[characterOf(code)];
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
