import { expect, test } from 'vitest';
import { guessKeys } from '../../../components/elements/play/pad-keys.ts';
import { fileNameFor } from '../../../components/elements/playground/names.ts';
import { FRAME_MS, MOST_FRAMES, Recording } from '../../../components/elements/playground/recording.ts';
import { BLANK_PICTURE, VideoMemory } from '../../../components/runtime/video-memory.ts';

test.each([
  ['My game', 'MY GAME', 'MY.GAME'],
  ['Café, s6: the sequel', 'CAFE S6 THE SEQUEL', 'CAFE.S6.THE.SEQ'],
  ['2048', 'PROGRAM 2048', 'PROGRAM.2048'],
  ['<b>', 'B>', 'B'],
  ['π', 'PROGRAM', 'PROGRAM'],
])('the program %j is saved under a name that each disk system takes', (name, dos, prodos) => {
  expect([fileNameFor(name, 'dos33'), fileNameFor(name, 'prodos')]).toEqual([dos, prodos]);
});

test('a second name is still short enough', () => {
  const taken = ['ABCDEFGHIJKLMNO', 'ABCDEFGHIJKLM.2'];
  expect(fileNameFor('abcdefghijklmnop', 'prodos', taken)).toBe('ABCDEFGHIJKLM.3');
});

test('a recording is bounded, and each frame is whole', () => {
  const recording = new Recording();
  const show = (address: number, byte: number, now: number) => {
    const patches = [{ auxiliary: false, address, bytes: Uint8Array.of(byte) }];
    recording.onMachineEvent({ type: 'picture', picture: { ...BLANK_PICTURE, patches } }, now);
  };
  show(0x2000, 7, 0);
  show(0x400, 1, FRAME_MS - 1);
  expect([recording.frames.length, recording.isCut]).toEqual([1, false]);
  for (let frame = 1; frame <= MOST_FRAMES; frame++) show(0x400, 2, frame * FRAME_MS);
  const video = new VideoMemory();
  video.update(recording.frames[0].picture);
  expect([recording.frames.length, recording.isCut, video.ram[0x2000], video.ram[0x400]]).toEqual([600, true, 7, 2]);
  recording.onMachineEvent({ type: 'start' }, 0);
  expect([recording.frames, recording.isCut]).toEqual([[], false]);
});

test('the touch pad has the keys that a program looks for, and none for one that reads no keys', () => {
  expect(guessKeys('10 PRINT "GET READY": REM GET\n20 INPUT A$: IF A$ = "Y" THEN 10')).toEqual([]);
  expect(guessKeys('10 get k$: if k$="J" or k$ = "K" then a$ = "X"').slice(-3)).toEqual(['Return', 'J', 'K']);
});
