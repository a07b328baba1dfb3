// Finds words and numbers in what a program printed, whatever the spacing and punctuation round them.
import type { Wanted } from './format.ts';

/** A minus is a sign only where it does not join two things, as in 5-3. */
const TOKEN = /(?:(?<![A-Z\d-])-)?(?:\d+\.\d+|(?<![A-Z.])\.\d+|\d+)(?:E[+-]\d\d)?|[A-Z]+|([^\sA-Z\d])\1*/g;
/** Applesoft prints 7 ^ 2 as 49.0000001. */
const ROUNDING = 1e-7;
const LONGEST_QUOTATION = 90;
/** Stands for the end of a line in a message. */
export const LINE_END = ' ↵ ';

const tokensOf = (text: string): string[] => text.toUpperCase().match(TOKEN) ?? [];
const isNumber = (token: string): boolean => /\d/.test(token);
const isPunctuation = (token: string): boolean => !/[A-Z\d]/.test(token);

export const numbersIn = (text: string): number[] => tokensOf(text).filter(isNumber).map(Number);
export const filledLines = (text: string): string[] => text.split('\n').filter((line) => line.trim());

export function isNear(number: number, wanted: number, within = 0): boolean {
  return Math.abs(number - wanted) <= Math.max(within, Math.abs(wanted) * ROUNDING);
}

/** A number that is wanted with zeros of its own, such as 007 or 1.50, must have them. */
function matches(token: string | undefined, wanted: string, within?: number): boolean {
  if (token === undefined || !isNumber(wanted) || /^-?0\d|\.\d*0$/.test(wanted)) return token === wanted;
  return isNumber(token) && isNear(Number(token), Number(wanted), within);
}

/** Where each appearance of a phrase ends. Punctuation counts only if the phrase has some. */
function endsOf(phrase: string, tokens: readonly string[], within?: number): number[] {
  const parts = tokensOf(phrase);
  const places = [...tokens.keys()].filter((at) => parts.some(isPunctuation) || !isPunctuation(tokens[at]));
  return places.flatMap((_, start) =>
    parts.every((part, offset) => matches(tokens[places[start + offset]], part, within))
      ? [places[start + parts.length - 1]]
      : [],
  );
}

function appearances(wanted: Wanted, tokens: readonly string[], within?: number): number[] {
  const phrases = typeof wanted === 'number' ? [String(wanted)] : wanted.split('|');
  return phrases.flatMap((phrase) => endsOf(phrase, tokens, within)).sort((first, second) => first - second);
}

export const countOf = (wanted: Wanted, text: string): number => appearances(wanted, tokensOf(text)).length;

export function saysInOrder(wanted: readonly Wanted[], text: string, within?: number): boolean {
  let rest = tokensOf(text);
  return wanted.every((each) => {
    const [end] = appearances(each, rest, within);
    rest = rest.slice(end + 1);
    return end !== undefined;
  });
}

/** "A", "A and B", "A, B and C". */
export function listed(items: readonly Wanted[], last = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
}

export const named = (wanted: Wanted): string => listed(String(wanted).split('|'), 'or');
export const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

/** Printed text, short enough for a message. */
export function quoted(text: string): string {
  const joined = filledLines(text)
    .map((line) => line.trim().replace(/ {2,}/g, ' '))
    .join(LINE_END);
  if (!joined) return 'nothing';
  const half = LONGEST_QUOTATION / 2;
  const short =
    joined.length > LONGEST_QUOTATION
      ? `${joined.slice(0, half).replace(/ \S*$/, '')} … ${joined.slice(-half).replace(/^\S* /, '')}`
      : joined;
  return /^-?[\d.]*\d$/.test(short) ? short : `“${short}”`;
}
