// Random statements that fall through to the next one.
import type { Dice } from '../dice.ts';
import { numeral } from '../operands.ts';
import { condition, number, numberVariable, ranged, string, stringVariable, variable } from './expressions.ts';

export type Maker = (dice: Dice) => string;

export function assignment(dice: Dice): string {
  if (dice.chance(35)) return `${stringVariable(dice)} = ${string(dice, dice.below(3))}`;
  return `${dice.chance(8) ? 'LET ' : ''}${numberVariable(dice)} = ${number(dice, dice.below(4))}`;
}

export function print(dice: Dice): string {
  const item = () =>
    dice.weighted(
      [6, () => number(dice, dice.below(3))],
      [5, () => string(dice, dice.below(3))],
      [1, () => `${dice.pick(['TAB(', 'SPC('])}${ranged(dice, 0, 45)})`],
    );
  const items = dice.several(0, 3, () => item() + dice.pick([';', ';', ';', ',', ',', ';" ";', ',,', ' ']));
  return `${dice.pick(['PRINT ', 'PRINT ', '?'])}${items.join('')}${dice.chance(75) ? item() : ''}`;
}

export function screenControl(dice: Dice): string {
  return dice.weighted(
    [5, () => `VTAB ${ranged(dice, 1, 24)}`],
    [5, () => `HTAB ${ranged(dice, 1, dice.pick([40, 40, 255]))}`],
    [5, () => dice.pick(['INVERSE', 'FLASH', 'NORMAL', 'NORMAL', 'HOME', 'TEXT'])],
    [3, () => `CALL ${dice.pick([-936, -958, -868, -922, -912, -998, -1008, -1036, -926, 64600])}`],
    [1, () => `SPEED= ${dice.between(235, 255)}`],
    [1, () => `POKE ${dice.pick([36, 37])},${dice.below(24)}`],
    [1, () => `POKE ${1024 + 128 * dice.below(8) + dice.below(120)},${dice.below(256)}`],
  );
}

/** A window that stays on the screen. */
export function textWindow(dice: Dice): string {
  const left = dice.below(30);
  const top = dice.below(22);
  const sides = `POKE 33,${dice.between(2, 40 - left)}: POKE 32,${left}`;
  const ends = `POKE 34,${top}: POKE 35,${dice.between(top + 1, 24)}`;
  return dice.pick([sides, ends, `${sides}: ${ends}`]) + dice.pick(['', ': HOME', ': PRINT']);
}

export function dimension(dice: Dice): string {
  const array = () => {
    const name = dice.pick('ATMQ');
    const bounds = dice.several(name === 'M' ? 2 : 1, name === 'Q' ? 4 : 1, () => ranged(dice, 4, 14));
    return `${name}${dice.pick(['', '%', '$'])}(${bounds.join(',')})`;
  };
  return `DIM ${dice.several(1, 2, array).join(',')}`;
}

/** One item of a DATA statement or of a reply to INPUT. */
export function dataItem(dice: Dice): string {
  return dice.weighted(
    [12, () => `${dice.between(-20, 300)}`],
    [3, () => numeral(dice).slice(0, 16)],
    [3, () => dice.pick(['YES', 'N', 'TWO WORDS', '  PADDED  ', '', 'lower', 'END'])],
    [2, () => dice.pick(['"QUOTED"', '"A,B:C"', '""', ' " X " ', '"A"B', 'A"B', '"OPEN', '1:2'])],
  );
}

export function variableList(dice: Dice): string {
  return dice.several(1, 3, () => variable(dice)).join(',');
}

export function housekeeping(dice: Dice): string {
  return dice.weighted(
    [6, () => dimension(dice)],
    [3, () => dice.pick(['X = FRE(0)', 'X = FRE("")', 'RESTORE', `X = RND(-${dice.below(99)})`])],
    [3, () => `POKE ${dice.between(768, 790)},${ranged(dice, 0, 255)}`],
    [2, () => `X = PEEK(${dice.between(2049, 2100)})`],
    [1, () => dice.pick(['CLEAR', 'TRACE', 'NOTRACE', 'REM A: "REMARK', ''])],
  );
}

export function ordinary(dice: Dice): string {
  return dice.weighted(
    [10, () => assignment(dice)],
    [8, () => print(dice)],
    [1, () => screenControl(dice)],
    [1, () => housekeeping(dice)],
  );
}

/** A few statements on one line, perhaps under an IF or in a short loop. */
export function compound(dice: Dice, statement: Maker): string {
  const body = dice.several(1, 3, () => statement(dice)).join(': ');
  const line = dice.weighted(
    [7, () => body],
    [2, () => `IF ${condition(dice)} THEN ${body}`],
    [2, () => `FOR L = 1 TO ${dice.between(1, 6)}: ${body}: NEXT`],
  );
  return line.length > 230 ? compound(dice, statement) : line;
}
