// The bytes of DOS that programs POKE to change its ways. Our DOS has no code, so it looks at these places instead.
import { wordTable } from '../applesoft/rom-facts.ts';
import { codeOf } from '../firmware/characters.ts';
import type { Machine } from '../firmware/machine.ts';
import { CATALOG_TRACK, NAME_LENGTH, typeLetter } from './disk/layout.ts';
import { DOS_ERROR_CODES } from './errors.ts';

/** Twice the greeting command's place in the table: RUN's, unless it is BRUN's or EXEC's. */
export const GREETING_COMMAND = 0x9e42;
export const COMMAND_HANDLERS = 0x9d1e;
export const COMMAND_NAMES = 0xa884;
/** The least and the most that each option may be, a word each. */
export const OPTION_LIMITS = 0xa955;
export const MESSAGES = 0xa971;
export const MESSAGE_OFFSETS = 0xaa3f;
export const CONTENTS_TRACK = 0xac01;
export const TYPE_LETTERS = 0xb3a7;
/** It is stored backwards. */
export const HEADING = 0xb3af;
export const HEADING_LAST = 0xadaf;
export const LINES_TO_FIRST_PAUSE = 0xada4;
export const LINES_BETWEEN_PAUSES = 0xae3d;
export const NAME_LAST = 0xae17;
/** The first of the 16-sector disk's codes for its data, by which programs tell DOS 3.3 from 3.2. */
const VERSION_BYTE = 0xb96a;

/** Instructions that a NOP takes out, or an RTS ends the routine at. */
export const INSTRUCTION = {
  printMessage: 0xa70f,
  skipDeleted: 0xadd9,
  endEntry: 0xae22,
  countLine: 0xae34,
  skipPause: 0xae37,
  pause: 0xae39,
} as const;

/** A JSR put here prints something else after the heading, most often the free space. */
export const PRINT_VOLUME = 0xadc0;

export const [JSR, NOP, RTS] = [0x20, 0xea, 0x60];
const RUN_COMMAND = 6;

export function isRemoved({ ram }: Machine, instruction: keyof typeof INSTRUCTION): boolean {
  return ram[INSTRUCTION[instruction]] === NOP || ram[INSTRUCTION[instruction]] === RTS;
}

/** The word at `address` in a table of words, with bit 7 set throughout. */
export function wordFrom({ ram }: Machine, address: number): number[] {
  const length = ram.subarray(address, address + 0x100).findIndex((code) => code > 0x7f) + 1;
  return Array.from(ram.subarray(address, address + length), (code) => code | 0x80);
}

function installMessages({ ram }: Machine): void {
  // Message 0 is what comes before each of the others. It ends with a Return, and so do they.
  const messages = ['\r\x07\r', ...Object.keys(DOS_ERROR_CODES)];
  ram.set(wordTable(messages), MESSAGES);
  const codes = [0, ...Object.values(DOS_ERROR_CODES)];
  let offset = 0;
  for (const [index, message] of messages.entries()) {
    // RANGE ERROR has two codes.
    ram.fill(offset, MESSAGE_OFFSETS + codes[index], MESSAGE_OFFSETS + (codes[index + 1] ?? codes[index] + 1));
    offset += message.length;
  }
}

export function installPatchable(machine: Machine): void {
  const { ram } = machine;
  const heading = Array.from('DISK VOLUME ', codeOf).reverse();
  installMessages(machine);
  ram.set(heading, HEADING);
  for (let bits = 0; bits < 8; bits++) ram[TYPE_LETTERS + bits] = codeOf(typeLetter((1 << bits) >> 1));
  ram[HEADING_LAST] = heading.length - 1;
  ram[NAME_LAST] = NAME_LENGTH - 1;
  ram[LINES_TO_FIRST_PAUSE] = 22;
  ram[LINES_BETWEEN_PAUSES] = 21;
  ram[CONTENTS_TRACK] = CATALOG_TRACK;
  ram[GREETING_COMMAND] = RUN_COMMAND;
  ram[VERSION_BYTE] = 0x96;
}
