// What a host sees, and what the reference machine cannot show.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AppleIIe } from '../../../emulator/index.ts';
import { blankVolume, FILE_TYPE, listFiles, readFile, writeFile } from '../../../emulator/prodos/volume/index.ts';
import { Player } from '../../conformance/player.ts';

function start(disk = blankVolume()) {
  const apple = new AppleIIe({ dos: 'prodos', disk });
  const player = new Player(apple);
  const type = (...lines) => {
    const from = player.printed.length;
    for (const line of lines) player.give(line);
    player.settle();
    return player.printed.slice(from);
  };
  return { apple, player, type };
}

const textOf = (disk, path) => Buffer.from(readFile(disk, path)).toString('latin1');

test('the disk is written in place, and the host hears of that but not of /RAM', () => {
  const disk = blankVolume('HARD', 65535);
  const { apple, type } = start(disk);
  let seen = [];
  apple.onDiskWrite = () => {
    seen = listFiles(disk).map(({ path, length }) => `${path} ${length}`);
  };
  type('BSAVE /RAM/B,A768,L9', 'CAT');
  expect(apple.diskWrites).toBe(0);
  type('BSAVE B,A768,L9');
  expect(seen).toEqual(['B 9']);
});

test('an image that is not ProDOS is refused', () => {
  expect(() => new AppleIIe({ dos: 'prodos', disk: new AppleIIe().disk })).toThrow('not a ProDOS volume');
});

test('errors that are shown are reported', () => {
  const { apple, type } = start();
  const reports = [];
  apple.onError = (report) => reports.push(report);
  type('LOAD NO', '10 PRINT CHR$(4)"READ F"', 'RUN', '5 ONERR GOTO 20', '20 END', 'RUN');
  expect(reports).toEqual([
    { source: 'dos', code: 6, name: 'PATH NOT FOUND', line: undefined },
    { source: 'dos', code: 18, name: 'FILE NOT OPEN', line: 10 },
  ]);
});

test('a damaged volume is read but never written', () => {
  const disk = blankVolume();
  writeFile(disk, 'B', Uint8Array.of(42), FILE_TYPE.BIN, 768);
  disk[6 * 512] |= 1;
  const before = disk.slice();
  const { apple, type } = start(disk);
  type('BLOAD B');
  expect(apple.peek(768)).toBe(42);
  for (const command of ['SAVE P', 'DELETE B', 'LOCK B', 'RENAME B,C', 'BSAVE B,A0,L9']) {
    expect(type(command)).toContain('WRITE PROTECTED');
  }
  expect(Buffer.compare(disk, before)).toBe(0);
});

test('a folder that runs in a circle is an I/O ERROR', () => {
  const disk = blankVolume();
  disk[2 * 512 + 2] = 2;
  const { type } = start(disk);
  for (const command of ['CAT', 'LOAD P']) expect(type(command)).toContain('I/O ERROR');
});

test('a file left open is not flushed onto another disk', () => {
  const { apple, type } = start();
  type('10 PRINT CHR$(4)"APPEND F": PRINT "A"', 'RUN');
  const other = blankVolume('OTHER');
  apple.insertDisk(other);
  expect(type('CLOSE', 'PREFIX')).toContain('/OTHER/');
  expect(Buffer.compare(other, blankVolume('OTHER'))).toBe(0);
});

test('stopping a program that is writing keeps what it has printed', () => {
  const { apple, player, type } = start();
  type('10 PRINT CHR$(4)"APPEND F": PRINT "A"', '20 GOTO 20');
  player.give('RUN');
  apple.run(500_000);
  apple.stop();
  expect(player.printed).toContain('BREAK\x07 IN 20');
  type('CLOSE');
  expect(textOf(apple.disk, 'F')).toBe('A\r');
});

test('PR#6 starts afresh and runs STARTUP, and BYE only starts afresh', () => {
  const { type } = start();
  type('10 PRINT "GREETINGS"', 'SAVE STARTUP', 'SAVE /RAM/P', 'PREFIX /RAM', 'HIMEM: 8192');
  expect(type('PR#6')).toContain('GREETINGS');
  expect(type('PRINT PEEK(116)', 'PREFIX')).toMatch(/150.*\/BLANK\//s);
  expect(type('BYE', 'LIST')).not.toContain('GREETINGS');
  expect(type('RUN /RAM/P')).toContain('GREETINGS');
});

test('PR#1 reaches the printer, and an empty slot is refused', () => {
  const { apple, type } = start();
  let paper = '';
  apple.onPrinter = (code) => {
    paper += String.fromCharCode(code);
  };
  type('10 PRINT CHR$(4)"PR#1": PRINT "INK": PRINT CHR$(4)"PR#0": PRINT "GLASS"', 'RUN');
  expect(paper).toMatch(/^INK\r\n?$/);
  expect(type('PR#2')).toContain('NO DEVICE CONNECTED');
});

test('no POKE to its pages or to the pointers makes it throw', { timeout: 120_000 }, () => {
  const address = fc.oneof(
    ...[
      [0x67, 0x74],
      [0xbb00, 0xbb02],
      [0xbc60, 0xbc63],
      [0xbe3c, 0xbe6f],
      [0xbf30, 0xbf33],
    ].map(([min, max]) => fc.integer({ min, max })),
  );
  const poke = fc.tuple(address, fc.constantFrom(0, 1, 9, 128, 255)).map((pair) => `POKE ${pair}`);
  const command = fc
    .constantFrom(
      'APPEND F',
      'READ F',
      'CLOSE',
      'FRE',
      'STORE V',
      'RESTORE V',
      'SAVE P',
      'CHAIN P,@99',
      'EXEC F',
      'CAT',
    )
    .map((text) => `PRINT CHR$(4)"${text}"`);
  const other = fc.constantFrom('A$ = STR$(1)', 'PRINT 1', 'INPUT A$');
  const property = fc.property(fc.array(fc.oneof(poke, command, other), { minLength: 12 }), (statements) => {
    const { apple, player, type } = start();
    type('1 ONERR GOTO 99', ...statements.map((text, index) => `${index + 2} ${text}`), '99 END');
    player.give('RUN');
    apple.run(2_000_000);
    expect(() => apple.stop()).not.toThrow();
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
