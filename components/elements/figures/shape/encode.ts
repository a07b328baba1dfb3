import { inGroups, numbered } from '../shared/program-lines.ts';
import { LEFT, plots, RIGHT, UP, type Vector } from './vectors.ts';

/** At worst a vector takes a whole byte, and the table must end before DOS's jumps at 976. */
export const MOST_VECTORS = 200;
const TABLE_ADDRESS = 768;
const ONE_SHAPE_INDEX = [1, 0, 4, 0];
const BYTES_IN_DATA_LINE = 8;

export interface ShapeByte {
  readonly value: number;
  /** Sections A, B and C, as far as they are used. */
  readonly vectors: readonly Vector[];
  /**
   * `deferred`: a move up came next, but would have been skipped here.
   * `padded`: the byte would have been 0, so a move right and a move left are added.
   */
  readonly quirk?: 'deferred' | 'padded';
}

function byteOf(vectors: readonly Vector[], quirk?: ShapeByte['quirk']): ShapeByte {
  return { value: vectors.reduce((sum, vector, section) => sum + (vector << (3 * section)), 0), vectors, quirk };
}

/** Section C has no plot bit, and Applesoft leaves a byte as soon as the rest of it is zero. */
function nextByte(coming: readonly Vector[]): ShapeByte {
  const fitting = coming.slice(0, coming.length > 2 && plots(coming[2]) ? 2 : 3);
  const counted = fitting.slice(0, fitting.findLastIndex((vector) => vector !== UP) + 1);
  if (counted.length === 0) return byteOf([UP, RIGHT, LEFT], 'padded');
  return byteOf(counted, counted.length < fitting.length ? 'deferred' : undefined);
}

/** A shape's bytes, with the zero that ends it. */
export function encode(vectors: readonly Vector[]): ShapeByte[] {
  const bytes: ShapeByte[] = [];
  for (let at = 0; at < vectors.length; ) {
    const byte = nextByte(vectors.slice(at, at + 3));
    bytes.push(byte);
    at += byte.quirk === 'padded' ? 1 : byte.vectors.length;
  }
  return [...bytes, byteOf([])];
}

/** A program that loads the shape as a table of one, and draws it. */
export function shapeProgram(vectors: readonly Vector[], rotation: number, scale: number): string {
  // DRAW does not stop at a zero that is a shape's first byte.
  if (vectors.length === 0) return numbered(['HGR : REM NO VECTORS YET']);
  const bytes = encode(vectors).map(({ value }) => value);
  return numbered([
    `FOR I = ${TABLE_ADDRESS} TO ${TABLE_ADDRESS + ONE_SHAPE_INDEX.length + bytes.length - 1}`,
    'READ B: POKE I,B: NEXT',
    `POKE 232,${TABLE_ADDRESS & 0xff}: POKE 233,${TABLE_ADDRESS >> 8}`,
    'HGR : HCOLOR= 3',
    `ROT= ${rotation}: SCALE= ${scale}`,
    'DRAW 1 AT 140,80',
    ...[ONE_SHAPE_INDEX, ...inGroups(bytes, BYTES_IN_DATA_LINE)].map((data) => `DATA ${data.join(',')}`),
  ]);
}
