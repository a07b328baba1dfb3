import type { Machine, Routine } from '../../firmware/machine.ts';
import { HIRES_COLOR, HIRES_PAGE, PEN_PATTERN, SHAPE_POINTER } from './locations.ts';
import { patternOfNextByte } from './pen.ts';

const PAGE_SIZE = 0x2000;
const PLAIN_BYTE_CYCLES = 34;
const COLORED_BYTE_CYCLES = 41;

/** The dots that HCOLOR= 0 to 3 light in an even byte. Colours 4 to 7 add the palette bit. */
const COLOR_DOTS = [0x00, 0x2a, 0x55, 0x7f];

export function colorPattern(color: number): number {
  return COLOR_DOTS[color & 3] | ((color & 4) << 5);
}

export function setHiresColor(machine: Machine, color: number): void {
  machine.ram[HIRES_COLOR] = colorPattern(color);
  machine.charge(11);
}

/** BKGND: fills from the start of the page drawn on, or of another 256 bytes, to the next multiple of 8K. */
export function* fillPage(machine: Machine, pattern: number, highByte = machine.ram[HIRES_PAGE]): Routine {
  const { ram, bus } = machine;
  const byteCycles = patternOfNextByte(pattern) === pattern ? PLAIN_BYTE_CYCLES : COLORED_BYTE_CYCLES;
  let address = highByte << 8;
  let byte = pattern;
  ram[PEN_PATTERN] = pattern;
  do {
    for (const end = address + 256; address < end; address++) {
      bus.write(address, byte);
      byte = patternOfNextByte(byte);
    }
    bus.setWord(SHAPE_POINTER, address);
    bus.cycles += 256 * byteCycles + 12;
    if (machine.outOfTime) yield;
  } while (address % PAGE_SIZE !== 0);
}

/** Shows hi-res graphics, and clears and draws on the page whose address has the given high byte. */
export function* openPage(machine: Machine, highByte: number): Routine {
  machine.ram[HIRES_PAGE] = highByte;
  machine.bus.setSwitch('hires', true);
  machine.bus.setSwitch('text', false);
  machine.charge(27);
  yield* fillPage(machine, 0);
}

/** HGR keeps four lines of text; HGR2 does not. Neither changes the text window. */
export function* startHires(machine: Machine, page: 1 | 2, drawOn = (page * PAGE_SIZE) >> 8): Routine {
  machine.bus.setSwitch('page2', page === 2);
  machine.bus.setSwitch('mixed', page === 1);
  machine.charge(10);
  yield* openPage(machine, drawOn);
}
