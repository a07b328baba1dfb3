// Random expressions that are mostly well formed and mostly within range, so that programs get somewhere.
import type { Dice } from '../dice.ts';
import { numeral } from '../operands.ts';

const REALS = ['A', 'B', 'C', 'X', 'Y', 'Z', 'A1', 'XY', 'SUM', 'NUMBER', 'I', 'J'];
const INTEGERS = ['A%', 'K%', 'N1%', 'COUNT%'];
const STRINGS = ['A$', 'B$', 'C$', 'S1$', 'NAME$'];
const WORDS = [
  '',
  'A',
  'B',
  'AB',
  ' ',
  'HELLO',
  'Apple IIe',
  '12',
  '-3.5E2',
  ' 7 UP',
  'A,B:C',
  'PRINT',
  '*-*-*-*-*-*-',
];
const RELATIONS = ['=', '<', '>', '<=', '>=', '<>', '=', '<', '>', '><', '=<', '> ='];
const SAFE_FUNCTIONS = ['ABS', 'SGN', 'INT', 'INT', 'SIN', 'COS', 'ATN', 'RND'];
const RISKY_FUNCTIONS = ['SQR', 'LOG', 'EXP', 'TAN'];
/** Locations that programs are told they may read: window, cursor, pointers, line numbers, error, graphics state. */
export const DOCUMENTED_ADDRESSES = [
  32, 33, 34, 35, 36, 37, 40, 41, 48, 50, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 115, 116, 118, 123, 124,
  125, 126, 175, 176, 201, 202, 205, 216, 218, 219, 222, 224, 225, 226, 228, 230, 231, 241, 243, 249,
];

export function literal(dice: Dice): string {
  return dice.weighted(
    [12, () => `${dice.below(dice.pick([3, 10, 10, 40, 300]))}`],
    [4, () => `${dice.below(10000) / dice.pick([10, 100, 1000, 10000])}`.replace(/^0\./, '.')],
    [1, () => dice.pick(['32767', '32768', '65535', '1E9', '.01', '1E-3', '3.14159265', '1E38', '999999999', '255'])],
    [
      1,
      () =>
        numeral(dice)
          .replace(/^[-+]|X/g, '')
          .slice(0, 14) || '.',
    ],
  );
}

function subscript(dice: Dice): string {
  return dice.weighted(
    [20, () => `${dice.below(6)}`],
    [8, () => dice.pick(['I', 'J', 'I + 1', 'RND(1) * 5', 'LEN(A$) / 30'])],
    [1, () => number(dice, 1)],
  );
}

function element(dice: Dice, suffix: string): string {
  if (dice.chance(25)) return `M${suffix}(${subscript(dice)},${subscript(dice)})`;
  return `${dice.pick('AT')}${suffix}(${subscript(dice)})`;
}

export function numberVariable(dice: Dice): string {
  return dice.weighted(
    [10, () => dice.pick(REALS)],
    [2, () => dice.pick(INTEGERS)],
    [3, () => element(dice, dice.pick(['', '', '%']))],
  );
}

export function stringVariable(dice: Dice): string {
  return dice.chance(75) ? dice.pick(STRINGS) : element(dice, '$');
}

export function variable(dice: Dice): string {
  return dice.chance(60) ? numberVariable(dice) : stringVariable(dice);
}

/** A value for a statement that takes `lowest` to `highest`; now and then it is a fraction, or out of range. */
export function ranged(dice: Dice, lowest: number, highest: number): string {
  return dice.weighted(
    [70, () => `${dice.between(lowest, highest)}`],
    [10, () => `${dice.pick([lowest, highest])}`],
    [12, () => `${lowest} + RND(1) * ${highest - lowest}`],
    [5, () => `${dice.between(lowest, highest)}.7`],
    [1, () => `${dice.pick([lowest - 1, highest + 1, 256, 65536])}`],
    [1, () => number(dice, 1)],
  );
}

export function condition(dice: Dice, depth = 1): string {
  return dice.weighted(
    [6, () => `${number(dice, depth - 1)} ${dice.pick(RELATIONS)} ${number(dice, depth - 1)}`],
    [2, () => `${string(dice, depth - 1)} ${dice.pick(RELATIONS)} ${string(dice, depth - 1)}`],
    [
      depth > 0 ? 2 : 0,
      () => `${condition(dice, depth - 1)} ${dice.pick(['AND', 'OR'])} ${condition(dice, depth - 1)}`,
    ],
    [1, () => `${dice.pick(['', 'NOT '])}${dice.chance(85) ? numberVariable(dice) : `${string(dice, 0)} = "A"`}`],
  );
}

export function number(dice: Dice, depth = 2): string {
  if (depth <= 0) return dice.chance(55) ? literal(dice) : numberVariable(dice);
  const inner = () => number(dice, depth - dice.between(1, 2));
  return dice.weighted(
    [60, () => `${inner()} ${dice.pick('++--***')} ${inner()}`],
    [12, () => `${inner()} / ${dice.chance(80) ? dice.between(1, 99) : inner()}`],
    [4, () => `${inner()} ^ ${dice.pick(['2', '3', '.5', '-1', '0', inner()])}`],
    [16, () => `(${number(dice, depth)})`],
    [8, () => `${dice.pick(['-', '-', '+', 'NOT '])}${inner()}`],
    [8, () => `(${condition(dice, depth - 1)})`],
    [16, () => `${dice.pick(SAFE_FUNCTIONS)}(${inner()})`],
    [6, () => `${dice.pick(RISKY_FUNCTIONS)}(${dice.chance(70) ? literal(dice) : inner()})`],
    [12, () => `${dice.pick(['LEN', 'LEN', 'VAL', 'VAL', 'ASC'])}(${string(dice, depth - 1)})`],
    [4, () => dice.pick(['POS(0)', 'FRE(0)', `PEEK(${dice.pick(DOCUMENTED_ADDRESSES)})`])],
    [1, () => dice.pick([`FN F(${inner()})`, string(dice, 0)])],
  );
}

export function string(dice: Dice, depth = 2): string {
  if (depth <= 0) return dice.chance(50) ? `"${dice.pick(WORDS)}"` : stringVariable(dice);
  const inner = () => string(dice, depth - dice.between(1, 2));
  return dice.weighted(
    [10, () => `${inner()} + ${inner()}`],
    [5, () => `${dice.pick(['LEFT$', 'RIGHT$'])}(${inner()},${ranged(dice, 1, 9)})`],
    [5, () => `MID$(${inner()},${ranged(dice, 1, 6)}${dice.chance(60) ? `,${ranged(dice, 0, 6)}` : ''})`],
    [3, () => `STR$(${number(dice, depth - 1)})`],
    [3, () => `CHR$(${dice.chance(90) ? ranged(dice, 32, 126) : dice.pick([0, 7, 8, 10, 13, 34, 141, 193, 255])})`],
    [1, () => `(${inner()})`],
  );
}
