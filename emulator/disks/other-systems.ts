// Disks that cannot be used, recognised so that the message can say what they are.
import { TRACK_SIZE, TRACKS } from '../dos/disk/layout.ts';
import { type Container, unreadSectors } from './containers.ts';
import { textAt } from './disk.ts';
import { reorder } from './order.ts';

const BLOCK_2 = 0x400;
const CPM_DIRECTORY = 3 * TRACK_SIZE;
const CPM_UNUSED = 0xe5;
const THIRTEEN_SECTOR_SIZE = TRACKS * 13 * 256;
/** The smallest file that is taken for a disk of another system. */
export const SMALLEST_DISK = THIRTEEN_SECTOR_SIZE;

const THIRTEEN_SECTORS = 'a 13-sector disk, as DOS 3.2 and earlier used';

function isPascal({ sectors, orders }: Container): boolean {
  const directories = orders.map((order) => reorder(sectors, order, 'prodos', TRACK_SIZE).subarray(BLOCK_2));
  return directories.some((block) => textAt(block, 0, 6) === '\0\0\x06\0\0\0' && block[6] > 0 && block[6] < 8);
}

/** Each entry of its directory is unused, or has a user's number, a name and a small count. */
function isCpm({ sectors }: Container): boolean {
  const entries = [0, 1, 2, 3].map((entry) => sectors.subarray(CPM_DIRECTORY + entry * 32));
  return entries.every(
    (entry) => entry[0] === CPM_UNUSED || (entry[0] < 32 && /^[!-~][ -~]{7}$/.test(textAt(entry, 1, 8)) && !entry[13]),
  );
}

function otherSystem(container: Container): string | undefined {
  const { sectors, tracks } = container;
  if (sectors.length < SMALLEST_DISK) return undefined;
  if (sectors.length === THIRTEEN_SECTOR_SIZE && sectors.includes(0)) return THIRTEEN_SECTORS;
  if (tracks && tracks.filter((track) => track.has13Sectors).length > TRACKS / 2) return THIRTEEN_SECTORS;
  if (isPascal(container)) return 'an Apple Pascal disk';
  if (isCpm(container)) return 'a CP/M disk';
  if (/^(BD|\xd2\xd7)/.test(textAt(sectors, BLOCK_2, 2)) && sectors.includes(0)) return 'a Macintosh disk (HFS or MFS)';
  if (textAt(sectors, 0, 4) === 'ER\x02\0') return 'a hard disk with partitions';
  if (textAt(sectors, 510, 2) === '\x55\xaa') return 'an MS-DOS disk';
}

export const NO_CATALOG =
  'This disk has no DOS 3.3 catalog or ProDOS directory. It may be blank, copy-protected, or of another file system.';

/** Why a container with neither of our systems cannot be used; nothing if it may be no disk at all. */
export function describeUnusable(container: Container): string | undefined {
  const other = otherSystem(container);
  if (other) return `This is ${other}. Only DOS 3.3 and ProDOS disks can be read.`;
  const { length } = unreadSectors(container);
  if (length > 0)
    return `This disk is copy-protected, unformatted or damaged: ${length} of its sectors cannot be read.`;
  return container.format === 'plain' ? undefined : NO_CATALOG;
}
