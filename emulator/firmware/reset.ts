import { IO_PAGE } from '../hardware/address-space.ts';
import { RESET_VECTOR } from '../hardware/rom.ts';
import { BASIC_COLD_START, BASIC_WARM_START, SHOW_BREAK } from './addresses.ts';
import { codeOf, SPACE } from './characters.ts';
import { MODE, MODE_OFF } from './columns80/state.ts';
import { drawCursor } from './columns80/window.ts';
import type { Machine, Routine } from './machine.ts';
import { bell } from './output.ts';
import { clearWindow, showText } from './screen.ts';
import { setInputSlot, setOutputSlot, slotAddress } from './slots.ts';
import { addressOfColumn, rowAddress } from './text-window.ts';
import {
  ACTIVE_SLOT,
  BREAK_HANDLER,
  CURSOR_COLUMN,
  INVERSE_MASK,
  POWER_UP_BYTE,
  RESET_HANDLER,
  SAVED_STATUS,
} from './zero-page.ts';

const POWER_UP_KEY = 0xa5;
const TITLES = { original: 'Apple ][', enhanced: 'Apple //e' };
/** The enhanced IIe still has the old title here. */
const TITLE_IN_ROM = 0xfb09;
const TITLE_COLUMN = 15;
const CHECKERBOARD = 0xff;
const OPEN_APPLE = 0;

/** Control-Reset. */
export function pressReset(machine: Machine): void {
  const { bus } = machine;
  if (machine.waiting) leaveCursorBehind(machine);
  bus.resetSwitches();
  machine.restartAt(bus.read(RESET_VECTOR) | (bus.read(RESET_VECTOR + 1) << 8));
}

/** The real cursor is a character in screen memory, and Reset gives the key loop no chance to take it away. */
function leaveCursorBehind(machine: Machine): void {
  const { bus, keyLoop, ram } = machine;
  if (keyLoop.cursor === 'checkerboard') bus.write(addressOfColumn(machine, ram[CURSOR_COLUMN]), CHECKERBOARD);
  else drawCursor(machine, keyLoop.cursor);
}

/** Switching on is a Reset that finds no valid power-up byte. */
export function powerOn(machine: Machine): void {
  machine.bus.setRom(TITLE_IN_ROM, Array.from(TITLES.original, codeOf));
  machine.ram[POWER_UP_BYTE] = machine.ram[RESET_HANDLER + 1];
  pressReset(machine);
}

/** Open-Apple-Reset overwrites two bytes of every page, the power-up byte among them. */
function spoilMemory({ bus, enhanced }: Machine): void {
  for (let page = 2; page < IO_PAGE; page++) {
    for (const offset of [0xf0, 0xf1]) bus.write((page << 8) | ((page + offset) & 0xff), enhanced ? SPACE : page);
  }
}

/** SETPWRC */
export function vouchForResetHandler({ cpu, ram }: Machine): void {
  ram[POWER_UP_BYTE] = cpu.a = cpu.setFlagsFrom(ram[RESET_HANDLER + 1] ^ POWER_UP_KEY);
}

/** INIT */
export function resetDisplay(machine: Machine): void {
  machine.ram[SAVED_STATUS] = 0;
  showTextPageOne(machine);
}

export function showTextPageOne(machine: Machine): void {
  machine.bus.setSwitch('hires', false);
  machine.bus.setSwitch('page2', false);
  machine.charge(13);
  showText(machine);
}

/** Normal text on a full screen, with input from the keyboard. */
export function resetConsole(machine: Machine): void {
  machine.ram[INVERSE_MASK] = 0xff;
  resetDisplay(machine);
  setOutputSlot(machine, 0);
  setInputSlot(machine, 0);
}

export function* resetMachine(machine: Machine): Routine {
  const { bus, ram } = machine;
  resetConsole(machine);
  bus.annunciators.fill(false, 0, 2).fill(true, 2);
  ram[MODE] = MODE_OFF;
  if (bus.buttons[OPEN_APPLE]) spoilMemory(machine);
  bus.key &= 0x7f;
  machine.charge(300);
  yield* beepAndRestart(machine);
}

/** Goes through the Reset vector if the power-up byte vouches for it. */
export function* beepAndRestart(machine: Machine): Routine {
  const { bus, cpu, ram } = machine;
  cpu.decimal = false;
  yield* bell(machine);
  if (ram[POWER_UP_BYTE] !== (ram[RESET_HANDLER + 1] ^ POWER_UP_KEY)) yield* coldStart(machine);
  const handler = bus.word(RESET_HANDLER);
  yield* handler === BASIC_COLD_START ? startBasic(machine) : machine.jump(handler);
}

export function* coldStart(machine: Machine): Routine {
  showTitle(machine);
  machine.bus.setWord(BREAK_HANDLER, SHOW_BREAK);
  // The search for a disk card, from slot 7 down, ends here.
  machine.ram[ACTIVE_SLOT] = slotAddress(1) >> 8;
  yield* startBasic(machine);
}

export function showTitle(machine: Machine): void {
  clearWindow(machine);
  drawTitle(machine);
}

export function drawTitle(machine: Machine): void {
  const title = machine.enhanced ? TITLES.enhanced : TITLES.original;
  [...title].forEach((character, index) => {
    machine.bus.write(rowAddress(0) + TITLE_COLUMN + index, codeOf(character));
  });
  machine.cpu.a = codeOf(title);
  machine.cpu.y = machine.cpu.setFlagsFrom(0);
  machine.charge(125);
}

export function startBasic(machine: Machine): Routine {
  machine.bus.setWord(RESET_HANDLER, BASIC_WARM_START);
  vouchForResetHandler(machine);
  return machine.jump(BASIC_COLD_START);
}
