import { expect, test } from 'vitest';
import { DiskShare } from '../../../components/runtime/worker/disk-share.ts';

function sharing() {
  const sent = [];
  const share = new DiskShare(({ base, image }) => sent.push([[...base], [...image]]));
  share.offer(Uint8Array.of(1), 0);
  const write = (value: number) => {
    share.image[0] = value;
    share.noteWrite(share);
  };
  return { share, sent, write };
}

test('each change is sent with what it was made from', () => {
  const { share, sent, write } = sharing();
  write(2);
  share.release(share);
  share.offer(Uint8Array.of(7), 1);
  write(3);
  share.release(share);
  expect(sent).toEqual([
    [[1], [2]],
    [[7], [3]],
  ]);
});

test("another tab's disk waits until the writer is done", () => {
  const { share, write } = sharing();
  write(2);
  share.sendChanges();
  share.offer(Uint8Array.of(7), 1);
  expect(share.image[0]).toBe(2);
  share.release(share);
  expect(share.image[0]).toBe(7);
});

test('a stored disk that lacks one of our changes is not taken', () => {
  const { share, write } = sharing();
  write(2);
  share.offer(Uint8Array.of(7), 0);
  share.release(share);
  expect(share.image[0]).toBe(2);
});
