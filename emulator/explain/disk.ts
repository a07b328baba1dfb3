import { LINE_BUFFER } from '../applesoft/zero-page.ts';
import { FILE_NAME } from '../dos/locations.ts';
import { FIRST_PATH } from '../prodos/interpreter/locations.ts';

/** What each error of DOS or ProDOS means. FILE stands for the name in the command. */
const MEANINGS: Readonly<Partial<Record<string, string>>> = {
  'LANGUAGE NOT AVAILABLE': 'that needs Integer BASIC, which this machine does not have',
  'RANGE ERROR': 'a number in the command is too large or too small',
  'WRITE PROTECTED': 'the disk is protected against writing',
  'END OF DATA': 'there is nothing more to read in FILE',
  'FILE NOT FOUND': 'FILE is not on the disk. CATALOG lists what is',
  'PATH NOT FOUND': 'FILE is not on the disk, or not in that folder. CAT lists what is',
  'VOLUME MISMATCH': 'the V option is not the volume number of this disk',
  'I/O ERROR': 'the disk could not be read. The only drive is S6, D1',
  'NO DEVICE CONNECTED': 'there is no drive in that slot',
  'DISK FULL': 'the disk has no room for FILE. DELETE something',
  'DIRECTORY FULL': 'the folder has no room for another name',
  'FILE LOCKED': 'FILE is locked. UNLOCK it first',
  'SYNTAX ERROR': 'that is not a disk command, or its name or an option is wrong',
  'INVALID PARAMETER': 'the command does not take one of those options, or the name has a character that it may not',
  'NO BUFFERS AVAILABLE': 'too many files are open. CLOSE one first',
  'FILE TYPE MISMATCH': 'FILE is the wrong type of file for that. CATALOG shows its type',
  'PROGRAM TOO LARGE': 'FILE does not fit below HIMEM:',
  'NOT DIRECT COMMAND': 'that works only in a program, printed after CHR$(4)',
  'FILE NOT OPEN': 'FILE is not open. OPEN must come first',
  'DUPLICATE FILE NAME': 'the name FILE is taken already',
  'FILE BUSY': 'FILE is open. CLOSE it first',
  'FILE(S) STILL OPEN': 'a program ended without CLOSE. Type CLOSE',
};

const LONGEST_COMMAND = 80;
const DOS_NAME_LENGTH = 30;
/** ProDOS gives these before it has used the line buffer for anything else. */
const ERRORS_OF_WORDING = ['SYNTAX ERROR', 'INVALID PARAMETER', 'RANGE ERROR', 'NOT DIRECT COMMAND'];

function textAt(ram: Uint8Array, address: number, length: number): string {
  const [line] = String.fromCharCode(...ram.slice(address, address + length).map((byte) => byte & 0x7f)).split('\r');
  return line.replace(/\p{Cc}/gu, '').trim();
}

/** `isReading` says that INPUT or GET failed, so that the line buffer holds a file's text and not a command. */
export function diskError(ram: Uint8Array, name: string, isProdos: boolean, isReading: boolean): string {
  const hasCommand = isProdos ? ERRORS_OF_WORDING.includes(name) : !isReading;
  const command = hasCommand ? textAt(ram, LINE_BUFFER, LONGEST_COMMAND) : '';
  const file = isProdos ? textAt(ram, FIRST_PATH + 1, ram[FIRST_PATH]) : textAt(ram, FILE_NAME, DOS_NAME_LENGTH);
  const meaning = (MEANINGS[name] ?? 'the disk system refused').replace('FILE', () => file || 'the file');
  return command ? `${command}: ${meaning}.` : `${meaning[0].toUpperCase()}${meaning.slice(1)}.`;
}
