// Puts both global pages, and BASIC, as they are when ProDOS has just started.
import { PROMPT_HERE } from '../../applesoft/addresses.ts';
import { eraseProgram, rewindProgram } from '../../applesoft/memory/clear.ts';
import { prepareMemory } from '../../applesoft/prompt.ts';
import { AMPERSAND_JUMP, HIMEM, TRACE_FLAG } from '../../applesoft/zero-page.ts';
import { KEYBOARD_INPUT, SCREEN_OUTPUT, SHOW_BREAK } from '../../firmware/addresses.ts';
import type { Routine } from '../../firmware/machine.ts';
import { printReturn } from '../../firmware/output.ts';
import { resetConsole, vouchForResetHandler } from '../../firmware/reset.ts';
import { clearWindow } from '../../firmware/screen.ts';
import { slotAddress } from '../../firmware/slots.ts';
import { BREAK_HANDLER, RESET_HANDLER, USER_COMMAND } from '../../firmware/zero-page.ts';
import { TRAP_OPCODE } from '../../hardware/rom.ts';
import { CALLS, type CallName } from '../kernel/calls.ts';
import * as kernel from '../kernel/locations.ts';
import { formatRamDisk } from '../kernel/ram-disk.ts';
import { bytesOf } from '../volume/entry.ts';
import type { Interpreter } from './interpreter.ts';
import * as at from './locations.ts';
import { TRACING_FOR_SYSTEM } from './statements.ts';

const { ENTRY } = at;
const [JMP, RTS] = [0x4c, 0x60];
const PAGE_3_VECTORS = 0x3d0;
const NMI_JUMP = 0x3fb;
const INTERRUPT_ENTRY = 0xbfeb;
const END_OF_RAM = 0xc000;
const KERNEL_STATE_END = kernel.OPEN_FILES + kernel.MOST_OPEN_FILES * kernel.OPEN_FILE_SIZE;
/** MACHID and SLTBYT: a IIe with 128K and 80 columns, and the slots that answer. */
const MACHINE_ID = 0xbf98;
/** IVERSION, KBAKVER and KVERSION: BASIC.SYSTEM 1.7 on ProDOS 2.4. */
const VERSIONS = 0xbffd;
const PATH_CALLS: readonly CallName[] = ['CREATE', 'DESTROY', 'RENAME', 'GET_FILE_INFO', 'OPEN'];

function words(...values: number[]): number[] {
  return values.flatMap((value) => bytesOf(value, 2));
}

function jumps(...targets: number[]): number[] {
  return targets.flatMap((target) => [JMP, ...words(target)]);
}

function slotVectors(builtIn: number): number[] {
  return words(builtIn, ...[1, 2, 3, 4, 5, 6, 7].map(slotAddress));
}

function driverFor(unit: number): number {
  if (unit === kernel.DISK_UNIT) return kernel.DISK_DRIVER;
  return unit === kernel.RAM_DISK_UNIT ? kernel.RAM_DISK_DRIVER : kernel.NO_DRIVER;
}

/** Each address, and the bytes from there on. */
const CONTENTS: readonly (readonly [address: number, ...bytes: number[]])[] = [
  [PAGE_3_VECTORS, ...jumps(at.WARM_START_JUMP, at.WARM_START_JUMP)],
  [BREAK_HANDLER, ...words(SHOW_BREAK)],
  [RESET_HANDLER, ...words(at.WARM_START_JUMP)],
  [AMPERSAND_JUMP, ...jumps(at.COMMAND_JUMP)],
  [USER_COMMAND, ...jumps(at.WARM_START_JUMP)],
  [NMI_JUMP, 0x00, 0x40, 0x00, ...words(INTERRUPT_ENTRY)],
  [
    at.WARM_START_JUMP,
    ...jumps(ENTRY.warmStart, ENTRY.command, at.NO_EXTERNAL_COMMAND, ENTRY.raiseError, ENTRY.printError),
  ],
  [at.OUTPUT_VECTORS, ...slotVectors(SCREEN_OUTPUT), ...slotVectors(KEYBOARD_INPUT)],
  [at.OWN_HOOKS, ...words(ENTRY.output, ENTRY.input)],
  [at.NO_EXTERNAL_COMMAND, RTS],
  [at.GET_BUFFER_JUMP, ...jumps(ENTRY.getBuffer, ENTRY.freeBuffers), at.USUAL_HIMEM >> 8],
  [kernel.FILE_CALL, ...jumps(kernel.CALL_HANDLER)],
  [kernel.CLOCK_DRIVER, RTS],
  [kernel.DRIVERS, ...words(...Array.from({ length: 16 }, (_, index) => driverFor(index << 4)))],
  // The low digit of a unit in the list says what kind of drive it is.
  [kernel.UNITS - 2, kernel.DISK_UNIT, 1, kernel.DISK_UNIT | 0x08, kernel.RAM_DISK_UNIT | 0x0f],
  [MACHINE_ID, 0xb2, 0xfe],
  [VERSIONS, 0x07, 0x00, 0x24],
  ...[kernel.CALL_HANDLER, ENTRY.fileCall, ENTRY.translateFault].map((address) => [address, TRAP_OPCODE] as const),
];

/** The zero page and stack, the text page, BASIC.SYSTEM's code, and the global pages. */
const PROTECTED = [
  [0, 0x200],
  [0x400, 0x800],
  [at.CODE_START, 0xba00],
  [at.WARM_START_JUMP, END_OF_RAM],
];

/** Starts afresh, with no program, prefix or open file, and leaves the hooks disconnected. /RAM keeps its files. */
export function install(system: Interpreter): void {
  const { basic, globals, lists, machine } = system;
  const { bus, ram } = machine;
  // A call to any part of BASIC.SYSTEM that we do not provide then stops, and the message names the address.
  ram.fill(TRAP_OPCODE, at.CODE_START, at.CODE_END).fill(0, at.CODE_END, END_OF_RAM);
  ram.fill(0, kernel.PREFIX, KERNEL_STATE_END);
  for (const [address, ...bytes] of CONTENTS) ram.set(bytes, address);
  for (const [start, end] of PROTECTED) system.kernel.protect(start, end - start, true);
  for (const [, name] of at.PARAMETER_LISTS) lists[name].count = CALLS[name][1];
  for (const name of PATH_CALLS) lists[name].path = at.FIRST_PATH;
  lists.RENAME.newPath = at.SECOND_PATH;
  Object.assign(globals, {
    firstPath: at.FIRST_PATH,
    secondPath: at.SECOND_PATH,
    slot: kernel.DISK_UNIT >> 4,
    drive: 1,
  });
  if (!system.kernel.ramDisk.recognized) formatRamDisk(system.kernel.ramDisk);
  vouchForResetHandler(machine);
  resetConsole(machine);
  clearWindow(machine);
  prepareMemory(basic);
  bus.setWord(HIMEM, at.USUAL_HIMEM);
  eraseProgram(basic);
  ram[TRACE_FLAG] = TRACING_FOR_SYSTEM;
}

/** Control-Reset comes here, and so loses the variables. Files stay open. */
export function* warmStart(system: Interpreter): Routine {
  const { basic, globals, machine } = system;
  system.connect();
  system.disconnect();
  globals.state = globals.reading = globals.writing = globals.givingPrefix = globals.executing = 0;
  rewindProgram(basic);
  system.connect();
  yield* machine.jump(PROMPT_HERE);
}

export function* restart(system: Interpreter): Routine {
  install(system);
  yield* printReturn(system.machine);
  yield* warmStart(system);
}
