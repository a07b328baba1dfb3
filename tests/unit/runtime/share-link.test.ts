import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  encodeShareLink,
  SHARED_ATTRIBUTES,
  sharedAttributes,
  shareUrl,
} from '../../../components/runtime/share-link.ts';
import { decodeShareLink, ShareLinkError } from '../../../components/runtime/share-link-reader.ts';

const SEEDED = { seed: 6502, numRuns: 200 };
const anyText = fc.array(fc.nat(0xffff)).map((units) => String.fromCharCode(...units));
const programs = fc.record({
  source: fc.oneof(anyText, fc.string({ size: 'large' })),
  name: anyText,
  attributes: fc.dictionary(fc.constantFrom(...SHARED_ATTRIBUTES), anyText, { noNullPrototype: true }),
});

const linkOf = (content: string | Uint8Array) => `#program=1.${deflateSync(content).toString('base64url')}`;
const outcomeOf = (fragment: string) => decodeShareLink(fragment).catch((error) => error);

test('a link of version 1 opens', async () => {
  expect(
    await decodeShareLink(
      '#program=1.eJyrVirOLy1KTlWyUjI0UAgI8vQLUYhR8vCMUVLSUUosKSnKTCotSS1WsqpWysvXTckvVrJSUqqtBQDT3REC',
    ),
  ).toEqual({ source: '10 PRINT "HI"', attributes: { 'no-dos': '' } });
});

test('any program comes back as it went in, in characters that are safe anywhere', async () => {
  const roundTrip = fc.asyncProperty(programs, async (program) => {
    const fragment = await encodeShareLink(program);
    expect(fragment).toMatch(/^#program=1\.[\w-]+$/);
    expect(await decodeShareLink(fragment)).toEqual(program);
  });
  await fc.assert(roundTrip, SEEDED);
});

test('a link that is cut short says it is damaged', async () => {
  const fragment = await encodeShareLink({ source: '10 PRINT "HELLO": GOTO 10' });
  for (let length = '#program'.length; length < fragment.length; length++) {
    await expect(decodeShareLink(fragment.slice(0, length))).rejects.toThrow('damaged');
  }
});

test('a changed character never gives another program', async () => {
  const change = fc.asyncProperty(programs, fc.nat(), fc.string({ maxLength: 2 }), async (program, place, put) => {
    const fragment = await encodeShareLink(program);
    const at = '#program='.length + (place % (fragment.length - '#program='.length));
    const outcome = await outcomeOf(fragment.slice(0, at) + put + fragment.slice(at + 1));
    expect(outcome instanceof ShareLinkError ? program : outcome).toEqual(program);
  });
  await fc.assert(change, SEEDED);
});

test('junk, however well packed, gives only the error meant for the reader', async () => {
  const junk = fc.oneof(
    anyText.map((text) => `#program=${text}`),
    fc.uint8Array().map((bytes) => `#program=1.${Buffer.from(bytes).toString('base64url')}`),
    fc.uint8Array().map(linkOf),
    fc.json().map(linkOf),
  );
  await fc.assert(
    fc.asyncProperty(junk, async (fragment) => (await outcomeOf(fragment)) instanceof ShareLinkError),
    SEEDED,
  );
});

test('decompression stops at 1 MB', async () => {
  await expect(decodeShareLink(linkOf(new Uint8Array(50e6)))).rejects.toThrow('more than 1 MB');
});

test('a link cannot fetch, store or script', async () => {
  const attributes = { src: 'a', disk: 'b', storage: '', onclick: 'c', speed: 'fast', monitor: 1 };
  const program = await decodeShareLink(linkOf(JSON.stringify({ source: '', attributes })));
  expect(program.attributes).toEqual({ speed: 'fast' });
});

test('a later version says so, and other fragments are not links', async () => {
  await expect(decodeShareLink('#program=2.AAAA')).rejects.toThrow('newer version');
  expect(await decodeShareLink('#2.4.1')).toBeUndefined();
});

test('a link opens on the play view, and carries the name, the model, the disk system and keep-seed', async () => {
  const usual = { setup: null, replies: null, speed: 'normal', monitor: 'color', noDos: false };
  expect(sharedAttributes({ ...usual, dos: null, model: 'original', keepSeed: false })).toEqual({});
  const attributes = sharedAttributes({ ...usual, dos: 'prodos', model: 'enhanced', keepSeed: true });
  const link = new URL(await shareUrl('https://host.example/manual/', { source: '', name: '<Dice>', attributes }));
  expect(link.pathname).toBe('/manual/play/');
  expect(await decodeShareLink(link.hash)).toEqual({
    source: '',
    name: '<Dice>',
    attributes: { dos: 'prodos', model: 'enhanced', 'keep-seed': '' },
  });
});
