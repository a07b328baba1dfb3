import { AMPERSAND_JUMP } from '../applesoft/zero-page.ts';
import { MONITOR_WITH_BELL, SHOW_BREAK } from '../firmware/addresses.ts';
import { SPACE } from '../firmware/characters.ts';
import { vouchForResetHandler } from '../firmware/reset.ts';
import {
  BREAK_HANDLER,
  GRAPHICS_ROW_ADDRESS,
  INTERRUPT_HANDLER,
  RESET_HANDLER,
  USER_COMMAND,
} from '../firmware/zero-page.ts';
import { TRAP_OPCODE } from '../hardware/rom.ts';
import { nameAt } from './buffers.ts';
import { Drive } from './drive.ts';
import { connect, returnToConsole } from './hooks.ts';
import * as at from './locations.ts';
import { setOption } from './options.ts';

const PAGE_3_VECTORS = 0x3d0;
const NMI_JUMP = 0x3fb;
const MONITOR_RTS = 0xff58;
const FILE_MANAGER_REQUEST_POINTER = 0x9d0e;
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
const [JMP, LDA, LDY, RTS, NOP] = [0x4c, 0xad, 0xac, 0x60, 0xea];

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

/** DOS 3.3. Give `DOS_ENTRIES` to the machine with this as their context. */
export class Dos extends Drive {
  /** Installs DOS in a machine that is at Applesoft's prompt. It is ready once the machine next waits for a key. */
  boot(): void {
    this.installVariables();
    this.installVectors();
    this.machine.restartAt(at.COLD_START);
  }

  /** For a host that stops a program: DOS may be out of the hooks, or part-way through a command, a file or EXEC. */
  interrupt(): void {
    this.machine.ram[at.EXEC_ACTIVE] = this.machine.ram[at.RUN_PENDING] = 0;
    returnToConsole(this.machine);
    connect(this.machine);
  }

  private installVariables(): void {
    const { machine } = this;
    const { bus, ram } = machine;
    // A call to any part of DOS that we do not provide then stops, and the message names the address.
    for (const [start, end] of CODE_RANGES) ram.fill(TRAP_OPCODE, start, end);
    bus.setWord(GRAPHICS_ROW_ADDRESS, LEFT_BY_BOOT);
    bus.setWord(at.FIRST_BUFFER, USUAL_FIRST_BUFFER);
    bus.setWord(FILE_MANAGER_REQUEST_POINTER, at.FILE_MANAGER_REQUEST);
    bus.setWord(at.RWTS_REQUEST_POINTER, at.RWTS_REQUEST);
    ram[at.DEFAULT_BUFFER_COUNT] = USUAL_BUFFER_COUNT;
    ram[at.COMMAND_CHARACTER] = CONTROL_D;
    ram[at.ACTIVE_BASIC] = APPLESOFT_IN_ROM;
    for (const name of [at.FILE_NAME, at.SECOND_NAME]) nameAt(machine, name).fill(SPACE);
    setOption(machine, 'S', at.DISK_SLOT);
    setOption(machine, 'D', at.DISK_DRIVE);
    // Programs fill in only part of RWTS's request. The rest is as a read of the catalog leaves it.
    const drive = [at.DISK_SLOT * 16, at.DISK_DRIVE];
    ram.set([1, ...drive, 0, 17, 15, ...word(at.DRIVE_TABLE), ...word(at.VOLUME_BUFFERS + 256)], at.RWTS_REQUEST);
    ram.set([0, 1, 1, 0, 254, ...drive], at.RWTS_REQUEST + 10);
  }

  private installVectors(): void {
    const { bus, ram } = this.machine;
    const vectors = [
      ...[at.WARM_START, at.COLD_START, at.FILE_MANAGER, at.CALL_RWTS].map(jumpTo),
      ...[FILE_MANAGER_REQUEST_POINTER, at.RWTS_REQUEST_POINTER].map(fetching),
      jumpTo(at.CONNECT),
      [NOP, NOP, JMP],
    ];
    ram.set(vectors.flat(), PAGE_3_VECTORS);
    bus.setWord(BREAK_HANDLER, SHOW_BREAK);
    bus.setWord(RESET_HANDLER, at.WARM_START);
    vouchForResetHandler(this.machine);
    ram.set(jumpTo(MONITOR_RTS), AMPERSAND_JUMP);
    for (const vector of [USER_COMMAND, NMI_JUMP]) ram.set(jumpTo(MONITOR_WITH_BELL), vector);
    bus.setWord(INTERRUPT_HANDLER, MONITOR_WITH_BELL);
  }
}
