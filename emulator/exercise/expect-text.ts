// Expectations of what a step printed.
import type { Exercise, Shortfall, Step, Wanted } from './format.ts';
import {
  counted,
  countOf,
  filledLines,
  isNear,
  LINE_END,
  listed,
  named,
  numbersIn,
  quoted,
  saysInOrder,
} from './words.ts';

const LONGEST_LIST_SHOWN = 12;
/** Lines of words that may come before or after a list. */
const MOST_HEADINGS = 3;

const hasWords = (line: string | undefined): boolean => /[A-Z]/i.test(line?.replace(/\dE[+-]/g, '') ?? '');
const squeezed = (text: string): string => text.replace(/\s/g, '').toUpperCase();

function shortList(items: readonly Wanted[]): string {
  return (items.length > LONGEST_LIST_SHOWN ? [...items.slice(0, 6), '…', ...items.slice(-3)] : items).join(', ');
}

/** The ways in which lines may hold a list: all their numbers, or the first or last on each, less any label. */
function readingsOf(lines: readonly string[]): number[][] {
  const rows = lines.map(numbersIn).filter((numbers) => numbers.length > 0);
  const [first = '', ...rest] = lines;
  const unlabelled = [/^.*[A-Z:=]/i, /^.*?[A-Z] *-?\d+/i].map((label) =>
    [first.replace(label, ''), ...rest].join('\n'),
  );
  const columns = [0, -1].map((column) => rows.flatMap((numbers) => numbers.at(column) ?? []));
  return [rows.flat(), ...columns, ...unlabelled.map(numbersIn)];
}

function holdsList(text: string, list: readonly number[], within?: number): boolean {
  const lines = filledLines(text).filter((line) => /\d/.test(line));
  const isList = (reading: number[]): boolean =>
    reading.length === list.length && reading.every((number, at) => isNear(number, list[at], within));
  // A line that is worded like its neighbour is one of the list, and no heading.
  const wording = (line = ''): string => line.replace(/[^A-Z]|S\b/gi, '');
  const isHeading = (at: number, beside: number): boolean =>
    hasWords(lines[at]) && (lines[beside] === undefined || wording(lines[at]) !== wording(lines[beside]));
  for (let start = 0; start <= MOST_HEADINGS; start++) {
    for (let end = lines.length; end >= Math.max(start, lines.length - MOST_HEADINGS); end--) {
      if (readingsOf(lines.slice(start, end)).some(isList)) return true;
      if (!isHeading(end - 1, end - 2)) break;
    }
    if (!isHeading(start, start + 1)) break;
  }
  return false;
}

/** The lines must stand together, and those next to them must not look like more of the same. */
function holdsLines(text: string, wanted: readonly string[]): boolean {
  const lines = text.split('\n').map((line) => line.trimEnd().toUpperCase());
  const block = wanted.map((line) => line.trimEnd().toUpperCase());
  const characters = new Set(`${block.join('')} `);
  const isMore = (line = ''): boolean => line !== '' && [...line].every((each) => characters.has(each));
  return lines.some(
    (_, start) =>
      block.every((line, offset) => lines[start + offset] === line) &&
      !isMore(lines[start - 1]) &&
      !isMore(lines[start + block.length]),
  );
}

/** What the step looked for and did not find. */
function missing(step: Step, text: string, { within }: Exercise): string | undefined {
  const { number, says, spells, list, lines, prints, times = {} } = step;
  if (says && !saysInOrder(says, text, within)) return says.map(named).join(' and then ');
  if (number !== undefined && !saysInOrder([number], text, within)) return String(number);
  const unmentioned = step.mentions?.find((each) => !squeezed(text).includes(squeezed(String(each))));
  if (unmentioned !== undefined) return String(unmentioned);
  if (spells !== undefined && !squeezed(text).includes(squeezed(spells))) return spells;
  if (list && !holdsList(text, list, within)) return list.length > 0 ? shortList(list) : 'no numbers at all';
  if (lines && !holdsLines(text, lines)) return `exactly “${lines.join(LINE_END)}”`;
  const { length } = filledLines(text);
  if (prints && length < prints[0]) return `at least ${counted(prints[0], 'line')}`;
  if (prints && length > prints[1]) return `at most ${counted(prints[1], 'line')}`;
  const [word, count = 0] = Object.entries(times).find(([each, wanted]) => countOf(each, text) !== wanted) ?? [];
  return word && `${named(word)} ${count === 1 ? 'just once' : `exactly ${count} times`}`;
}

/** With `oneOf`, to want one word is to refuse the rest. */
function unwanted({ says = [], never = [] }: Step, { oneOf = [] }: Exercise): Wanted[] {
  const chosen = oneOf.filter((word) => says.includes(word));
  return [...never, ...(chosen.length > 0 ? oneOf.filter((word) => !chosen.includes(word)) : [])];
}

/** What came, less its wording: the numbers that were not typed, and the words that the exercise knows. */
function markOf(step: Step, text: string, exercise: Exercise): string {
  const { replies = [], says = [], never = [], times = {} } = step;
  const typed = numbersIn(replies.join(' '));
  const known = [...says, ...(step.mentions ?? []), ...never, ...Object.keys(times), ...(exercise.oneOf ?? [])];
  const numbers = numbersIn(text).filter((number) => !typed.includes(number));
  const exact = step.lines || step.spells !== undefined ? text.trim() : '';
  return JSON.stringify([numbers.slice(0, 100), known.map((word) => countOf(word, text)), exact]);
}

/** `asking` says that the text ends in the prompt for the next reply, whose wording is free. */
export function textShortfall(step: Step, text: string, asking: boolean, exercise: Exercise): Shortfall | undefined {
  const wanted = missing(step, text, exercise);
  const saw =
    step.lines && text.trim()
      ? `“${text
          .replace(/^\n+|\s+$/g, '')
          .slice(0, 200)
          .replaceAll('\n', LINE_END)}”`
      : quoted(text);
  if (wanted) {
    const isGlued = (each: Wanted): boolean =>
      /^[A-Z]{3,}$/.test(String(each)) && text.includes(String(each)) && !countOf(each, text);
    const glued = step.says?.some(isGlued)
      ? ' Have two words run together? A space has to be inside the quotation marks.'
      : '';
    return { text: `I looked for ${wanted} and saw ${saw}.${glued}`, mark: markOf(step, text, exercise) };
  }
  const answer = asking && text.includes('\n') ? text.slice(0, text.lastIndexOf('\n')) : text;
  const extra = unwanted(step, exercise).filter((word) => countOf(word, answer) > 0);
  if (extra.length === 0) return undefined;
  const words = listed(extra.map(named), 'or');
  return { text: `I did not expect ${words}, but saw ${saw}.`, mark: markOf(step, text, exercise) };
}
