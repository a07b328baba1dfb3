import { DISK_SIZE } from '../dos/disk/layout.ts';

/** Files that people may take for Applesoft programs, recognised so that the message can say what they are. */

const DOS_CATALOG_MAP = 17 * 16 * 256; // VTOC
const INTEGER_END_OF_LINE = 1;

const SIGNATURES: readonly (readonly [string, string])[] = [
  ['PK\x03\x04', 'a ZIP archive or a word processor’s document: unpack it, or save it as plain text'],
  ['\xd0\xcf\x11\xe0', 'a word processor’s document: save it as plain text'],
  ['{\\rtf', 'rich text (RTF): save it as plain text'],
  ['\x1f\x8b\x08', 'compressed with gzip: unpack it first'],
  ['%PDF-', 'a PDF document: copy the listing out of it'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['WOZ', 'a WOZ disk image: convert it to a DOS 3.3 .dsk'],
  ['2IMG', 'a 2IMG disk image: convert it to a DOS 3.3 .dsk'],
  ['N\xf5F\xe9l\xe5', 'a ShrinkIt archive from ProDOS: unpack it first'],
  ['\x0aGL', 'a Binary II archive from ProDOS: unpack it first'],
  ['\0\x05\x16\0', 'a ProDOS file in an AppleSingle wrapper: unwrap it first'],
];

const NIBBLE_IMAGE_SIZE = 232_960;

/** A volume directory is block 2, which an image in DOS order holds in sector 11. */
function isProdosDisk(bytes: Uint8Array): boolean {
  const isDirectory = (at: number): boolean =>
    bytes[at] === 0 && bytes[at + 1] === 0 && bytes[at + 4] >> 4 === 15 && bytes[at + 0x23] === 0x27;
  return bytes.length >= DISK_SIZE && bytes.length % 512 === 0 && (isDirectory(0x400) || isDirectory(0xb00));
}

export function isDosDisk(bytes: Uint8Array): boolean {
  const [, track, sector] = bytes.subarray(DOS_CATALOG_MAP);
  const sectorsToTrack = bytes[DOS_CATALOG_MAP + 0x35];
  return bytes.length === DISK_SIZE && track > 0 && track < 35 && sector < 16 && sectorsToTrack === 16;
}

/** Each line is its length, its number, its tokens and a 1. */
function isIntegerBasic(bytes: Uint8Array, start: number, end: number): boolean {
  let at = start;
  while (at < end && bytes[at] > 4 && bytes[at + bytes[at] - 1] === INTEGER_END_OF_LINE) at += bytes[at];
  return at === end && end > start;
}

/** What the file is, if it is known not to be Applesoft or a DOS 3.3 disk. */
export function describeForeignFile(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const signed = SIGNATURES.find(([signature]) => start.startsWith(signature) && !/^WOZ[^12]/.test(start));
  if (signed) return signed[1];
  if (/^\s*<(!doctype|html)/i.test(start)) return 'a web page: copy the listing out of it';
  if (isProdosDisk(bytes) && !isDosDisk(bytes)) return 'a ProDOS disk image, and only DOS 3.3 disks can be mounted';
  if (bytes.length === NIBBLE_IMAGE_SIZE && bytes[0] > 127) return 'a nibble image: convert it to a DOS 3.3 .dsk';
  const lengthInHeader = bytes[0] | (bytes[1] << 8);
  const isInteger = isIntegerBasic(bytes, 0, bytes.length) || isIntegerBasic(bytes, 2, 2 + lengthInHeader);
  return isInteger ? 'an Integer BASIC program, which Applesoft cannot run' : undefined;
}
