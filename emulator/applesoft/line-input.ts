import { HIGH_BIT } from '../firmware/characters.ts';
import { readLine } from '../firmware/index.ts';
import type { Routine } from '../firmware/machine.ts';
import { PROMPT } from '../firmware/zero-page.ts';
import type { Applesoft } from './applesoft.ts';
import { COST } from './costs.ts';
import { LONGEST_TYPED_LINE } from './tokenizer.ts';
import { LINE_BUFFER } from './zero-page.ts';

/** GDBUFS: makes the line in the buffer 7-bit text that ends in a zero. */
export function finishLine({ ram, bus, machine }: Applesoft, length: number): void {
  for (let index = 0; index < length; index++) ram[LINE_BUFFER + index] &= 0x7f;
  ram[LINE_BUFFER + length] = 0;
  bus.noteWritten(LINE_BUFFER, LINE_BUFFER + 0x100);
  machine.charge(COST.typedCharacter * length);
}

/** INLIN. The usual prompt is a null, which shows nothing. Returns the line's length. */
export function* inputLine(basic: Applesoft, prompt = 0): Routine<number> {
  basic.ram[PROMPT] = prompt | HIGH_BIT;
  const length = Math.min(LONGEST_TYPED_LINE, yield* readLine(basic.machine));
  finishLine(basic, length);
  return length;
}
