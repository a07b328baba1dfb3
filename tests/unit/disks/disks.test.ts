import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AppleIIe } from '../../../emulator/apple-iie.ts';
import { catalogOf, DiskError, findFile, openDisk, packDisk, readDiskFile } from '../../../emulator/disks/index.ts';
import * as dos from '../../../emulator/dos/disk/index.ts';
import * as prodos from '../../../emulator/prodos/volume/index.ts';
import { Session } from '../../../emulator/session/index.ts';
import { diskCopy, join, macBinary, nib, swapOrder, tracksOf, twoImg, woz } from './containers.ts';

const VTOC = 17 * 4096;
const CONTENTS = Uint8Array.from({ length: 3000 }, (_, at) => at * 7 + (at >> 8));
const same = (left, right) => Buffer.compare(left, right) === 0;

function withFile({ system, image }, path) {
  const changed = image.slice();
  if (system === 'dos33') dos.writeFile(changed, path, { type: 'B', bytes: CONTENTS });
  else prodos.writeFile(changed, path, CONTENTS, prodos.FILE_TYPE.BIN);
  return { system, image: changed };
}

function volume(blocks) {
  const image = prodos.blankVolume('WORK', blocks);
  prodos.makeFolder(image, 'GAMES');
  return withFile({ system: 'prodos', image }, 'GAMES/DATA');
}

const DOS = withFile({ system: 'dos33', image: dos.blankDisk() }, 'DATA');
const PRODOS = volume(280);
const FORTY = { system: 'dos33', image: join(DOS.image, new Uint8Array(5 * 4096)) };
FORTY.image[VTOC + 0x34] = 40;
for (let track = 35; track < 40; track++) FORTY.image.set([255, 255], VTOC + 0x38 + track * 4);

const inOrder = (order, { system, image }) => (order === system ? image : swapOrder(image));
const CONTAINERS = {
  'DOS order': (disk) => inOrder('dos33', disk),
  'ProDOS order': (disk) => inOrder('prodos', disk),
  'a stray byte at the end': (disk) => join(inOrder('dos33', disk), '\x1a'),
  MacBinary: (disk) => macBinary(inOrder('dos33', disk)),
  '2IMG in DOS order': (disk) => twoImg(0, inOrder('dos33', disk)),
  '2IMG in ProDOS order': (disk) => twoImg(1, inOrder('prodos', disk)),
  '2IMG with no length': (disk) => twoImg(1, inOrder('prodos', disk), { length: 0 }),
  '2IMG with the wrong order stated': (disk) => twoImg(1, inOrder('dos33', disk)),
  '2IMG of nibbles': (disk) => twoImg(2, nib(tracksOf(disk))),
  nibbles: (disk) => nib(tracksOf(disk)),
  'WOZ 1': (disk) => woz(1, tracksOf(disk)),
  'WOZ 2': (disk) => woz(2, tracksOf(disk)),
};

describe.each(Object.entries({ 'DOS 3.3': DOS, ProDOS: PRODOS, '40 tracks': FORTY }))('%s', (_, disk) => {
  test.each(Object.entries(CONTAINERS))('opens, and is changed in place: %s', (_, contain) => {
    const opened = openDisk(contain(disk));
    expect([opened.system, same(opened.image, disk.image)]).toEqual([disk.system, true]);
    const changed = withFile(disk, 'MORE');
    const { bytes, copy } = packDisk(opened, changed.image);
    expect([copy, same(bytes, contain(changed)), same(opened.file, contain(disk))]).toEqual([undefined, true, true]);
  });
});

test('the order of a disk with one catalog sector is told by its files', () => {
  const image = DOS.image.with(VTOC + 15 * 256 + 1, 0);
  image
    .fill(0, 18 * 4096 + 15 * 256, 19 * 4096)
    .set(DOS.image.subarray(18 * 4096 + 15 * 256, 19 * 4096), 18 * 4096 + 256);
  image[VTOC + 15 * 256 + 12] = 1;
  expect([image, swapOrder(image)].map((file) => openDisk(file).order)).toEqual(['dos33', 'prodos']);
});

test.each([1600, 65535])('a ProDOS volume of %i blocks has its folders', (blocks) => {
  const disk = openDisk(volume(blocks).image);
  const catalog = catalogOf(disk);
  expect(catalog.files.map(({ path, kind }) => `${path} ${kind}`)).toEqual(['GAMES folder', 'GAMES/DATA binary']);
  expect(readDiskFile(disk, findFile(catalog, '/work/games/data').path)).toEqual(CONTENTS);
});

test('DOS fills tracks 35 to 39 of a disk that has them', () => {
  const image = FORTY.image.slice();
  const source = '10 FOR I = 1 TO 17: PRINT CHR$(4)"BSAVE F"I",A2048,L8000": NEXT';
  new Session(new AppleIIe({ disk: image }), { source }).run(2e9);
  expect([dos.readCatalog(image).length, dos.freeSectors(image)]).toEqual([18, 496 + 80 - 13 - 17 * 33]);
});

describe('the oddities of real disks', () => {
  test.each(
    Object.entries({
      'nonsense for the geometry': DOS.image.slice().fill(0, VTOC + 0x34, VTOC + 0x38),
      'rubbish past the end of a sector list': DOS.image.slice().fill(200, 18 * 4096 + 15 * 256 + 36, 19 * 4096),
      'a few bytes short': DOS.image.slice(0, -165),
      'unformatted tracks that no file uses': nib(tracksOf(DOS, (nibbles, track) => (track % 34 ? nibbles : []))),
    }),
  )('%s', (_, file) => expect(readDiskFile(openDisk(file), 'DATA')).toEqual(CONTENTS));

  test("a DOS catalog left in a ProDOS volume's free space is passed over", () => {
    const file = swapOrder(PRODOS.image);
    file.set(DOS.image.subarray(VTOC, VTOC + 8192), VTOC);
    expect(openDisk(file).system).toBe('prodos');
  });
});

