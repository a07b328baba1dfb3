import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkDisk, freeSectors, readCatalog, readFile } from '../../../emulator/dos/disk/index.ts';
import { AppleIIe } from '../../../emulator/index.ts';
import { Player } from '../../conformance/player.ts';
import { binary, damagedDisks, diskWith, offsetOf } from './images.ts';

const START = 0x2000;
const name = fc.constantFrom('A', 'B', 'C');

/** Types lines and returns the errors shown. */
function give(player, ...lines) {
  const errors = [];
  player.apple.onError = (report) => errors.push(report.name);
  for (const line of lines) player.give(line);
  player.settle();
  return errors;
}

const inProgram = (...commands) => [
  `1 ${commands.map((text) => text.replace(/^@(.*)/, '?CHR$(4)"$1"')).join(':')}`,
  'RUN',
];

test('what a host writes the machine loads, and the other way round', () => {
  const disk = diskWith({ DATA: binary(600) });
  const player = new Player(new AppleIIe({ disk }));
  let writes = 0;
  player.apple.onDiskWrite = () => writes++;
  expect([give(player, 'BLOAD DATA,A8192', 'CATALOG'), writes]).toEqual([[], 0]);
  give(player, 'BSAVE COPY,A8192,L600');
  expect(readFile(disk, 'COPY')).toEqual({ ...binary(600), address: START });
  expect(writes).toBeGreaterThan(0);
});

test('an Integer BASIC program is refused', () => {
  const disk = diskWith({ OLD: binary(9) });
  disk[offsetOf(17, 15) + 13] = 1;
  expect(give(new Player(new AppleIIe({ disk })), 'RUN OLD')).toEqual(['LANGUAGE NOT AVAILABLE']);
});

test('a call into a part of DOS that is not provided names the address', () => {
  const player = new Player(new AppleIIe());
  player.give('CALL 42000');
  player.apple.run(1e6);
  expect(player.apple.halt).toContain('$A410');
});

test('files survive any sequence of commands', () => {
  const step = fc.tuple(
    fc.constantFrom('BSAVE', 'APPEND', 'DELETE', 'LOCK', 'UNLOCK', 'RENAME'),
    name,
    name,
    fc.integer({ min: 1, max: 9000 }),
  );
  const property = fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (steps) => {
    const player = new Player(new AppleIIe());
    const { disk, ram } = player.apple;
    const files = new Map();
    for (const [verb, first, second, number] of steps) {
      const file = files.get(first);
      if (verb === 'BSAVE') {
        const { bytes } = binary(number, number);
        ram.set(bytes, START);
        const errors = give(player, `BSAVE ${first},A${START},L${number}`);
        expect(errors.length > 0).toBe(file !== undefined && (file.locked || file.text));
        if (errors.length === 0) files.set(first, { bytes, locked: false, text: false });
      } else if (verb === 'APPEND') {
        const errors = give(
          player,
          ...inProgram(`@OPEN ${first}`, `@APPEND ${first}`, `@WRITE ${first}`, `?${number}`, '@CLOSE'),
        );
        expect(errors.length > 0).toBe(file !== undefined && (file.locked || !file.text));
        const added = Buffer.from(`${number}\r`).map((code) => code | 0x80);
        if (errors.length === 0)
          files.set(first, { bytes: Buffer.concat([file?.bytes ?? Buffer.of(), added]), locked: false, text: true });
      } else if (verb.endsWith('LOCK')) {
        if (give(player, `${verb} ${first}`).length === 0) file.locked = verb === 'LOCK';
      } else if (verb === 'DELETE' || !files.has(second)) {
        const errors = give(player, verb === 'DELETE' ? `DELETE ${first}` : `RENAME ${first},${second}`);
        expect(errors.length > 0).toBe(file === undefined || file.locked);
        if (errors.length === 0) files.delete(first);
        if (errors.length === 0 && verb === 'RENAME') files.set(second, file);
      }
    }
    const catalog = readCatalog(disk);
    expect(checkDisk(disk)).toBeUndefined();
    expect(catalog.map((entry) => entry.name).sort()).toEqual([...files.keys()].sort());
    for (const [key, { bytes }] of files) expect(Buffer.compare(readFile(disk, key).bytes, bytes)).toBe(0);
    expect(catalog.reduce((sum, { sectors }) => sum + sectors, freeSectors(disk))).toBe(496);
  });
  fc.assert(property, { seed: 33, numRuns: 30 });
});

const WORKOUT = [
  'VERIFY B',
  'BLOAD A,A8192',
  ...inProgram('@APPEND T', '@WRITE T', '?1', '@OPEN T,L999', '@WRITE T,R99', '?2', '@CLOSE'),
  'BSAVE A,A8192,L999',
  'DELETE B',
  'SAVE NEW',
];

test('on a damaged disk every command comes back to the prompt', () => {
  const property = fc.property(damagedDisks, (disk) => {
    const player = new Player(new AppleIIe({ disk }));
    // A catalog of noise may pause many times.
    give(player, ...WORKOUT, 'CATALOG');
    while (!player.apple.atPrompt) give(player, '@keys {SPACE}');
    expect(player.apple.halt).toBeUndefined();
  });
  fc.assert(property, { seed: 33, numRuns: 60 });
});

test("whatever is POKEd into DOS's variables and buffers, the machine can be stopped", () => {
  const ranges = [
    [0x9800, 0x9853],
    [0x9cd3, 0x9d02],
    [0xaa4f, 0xaab8],
    [0xb5bb, 0xb5cd],
    [0xb7e8, 0xb7f8],
  ];
  const address = fc.oneof(...ranges.map(([min, max]) => fc.integer({ min, max })));
  const pokes = fc.array(fc.tuple(address, fc.oneof(fc.nat(255), fc.constant(255))), { maxLength: 12, size: 'max' });
  const property = fc.property(pokes, (writes) => {
    const apple = new AppleIIe({ disk: diskWith({ A: binary(600), B: binary(9) }) });
    for (const line of [
      ...inProgram('@OPEN T', '@WRITE T', '?1', '@'),
      ...WORKOUT,
      'CALL 982',
      'CALL 985',
      'CALL 42964',
    ]) {
      for (const key of `${line}\r`) {
        apple.press(key.charCodeAt(0));
        apple.run(key === '\r' ? 400_000 : 3000);
      }
      if (line === 'RUN') for (const [at, byte] of writes) apple.poke(at, byte);
    }
    apple.stop();
    expect(apple.waiting).toBe(true);
  });
  fc.assert(property, { seed: 33, numRuns: 40 });
});

test.each([
  ['waiting for input', ['INPUT A$']],
  ['writing a file', ['@OPEN F', '@WRITE F', 'WAIT 49152,128']],
  ['half-way through a command', ['?CHR$(4)"CAT";', 'WAIT 49152,128']],
  ['under EXEC', ['@OPEN F', '@WRITE F', '?"RUN"', '@CLOSE', '@EXEC F', 'WAIT 49152,128']],
])('stopping a program that is %s shows BREAK and leaves DOS working', (_, statements) => {
  const player = new Player(new AppleIIe());
  for (const line of inProgram(...statements)) player.give(line);
  player.apple.run(1e6);
  player.printed = '';
  player.apple.stop();
  expect(give(player, 'CATALOG')).toEqual([]);
  expect(player.printed).toMatch(/^\nBREAK. IN 1\n]CATALOG\n\nDISK VOLUME/);
});
