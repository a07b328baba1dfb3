// A folder as CATALOG shows it, and as READ gives it. CAT shows the left half.
import { hex } from '../../firmware/characters.ts';
import { ENTRY_SIZE, type Entry, STORAGE } from '../volume/entry.ts';
import { FILE_TYPE, typeName } from '../volume/file-types.ts';
import { slotsIn } from '../volume/folders.ts';
import { fail } from './errors.ts';
import type { Interpreter } from './interpreter.ts';

interface Listing {
  readonly title: string;
  readonly slots: readonly Entry[];
  readonly totals: string;
}

/** Which line INPUT gets next. Each READ makes it the gap. */
export const DUE = { entry: 0, gap: 1, heading: 2, nothing: 0xff } as const;

export const WIDE = 79;
export const NARROW = 39;
export const HEADING = ' NAME           TYPE  BLOCKS  MODIFIED         CREATED          ENDFILE SUBTYPE';
const MONTHS = 'JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC';
const UNLOCKED = 0xc2;

function right(value: number, width: number, filler = ' '): string {
  return String(value).padStart(width, filler);
}

/** Its low word is the year, month and day in 7, 4 and 5 bits. Then come the minute and the hour. */
function dateText(stamp: number): string {
  const [day, month, year] = [stamp & 31, (stamp >> 5) & 15, (stamp >> 9) & 127];
  if (!day || !month || month > 12 || year > 99) return '<NO DATE>'.padEnd(15);
  const time = `${right(stamp >>> 24, 2)}:${right((stamp >> 16) & 0xff, 2, '0')}`;
  return `${right(day, 2)}-${MONTHS.slice(month * 3 - 3, month * 3)}-${right(year, 2, '0')} ${time}`;
}

export function entryLine(entry: Entry): string {
  const [type, auxType] = [entry.get('type'), entry.get('auxType')];
  const lock = (entry.get('access') & UNLOCKED) === UNLOCKED ? ' ' : '*';
  const dates = `${dateText(entry.get('modified'))}  ${dateText(entry.get('created'))}`;
  const subtype =
    type === FILE_TYPE.BIN ? `A=$${hex(auxType, 4)}` : type === FILE_TYPE.TXT ? `R=${right(auxType, 5)}` : '';
  const size = right(entry.get('length'), 9);
  return `${lock}${entry.name.padEnd(16)}${typeName(type)}${right(entry.get('blocks'), 8)}  ${dates}${size} ${subtype.padEnd(7)}`;
}

/** The parts of the listing of a folder that is open. */
export function listingOf({ kernel }: Interpreter, reference: number): Listing {
  const { unit, key } = kernel.files[reference - 1] ?? fail('notOpen');
  const volume = kernel.volumeIn(unit) ?? fail('noDevice');
  const header = volume.entry(key);
  const [total, free] = [volume.header.get('totalBlocks'), volume.freeCount];
  const totals = `BLOCKS FREE:${right(free, 5)}     BLOCKS USED:${right(total - free, 5)}     TOTAL BLOCKS:${right(total, 5)}`;
  const title = (header.storage === STORAGE.volumeHeader ? '/' : '') + header.name;
  return { title, slots: slotsIn(volume, key), totals: totals.padEnd(WIDE) };
}

/** For INPUT. The file's mark counts the entries passed, the header among them. */
export function nextFolderLine(system: Interpreter): string {
  const { globals, kernel } = system;
  const file = kernel.files[globals.textFile - 1];
  const { title, slots, totals } = listingOf(system, globals.textFile);
  const give = (line: string, due: number): string => {
    globals.folderLine = due;
    return line;
  };
  if (file.mark === 0) {
    file.mark = ENTRY_SIZE;
    return give(title, DUE.heading);
  }
  if (globals.folderLine === DUE.heading) return give(HEADING, DUE.gap);
  if (globals.folderLine === DUE.gap) return give('', DUE.entry);
  if (globals.folderLine === DUE.nothing) fail('endOfData');
  if (file.mark === file.length) return give(totals, DUE.nothing);
  const next = slots.findIndex(
    ({ storage }, index) => storage !== STORAGE.free && (index + 1) * ENTRY_SIZE >= file.mark,
  );
  file.mark = next < 0 ? file.length : (next + 2) * ENTRY_SIZE;
  return next < 0 ? '' : entryLine(slots[next]);
}
