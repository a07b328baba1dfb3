// Expectations of low-resolution blocks.
import { textRowAddress, type VideoState } from '../video/state.ts';
import type { Blocks, Shortfall } from './format.ts';
import { colourName, LORES_SIZE, modeOf, sameColour } from './picture.ts';
import { counted } from './words.ts';

export type Block = readonly [x: number, y: number];

export const isLores = ({ display }: VideoState): boolean => !display.text && !display.hires;
export const kindOf = (colour?: number): string => (colour === undefined ? 'block' : `${colourName(colour)} block`);

/** With no colour wanted, any but black will do. */
export const isWanted = (seen: number, colour?: number): boolean =>
  seen === 0 ? colour === 0 : sameColour(seen, colour ?? seen);

function blocksOf(video: VideoState, colour?: number): Block[] {
  const found: Block[] = [];
  const { ram, display } = video;
  for (let y = 0; y < LORES_SIZE && !display.text && !display.hires; y++) {
    const [start, shift] = [textRowAddress(y >> 1, display.page2), y & 1 ? 4 : 0];
    for (let x = 0; x < LORES_SIZE; x++) {
      const seen = (ram[start + x] >> shift) & 15;
      if (isWanted(seen, colour)) found.push([x, y]);
    }
  }
  return found;
}

export function extentOf(blocks: readonly Block[]): number[] {
  const [columns, rows] = [blocks.map(([x]) => x), blocks.map(([, y]) => y)];
  return [Math.min(...columns), Math.min(...rows), Math.max(...columns), Math.max(...rows)];
}

function described(count: number, [left, top, right, bottom]: readonly number[], colour?: number): string {
  if (count === 0) return `no ${kindOf(colour)}s`;
  const place = count === 1 ? `at ${left},${top}` : `from ${left},${top} to ${right},${bottom}`;
  return `${counted(count, kindOf(colour))} ${place}`;
}

function lacking({ colour, count, fill }: Blocks, video: VideoState): string | undefined {
  if (!isLores(video)) return `I looked for low-resolution graphics and saw ${modeOf(video)}.`;
  const blocks = blocksOf(video, colour);
  const saw = described(blocks.length, extentOf(blocks), colour);
  if (count && (blocks.length < count[0] || blocks.length > count[1])) {
    return `I looked for ${count[0] < count[1] ? `${count[0]} to ` : ''}${counted(count[1], kindOf(colour))} and saw ${saw}.`;
  }
  const wanted = fill && described((fill[2] - fill[0] + 1) * (fill[3] - fill[1] + 1), fill, colour);
  return wanted && wanted !== saw ? `I looked for ${wanted} and saw ${saw}.` : undefined;
}

/** Watches for blocks that are there only some of the time, and keeps the moment that showed most of them. */
export class Lookout {
  private readonly wanted: Blocks;
  private mostSeen = -1;
  shortfall: Shortfall | undefined;

  constructor(wanted: Blocks) {
    this.wanted = wanted;
  }

  /** Says whether they are there. */
  look(video: VideoState): boolean {
    const text = lacking(this.wanted, video);
    const { length } = blocksOf(video, this.wanted.colour);
    if (text === undefined || length >= this.mostSeen) this.shortfall = text ? { text, mark: text } : undefined;
    this.mostSeen = Math.max(this.mostSeen, length);
    return text === undefined;
  }
}
