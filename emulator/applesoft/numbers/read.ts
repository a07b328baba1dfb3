import { isDigit, POINT, SPACE, ZERO } from '../characters.ts';
import { fail } from '../errors.ts';
import { TOKEN } from '../keywords.ts';
import { add } from './add.ts';
import { tenth, timesTen } from './decimal.ts';
import { round } from './format.ts';
import { floatCycles } from './integers.ts';
import { meter } from './meter.ts';

const [PLUS, MINUS, LETTER_E] = Array.from('+-E', (character) => character.charCodeAt(0));

const READ_CYCLES = 189;
const DIGIT_CYCLES = 211;
const ZERO_DIGIT_CYCLES = 468;
const POINT_CYCLES = 64;
const EXPONENT_CYCLES = 114;

function skipSpaces(bytes: Uint8Array, start: number): number {
  let at = start;
  while (bytes[at] === SPACE) at++;
  return at;
}

/**
 * Reads as much as looks like a number, which may be nothing (FIN). Spaces count for nothing anywhere in it.
 * `end` is the first byte that is neither a space nor part of the number.
 */
export function readNumber(bytes: Uint8Array, start: number): { value: number; end: number } {
  let at = skipSpaces(bytes, start);
  const negative = bytes[at] === MINUS;
  if (negative || bytes[at] === PLUS) at = skipSpaces(bytes, at + 1);

  let value = 0;
  let decimals = 0;
  let afterPoint = false;
  for (; isDigit(bytes[at]) || (bytes[at] === POINT && !afterPoint); at = skipSpaces(bytes, at + 1)) {
    if (bytes[at] === POINT) {
      afterPoint = true;
      meter[0] += POINT_CYCLES;
      continue;
    }
    const digit = bytes[at] - ZERO;
    value = add(round(timesTen(value)), digit);
    if (afterPoint) decimals++;
    meter[0] += digit === 0 ? ZERO_DIGIT_CYCLES : DIGIT_CYCLES + floatCycles(digit, 8);
  }

  const { exponent, end } = bytes[at] === LETTER_E ? readExponent(bytes, at + 1) : { exponent: 0, end: at };
  // The power of ten is kept in one signed byte, so a very negative one wraps round.
  let tens = ((exponent - decimals) << 24) >> 24;
  for (; tens > 0; tens--) value = timesTen(value);
  for (; tens < 0; tens++) value = tenth(value);
  meter[0] += READ_CYCLES;
  return { value: negative ? 0 - value : value, end };
}

/** In a program the exponent's sign has been tokenized. A third digit overflows, or underflows if it is negative. */
function readExponent(bytes: Uint8Array, start: number): { exponent: number; end: number } {
  let at = skipSpaces(bytes, start);
  const negative = bytes[at] === MINUS || bytes[at] === TOKEN['-'];
  if (negative || bytes[at] === PLUS || bytes[at] === TOKEN['+']) at = skipSpaces(bytes, at + 1);
  let size = 0;
  for (; isDigit(bytes[at]); at = skipSpaces(bytes, at + 1)) {
    if (size >= 10 && !negative) fail('OVERFLOW');
    size = size >= 10 ? 100 : size * 10 + bytes[at] - ZERO;
  }
  meter[0] += EXPONENT_CYCLES;
  return { exponent: negative ? -size : size, end: at };
}
