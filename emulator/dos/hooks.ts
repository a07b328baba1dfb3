// DOS sits in the hooks at $36 and $38, and steps out of them while it works.
import { CURRENT_LINE, IMMEDIATE } from '../applesoft/zero-page.ts';
import { codeOf } from '../firmware/characters.ts';
import type { Machine } from '../firmware/machine.ts';
import { INPUT_HOOK, OUTPUT_HOOK, PROMPT } from '../firmware/zero-page.ts';
import {
  INPUT,
  INPUT_INTERCEPT,
  INPUT_STATE,
  OUTPUT,
  OUTPUT_INTERCEPT,
  OUTPUT_STATE,
  TRUE_INPUT_HOOK,
  TRUE_OUTPUT_HOOK,
} from './locations.ts';

const APPLESOFT_PROMPT = codeOf(']');

function intercept({ bus }: Machine, hook: number, keptAt: number, ours: number): void {
  if (bus.word(hook) >> 8 === ours >> 8) return;
  bus.setWord(keptAt, bus.word(hook));
  bus.setWord(hook, ours);
}

/** Whatever is in the hooks becomes what DOS passes characters on to. */
export function connect(machine: Machine): void {
  intercept(machine, OUTPUT_HOOK, TRUE_OUTPUT_HOOK, OUTPUT_INTERCEPT);
  intercept(machine, INPUT_HOOK, TRUE_INPUT_HOOK, INPUT_INTERCEPT);
}

/** Restores both hooks, so a PR# or IN# statement that changed only one of them is soon undone. */
export function disconnect({ bus }: Machine): void {
  bus.setWord(OUTPUT_HOOK, bus.word(TRUE_OUTPUT_HOOK));
  bus.setWord(INPUT_HOOK, bus.word(TRUE_INPUT_HOOK));
}

/** Ends READ and WRITE. */
export function returnToConsole({ ram }: Machine): void {
  ram[INPUT_STATE] = INPUT.keyboard;
  ram[OUTPUT_STATE] = OUTPUT.lineStart;
}

/** DOS changes the prompt when it sees RUN, so a program started by GOTO or CONT counts only after an INPUT. */
export function isProgramRunning({ ram }: Machine): boolean {
  return ram[CURRENT_LINE + 1] !== IMMEDIATE && ram[PROMPT] !== APPLESOFT_PROMPT;
}
