// Expectations of low-resolution blocks, which may be on the move.
import { textRowAddress, type VideoState } from '../video/state.ts';
import type { Blocks, Movement, Shortfall, Waypoint } from './format.ts';
import { colourName, LORES_SIZE, modeOf, sameColour } from './picture.ts';
import { counted } from './words.ts';

type Block = readonly [x: number, y: number];

const isLores = ({ display }: VideoState): boolean => !display.text && !display.hires;
const kindOf = (colour?: number): string => (colour === undefined ? 'block' : `${colourName(colour)} block`);

function blocksOf(video: VideoState, colour?: number): Block[] {
  const found: Block[] = [];
  const { ram, display } = video;
  for (let y = 0; y < LORES_SIZE && !display.text && !display.hires; y++) {
    const [start, shift] = [textRowAddress(y >> 1, display.page2), y & 1 ? 4 : 0];
    for (let x = 0; x < LORES_SIZE; x++) {
      const seen = (ram[start + x] >> shift) & 15;
      if (seen === 0 ? colour === 0 : sameColour(seen, colour ?? seen)) found.push([x, y]);
    }
  }
  return found;
}

function extentOf(blocks: readonly Block[]): number[] {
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

function placeOf(waypoint: Waypoint): string {
  const parts = waypoint.map(
    (range, axis) => range && `${axis ? 'row' : 'column'} ${[...new Set(range)].join(' to ')}`,
  );
  return parts.filter(Boolean).join(', ');
}

/** Follows a moving block by where it is drawn, so that its speed does not matter. */
export class Tracker {
  private readonly movement: Movement;
  private reached = 0;
  private mostLit = 0;
  /** The corners of the box in which blocks have been drawn. */
  private corners: Block[] = [];
  private lit = new Set<number>();

  constructor(movement: Movement) {
    this.movement = movement;
  }

  /** Says whether there is no more to learn. */
  look(video: VideoState): boolean {
    const { colour, through } = this.movement;
    const blocks = blocksOf(video, colour);
    for (const block of blocks.filter(([x, y]) => !this.lit.has(y * LORES_SIZE + x))) {
      const [left, top, right, bottom] = extentOf([...this.corners, block]);
      this.corners = [
        [left, top],
        [right, bottom],
      ];
      if (
        through[this.reached]?.every(
          (wanted, axis) => wanted === null || (block[axis] >= wanted[0] && block[axis] <= wanted[1]),
        )
      )
        this.reached++;
    }
    this.lit = new Set(blocks.map(([x, y]) => y * LORES_SIZE + x));
    this.mostLit = Math.max(this.mostLit, blocks.length);
    return this.reached === through.length;
  }

  get shortfall(): Shortfall | undefined {
    const { colour, through, most = Infinity } = this.movement;
    const kind = kindOf(colour);
    if (this.mostLit > most) {
      return { text: `I looked for one moving ${kind} and saw ${this.mostLit} lit at once.`, mark: 'trail' };
    }
    if (this.reached === through.length) return undefined;
    if (this.corners.length === 0) return { text: `I watched for a moving ${kind} and saw none.`, mark: 'no block' };
    const past = this.reached > 0 ? `it reached ${placeOf(through[this.reached - 1])}, but ` : '';
    const text = `I watched the ${kind}: ${past}I never saw it come to ${placeOf(through[this.reached])}. It kept between ${this.corners.join(' and ')}.`;
    return { text, mark: `reached ${this.reached}` };
  }
}
