import { isNumbered } from '../../../emulator/source/listing.ts';
import { readText } from '../../../emulator/source/read-text.ts';
import { writeTokenized } from '../../../emulator/source/write.ts';
import { type Monitor, SCREEN_WIDTH } from '../../../emulator/video/index.ts';
import type { MachineController } from '../../runtime/controller.ts';
import type { Program } from '../../runtime/protocol.ts';
import { download } from '../download.ts';
import { paintScreen } from '../terminal/painter.ts';
import { encodeGif } from './gif.ts';
import type { Recording } from './recording.ts';

const PICTURE_WIDTH = 2 * SCREEN_WIDTH;

export function downloadText(name: string, source: string): void {
  download(`${name}.bas`, source.replace(/\n?$/, '\n'));
}

/** Throws if the program cannot be read. Returns what the file lacks, if anything. */
export function downloadTokenized(name: string, source: NonNullable<Program['source']>): string | undefined {
  const listing = typeof source === 'string' ? readText(source) : source;
  if (!listing.lines.some(isNumbered)) throw new Error('A tokenized file holds numbered lines, and there are none.');
  download(`${name}.tok`, writeTokenized(listing));
  return listing.lines.every(isNumbered) ? undefined : 'Lines without numbers are left out of a tokenized file.';
}

export async function downloadScreen(name: string, controller: MachineController | undefined): Promise<void> {
  if (!controller) throw new Error('The machine is off, so there is no screen. Press Run.');
  const [steady, flashing] = [document.createElement('canvas'), document.createElement('canvas')];
  paintScreen([steady, flashing], controller.video, controller.settings.monitor, PICTURE_WIDTH);
  const picture = await new Promise<Blob | null>((resolve) => steady.toBlob(resolve));
  if (!picture) throw new Error('This browser could not make the picture.');
  download(`${name}.png`, picture, 'image/png');
}

/** Returns what the file lacks, if anything. */
export async function downloadRun(
  name: string,
  { frames, isCut }: Recording,
  monitor: Monitor,
): Promise<string | undefined> {
  if (frames.length === 0) throw new Error('Nothing has run yet. Press Run, and then save the animation.');
  download(`${name}.gif`, await encodeGif([...frames], monitor), 'image/gif');
  return isCut
    ? 'The animation has the end of the run. For all of a slow drawing, run it at a faster speed.'
    : undefined;
}
