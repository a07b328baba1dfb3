import { describePlace, SourceError } from './listing.ts';

/** Codes $80 to $9F. From $A0 on, Windows-1252 is Unicode. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const UTF8_MARK = '\xef\xbb\xbf';

const textOf = (codes: ArrayLike<number>): string => Array.from(codes, (code) => String.fromCharCode(code)).join('');

function share(bytes: Uint8Array, test: (byte: number, at: number) => boolean): number {
  return bytes.filter(test).length / bytes.length;
}

function fromUnits(bytes: Uint8Array, size: 2 | 4, littleEndian: boolean): string {
  if (bytes.length % size !== 0) throw new SourceError(`The file is UTF-${size * 8} text that has been cut short.`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length / size }, (_, at) =>
    size === 2
      ? String.fromCharCode(view.getUint16(at * 2, littleEndian))
      : String.fromCodePoint(Math.min(view.getUint32(at * 4, littleEndian), 0x10ffff)),
  ).join('');
}

/** UTF-16 or UTF-32, known by its byte-order mark or by where the zeros fall. */
function fromWide(bytes: Uint8Array): string | undefined {
  const start = textOf(bytes.subarray(0, 4));
  if (start === '\xff\xfe\0\0' || start === '\0\0\xfe\xff') return fromUnits(bytes, 4, start[0] === '\xff');
  if (/^(\xff\xfe|\xfe\xff)/.test(start)) return fromUnits(bytes, 2, start[0] === '\xff');
  const [even, odd] = [0, 1].map((parity) => 2 * share(bytes, (byte, at) => byte === 0 && at % 2 === parity));
  return Math.abs(even - odd) > 0.6 ? fromUnits(bytes, 2, odd > even) : undefined;
}

/** The Apple's own text files have the top bit of every byte set, and may be padded with zeros. */
function fromHighBit(bytes: Uint8Array): string | undefined {
  const low = share(bytes, (byte) => byte >= 32 && byte < 128);
  const high = share(bytes, (byte) => byte >= 128);
  return high > 0 && low < high / 4 ? textOf(bytes.map((byte) => byte & 0x7f)) : undefined;
}

function fromUtf8(binary: string): string | undefined {
  try {
    // The core has no TextDecoder, and this is the language's own strict UTF-8 decoder.
    return decodeURIComponent(binary.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
  } catch {
    return undefined;
  }
}

function fromWindows1252(binary: string): string {
  if (binary.startsWith(UTF8_MARK)) {
    const row = binary.split(/\r\n?|\n/).findIndex((line) => fromUtf8(line) === undefined) + 1;
    throw new SourceError(`${describePlace(row)} is not valid UTF-8, though the file is marked as UTF-8.`, row);
  }
  return binary.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

/** Works out the encoding from the bytes themselves. */
export function decodeText(bytes: Uint8Array): string {
  const wide = fromWide(bytes);
  if (wide !== undefined) return wide;
  const binary = textOf(bytes);
  return fromUtf8(binary) ?? fromHighBit(bytes) ?? fromWindows1252(binary);
}
