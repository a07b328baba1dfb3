// Headers that carry one Apple file's name and type through other systems.
import { bigEndian, DiskError, littleEndian, textAt } from './disk.ts';

const APPLE_SINGLE = { magic: 0x51600, count: 24, entries: 26, entrySize: 12, dataFork: 1 } as const;
const APPLE_DOUBLE_MAGIC = 0x51607;
const BINARY_II = { id: 0x12, length: 0x14, filesToFollow: 0x7f } as const;
const MAC_BINARY = { nameLength: 1, zeros: [0, 74, 82], dataLength: 83, resourceLength: 87 } as const;
/** Binary II and MacBinary have a header of this size, and pad their contents to a multiple of it. */
const RECORD = 128;

function part(file: Uint8Array, wrapper: string, start: number, length: number): Uint8Array {
  if (start + length > file.length) throw new DiskError(`This ${wrapper} file is cut short.`);
  return file.subarray(start, start + length);
}

function fromAppleSingle(file: Uint8Array): Uint8Array | undefined {
  if (bigEndian(file, 0, 4) === APPLE_DOUBLE_MAGIC) {
    throw new DiskError('This is an AppleDouble header, which holds no program: open the file that came with it.');
  }
  // One release of Mac OS X wrote every number backwards.
  const numberAt = [bigEndian, littleEndian].find((read) => read(file, 0, 4) === APPLE_SINGLE.magic);
  if (!numberAt || file.length < 4) return undefined;
  const { count, entries, entrySize, dataFork } = APPLE_SINGLE;
  const table = part(file, 'AppleSingle', entries, numberAt(file, count, 2) * entrySize);
  for (let at = 0; at < table.length; at += entrySize) {
    const [id, start, length] = [0, 4, 8].map((field) => numberAt(table, at + field, 4));
    if (id === dataFork && length > 0) return part(file, 'AppleSingle', start, length);
  }
  throw new DiskError('This AppleSingle file has no data in it.');
}

function fromBinaryII(file: Uint8Array): Uint8Array | undefined {
  const holdsOneFile = textAt(file, 0, 3) === '\nGL' && file[BINARY_II.id] === 2 && file[BINARY_II.filesToFollow] === 0;
  return holdsOneFile ? part(file, 'Binary II', RECORD, littleEndian(file, BINARY_II.length, 3)) : undefined;
}

/** It has no signature, so its lengths must account for the whole file. */
function fromMacBinary(file: Uint8Array): Uint8Array | undefined {
  const { nameLength, zeros, dataLength, resourceLength } = MAC_BINARY;
  const [data, resources] = [dataLength, resourceLength].map((at) => bigEndian(file, at, 4));
  const padding = file.length - RECORD - data - resources;
  const isNamed = file[nameLength] < 64 && /^[ -\xff]+$/.test(textAt(file, nameLength + 1, file[nameLength]));
  const fits = data > 0 && padding >= 0 && padding < 2 * RECORD;
  return isNamed && fits && zeros.every((at) => file[at] === 0) ? file.subarray(RECORD, RECORD + data) : undefined;
}

/** A view of what an AppleSingle, Binary II or MacBinary file holds; any other file as it is. */
export function withoutWrapper(file: Uint8Array): Uint8Array {
  return fromAppleSingle(file) ?? fromBinaryII(file) ?? fromMacBinary(file) ?? file;
}
