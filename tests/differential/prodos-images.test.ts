import { describe, expect, test } from 'vitest';
import { AppleIIe } from '../../emulator/index.ts';
import {
  blankVolume,
  FILE_TYPE,
  makeFolder,
  readFile,
  volumeDamage,
  writeFile,
} from '../../emulator/prodos/volume/index.ts';
import { Player } from '../conformance/player.ts';
import { Reference } from './settings.ts';

const WRITING = [
  'CREATE SUB',
  '10 FOR I = 1 TO 15: PRINT CHR$(4)"SAVE SUB/P"I: NEXT',
  '20 D$ = CHR$(4): PRINT D$"OPEN R,L900": FOR I = 200 TO 0 STEP -50: PRINT D$"WRITE R,R"I: PRINT "RECORD "I: NEXT',
  '30 PRINT D$"CLOSE": A$ = "KEPT": PRINT D$"STORE V"',
  'RUN',
  'BSAVE B,A$6000,L5000',
  'BSAVE B,A$801,L100',
  'DELETE SUB/P2',
  'RENAME SUB,FOLDER',
  'LOCK V',
];

function typeOn(apple, lines) {
  const player = new Player(apple);
  for (const line of lines) player.give(line);
  player.settle();
  return player.printed;
}

describe.skipIf(!Reference)('ProDOS volumes', () => {
  test('the same commands leave the same bytes', { timeout: 0 }, () => {
    const [real, ours] = [new Reference({ dos: 'prodos' }), new AppleIIe({ dos: 'prodos' })];
    expect(typeOn(ours, WRITING)).toBe(typeOn(real, WRITING));
    expect(Buffer.compare(ours.disk, real.volume)).toBe(0);
    expect(volumeDamage(real.volume)).toBeUndefined();
    expect(Buffer.from(readFile(real.volume, 'R').subarray(180_000)).toString()).toBe('RECORD 200\r');
  });

  test('the real ProDOS reads a tree that a host has written', { timeout: 0 }, () => {
    const image = blankVolume('HARD', 1600);
    const bytes = Uint8Array.from({ length: 300_000 }, (_, index) => index % 251);
    makeFolder(image, 'SUB');
    writeFile(image, 'SUB/TREE', bytes, FILE_TYPE.BIN, 0x2000);
    const real = Object.assign(new Reference({ dos: 'prodos' }), { volume: image });
    typeOn(real, ['BLOAD /HARD/SUB/TREE,B260000,L5000']);
    expect(Buffer.compare(real.ram.subarray(0x2000, 0x2000 + 5000), bytes.subarray(260_000, 265_000))).toBe(0);
  });
});
