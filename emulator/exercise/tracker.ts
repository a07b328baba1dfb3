import { textRowAddress, type VideoState } from '../video/state.ts';
import { type Block, extentOf, isLores, isWanted, kindOf } from './expect-blocks.ts';
import type { Movement, Shortfall, Waypoint } from './format.ts';
import { LORES_SIZE } from './picture.ts';

/** A byte of the screen holds two blocks, one above the other. */
const BYTE_ROWS = LORES_SIZE / 2;
/** A block that is lit for less of the time than this can hardly be seen. */
const LEAST_SHARE_LIT = 0.12;

function placeOf(waypoint: Waypoint): string {
  const parts = waypoint.map(
    (range, axis) => range && `${axis ? 'row' : 'column'} ${[...new Set(range)].join(' to ')}`,
  );
  return parts.filter(Boolean).join(', ');
}

/** Follows a moving block by where it is drawn, so that its speed does not matter. */
export class Tracker {
  private readonly movement: Movement;
  /** The screen at the last look. It is looked at after every statement, so only its changes get any work. */
  private readonly before = new Uint8Array(BYTE_ROWS * LORES_SIZE);
  private reached = 0;
  private lit = 0;
  private mostLit = 0;
  private looks = 0;
  private looksLit = 0;
  /** The column of each block drawn. */
  private readonly columns: number[] = [];
  /** The corners of the box in which blocks have been drawn. */
  private corners: Block[] = [];

  constructor(movement: Movement) {
    this.movement = movement;
  }

  /** Says whether there is no more to learn. */
  look(video: VideoState): boolean {
    const { before } = this;
    const { ram, display } = video;
    for (let row = 0; row < BYTE_ROWS && isLores(video); row++) {
      const start = textRowAddress(row, display.page2);
      for (let x = 0, at = row * LORES_SIZE; x < LORES_SIZE; x++, at++) {
        const byte = ram[start + x];
        if (byte === before[at]) continue;
        this.note([x, row * 2], before[at] & 15, byte & 15);
        this.note([x, row * 2 + 1], before[at] >> 4, byte >> 4);
        before[at] = byte;
      }
    }
    this.mostLit = Math.max(this.mostLit, this.lit);
    if (this.mostLit > 0) this.looks++;
    if (this.lit > 0) this.looksLit++;
    return this.reached === this.movement.through.length;
  }

  get shortfall(): Shortfall | undefined {
    const { colour, through, most = Infinity } = this.movement;
    const kind = kindOf(colour);
    if (this.mostLit > most) {
      return { text: `I looked for one moving ${kind} and saw ${this.mostLit} lit at once.`, mark: 'trail' };
    }
    if (this.reached === through.length) return this.faultOfManner;
    if (this.corners.length === 0) return { text: `I watched for a moving ${kind} and saw none.`, mark: 'no block' };
    const past = this.reached > 0 ? `it reached ${placeOf(through[this.reached - 1])}, but ` : '';
    const never = `I never saw it come to ${placeOf(through[this.reached])}`;
    const text = `I watched the ${kind}: ${past}${never}. It kept between ${this.corners.join(' and ')}.`;
    return { text, mark: `reached ${this.reached} within ${this.corners}` };
  }

  /** It went to the right places, but not in the right way. */
  private get faultOfManner(): Shortfall | undefined {
    const { columns, movement } = this;
    if (movement.most !== undefined && this.looksLit < this.looks * LEAST_SHARE_LIT) {
      const text =
        'I looked for a block that can be seen, and it was dark nearly all the time. Wait before rubbing it out.';
      return { text, mark: 'dark' };
    }
    if (movement.stride === undefined) return undefined;
    const strides = columns.slice(1).map((column, at) => Math.abs(column - columns[at]));
    const usual = strides.sort((first, second) => first - second)[strides.length >> 1];
    const text = `I looked for moves of ${movement.stride} columns at a time, and saw moves of ${usual}.`;
    return usual === movement.stride ? undefined : { text, mark: `stride ${usual}` };
  }

  private note(block: Block, oldColour: number, newColour: number): void {
    const { colour, through } = this.movement;
    const change = Number(isWanted(newColour, colour)) - Number(isWanted(oldColour, colour));
    this.lit += change;
    if (change <= 0) return;
    const [left, top, right, bottom] = extentOf([...this.corners, block]);
    this.corners = [
      [left, top],
      [right, bottom],
    ];
    this.columns.push(block[0]);
    const next = through[this.reached];
    if (next?.every((range, axis) => !range || (block[axis] >= range[0] && block[axis] <= range[1]))) this.reached++;
  }
}