test.each([
  [/write-protected/, DOS, woz(2, tracksOf(DOS), { writeProtected: true })],
  [/write-protected/, PRODOS, twoImg(1, PRODOS.image, { locked: true })],
  [/damaged/, DOS, DOS.image.with(18 * 4096 + 15 * 256 + 14, 99)],
  [/damaged/, PRODOS, PRODOS.image.with(6 * 512, 0xff)],
  [/DiskCopy/, PRODOS, diskCopy(PRODOS.image)],
  [/unreadable sectors/, DOS, nib(tracksOf(DOS, (nibbles, track) => (track === 19 ? [] : nibbles)))],
])('changes go to a copy: %s', (reason, disk, file) => {
  const { image } = withFile(disk, 'MORE');
  const { bytes, copy } = packDisk(openDisk(file), image);
  expect(copy).toEqual({ extension: disk === DOS ? '.dsk' : '.po', reason: expect.stringMatching(reason) });
  expect(same(bytes, image)).toBe(true);
});

describe('refuses, naming the cause', () => {
  const blankWith = (at, text) => join(new Uint8Array(at), text, new Uint8Array(143_360 - at - text.length));
  const spoilData = (nibbles, track, sector) => (track === 17 && sector === 15 ? nibbles.with(99, 0x97) : nibbles);
  const looped = DOS.image.slice().fill(18, VTOC + 15 * 256, VTOC + 4096);
  looped.set([17, 15], VTOC + 15 * 256 + 1);
  const sound = woz(2, tracksOf(DOS));
  test.each([
    [/copy-protected.* 560 of its sectors/, nib(tracksOf(DOS, (nibbles) => nibbles.with(0, 0xd4)))],
    [/damaged: a sector in use .* track 17/, woz(1, tracksOf(DOS, spoilData))],
    [/13-sector/, nib(tracksOf(DOS, (nibbles) => nibbles.with(2, 0xb5)))],
    [/13-sector/, new Uint8Array(116_480)],
    [/3\.5-inch/, woz(2, [], { diskType: 2 })],
    [/WOZ .*checksum/, sound.with(5000, sound[5000] ^ 1)],
    [/WOZ .*cut short/, sound.slice(0, 100_000)],
    [/2IMG .*cut short/, twoImg(0, DOS.image).slice(0, 100_000)],
    [/cut short: it has 100000 of 143360/, DOS.image.slice(0, 100_000)],
    [/cut short: it has 5120 of 143360/, PRODOS.image.slice(0, 5120)],
    [/catalog is damaged/, looped],
    [/Pascal/, blankWith(0xb00, '\0\0\x06\0\0\0\x04WORK')],
    [/CP\/M/, new Uint8Array(143_360).fill(0xe5)],
    [/Macintosh/, blankWith(0x400, 'BD')],
    [/no DOS 3.3 catalog or ProDOS directory/, new Uint8Array(143_360)],
    [/over 32 MB/, new Uint8Array(34 << 20)],
  ])('%s', (message, file) => {
    expect(() => openDisk(file)).toThrow(DiskError);
    expect(() => openDisk(file)).toThrow(message);
  });
});

describe('a damaged image is refused, or is read and packed without changing its file', () => {
  const withoutChecksum = (file) => file.fill(0, 8, 12);
  test.each([
    ['DOS 3.3', DOS.image, [VTOC, VTOC + 15 * 256, 18 * 4096 + 15 * 256], 300],
    ['ProDOS', PRODOS.image, [1024, 1088, 3072, 3584, 4608], 300],
    ['2IMG', twoImg(1, PRODOS.image), [0], 200],
    ['nibbles', nib(tracksOf(DOS)), [17 * 6656, 17 * 6656 + 180, 6656, 20 * 6656, 30 * 6656], 30],
    ['WOZ 1', withoutChecksum(woz(1, tracksOf(DOS))), [0, 80, 240, 6900], 30],
    ['WOZ 2', withoutChecksum(woz(2, tracksOf(PRODOS))), [0, 80, 240], 30],
  ])('%s', { timeout: 120_000 }, (_, whole, places, numRuns) => {
    const pokes = fc.array(fc.tuple(fc.constantFrom(...places), fc.nat(63), fc.nat(255)), {
      minLength: 1,
      maxLength: 6,
    });
    const length = fc.option(fc.nat(whole.length), { nil: undefined, freq: 2 });
    let opened = 0;
    const survives = (changes, kept) => {
      const file = whole.slice(0, kept);
      for (const [place, offset, byte] of changes) file[place + offset] = byte;
      const before = file.slice();
      try {
        const disk = openDisk(file);
        opened++;
        expect(same(packDisk(disk, disk.image).bytes, before)).toBe(true);
        for (const { path, kind } of catalogOf(disk).files) if (kind !== 'folder') readDiskFile(disk, path);
      } catch (error) {
        if (!(error instanceof DiskError)) throw error;
        expect(error.message).not.toMatch(/undefined|NaN/);
      }
      expect(same(file, before)).toBe(true);
    };
    fc.assert(fc.property(pokes, length, survives), { seed: 1983, numRuns });
    expect(opened).toBeGreaterThan(0);
  });
});
