import { LINE_BUFFER } from '../applesoft/zero-page.ts';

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
  'INVALID PARAMETER': 'the command does not take one of those options',
  'NO BUFFERS AVAILABLE': 'too many files are open. CLOSE one first',
  'FILE TYPE MISMATCH': 'FILE is the wrong type of file for that. CATALOG shows its type',
  'PROGRAM TOO LARGE': 'FILE does not fit below HIMEM:',
  'NOT DIRECT COMMAND': 'that works only in a program, printed after CHR$(4)',
  'FILE NOT OPEN': 'OPEN must come first',
  'DUPLICATE FILE NAME': 'that name is taken already',
  'FILE BUSY': 'FILE is open. CLOSE it first',
  'FILE(S) STILL OPEN': 'a program ended without CLOSE. Type CLOSE',
};

const LONGEST_COMMAND = 80;
const NAMED_FILE =
  /^(?:B?(?:LOAD|SAVE|RUN)|(?:UN)?LOCK|CHAIN|DELETE|RENAME|VERIFY|EXEC|OPEN|APPEND|READ|WRITE|POSITION) *([^,]+)/;

function textAt(ram: Uint8Array, address: number, length: number): string {
  return String.fromCharCode(...ram.slice(address, address + length).map((byte) => byte & 0x7f));
}

/** `lastFile` is where the disk system keeps the name that it was given last, if that is known. */
export function diskError(
  ram: Uint8Array,
  name: string,
  isReading: boolean,
  lastFile?: readonly [number, number],
): string {
  // A command is still in the line buffer, unless INPUT has since put a file's text there.
  const [line] = textAt(ram, LINE_BUFFER, LONGEST_COMMAND).split('\r');
  const command = isReading ? '' : line.replace(/\p{Cc}/gu, '').trim();
  const file = NAMED_FILE.exec(command)?.[1] ?? (lastFile && textAt(ram, ...lastFile));
  const meaning = (MEANINGS[name] ?? 'the disk system refused').replace('FILE', () => file?.trim() || 'the file');
  return command ? `${command}: ${meaning}.` : `${meaning[0].toUpperCase()}${meaning.slice(1)}.`;
}
