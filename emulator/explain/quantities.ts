// Errors of a value: too large, too small, zero, or of the wrong type.
import { formatNumber } from '../applesoft/numbers/index.ts';
import { type Argument, operandsOf } from './arguments.ts';
import type { Scene } from './scene.ts';
import type { Text } from './text.ts';

type Range = readonly [least: number, most: number, which?: string];

const BYTE: Range = [0, 255];
const POSITION: Range = [1, 255];
const ADDRESS: Range = [-65535, 65535];
const INTEGER: Range = [-32767, 32767];
const SUBSCRIPT: Range = [0, 32767];
const COLUMN: Range = [0, 39];
const ROW: Range = [0, 47, ' for a row'];
const POINT: readonly Range[] = [
  [0, 279],
  [0, 191, ' for a row'],
];

/** Each argument's range, by keyword. An argument that is not listed is a byte. */
const RANGES: Readonly<Partial<Record<string, readonly (Range | undefined)[]>>> = {
  HPLOT: POINT,
  DRAW: [BYTE, ...POINT],
  XDRAW: [BYTE, ...POINT],
  PLOT: [COLUMN, ROW],
  'SCRN(': [[0, 47], ROW],
  HLIN: [COLUMN, COLUMN, ROW],
  VLIN: [ROW, ROW, COLUMN],
  'HCOLOR=': [[0, 7]],
  VTAB: [[1, 24]],
  SQR: [[0, Infinity]],
  LEFT$: [undefined, POSITION],
  RIGHT$: [undefined, POSITION],
  MID$: [undefined, POSITION],
  ...Object.fromEntries('POKE PEEK WAIT CALL HIMEM: LOMEM:'.split(' ').map((keyword) => [keyword, [ADDRESS]])),
  ...Object.fromEntries(
    'ON CHR$ TAB( SPC( HTAB SPEED= PDL COLOR= ROT= SCALE= PR# IN#'.split(' ').map((keyword) => [keyword, []]),
  ),
};

const isInteger = (name: string): boolean => /^\w+%/.test(name);

function rangeOf(scene: Scene, argument: Argument): Range | undefined {
  const { owner, role, group, text } = argument;
  if (role === 'subscript') return SUBSCRIPT;
  if (role === 'assigned') return isInteger(owner) ? INTEGER : undefined;
  const ranges = RANGES[owner];
  return ranges && scene.typeOf(text) === 'number' ? (ranges[group.indexOf(argument)] ?? BYTE) : undefined;
}

