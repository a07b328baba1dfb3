// Families for the text screen and both kinds of graphics.
import type { Dice } from '../dice.ts';
import { ranged } from './expressions.ts';
import { exercise } from './layout.ts';
import { print, screenControl, textWindow } from './statements.ts';

function textStatement(dice: Dice): string {
  return dice.weighted([3, () => print(dice)], [2, () => screenControl(dice)]);
}

export function printing(dice: Dice): string[] {
  return exercise(dice, [], textStatement);
}

export function windows(dice: Dice): string[] {
  return exercise(dice, [textWindow(dice)], () => (dice.chance(8) ? `TEXT: ${textWindow(dice)}` : textStatement(dice)));
}

export function eightyColumns(dice: Dice): string[] {
  const control = () => `PRINT CHR$(${dice.pick([8, 10, 11, 12, 14, 15, 17, 18, 21, 22, 23, 25, 26, 28, 29])});`;
  return ['PR#3', ...exercise(dice, [], () => (dice.chance(15) ? control() : textStatement(dice)))];
}

export function lowResolution(dice: Dice): string[] {
  const x = () => ranged(dice, 0, 39);
  const y = () => ranged(dice, 0, dice.pick([39, 39, 47]));
  return exercise(dice, ['GR: COLOR= 9'], () =>
    dice.weighted(
      [4, () => `COLOR= ${ranged(dice, 0, dice.pick([15, 15, 255]))}`],
      [5, () => `PLOT ${x()},${y()}`],
      [3, () => `HLIN ${x()},${x()} AT ${y()}`],
      [3, () => `VLIN ${y()},${y()} AT ${x()}`],
      [2, () => `PRINT SCRN(${x()},${y()})`],
      [1, () => dice.pick(['GR', 'TEXT', 'POKE -16302,0', 'CALL -1998', 'CALL -1994', 'HOME'])],
    ),
  );
}

function point(dice: Dice): string {
  return `${ranged(dice, 0, 279)},${ranged(dice, 0, 191)}`;
}

function highResolutionStatement(dice: Dice): string {
  const switches = ['POKE -16302,0', 'POKE -16299,0', 'POKE -16304,0', 'POKE 230,64', 'POKE 230,32', 'TEXT'];
  return dice.weighted(
    [8, () => `HCOLOR= ${ranged(dice, 0, 7)}`],
    [12, () => `HPLOT ${dice.several(1, 4, () => point(dice)).join(' TO ')}`],
    [4, () => `HPLOT TO ${point(dice)}`],
    [2, () => dice.pick(switches)],
    [1, () => dice.pick(['HGR', 'HGR2', 'CALL 62454', 'CALL -3086', 'PRINT PEEK(224),PEEK(226),PEEK(38),PEEK(48)'])],
  );
}

export function highResolution(dice: Dice): string[] {
  return exercise(dice, [`${dice.pick(['HGR', 'HGR2'])}: HCOLOR= 3`], highResolutionStatement);
}

export function shapes(dice: Dice): string[] {
  const [first, second] = dice.several(2, 2, () => [...dice.several(1, 9, () => dice.between(1, 255)), 0]);
  const table = [2, 0, 6, 0, 6 + first.length, 0, ...first, ...second];
  const statement = () =>
    dice.weighted(
      [6, () => `${dice.pick(['DRAW', 'XDRAW'])} ${ranged(dice, 1, 2)}${dice.chance(75) ? ` AT ${point(dice)}` : ''}`],
      [3, () => `ROT= ${ranged(dice, 0, dice.pick([64, 64, 255]))}`],
      [2, () => `SCALE= ${ranged(dice, 1, dice.pick([3, 12, 40]))}`],
      [1, () => 'PRINT PEEK(234)'],
      [2, () => highResolutionStatement(dice)],
    );
  return [
    `1 DATA ${table.join(',')}`,
    `FOR I = 1 TO ${table.length}: READ B: POKE 799 + I,B: NEXT: POKE 232,32: POKE 233,3`,
    ...exercise(dice, ['HGR: HCOLOR= 3: SCALE= 1: ROT= 0: HPLOT 9,9'], statement),
  ];
}
