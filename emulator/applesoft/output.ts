import { HIGH_BIT } from '../firmware/characters.ts';
import { COLUMN, holes } from '../firmware/columns80/state.ts';
import { printCharacter, wait } from '../firmware/index.ts';
import type { Routine } from '../firmware/machine.ts';
import { CURSOR_COLUMN } from '../firmware/zero-page.ts';
import type { Applesoft } from './applesoft.ts';
import { RETURN, SPACE } from './characters.ts';
import { COST } from './costs.ts';
import { lengthOf, release, textOf } from './memory/strings.ts';
import { formatNumber } from './numbers/index.ts';
import { FLASH_BIT, PRINT_DELAY } from './zero-page.ts';

/** OUTDO: applies FLASH, and pauses for SPEED=. */
export function* printCode({ machine, ram }: Applesoft, code: number): Routine {
  const printable = (code & 0x7f) >= SPACE;
  machine.charge(COST.printedCharacter);
  yield* printCharacter(machine, code | HIGH_BIT | (printable ? ram[FLASH_BIT] : 0));
  yield* wait(machine, ram[PRINT_DELAY]);
  if (machine.outOfTime) yield;
}

export function newLine(basic: Applesoft): Routine {
  return printCode(basic, RETURN);
}

export function* printText(basic: Applesoft, text: string): Routine {
  for (let index = 0; index < text.length; index++) yield* printCode(basic, text.charCodeAt(index));
}

export function* printSpaces(basic: Applesoft, count: number): Routine {
  for (let left = count; left > 0; left--) yield* printCode(basic, SPACE);
}

/** LINPRT */
export function* printInteger(basic: Applesoft, integer: number): Routine {
  const text = formatNumber(integer);
  basic.machine.charge(COST.fromInteger + COST.literal + COST.printString);
  basic.settle();
  yield* printText(basic, text);
}

/** Prints the latest string, and is done with it. */
export function* printString(basic: Applesoft): Routine {
  const text = textOf(basic, basic.address);
  const length = lengthOf(basic, basic.address);
  release(basic, basic.address);
  basic.machine.charge(COST.printString);
  for (let index = 0; index < length; index++) yield* printCode(basic, basic.ram[(text + index) & 0xffff]);
}

/** Only the enhanced IIe's Applesoft knows when 80 columns show. */
export function isWide({ bus }: Applesoft): boolean {
  return bus.enhanced && bus.switches.columns80;
}

/** The column that TAB, the comma and LIST go by. */
export function printColumn(basic: Applesoft): number {
  return isWide(basic) ? holes(basic.machine)[COLUMN] : basic.ram[CURSOR_COLUMN];
}
