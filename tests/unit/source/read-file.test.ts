import { describe, expect, test } from 'vitest';
import { blankDisk } from '../../../emulator/dos/disk/index.ts';
import { readFile, readText, SourceError, writeTokenized } from '../../../emulator/source/index.ts';
import { CLEAN, runText, stored, storedFrom } from './programs.ts';

const bytesOf = (...parts) =>
  Uint8Array.from(parts.flatMap((part) => [...(typeof part === 'string' ? Buffer.from(part, 'latin1') : part)]));
const tokenized = writeTokenized(readText(CLEAN));
const withHeader = writeTokenized(readText(CLEAN), { lengthHeader: true });
const curly = CLEAN.replace(/"([^"]*)"/g, '“$1”');
const utf16 = (text) => Buffer.from(text, 'utf16le');

function basedAt(address) {
  const bytes = tokenized.slice();
  const view = new DataView(bytes.buffer);
  for (let at = 0, link = 0; bytes[at + 1]; at = link - 0x801) {
    link = view.getUint16(at, true);
    view.setUint16(at, link - 0x801 + address, true);
  }
  return bytes;
}

describe('text', () => {
  test.each(
    Object.entries({
      'UTF-8': Buffer.from(curly),
      'UTF-8 with a mark': Buffer.from(`\ufeff${curly}`),
      'UTF-16LE': utf16(`\ufeff${curly}`),
      'UTF-16BE': utf16(`\ufeff${curly}`).swap16(),
      'UTF-16LE with no mark': utf16(curly),
      'UTF-16BE with no mark': utf16(curly).swap16(),
      'Windows-1252': bytesOf(CLEAN.replace(/"([^"]*)"/g, '\x93$1\x94').replace('60 ', '60\xa0')),
      'high-bit text padded to a sector': bytesOf(
        bytesOf(CLEAN.replaceAll('\n', '\r')).map((byte) => byte | 0x80),
        new Uint8Array(40),
      ),
    }),
  )('%s', (_, bytes) => {
    const file = readFile(bytes);
    expect(file.kind).toBe('text');
    expect(stored(file.listing)).toEqual(storedFrom(CLEAN));
  });
});

describe('tokenized programs', () => {
  test('are written as the machine stores them', () => {
    const { apple } = runText(`${CLEAN}END`);
    expect(tokenized).toEqual(apple.ram.slice(0x801, 0x801 + tokenized.length));
  });

  test.each(
    Object.entries({
      bare: tokenized,
      "with DOS's length": withHeader,
      'with the length and the rest of a sector': bytesOf(withHeader, 'JUNK FROM AN OLD FILE'),
      'with the zero at $0800': bytesOf([0], tokenized),
      'saved as a binary file': bytesOf([1, 8], withHeader),
      'based at $4001': basedAt(0x4001),
      'based at $6123': basedAt(0x6123),
      'with no end marker': tokenized.slice(0, -2),
      'with half an end marker': tokenized.slice(0, -1),
      'with a length and no final zeros': withHeader.slice(0, -3),
    }),
  )('%s', (_, bytes) => {
    const file = readFile(bytes);
    expect(file.kind).toBe('tokenized');
    expect(stored(file.listing)).toEqual(storedFrom(CLEAN));
    expect(storedFrom(file.text)).toEqual(storedFrom(CLEAN));
    expect(file.listing.notes).toEqual([]);
  });

  test('machine code after the program is noted', () => {
    expect(readFile(bytesOf(tokenized, [0xa9, 1, 0x20, 0xed, 0xfd, 0x60])).listing.notes[0].message).toMatch(
      /6 bytes after/,
    );
  });

  test('bytes that cannot be typed are kept, and noted', () => {
    const bytes = tokenized.with(4, 0x61);
    const { listing } = readFile(bytes);
    expect(writeTokenized(listing)).toEqual(bytes);
    expect(listing.notes[0].message).toMatch(/Line 10 .*cannot be typed/);
  });
});

test('a DOS 3.3 disk', () => expect(readFile(blankDisk()).kind).toBe('disk'));

describe('refuses, naming the cause', () => {
  const integerLine = [9, 10, 0, 0x61, 0x28, 0xc8, 0xc9, 0x29, 1];
  test.each([
    [/Integer BASIC/, bytesOf(integerLine)],
    [/Integer BASIC/, bytesOf([9, 0], integerLine, [0, 0, 0])],
    [/no DOS 3.3 catalog/, new Uint8Array(143_360)],
    [/over 1 MB/, new Uint8Array(1024 * 1024 + 1)],
    [/cut short after line 30/, tokenized.slice(0, 120)],
    [/cut short/, utf16(`\ufeff${CLEAN}`).subarray(0, 21)],
    [/line 20 .*"é"/, bytesOf('10 END\r\n20 PRINT "caf\xe9"\r\n')],
    [/Line 2 .*not valid UTF-8/, bytesOf('\xef\xbb\xbf10 END\n20 REM \xe9\n')],
    [/line 20 .*NUL/, bytesOf('10 END\n20 PRINT "A\0B"\n30 END\n')],
    [/rich text/, bytesOf('{\\rtf1 10 END}')],
    [/web page/, bytesOf('<!DOCTYPE html><p>Not found')],
    [/none of its lines/, bytesOf('Dear reader,\nhere is no program.')],
    [/not text/, Uint8Array.from({ length: 999 }, (_, at) => at * at)],
  ])('%s', (message, bytes) => {
    expect(() => readFile(bytes)).toThrow(SourceError);
    expect(() => readFile(bytes)).toThrow(message);
  });
});
