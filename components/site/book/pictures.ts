import { createHash } from 'node:crypto';
import { screenAsPng } from '../../../emulator/cli/png.ts';
import { runListing } from '../../tooling/listings.ts';
import { drawsPicture } from './draws-picture.ts';
import type { Program } from './page.ts';

export interface Picture {
  /** Relative to the site's root. */
  readonly url: string;
  readonly png: Uint8Array<ArrayBuffer>;
}

const pictures = new Map<string, Picture | undefined>();

function draw(program: Program): Picture | undefined {
  const { video, errors } = runListing(program);
  if (video.display.text || errors.length > 0) return undefined;
  const png = new Uint8Array(screenAsPng(video, 'color'));
  return { url: `pictures/${createHash('sha256').update(png).digest('hex').slice(0, 12)}.png`, png };
}

/** The screen that a listing leaves, if it leaves graphics showing. */
export function pictureOf(program: Program): Picture | undefined {
  const key = JSON.stringify([program.source, program.options]);
  if (!pictures.has(key)) pictures.set(key, drawsPicture(program) ? draw(program) : undefined);
  return pictures.get(key);
}
