import { beforeEach, expect, test, vi } from 'vitest';
import { exportProgress, importProgress } from '../../../components/runtime/storage/progress-file.ts';
import { storedProgress } from '../../../components/runtime/storage/progress-store.ts';
import { forgetProgress, saveAttempt } from '../../../components/runtime/storage/save-progress.ts';

const attempt = (answer, solved, savedAt = 1) => ({ answer, solved, hints: 0, savedAt });
const file = (exercises, version = 1) => JSON.stringify({ format: 'applesoft-progress', version, exercises });
const items = new Map();

beforeEach(() => {
  items.clear();
  vi.stubGlobal('dispatchEvent', () => true);
  vi.stubGlobal('localStorage', {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      if (value.length > 500) throw new DOMException('', 'QuotaExceededError');
      items.set(key, value);
    },
  });
});

test('a record of version 1 is read as documented', () => {
  items.set('applesoft:exercise:learn/a#b', '{"version":1,"answer":"10 PRINT","solved":false,"hints":1,"savedAt":5}');
  expect(storedProgress()).toEqual({ 'learn/a#b': { answer: '10 PRINT', solved: false, hints: 1, savedAt: 5 } });
});

test('an export survives a reset, which leaves other records alone', () => {
  items.set('applesoft:edit:/a:b:0', 'an edit');
  items.set('applesoft:exercise:a#newer', '{"version":2}');
  saveAttempt('a#b', attempt('10 END', true));
  const exported = exportProgress();
  forgetProgress();
  expect([...items.values()]).toEqual(['an edit', '{"version":2}']);
  importProgress(exported);
  expect(storedProgress()).toEqual({ 'a#b': attempt('10 END', true) });
});

test('a record from a newer version is never overwritten', () => {
  items.set('applesoft:exercise:a#b', '{"version":2}');
  expect(saveAttempt('a#b', attempt('10 END', true))).toMatch(/newer version/);
  expect(items.get('applesoft:exercise:a#b')).toBe('{"version":2}');
});

test('an import keeps the solved answer, or else the later one', () => {
  for (const [key, solved] of Object.entries({ a: true, b: false, c: false, d: false })) {
    saveAttempt(key, attempt('here', solved, 5));
  }
  const given = { a: [false, 9], b: [true, 1], c: [false, 9], d: [false, 1], e: [false, 1] };
  importProgress(file(Object.fromEntries(Object.entries(given).map(([key, each]) => [key, attempt('file', ...each)]))));
  expect(Object.values(storedProgress()).map(({ answer }) => answer)).toEqual(['here', 'file', 'file', 'here', 'file']);
});

test.each([
  ['', /not JSON/],
  ['null', /not a progress file/],
  ['{"version":1,"source":"10 END"}', /not a progress file/],
  [file({}, 2), /newer version/],
  [file([]), /damaged/],
  [file({ a: attempt('file', true), b: { answer: 7 } }), /damaged at the exercise “b”/],
  [file({ a: attempt('file', true), b: attempt('x', true), c: attempt('x'.repeat(600), true) }), /full/],
  [' '.repeat(4_000_001), /too large/],
])('a bad import names its cause and changes nothing (%#)', (text, message) => {
  saveAttempt('a', attempt('here', false));
  const before = new Map(items);
  expect(() => importProgress(text)).toThrow(message);
  expect(items).toEqual(before);
});
