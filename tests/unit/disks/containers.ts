// Builds each container from its specification, with none of the code under test.
import { crc32 } from 'node:zlib';

/** The logical sector in each physical one. */
const SKEW = {
  dos33: [0, 7, 14, 6, 13, 5, 12, 4, 11, 3, 10, 2, 9, 1, 8, 15],
  prodos: [0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15],
};
const SIX_AND_TWO = Buffer.from(
  '96979a9b9d9e9fa6a7abacadaeafb2b3b4b5b6b7b9babbbcbdbebfcbcdcecfd3' +
    'd6d7d9dadbdcdddedfe5e6e7e9eaebecedeeeff2f3f4f5f6f7f9fafbfcfdfeff',
  'hex',
);
const SYNC = 'sync';

export const join = (...parts) =>
  new Uint8Array(
    Buffer.concat(parts.map((part) => Buffer.from(part, typeof part === 'string' ? 'latin1' : undefined))),
  );
const little = (value, size) => Array.from({ length: size }, (_, at) => (value >>> (8 * at)) & 0xff);
const big = (value, size) => little(value, size).reverse();
const padded = (bytes, size, fill = 0) => join(bytes, Buffer.alloc(size - bytes.length, fill));

/** Between DOS's order and ProDOS's, either way. */
export const swapOrder = (image) =>
  image.map((_, at) => ((at >> 8) % 16 === 0 || (at >> 8) % 16 === 15 ? image[at] : image[at ^ 0xf00]));

function dataField(bytes) {
  const pair = (at) => [0, 2, 1, 3][(bytes[at] ?? 0) & 3];
  const low = Array.from({ length: 86 }, (_, at) => pair(at) | (pair(at + 86) << 2) | (pair(at + 172) << 4));
  const values = [...low, ...bytes.map((byte) => byte >> 2), 0];
  return values.map((value, at) => SIX_AND_TWO[value ^ (values[at - 1] ?? 0)]);
}

/** Each track's nibbles. `edit` may change a sector's, as copy protection and damage do. */
export function tracksOf({ system, image }, edit = (nibbles, _track, _sector) => nibbles) {
  return Array.from({ length: image.length / 4096 }, (_, track) =>
    SKEW[system].flatMap((logical, sector) => {
      const address = [254, track, sector, 254 ^ track ^ sector].flatMap((value) => [
        (value >> 1) | 0xaa,
        value | 0xaa,
      ]);
      const data = dataField(image.subarray(track * 4096 + logical * 256).subarray(0, 256));
      const nibbles = [0xd5, 0xaa, 0x96, ...address, 0xde, 0xaa, 0xeb, ...Array(6).fill(SYNC)];
      return edit([...nibbles, 0xd5, 0xaa, 0xad, ...data, 0xde, 0xaa, 0xeb, ...Array(16).fill(SYNC)], track, sector);
    }),
  );
}

/** So that each track starts in the middle of a sector, as a capture does. */
const turned = (items, by) => [...items.slice(by), ...items.slice(0, by)];

export function nib(tracks) {
  const bytes = (nibbles) => nibbles.map((nibble) => (nibble === SYNC ? 0xff : nibble));
  return join(...tracks.map((nibbles) => turned([...padded(bytes(nibbles), 6656, 0xff)], 200)));
}

export function woz(version, tracks, { writeProtected = false, diskType = 1 } = {}) {
  const streams = tracks.map((nibbles) => {
    const bits = nibbles.map((nibble) => (nibble === SYNC ? '1111111100' : nibble.toString(2))).join('');
    const bytes = (bits.slice(1603) + bits.slice(0, 1603)).match(/.{1,8}/g);
    return { count: bits.length, bytes: bytes.map((byte) => Number.parseInt(byte.padEnd(8, '0'), 2)) };
  });
  const chunk = (name, bytes) => join(name, little(bytes.length, 4), bytes);
  const map = Array.from({ length: 160 }, (_, step) => (step % 4 || step / 4 >= tracks.length ? 0xff : step / 4));
  const entries = streams.map(({ count }, at) => join(little(3 + 13 * at, 2), [13, 0], little(count, 4)));
  const table =
    version === 1
      ? streams.map(({ count, bytes }) =>
          join(padded(bytes, 6646), little(bytes.length, 2), padded(little(count, 2), 8)),
        )
      : [padded(join(...entries), 1280), ...streams.map(({ bytes }) => padded(bytes, 6656))];
  const body = join(
    chunk('INFO', padded([version, diskType, Number(writeProtected)], 60)),
    chunk('TMAP', map),
    chunk('TRKS', join(...table)),
    chunk('META', join('title\tTest\n')),
  );
  return join(`WOZ${version}\xff\n\r\n`, little(crc32(body), 4), body);
}

export function twoImg(format, data, { locked = false, length = data.length } = {}) {
  const fields = [format, locked ? 0x80000000 : 0, data.length >> 9, 64, length, 64 + data.length, 9];
  return join(
    padded(join('2IMGTEST', [64, 0, 1, 0], ...fields.map((field) => little(field, 4))), 64),
    data,
    'A comment',
  );
}

export const diskCopy = (data) => join(padded('\x04Disk', 64), padded(big(data.length, 4), 18), [1, 0], data);

export function appleSingle(data, numbers = big) {
  const entries = [3, 50, 4, 1, 54, data.length].map((field) => numbers(field, 4));
  return join(numbers(0x51600, 4), numbers(0x10000, 4), 'ProDOS'.padEnd(16), numbers(2, 2), ...entries, 'NAME', data);
}

const inRecords = (data) => padded(data, Math.ceil(data.length / 128) * 128);
export const binaryII = (data) =>
  join(padded(join(padded('\nGL', 18), [2, 0], little(data.length, 3)), 128), inRecords(data));
export const macBinary = (data) =>
  join(padded(join(padded('\0\x04NAME', 83), big(data.length, 4)), 128), inRecords(data));