function limitOf({ owner, role }: Argument, [least, most, which = '']: Range, value: number | undefined): string {
  const subject =
    role === 'subscript'
      ? `a subscript of ${owner}`
      : role === 'assigned'
        ? `the integer ${owner}`
        : owner.replace(/\($/, '');
  if (value === undefined) return `${subject} goes from ${least} to ${most}${which}`;
  return value < least ? `${subject} goes no lower than ${least}` : `${subject} goes up to ${most}${which}`;
}

/** The operand that ends at the error, with the operator and the operand before it. */
function lastOperation(scene: Scene, operator: string): [left: Text, right: Text] | undefined {
  const { expression, at } = scene;
  const operands = operandsOf(expression.between(expression.start, at));
  const index = operands.findLastIndex(({ end }) => expression.words[end - expression.start] === operator && end < at);
  return index < 0 ? undefined : [operands[index], expression.between(operands[index].end + 1, at)];
}

function outOfRange(scene: Scene): string | undefined {
  let unknown: string | undefined;
  for (const argument of scene.arguments.filter(({ text }) => text.end <= scene.at)) {
    const { owner, text } = argument;
    const range = rangeOf(scene, argument);
    if (!range && owner !== 'LOG') continue;
    const value = scene.numberOf(text);
    if (!range) {
      if (value !== undefined && value <= 0) return `${scene.was(text, value)}; LOG needs a number above 0.`;
    } else if (value === undefined) {
      if (text.has('RND', 'PDL')) unknown ??= `${text} was out of range; ${limitOf(argument, range, value)}.`;
    } else if (value < range[0] || value >= range[1] + 1)
      return `${scene.was(text, value)}; ${limitOf(argument, range, value)}.`;
  }
  return unknown;
}

export function illegalQuantity(scene: Scene): string | undefined {
  const [closed] = scene.justClosed;
  if (closed?.owner === 'USR') return 'USR calls machine code, and none has been set up for it.';
  if (closed?.owner === 'ASC' && !scene.numberOf(closed.text)) {
    return `${closed.text} was the empty string${scene.whyEmpty(closed.text)}; ASC needs a character.`;
  }
  const [base, power] = lastOperation(scene, '^') ?? [];
  const [size, exponent] = [base, power].map((text) => (text && scene.numberOf(text)) ?? 0);
  if (size < 0 && exponent % 1 !== 0) {
    return `${base} ^ ${power} raises ${formatNumber(size)} to ${formatNumber(exponent)}; a negative number has only whole powers.`;
  }
  const { owner, text } = scene.arguments.findLast(({ text }) => text.end <= scene.at) ?? {};
  const found = outOfRange(scene);
  if (found || !text) return found;
  if (owner === 'DRAW' || owner === 'XDRAW') {
    return `There is no shape ${scene.numberOf(text) ?? text} in the shape table. Is a table loaded, with its address at 232 and 233?`;
  }
  return isInteger(text.code)
    ? `The item for ${text} was out of range; an integer goes from -32767 to 32767.`
    : undefined;
}

export function divisionByZero(scene: Scene): string | undefined {
  const [, divisor] = lastOperation(scene, '/') ?? [];
  const [closed] = scene.justClosed;
  if (closed?.owner === 'TAN' && !(divisor && scene.numberOf(divisor) === 0))
    return `${closed.text} was a right angle, which has no TAN.`;
  if (!divisor) return undefined;
  const cause = /^[\d.]+$/.test(divisor.code) ? `${scene.expression} has no answer` : scene.was(divisor, 0);
  return `${cause}; no number can be divided by 0.`;
}

function withValues(scene: Scene, text: Text): string {
  const values = scene.valuesIn(text);
  return values ? `${text} (${values})` : `${text}`;
}

export function overflow(scene: Scene): string {
  const { expression, read } = scene;
  const subject = read.has('INPUT', 'READ') ? `The number for ${expression}` : withValues(scene, expression);
  return `${subject} went beyond 1.7E+38, the largest number that Applesoft can hold.`;
}

export const stringTooLong = (scene: Scene): string =>
  `${withValues(scene, scene.expression)} would be too long; a string holds up to 255 characters.`;

export function formulaTooComplex({ expression, text }: Scene): string {
  const leak = /IF "+ THEN/.test(text.code)
    ? 'An IF that tests a bare string keeps one each time: write a comparison.'
    : 'Do it in two statements.';
  return `${expression} needed a fourth unfinished string, and Applesoft has room for three. ${leak}`;
}

const TAKES_A_STRING = ['LEN', 'VAL', 'ASC', 'LEFT$', 'RIGHT$', 'MID$'];
const TAKES_EITHER = ['', 'PRINT', 'IF', 'FRE', 'POS', 'INPUT', 'READ', 'GET', 'DIM'];

export function typeMismatch(scene: Scene): string | undefined {
  for (const argument of scene.arguments) {
    const { owner, role, text, group } = argument;
    const type = scene.typeOf(text);
    if (!type) {
      const operands = operandsOf(text);
      const [string, number] = ['string', 'number'].map((wanted) =>
        operands.find((operand) => scene.typeOf(operand) === wanted),
      );
      if (!string) continue;
      if (!number) return `${string} is a string; strings can be joined with + and compared, but nothing more.`;
      return `${string} is a string and ${number} is a number; they cannot be joined or compared. Convert one with STR$ or VAL.`;
    }
    const wantsString =
      role === 'assigned' ? /^\w+\$/.test(owner) : TAKES_A_STRING.includes(owner) && group[0] === argument;
    if (TAKES_EITHER.includes(owner) || wantsString === (type === 'string')) {
      if (role === 'assigned' && wantsString && scene.text.has('FOR'))
        return `${owner} is a string; a loop counts with a number.`;
      continue;
    }
    const wanted = wantsString ? 'a string' : 'a number';
    if (role === 'assigned')
      return `${text} is a ${type}, but ${owner} holds ${wanted}. Only names that end in $ hold strings.`;
    if (role === 'subscript')
      return `${text} is a string, but ${owner}( ) is taken for an array, whose subscripts are numbers.`;
    return `${text} is a ${type}; ${owner.replace(/\($/, '')} needs ${wanted} there.`;
  }
  return undefined;
}
