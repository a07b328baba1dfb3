import { expect, test } from 'vitest';
import { AppleIIe } from '../../../emulator/index.ts';
import { Player } from '../../conformance/player.ts';

/** Where a bootable disk has its greeting's name: track 1, sector 9. */
const GREETING_ON_DISK = 0x1975;

function restarted(lines, prepare = (_disk) => {}) {
  const player = new Player(new AppleIIe());
  for (const line of lines) player.give(line);
  player.settle();
  prepare(player.apple.disk);
  player.printed = '';
  player.give('PR#6');
  player.settle();
  return player.printed;
}

const FILES = ['10 PRINT "USUAL"', 'SAVE HELLO', '10 PRINT "CHOSEN"', 'SAVE MENU'];

test('a disk with no DOS on it greets with HELLO', () => {
  expect(restarted(FILES)).toBe('PR#6\n\n]\nUSUAL\n\n]');
});

test("another DOS on the disk gives its greeting's name, and none of its code", () => {
  const printed = restarted(FILES, (disk) => {
    disk.fill(0x60, 0, 3 * 4096);
    disk.set(
      Array.from('MENU'.padEnd(30), (letter) => letter.charCodeAt(0) | 0x80),
      GREETING_ON_DISK,
    );
  });
  expect(printed).toBe('PR#6\n\n]\nCHOSEN\n\n]');
});

test('with no greeting, DOS is ready after its error', () => {
  expect(restarted([])).toBe('PR#6\n\n]\n\x07\nFILE NOT FOUND\n\n]');
});
