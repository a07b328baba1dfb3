/** Files that people may take for Applesoft programs, recognised so that the message can say what they are. */

const INTEGER_END_OF_LINE = 1;

const SIGNATURES: readonly (readonly [string, string])[] = [
  ['PK\x03\x04', 'a ZIP archive or a word processor’s document: unpack it, or save it as plain text'],
  ['\xd0\xcf\x11\xe0', 'a word processor’s document: save it as plain text'],
  ['{\\rtf', 'rich text (RTF): save it as plain text'],
  ['\x1f\x8b\x08', 'compressed with gzip: unpack it first'],
  ['%PDF-', 'a PDF document: copy the listing out of it'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['N\xf5F\xe9l\xe5', 'a ShrinkIt archive from ProDOS: unpack it first'],
  ['\x0aGL', 'a Binary II archive from ProDOS: unpack it first'],
];

/** Each line is its length, its number, its tokens and a 1. */
function isIntegerBasic(bytes: Uint8Array, start: number, end: number): boolean {
  let at = start;
  while (at < end && bytes[at] > 4 && bytes[at + bytes[at] - 1] === INTEGER_END_OF_LINE) at += bytes[at];
  return at === end && end > start;
}

/** What the file is, if it is known not to be Applesoft. */
export function describeForeignFile(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const signed = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (signed) return signed[1];
  if (/^\s*<(!doctype|html)/i.test(start)) return 'a web page: copy the listing out of it';
  const lengthInHeader = bytes[0] | (bytes[1] << 8);
  const isInteger = isIntegerBasic(bytes, 0, bytes.length) || isIntegerBasic(bytes, 2, 2 + lengthInHeader);
  return isInteger ? 'an Integer BASIC program, which Applesoft cannot run' : undefined;
}
