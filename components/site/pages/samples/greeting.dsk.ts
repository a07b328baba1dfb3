import { blankDisk, writeFile } from '../../../../emulator/dos/disk/index.ts';

/** The disk that the embedding page mounts: one text file. */
export function GET(): Response {
  const image = blankDisk();
  const bytes = Uint8Array.from('HELLO FROM THE DISK\r', (character) => character.charCodeAt(0) | 0x80);
  writeFile(image, 'GREETING', { type: 'T', bytes });
  return new Response(Uint8Array.from(image));
}
