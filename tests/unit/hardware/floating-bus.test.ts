import { expect, test } from 'vitest';
import { AppleIIe } from '../../../emulator/index.ts';
import { Player } from '../../conformance/player.ts';

function bytesRead(slice) {
  const apple = new AppleIIe();
  const run = () => {
    while (!apple.waiting) apple.run(slice);
  };
  const player = new Player(apple, { run });
  player.give('HGR2: HCOLOR= 1: HPLOT 0,0: CALL 62454: FOR I = 0 TO 99: POKE 768 + I,PEEK(-16336): NEXT');
  player.settle();
  return [...apple.ram.subarray(768, 868)];
}

test('PEEK of the speaker gives the bytes on show, however the host slices time', () => {
  const bytes = bytesRead(1e6);
  expect(new Set(bytes)).toEqual(new Set([0x2a, 0x55]));
  expect(bytesRead(997)).toEqual(bytes);
});
