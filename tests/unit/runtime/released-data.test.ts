import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { decodeShareLink } from '../../../components/runtime/share-link-reader.ts';
import { editKey, loadEdit } from '../../../components/runtime/storage/edit-store.ts';
import { loadPrograms, saveProgram } from '../../../components/runtime/storage/program-store.ts';
import { readCatalog } from '../../../emulator/dos/disk/index.ts';
import { released } from '../../fixtures/released.ts';

beforeEach(() => {
  const methods = { getItem: (key: string) => released.localStorage[key] ?? null, setItem: () => {} };
  vi.stubGlobal('localStorage', Object.assign(Object.create(methods), released.localStorage));
});
afterEach(() => vi.unstubAllGlobals());

test.each(released.edits)('the edit on /$page is found under its key', ({ page, original, text }) => {
  const identity = page === 'guide/embedding/' ? '#remembered' : original;
  expect(loadEdit(editKey(`/${page}`, identity, 0))).toEqual({ text });
});

test('every playground program opens whole', () => {
  const stored = Object.entries(released.localStorage).filter(([key]) => key.startsWith('applesoft:program:'));
  const wanted = stored.map(([key, json]) => {
    const { version: _, ...record } = JSON.parse(json);
    return { id: key.split(':')[2], attributes: {}, ...record };
  });
  expect(wanted).toHaveLength(3);
  expect(loadPrograms()).toEqual(wanted);
});

test('every link opens with its program and its options', async () => {
  const programs = await Promise.all(released.links.map(({ url }) => decodeShareLink(url.slice(url.indexOf('#')))));
  expect(programs.map(({ source }) => source)).toEqual(released.links.map(({ source }) => source));
  expect(programs.slice(2, 5).map(({ attributes }) => attributes)).toEqual([
    { setup: 'POKE 768,12', replies: 'ADA\n  3' },
    { speed: 'unlimited', monitor: 'amber' },
    { 'no-dos': '' },
  ]);
});

test('the shared disk and the erased one have their files', () => {
  const names = (image: Uint8Array) => readCatalog(image).map(({ name }) => name);
  expect(names(released.sharedDisk)).toEqual(['HELLO', 'NOTES', 'WRITER']);
  expect(names(released.erasedDisk)).toEqual(['ERASED']);
});

test('persistent storage is asked for once, and only when there is work to keep', () => {
  const persist = vi.fn(() => Promise.reject(new Error('refused')));
  vi.stubGlobal('navigator', { storage: { persist } });
  const [program] = loadPrograms();
  expect(persist).not.toHaveBeenCalled();
  expect([saveProgram(program), saveProgram(program)]).toEqual([undefined, undefined]);
  expect(persist).toHaveBeenCalledOnce();
});
