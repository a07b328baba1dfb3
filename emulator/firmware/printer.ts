// A printer card in slot 1. Like Apple's, it echoes to the screen until told not to, and keeps its state in the
// slot's own unseen bytes of the text page.
import { PRINTER_SLOT } from '../hardware/address-space.ts';
import { PRINTER_DATA } from '../hardware/bus.ts';
import { characterOf, codeOf, HIGH_BIT, RETURN, SPACE } from './characters.ts';
import type { Machine, Routine } from './machine.ts';
import { showCharacter } from './screen.ts';
import { slotAddress } from './slots.ts';
import { CURSOR_COLUMN, INPUT_HOOK, OUTPUT_HOOK } from './zero-page.ts';

export const PRINTER_START = slotAddress(PRINTER_SLOT);
export const PRINTER_OUTPUT = PRINTER_START + 2;

const ECHO_OFF = 0x478 + PRINTER_SLOT;
const IN_COMMAND = 0x4f8 + PRINTER_SLOT;
/** The cursor's column after the last character, which shows how far a tab has moved it since. */
const LAST_COLUMN = 0x578 + PRINTER_SLOT;
const COMMAND_PREFIX = 0x89;

export function* startPrinter(machine: Machine): Routine {
  const { bus, ram } = machine;
  if (bus.word(OUTPUT_HOOK) === PRINTER_START) bus.setWord(OUTPUT_HOOK, PRINTER_OUTPUT);
  else if (bus.word(INPUT_HOOK) === PRINTER_START) {
    machine.hint = 'Slot 1 holds a printer, which sends no input, so the machine hangs. Press Reset.';
    for (;;) yield* machine.idleUntilNextRun();
  }
  ram[ECHO_OFF] = ram[IN_COMMAND] = 0;
  ram[LAST_COLUMN] = ram[CURSOR_COLUMN];
  yield* printOnPaper(machine);
}

export function* printOnPaper(machine: Machine): Routine {
  const { bus, cpu, ram } = machine;
  const code = cpu.a | HIGH_BIT;
  machine.charge(100);
  if (ram[IN_COMMAND] || code === COMMAND_PREFIX) {
    obeyCommand(machine, code);
    return;
  }
  for (let column = ram[LAST_COLUMN]; column < ram[CURSOR_COLUMN]; column++) bus.write(PRINTER_DATA, SPACE);
  bus.write(PRINTER_DATA, code);
  if (!ram[ECHO_OFF]) yield* showCharacter(machine);
  else if (code === RETURN) ram[CURSOR_COLUMN] = 0;
  else if (code >= SPACE) ram[CURSOR_COLUMN]++;
  ram[LAST_COLUMN] = ram[CURSOR_COLUMN];
}

/** A command is Control-I, any digits, and a letter: N turns the echo off and I turns it on. */
function obeyCommand({ ram }: Machine, code: number): void {
  ram[IN_COMMAND] = +(code === COMMAND_PREFIX || /\d/.test(characterOf(code)));
  if (code === codeOf('N')) ram[ECHO_OFF] = 1;
  if (code === codeOf('I')) ram[ECHO_OFF] = 0;
}
