import { deflateSync } from 'node:zlib';
import { crc32 } from '../crc32.ts';
import { type Monitor, renderFrame, SCREEN_HEIGHT, SCREEN_WIDTH, type VideoState } from '../video/index.ts';

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0];
const NO_FILTER = Buffer.of(0);
/** The screen's dots are twice as tall as they are wide. */
const ROW_REPEATS = 2;

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

export function screenAsPng(state: VideoState, monitor: Monitor): Buffer {
  const pixels = new Uint32Array(SCREEN_WIDTH * SCREEN_HEIGHT);
  renderFrame(state, { monitor, flashOn: true }, pixels);
  const rowSize = SCREEN_WIDTH * pixels.BYTES_PER_ELEMENT;
  const rows = Array.from({ length: SCREEN_HEIGHT * ROW_REPEATS }, (_, row) => [
    NO_FILTER,
    Buffer.from(pixels.buffer, Math.floor(row / ROW_REPEATS) * rowSize, rowSize),
  ]);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', Buffer.concat([word(SCREEN_WIDTH), word(rows.length), Buffer.from(EIGHT_BIT_RGBA)])),
    chunk('IDAT', deflateSync(Buffer.concat(rows.flat()))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
