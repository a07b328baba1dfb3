// Expectations of the speaker.
import { CYCLES_PER_SECOND } from '../hardware/clock.ts';
import type { Range, Shortfall } from './format.ts';
import { counted } from './words.ts';

/** Half a semitone. */
const IN_TUNE = 0.03;
const FEWEST_CLICKS_IN_NOTE = 6;

const isClose = (first: number, second: number): boolean => Math.abs(first / second - 1) < IN_TUNE;

const NOTES = ['A', 'B flat', 'B', 'C', 'C sharp', 'D', 'E flat', 'E', 'F', 'F sharp', 'G', 'A flat'];
const CONCERT_A = 440;

const noteName = (pitch: number): string =>
  `${NOTES.at(Math.round(12 * Math.log2(pitch / CONCERT_A)) % 12)} (${Math.round(pitch)} Hz)`;

/** The pitch, in hertz, of each run of evenly spaced clicks. */
function notesOf(clicks: readonly number[]): number[] {
  const notes: number[] = [];
  let start = 0;
  for (let at = 2; at <= clicks.length; at++) {
    if (isClose(clicks[at] - clicks[at - 1], clicks[start + 1] - clicks[start])) continue;
    const gaps = at - 1 - start;
    if (gaps >= FEWEST_CLICKS_IN_NOTE) notes.push((CYCLES_PER_SECOND * gaps) / (clicks[at - 1] - clicks[start]) / 2);
    start = at - 1;
  }
  return notes;
}

export function tuneShortfall(wantedClicks: readonly number[], clicks: readonly number[]): Shortfall | undefined {
  const [wanted, heard] = [wantedClicks, clicks].map(notesOf);
  const mark = heard.map((pitch) => Math.round(12 * Math.log2(pitch))).join();
  if (wanted.length !== heard.length) {
    return { text: `I listened for ${counted(wanted.length, 'sound')} and heard ${heard.length || 'none'}.`, mark };
  }
  const wrong = wanted.findIndex((pitch, at) => !isClose(pitch, heard[at]));
  if (wrong < 0) return undefined;
  const fault = heard[wrong] > wanted[wrong] ? 'high' : 'low';
  const pitches = `I listened for ${noteName(wanted[wrong])} and heard ${noteName(heard[wrong])}`;
  return { text: `note ${wrong + 1} was too ${fault}: ${pitches}.`, mark };
}

export function clicksShortfall([least, most]: Range, { length }: readonly number[]): Shortfall | undefined {
  if (length >= least && length <= most) return undefined;
  const wanted = `${least < most ? `${least} to ` : ''}${counted(most, 'click')}`;
  return { text: `I listened for ${wanted} of the speaker and heard ${length || 'none'}.`, mark: `${length} clicks` };
}
