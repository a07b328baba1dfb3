// A folder as CATALOG shows it, and as READ gives it. CAT shows the left half.
import { hex } from '../../firmware/characters.ts';
import { type Entry, STORAGE } from '../volume/entry.ts';
import { FILE_TYPE, typeName } from '../volume/file-types.ts';
import { entriesIn } from '../volume/folders.ts';
import type { Volume } from '../volume/volume.ts';

export const WIDE = 79;
export const NARROW = 39;
const HEADING = ' NAME           TYPE  BLOCKS  MODIFIED         CREATED          ENDFILE SUBTYPE';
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

function entryLine(entry: Entry): string {
  const [type, auxType] = [entry.get('type'), entry.get('auxType')];
  const lock = (entry.get('access') & UNLOCKED) === UNLOCKED ? ' ' : '*';
  const dates = `${dateText(entry.get('modified'))}  ${dateText(entry.get('created'))}`;
  const subtype =
    type === FILE_TYPE.BIN ? `A=$${hex(auxType, 4)}` : type === FILE_TYPE.TXT ? `R=${right(auxType, 5)}` : '';
  const size = right(entry.get('length'), 9);
  return `${lock}${entry.name.padEnd(16)}${typeName(type)}${right(entry.get('blocks'), 8)}  ${dates}${size} ${subtype.padEnd(7)}`;
}

/** With `type`, only the files of that type. */
export function folderLines(volume: Volume, key: number, type?: number): string[] {
  const header = volume.entry(key);
  const total = volume.header.get('totalBlocks');
  const free = volume.freeCount;
  const entries = entriesIn(volume, key).filter((entry) => type === undefined || entry.get('type') === type);
  const totals = `BLOCKS FREE:${right(free, 5)}     BLOCKS USED:${right(total - free, 5)}     TOTAL BLOCKS:${right(total, 5)}`;
  const title = (header.storage === STORAGE.volumeHeader ? '/' : '') + header.name;
  return [title, HEADING, '', ...entries.map(entryLine), '', totals.padEnd(WIDE)];
}
