// Families for expressions, strings, arrays, functions and input.
import type { Dice } from '../dice.ts';
import { numeral } from '../operands.ts';
import { literal, number, numberVariable, string, stringVariable, variable } from './expressions.ts';
import { exercise, numbered } from './layout.ts';
import { assignment, compound, dataItem, dimension, ordinary, print, variableList } from './statements.ts';

function startingValues(dice: Dice): string {
  return dice.several(2, 5, () => `${numberVariable(dice)} = ${literal(dice)}`).join(': ');
}

export function expressions(dice: Dice): string[] {
  return exercise(dice, [startingValues(dice)], () =>
    dice.weighted(
      [5, () => `PRINT ${number(dice, dice.between(1, 4))}`],
      [3, () => assignment(dice)],
      [1, () => `X = VAL("${numeral(dice)}"): PRINT X`],
    ),
  );
}

/** Strings in so small a heap that garbage is collected in the middle of expressions. */
export function strings(dice: Dice): string[] {
  const room = dice.pick([150, 300, 600, 1200, 5000]);
  const opening = [`DIM A$(7),T$(7),M$(5,5): HIMEM: PEEK(109) + 256 * PEEK(110) + ${room}`];
  return exercise(dice, opening.slice(dice.chance(80) ? 0 : 1), () =>
    dice.weighted(
      [8, () => `${stringVariable(dice)} = ${string(dice, dice.below(4))}`],
      [2, () => `FOR I = 0 TO 5: A$(I) = ${string(dice)}: B$ = B$ + ${string(dice, 1)}: NEXT I`],
      [3, () => `PRINT ${string(dice, 3)}`],
      [1, () => `PRINT ${string(dice)} ${dice.pick('<=>')} ${string(dice)}`],
      [1, () => dice.pick(['PRINT FRE(0)', 'PRINT PEEK(111)', 'PRINT FRE(A$ + "X")'])],
    ),
  );
}

export function arrays(dice: Dice): string[] {
  const subscripts = () => dice.several(1, 4, () => dice.below(7)).join(',');
  // Under a graphics page every byte of a variable shows, even those that mean nothing.
  const placing = dice.chance(30) ? ['LOMEM: 16384'] : [];
  return exercise(dice, [...placing, dimension(dice)], () =>
    dice.weighted(
      [6, () => assignment(dice)],
      [2, () => `FOR I = 0 TO 5: ${dice.pick(['A(I)', 'T%(I)', 'M(I,5 - I)', 'A(T%(I))'])} = ${number(dice)}: NEXT I`],
      [2, () => `Q${dice.pick(['', '%'])}(${subscripts()}) = ${number(dice, 1)}`],
      [1, () => dimension(dice)],
      [2, () => print(dice)],
    ),
  );
}

export function functions(dice: Dice): string[] {
  const call = (): string => `FN ${dice.pick('FFGGH')}(${dice.chance(20) ? call() : number(dice, 1)})`;
  const define = (name: string) => {
    const parameter = dice.pick(['X', 'X', 'A', 'P']);
    const body = `${parameter} ${dice.pick('+-*')} ${dice.chance(20) ? call() : number(dice)}`;
    return `DEF FN ${name}(${parameter}) = ${body}`;
  };
  const statement = () =>
    dice.weighted(
      [5, () => `PRINT ${call()}`],
      [3, () => `${numberVariable(dice)} = ${number(dice, 1)} + ${call()}`],
      [1, () => define(dice.pick('FGH'))],
      [2, () => ordinary(dice)],
    );
  const lines = [...Array.from('FGH', define), ...dice.several(2, 6, () => compound(dice, statement))];
  return [...numbered(lines), 'RUN', ...dice.several(1, 3, statement)];
}

export function input(dice: Dice): string[] {
  const items = () => dice.several(1, 4, () => dataItem(dice)).join(',');
  const statement = () =>
    dice.weighted(
      [5, () => `INPUT ${dice.pick(['', '', '"HOW MANY? ";', '"";'])}${variableList(dice)}`],
      [2, () => `GET ${dice.chance(75) ? stringVariable(dice) : variable(dice)}`],
      [4, () => `READ ${variableList(dice)}`],
      [4, () => `DATA ${items()}`],
      [1, () => 'RESTORE'],
      [3, () => `PRINT ${variableList(dice)}`],
    );
  const reply = () =>
    dice.weighted(
      [14, () => items().trim() || '@keys {RETURN}'],
      [2, () => `@keys ${dice.pick(['Y', '5', '-', ',', ':', '"', '{RETURN}', '{SPACE}', '{^C}', '{ESC}', '{^@}'])}`],
      [1, () => `${items()}${dice.pick(['{^X}', '{LEFT}', '{RIGHT}', '{^C}'])}${dataItem(dice)}`],
      [1, () => dice.pick(['{^C}', 'CONT', 'RUN'])],
    );
  const lines = dice.several(3, 8, () => compound(dice, statement));
  const program = numbered([`DATA ${items()},${items()}`, ...lines, 'END']);
  const handler = ['1 ONERR GOTO 900', '900 PRINT "E";PEEK(222): E = E + 1: IF E < 4 THEN RESUME'];
  return [...program, ...(dice.chance(25) ? handler : []), 'RUN', ...dice.several(4, 12, reply)];
}
