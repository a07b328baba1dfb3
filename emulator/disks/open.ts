import { checkDisk } from '../dos/disk/check.ts';
import { DISK_SIZE, SECTOR_SIZE, SECTORS_IN_TRACK } from '../dos/disk/layout.ts';
import { type Container, openContainer, unreadSectors } from './containers.ts';
import { type Disk, DiskError, type DiskSystem, LARGEST_DISK_FILE } from './disk.ts';
import { renumberSector } from './order.ts';
import { describeUnusable, NO_CATALOG } from './other-systems.ts';
import { type Found, findDos, findProdos, isInUse, sparesDosCatalog } from './systems.ts';

function findSystem(container: Container, preferred: DiskSystem): Found | undefined {
  const [dos, prodos] = [findDos(container), findProdos(container)];
  if (!dos || !prodos) return dos ?? prodos;
  return preferred === 'dos33' && sparesDosCatalog(prodos) && !checkDisk(dos.image) ? dos : prodos;
}

/** Some tools leave off the unused end of a large ProDOS volume. */
function isCutShort(found: Found): boolean {
  const { system, image, missing } = found;
  const kept = image.length - missing;
  if (missing < SECTOR_SIZE) return false;
  if (system === 'dos33' || kept < DISK_SIZE || kept % SECTOR_SIZE !== 0) return true;
  for (let index = kept / SECTOR_SIZE; index < image.length / SECTOR_SIZE; index++) {
    if (isInUse(found, index)) return true;
  }
  return false;
}

function faultIn(container: Container, found: Found): string | undefined {
  const { system, image, missing } = found;
  if (isCutShort(found))
    return `This disk image is cut short: it has ${image.length - missing} of ${image.length} bytes.`;
  const lost = unreadSectors(container)
    .map((index) => renumberSector(index, 'physical', system))
    .filter((index) => isInUse(found, index));
  if (lost.length > 0) {
    const sectors = lost.length === 1 ? 'a sector' : `${lost.length} sectors`;
    const track = Math.floor(lost[0] / SECTORS_IN_TRACK);
    return `This disk is copy-protected or damaged: ${sectors} in use cannot be read, starting on track ${track}.`;
  }
  return system === 'dos33' ? checkDisk(image) : undefined;
}

/** As `openDisk`, but gives nothing for a file that shows no sign of being a disk. */
export function findDisk(file: Uint8Array, preferred: DiskSystem = 'dos33'): Disk | undefined {
  if (file.length > LARGEST_DISK_FILE) throw new DiskError('The file is over 32 MB, more than any Apple II disk.');
  const container = openContainer(file);
  const found = findSystem(container, preferred);
  const fault = found ? faultIn(container, found) : describeUnusable(container);
  if (fault) throw new DiskError(fault);
  return found && { system: found.system, image: found.image, order: found.order, file };
}

/** Opens a disk image of any kind, told by its content. `preferred` decides for a disk that holds both systems. */
export function openDisk(file: Uint8Array, preferred?: DiskSystem): Disk {
  const disk = findDisk(file, preferred);
  if (disk) return disk;
  throw new DiskError(file.length >= DISK_SIZE ? NO_CATALOG : 'The file is not a DOS 3.3 or ProDOS disk image.');
}
