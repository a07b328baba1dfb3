// Putting DOS into memory, as starting from a disk does.
import { AMPERSAND_JUMP } from '../applesoft/zero-page.ts';
import { MONITOR_WITH_BELL, SHOW_BREAK } from '../firmware/addresses.ts';
import { codeOf, SPACE } from '../firmware/characters.ts';
import type { Machine, Routine } from '../firmware/machine.ts';
import { resetConsole, vouchForResetHandler } from '../firmware/reset.ts';
import {
  BREAK_HANDLER,
  GRAPHICS_ROW_ADDRESS,
  INTERRUPT_HANDLER,
  RESET_HANDLER,
  USER_COMMAND,
} from '../firmware/zero-page.ts';
import { TRAP_OPCODE } from '../hardware/rom.ts';
import { nameAt } from './buffers.ts';
import { installCommands } from './commands/table.ts';
import { NAME_LENGTH } from './disk/layout.ts';
import type { Drive } from './drive.ts';
import * as at from './locations.ts';
import { installOptionLimits, setOption } from './options.ts';
import { GREETING_COMMAND, installPatchable, NOP, RTS } from './patches.ts';

const PAGE_3_VECTORS = 0x3d0;
const NMI_JUMP = 0x3fb;
const MONITOR_RTS = 0xff58;
const FILE_MANAGER_REQUEST_POINTER = 0x9d0e;
const BOOT_CYCLES = 20000;
const CONTROL_D = 0x84;
const APPLESOFT_IN_ROM = 0x40;
const USUAL_BUFFER_COUNT = 3;
const USUAL_FIRST_BUFFER = 0x9cd3;
/** What booting leaves at $26, which is where HPLOT TO starts if nothing has been plotted. */
const LEFT_BY_BOOT = 0x3703;
/** Where the real DOS has its code, as opposed to its variables. */
const CODE_RANGES = [
  [at.COLD_START, at.CURRENT_BUFFER],
  [at.FILE_MANAGER, at.VOLUME_BUFFERS],
  [0xb600, at.RWTS_REQUEST],
  [0xb800, at.DOS_END],
];
const [JMP, LDA, LDY] = [0x4c, 0xad, 0xac];
const USUAL_GREETING = 'HELLO';
/** What RUN, EXEC and BRUN are known by. */
const GREETING_COMMANDS = [0x06, 0x14, 0x34];

function word(value: number): number[] {
  return [value & 0xff, value >> 8];
}

function jumpTo(address: number): number[] {
  return [JMP, ...word(address)];
}

/** Code that returns a pointer, with its high byte in A and its low byte in Y. */
function fetching(pointer: number): number[] {
  return [LDA, ...word(pointer + 1), LDY, ...word(pointer), RTS];
}

function installVariables(machine: Machine): void {
  const { bus, ram } = machine;
  ram.fill(0, at.FIRST_BUFFER, at.DOS_END);
  // A call to any part of DOS that we do not provide then stops, and the message names the address.
  for (const [start, end] of CODE_RANGES) ram.fill(TRAP_OPCODE, start, end);
  for (const install of [installPatchable, installCommands, installOptionLimits]) install(machine);
  bus.setWord(GRAPHICS_ROW_ADDRESS, LEFT_BY_BOOT);
  bus.setWord(at.FIRST_BUFFER, USUAL_FIRST_BUFFER);
  bus.setWord(FILE_MANAGER_REQUEST_POINTER, at.FILE_MANAGER_REQUEST);
  bus.setWord(at.RWTS_REQUEST_POINTER, at.RWTS_REQUEST);
  ram[at.DEFAULT_BUFFER_COUNT] = USUAL_BUFFER_COUNT;
  ram[at.COMMAND_CHARACTER] = CONTROL_D;
  ram[at.ACTIVE_BASIC] = APPLESOFT_IN_ROM;
  for (const name of [at.FILE_NAME, at.SECOND_NAME]) nameAt(machine, name).fill(SPACE);
  ram.set(Array.from(USUAL_GREETING, codeOf), at.FILE_NAME);
  setOption(machine, 'S', at.DISK_SLOT);
  setOption(machine, 'D', at.DISK_DRIVE);
  // Programs fill in only part of RWTS's request. The rest is as a read of the catalog leaves it.
  const drive = [at.DISK_SLOT * 16, at.DISK_DRIVE];
  ram.set([1, ...drive, 0, 17, 15, ...word(at.DRIVE_TABLE), ...word(at.VOLUME_BUFFERS + 256)], at.RWTS_REQUEST);
  ram.set([0, 1, 1, 0, 254, ...drive], at.RWTS_REQUEST + 10);
}

function installVectors(machine: Machine): void {
  const { bus, ram } = machine;
  const vectors = [
    ...[at.WARM_START, at.COLD_START, at.FILE_MANAGER, at.CALL_RWTS].map(jumpTo),
    ...[FILE_MANAGER_REQUEST_POINTER, at.RWTS_REQUEST_POINTER].map(fetching),
    jumpTo(at.CONNECT),
    [NOP, NOP, JMP],
  ];
  ram.set(vectors.flat(), PAGE_3_VECTORS);
  bus.setWord(BREAK_HANDLER, SHOW_BREAK);
  bus.setWord(RESET_HANDLER, at.WARM_START);
  vouchForResetHandler(machine);
  ram.set(jumpTo(MONITOR_RTS), AMPERSAND_JUMP);
  for (const vector of [USER_COMMAND, NMI_JUMP]) ram.set(jumpTo(MONITOR_WITH_BELL), vector);
  bus.setWord(INTERRUPT_HANDLER, MONITOR_WITH_BELL);
}

export function install(machine: Machine): void {
  installVariables(machine);
  installVectors(machine);
  machine.bus.noteWritten(at.FIRST_BUFFER, at.DOS_END);
}

/** A disk that our INIT made brings back every POKE. Any other DOS on it gives only its greeting. */
function takeFromDisk({ disk, machine }: Drive): void {
  const { ram } = machine;
  const stored = (address: number, length = 1): Uint8Array =>
    disk.subarray(at.onDisk(address), at.onDisk(address) + length);
  const name = stored(at.FILE_NAME, NAME_LENGTH);
  const hasGreeting = name[0] >= codeOf('@') && name.every((code) => code > 0x7f);
  const [command] = stored(GREETING_COMMAND);
  if (hasGreeting && stored(at.COLD_START)[0] === TRAP_OPCODE) {
    ram.set(stored(at.FIRST_BUFFER, at.VOLUME_BUFFERS - at.FIRST_BUFFER), at.FIRST_BUFFER);
    ram[at.EXEC_ACTIVE] = 0;
  } else if (hasGreeting && GREETING_COMMANDS.includes(command)) ram[GREETING_COMMAND] = command;
  if (hasGreeting) ram.set(name, at.FILE_NAME);
}

/** What PR#6 comes to. The greeting is run once Applesoft has started and wants its first key. */
export function* startFromDisk(dos: Drive): Routine {
  const { machine } = dos;
  machine.cpu.sp = 0xff;
  install(machine);
  takeFromDisk(dos);
  machine.ram[at.LAST_COMMAND] = at.JUST_BOOTED;
  for (const name of ['store80', 'columns80', 'altCharset'] as const) machine.bus.setSwitch(name, false);
  resetConsole(machine);
  yield* machine.delay(BOOT_CYCLES);
  yield* machine.jump(at.COLD_START);
}
