// Characters on their way between the hooks and a file that READ, WRITE or EXEC has named.
import { HIGH_BIT, LINE_FEED, RETURN } from '../firmware/characters.ts';
import type { Machine } from '../firmware/machine.ts';
import { addressOfColumn } from '../firmware/text-window.ts';
import { INPUT_BUFFER } from '../firmware/zero-page.ts';
import type { Drive } from './drive.ts';
import { DosError } from './errors.ts';
import { isProgramRunning, returnToConsole } from './hooks.ts';
import { EXEC_BUFFER, OUTPUT, OUTPUT_STATE } from './locations.ts';
import { close, makeCurrent, readText, writeText } from './open-files.ts';

const FIRST_LOWER_CASE = 0xe0;

/** Lower case is handed over without bit 7, to get past the capitalising of older Apples, and mended a key later. */
function deliver({ cpu, bus }: Machine, byte: number): void {
  cpu.a = byte >= FIRST_LOWER_CASE ? byte & ~HIGH_BIT : byte;
  const previous = INPUT_BUFFER + cpu.x - 1;
  if (cpu.x > 0) bus.write(previous, bus.read(previous) | HIGH_BIT);
}

/** False, with the file closed, at its end. */
function takeFromFile(dos: Drive, echoState: number): boolean {
  dos.machine.ram[OUTPUT_STATE] = echoState;
  const byte = readText(dos);
  if (byte === 0) close(dos);
  else deliver(dos.machine, byte);
  return byte !== 0;
}

/** READ lasts only while the program runs. At the prompt, the character under the cursor is taken for a key. */
export function readFromFile(dos: Drive): void {
  const { machine } = dos;
  machine.bus.write(addressOfColumn(machine, machine.cpu.y), machine.cpu.a);
  if (!isProgramRunning(machine)) {
    close(dos);
    returnToConsole(machine);
  } else if (!takeFromFile(dos, OUTPUT.fileEcho)) throw new DosError('END OF DATA');
}

/** False at the end of the file. */
export function takeFromExec(dos: Drive): boolean {
  makeCurrent(dos, dos.machine.bus.word(EXEC_BUFFER));
  return takeFromFile(dos, OUTPUT.typedEcho);
}

/** WRITE lasts only while the program runs: the prompt closes the file, and is lost, which gives false. */
export function printToFile(dos: Drive, code: number): boolean {
  const { machine } = dos;
  if (!isProgramRunning(machine)) {
    close(dos);
    returnToConsole(machine);
    return false;
  }
  const atLineStart = code === RETURN || (code === LINE_FEED && machine.ram[OUTPUT_STATE] === OUTPUT.fileLineStart);
  machine.ram[OUTPUT_STATE] = atLineStart ? OUTPUT.fileLineStart : OUTPUT.fileMidLine;
  writeText(dos, code);
  return true;
}
