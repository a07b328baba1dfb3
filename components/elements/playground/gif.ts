import { GIFEncoder } from 'gifenc';
import { hasFlashing, type Monitor, renderFrame, SCREEN_HEIGHT, SCREEN_WIDTH } from '../../../emulator/video/index.ts';
import { VideoMemory } from '../../runtime/video-memory.ts';
import type { Frame } from './recording.ts';

/** A wait for a key is cut to this, and the last picture is held as long. */
const LONGEST_STILL_MS = 2000;
const BLINK_MS = 270;
const UNCHANGED = 0;
const LEAVE_IN_PLACE = 1;

/** Writes screens as frames that hold only what has changed. The machine has few colours, so they are exact. */
class ScreenWriter {
  readonly gif = GIFEncoder();
  private readonly palette = [[0, 0, 0]];
  private readonly indexOf = new Map<number, number>();
  private last: Uint32Array | undefined;

  write(pixels: Uint32Array, delay: number): void {
    const { last, palette } = this;
    const indexes = new Uint8Array(pixels.length * 2);
    // The screen's dots are twice as tall as they are wide.
    for (let at = 0; at < pixels.length; at++) {
      const upper = at + SCREEN_WIDTH * Math.floor(at / SCREEN_WIDTH);
      indexes[upper] = indexes[upper + SCREEN_WIDTH] = pixels[at] === last?.[at] ? UNCHANGED : this.index(pixels[at]);
    }
    const options = { palette, delay, transparent: last !== undefined, dispose: LEAVE_IN_PLACE };
    this.gif.writeFrame(indexes, SCREEN_WIDTH, SCREEN_HEIGHT * 2, options);
    this.last = pixels;
  }

  private index(pixel: number): number {
    const known = this.indexOf.get(pixel);
    if (known !== undefined) return known;
    this.indexOf.set(pixel, this.palette.length);
    return this.palette.push([pixel & 0xff, (pixel >> 8) & 0xff, (pixel >> 16) & 0xff]) - 1;
  }
}

/** An animated GIF that loops. It gives way after each frame, so that the page stays alive. */
export async function encodeGif(frames: readonly Frame[], monitor: Monitor): Promise<Uint8Array<ArrayBuffer>> {
  const writer = new ScreenWriter();
  const video = new VideoMemory();
  let clock = 0;
  for (const [index, { at, picture }] of frames.entries()) {
    video.update(picture);
    const length = Math.min(LONGEST_STILL_MS, (frames[index + 1]?.at ?? Infinity) - at);
    const parts = hasFlashing(video) ? Math.max(1, Math.round(length / BLINK_MS)) : 1;
    for (let part = 0; part < parts; part++) {
      const pixels = new Uint32Array(SCREEN_WIDTH * SCREEN_HEIGHT);
      renderFrame(video, { monitor, flashOn: Math.floor(clock / BLINK_MS) % 2 === 0 }, pixels);
      writer.write(pixels, length / parts);
      clock += length / parts;
    }
    await new Promise((resolve) => setTimeout(resolve));
  }
  writer.gif.finish();
  return writer.gif.bytes();
}
