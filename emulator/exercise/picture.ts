// Compares the graphics on two screens as an eye would.
import { LORES_COLORS } from '../video/index.ts';
import { BYTES_IN_ROW, hiresLineAddress, textRowAddress, type VideoState } from '../video/state.ts';

export const LORES_SIZE = 40;
const DOTS_IN_BYTE = 7;
const HIRES_WIDTH = BYTES_IN_ROW * DOTS_IN_BYTE;
const GREYS = [5, 10];
/** A line drawn from its other end, or a circle in other steps, falls on slightly different dots. */
const SLACK = [0, 1, -1, 2, -2];

/** The two greys look alike. */
export const sameColour = (first: number, second: number): boolean =>
  first === second || (GREYS.includes(first) && GREYS.includes(second));
export const colourName = (colour: number): string =>
  LORES_COLORS[colour]?.name.replace(/ \d/, '') ?? `colour ${colour}`;
export const modeOf = ({ display }: VideoState): string =>
  display.text ? 'text' : `${display.hires ? 'high' : 'low'}-resolution graphics`;

function blockAt({ ram, display }: VideoState, x: number, y: number): number {
  return (ram[textRowAddress(y >> 1, display.page2) + x] >> (y & 1 ? 4 : 0)) & 15;
}

/** The byte that holds a dot if the dot is lit, or else 0. */
function litByte({ ram, display }: VideoState, x: number, y: number): number {
  if (x < 0 || x >= HIRES_WIDTH || y < 0 || y >= (display.mixed ? 160 : 192)) return 0;
  const byte = ram[hiresLineAddress(y, display.page2) + Math.floor(x / DOTS_IN_BYTE)];
  return (byte >> (x % DOTS_IN_BYTE)) & 1 ? byte : 0;
}

function dotsOf(video: VideoState): [x: number, y: number][] {
  const dots: [number, number][] = [];
  for (let y = 0; y < 192; y++) for (let x = 0; x < HIRES_WIDTH; x++) if (litByte(video, x, y)) dots.push([x, y]);
  return dots;
}

/** A dot with nothing near it in the other picture. */
function strayDot(video: VideoState, other: VideoState): [number, number] | undefined {
  return dotsOf(video).find(([x, y]) => !SLACK.some((dy) => SLACK.some((dx) => litByte(other, x + dx, y + dy))));
}

/** The colours that make up a fair part of a picture. A dot's comes from its column, its byte and its neighbours. */
function paletteOf(video: VideoState): string {
  const dots = dotsOf(video);
  const counts = new Map<string, number>();
  for (const [x, y] of dots) {
    const isWhite = litByte(video, x - 1, y) || litByte(video, x + 1, y);
    const name = isWhite ? 'white' : ['violet', 'green', 'blue', 'orange'][(litByte(video, x, y) >> 7) * 2 + (x & 1)];
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const main = Array.from(counts).filter(([, count]) => count > dots.length / 8);
  return main
    .map(([name]) => name)
    .sort()
    .join(' and ');
}

function hiresDifference(wanted: VideoState, actual: VideoState, colours: boolean): string | undefined {
  const lacking = strayDot(wanted, actual);
  if (lacking) return `I looked for a dot at ${lacking} and saw none near it`;
  const extra = strayDot(actual, wanted);
  if (extra) return `I looked for black at ${extra} and saw a dot`;
  const [right, seen] = [wanted, actual].map(paletteOf);
  return colours && right !== seen ? `the shape is right, but I looked for ${right} and saw ${seen}` : undefined;
}

function loresDifference(wanted: VideoState, actual: VideoState, colours: boolean): string | undefined {
  const wrong: string[] = [];
  for (let y = 0; y < (wanted.display.mixed ? LORES_SIZE : 48); y++) {
    for (let x = 0; x < LORES_SIZE; x++) {
      const [right, seen] = [blockAt(wanted, x, y), blockAt(actual, x, y)];
      if (colours ? sameColour(right, seen) : !right === !seen) continue;
      wrong.push(
        `I looked for ${colours || !right ? colourName(right) : 'a block'} at ${x},${y} and saw ${colourName(seen)}`,
      );
    }
  }
  return wrong.length > 1 ? `${wrong[0]} (${wrong.length} blocks differ)` : wrong[0];
}

/** Roughly how much ink a high-resolution picture has, which tells apart two that first go wrong at the same dot. */
export const inkOf = (video: VideoState): number => (video.display.hires ? Math.round(dotsOf(video).length / 20) : 0);

/** The first thing that an eye would find wrong, if there is any. */
export function pictureDifference(wanted: VideoState, actual: VideoState, colours: boolean): string | undefined {
  if (modeOf(wanted) !== modeOf(actual)) return `I looked for ${modeOf(wanted)} and saw ${modeOf(actual)}`;
  return (wanted.display.hires ? hiresDifference : loresDifference)(wanted, actual, colours);
}
