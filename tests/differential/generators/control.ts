// Families for loops, jumps, subroutines and error handlers, tidy and tangled.
import type { Dice } from '../dice.ts';
import { condition, number, ranged } from './expressions.ts';
import { numbered } from './layout.ts';
import { compound, ordinary } from './statements.ts';

function loopHead(dice: Dice, counter: string): string {
  const range = dice.weighted(
    [5, () => `${dice.below(3)} TO ${dice.below(5)}`],
    [2, () => `${dice.below(6)} TO ${dice.below(3)} STEP -${dice.pick(['1', '2', '1.5'])}`],
    [2, () => `0 TO ${dice.pick(['1 STEP .3', '.5 STEP .1', '1 STEP 1 / 3', '0 STEP 0', '1E9 STEP 4E8'])}`],
    [1, () => `SGN(${number(dice, 1)}) TO RND(1) * 3`],
  );
  return `FOR ${counter} = ${range}`;
}

function block(dice: Dice, counters: string): string[] {
  const part = () =>
    dice.weighted(
      [5, () => [compound(dice, ordinary)]],
      [2, () => [`GOSUB ${dice.pick([1000, 2000])}`]],
      [1, () => [`ON ${ranged(dice, 0, 3)} GOSUB 1000,2000`]],
      [
        counters ? 3 : 0,
        () => [loopHead(dice, counters[0]), ...block(dice, counters.slice(1)), `NEXT ${dice.pick(['', counters[0]])}`],
      ],
    );
  return dice.several(1, 3, part).flat();
}

export function structured(dice: Dice): string[] {
  const subroutines = [`1000 ${compound(dice, ordinary)}`, '1010 RETURN', `2000 ${ordinary(dice)}: GOSUB 1000: RETURN`];
  return [...numbered([...block(dice, 'IJK'), ...block(dice, 'IJ'), 'END']), ...subroutines, 'RUN'];
}

function jump(dice: Dice, line: number, lines: number): string {
  const ahead = () => 10 * dice.between(line + 1, lines + 1) + (dice.chance(2) ? 5 : 0);
  const counter = () => dice.pick('IJK');
  return dice.weighted(
    [6, () => loopHead(dice, counter())],
    [6, () => `NEXT ${dice.several(0, dice.pick([1, 1, 2]), counter).join(',')}`],
    [4, () => `GOSUB ${ahead()}`],
    [3, () => dice.pick(['RETURN', 'RETURN', 'POP'])],
    [1, () => `GOTO ${ahead()}`],
    [3, () => `IF ${condition(dice)} ${dice.pick(['THEN', 'GOTO', 'THEN GOTO'])} ${ahead()}`],
    [2, () => `G = G + 1: IF G < ${dice.pick([5, 30])} THEN ${dice.pick(['', 'GOSUB '])}${10 * dice.between(1, line)}`],
    [2, () => `ON ${ranged(dice, 0, 3)} ${dice.pick(['GOTO', 'GOSUB'])} ${dice.several(1, 3, ahead).join(',')}`],
    [1, () => dice.pick(['STOP', 'END', 'CLEAR', `LIST ${ahead()}`, `RUN ${ahead()}`])],
  );
}

function tangle(dice: Dice): string[] {
  const count = dice.between(4, 12);
  const lines = Array.from({ length: count }, (_, index) => {
    const statement = () => (dice.chance(60) ? jump(dice, index + 1, count) : dice.pick([ordinary(dice), 'PRINT I;J']));
    return `PRINT "${index + 1} ";: ${dice.several(1, 2, statement).join(': ')}`;
  });
  return numbered([...lines, 'END']);
}

function afterwards(dice: Dice): string[] {
  const commands = ['CONT', 'CONT', 'NEXT', 'RETURN', 'GOTO 20', 'GOSUB 30', 'PRINT I,J,K', '15 REM', 'X = 1 / 0'];
  return dice.several(0, 3, () => dice.pick(commands));
}

export function tangled(dice: Dice): string[] {
  return [...tangle(dice), 'RUN', ...afterwards(dice)];
}

export function errorHandlers(dice: Dice): string[] {
  const faults = ['X = 1 / Z', 'X = LOG(Z)', 'A(11 - Z) = 1', 'X = 2 * (3 + SQR(Z - 1))', 'A$ = 5', 'READ X', 'PRUNT'];
  const planted = dice.several(1, 3, () => `${10 * dice.between(1, 4) + 5} ${dice.pick(faults)}`);
  const exit = dice.pick(['RESUME', 'Z = 1: RESUME', 'GOTO 30', 'CALL -3288: GOTO 40', 'RETURN', 'NEXT', 'POKE 216,0']);
  const handler = [
    '5 ONERR GOTO 900',
    '900 PRINT "E";PEEK(222);"@";PEEK(218) + 256 * PEEK(219);" ";',
    `910 E = E + 1: IF E > ${dice.pick([3, 3, 40])} THEN END`,
    `920 ${exit}`,
  ];
  return [...tangle(dice), ...planted, ...handler, 'RUN', ...afterwards(dice)];
}

/** Subroutines, loops and parentheses piled up until the stack is nearly full, or overflows. */
export function deepStack(dice: Dice): string[] {
  const loops = dice.several(0, 9, (index) => `FOR L${index} = 1 TO 1`);
  const depth = dice.below(dice.pick([3, 30]));
  const nested = `X = ${dice.pick(['(', '1 + (', 'ABS(', '-(', 'A(']).repeat(depth)}0${')'.repeat(depth)}`;
  const work = dice.chance(40) ? nested : ordinary(dice);
  return [...numbered([loops.join(': ') || 'REM', 'D = D + 1', work, 'GOSUB 20']), 'RUN', 'PRINT D'];
}
