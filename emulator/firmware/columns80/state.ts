// The 80-column firmware keeps its state in slot 3's unseen bytes of the text page.
import type { Machine } from '../machine.ts';
import { rowAddress, SCREEN_COLUMNS } from '../text-window.ts';
import { CURSOR_COLUMN, CURSOR_ROW, ROW_ADDRESS, WINDOW_LEFT, WINDOW_WIDTH } from '../zero-page.ts';

export const WIDE_COLUMNS = 80;

/** OLDCH: what the firmware last left in the Monitor's column. */
export const LAST_COLUMN = 0x47b;
/** MODE */
export const MODE = 0x4fb;
/** OURCH */
export const COLUMN = 0x57b;
/** OURCV */
export const ROW = 0x5fb;
/** CHAR: the character being printed or just read. */
export const CHARACTER = 0x67b;
/** OLDBASL and OLDBASH */
const ROW_ADDRESS_COPY = [0x77b, 0x7fb];

const MODE_INTERRUPTS_ON = 0x01;
/** The same bit, on the enhanced IIe. */
export const MODE_NO_MOUSE_TEXT = 0x01;
export const MODE_INVERSE = 0x04;
export const MODE_IN_QUOTES = 0x10;
export const MODE_READING = 0x40;
export const MODE_UPPER_CASE = 0x80;
export const MODE_OFF = 0xff;

/** Within this many columns of the right edge, the Monitor's column counts up to 40 so that BASIC wraps lines. */
const RIGHT_MARGIN = 8;

export const FIRMWARE_PAGE = 0xc3;

/** The bank in which the firmware finds its state: the wrong one, if a program has selected page 2 under 80STORE. */
export function holes({ bus }: Machine): Uint8Array {
  return bus.switches.store80 && bus.switches.page2 ? bus.auxRam : bus.ram;
}

/** The mode byte alone decides, so a program that overwrites it turns half the firmware on. */
export function isColumns80On(machine: Machine): boolean {
  return (holes(machine)[MODE] & (machine.enhanced ? 0xd6 : 0x28)) === 0;
}

/** Pascal sends its own line feeds. BASIC meets this mode when the mode byte is still that of firmware that is off. */
export function isInPascalMode(machine: Machine): boolean {
  return (holes(machine)[MODE] & (machine.enhanced ? 0x80 : 0x20)) !== 0;
}

/** Takes up what a program may have changed since the firmware last ran: the row, the column, the interrupt flag. */
export function catchUp(machine: Machine): void {
  const { cpu, ram } = machine;
  holes(machine)[MODE] = (holes(machine)[MODE] & ~MODE_INTERRUPTS_ON) | (cpu.interruptsOff ? 0 : MODE_INTERRUPTS_ON);
  if (ram[CURSOR_COLUMN] !== holes(machine)[LAST_COLUMN]) holes(machine)[COLUMN] = ram[CURSOR_COLUMN];
  holes(machine)[ROW] = ram[CURSOR_ROW];
}

/** Tells the Monitor where the cursor is. On the wide screen its column mostly stays 0. */
export function publishCursor(machine: Machine): void {
  const { bus, ram } = machine;
  let column = holes(machine)[COLUMN];
  if (bus.switches.columns80) {
    const room = (ram[WINDOW_WIDTH] - column) & 0xff;
    column = room < RIGHT_MARGIN ? SCREEN_COLUMNS - room : 0;
  }
  ram[CURSOR_COLUMN] = holes(machine)[LAST_COLUMN] = column;
  ram[CURSOR_ROW] = holes(machine)[ROW];
}

/** The enhanced firmware goes by the Monitor's row. */
export function rowOf(machine: Machine): number {
  return machine.enhanced ? machine.ram[CURSOR_ROW] : holes(machine)[ROW];
}

export function selectRow(machine: Machine, row = rowOf(machine)): void {
  const { bus, ram } = machine;
  const start = rowAddress(row);
  const left = bus.switches.columns80 ? ram[WINDOW_LEFT] >> 1 : ram[WINDOW_LEFT];
  ram[ROW_ADDRESS] = holes(machine)[ROW_ADDRESS_COPY[0]] = start + left;
  ram[ROW_ADDRESS + 1] = holes(machine)[ROW_ADDRESS_COPY[1]] = start >> 8;
  machine.charge(machine.enhanced ? 90 : 135);
}
