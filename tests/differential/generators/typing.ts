// Families for the prompt: editing a program, and lines with typing mistakes.
import { KEYWORDS, kindOf } from '../../../emulator/applesoft/keywords.ts';
import type { Dice } from '../dice.ts';
import { type Family, numbered } from './layout.ts';
import { compound, ordinary } from './statements.ts';

/** A slip with these would run or overwrite arbitrary memory, or wait for ever on a tape or an empty slot. */
const HAZARDS = /CALL|POKE|PEEK|HGR|WAIT|USR|&|PR#|IN#|LOAD|RECALL|MEM:/;
const HARMLESS_KEYWORDS = KEYWORDS.filter((keyword) => !HAZARDS.test(keyword));

function slip(dice: Dice, line: string): string {
  const at = dice.below(line.length);
  const [before, after] = [line.slice(0, at), line.slice(at)];
  const stray = () => dice.pick('(),;:"$%=+-*<>. 019AEOT?!');
  return dice.weighted(
    [4, () => before + after.slice(1)],
    [4, () => before + stray() + after],
    [3, () => before + stray() + after.slice(1)],
    [2, () => before + after.slice(1, 2) + after.slice(0, 1) + after.slice(2)],
    [2, () => before + dice.pick(HARMLESS_KEYWORDS) + after],
    [2, () => before + after.replace(/[^ ,(]*/, '')],
    [1, () => before || line],
    [1, () => line.replaceAll(' ', '')],
  );
}

export function withMistakes(dice: Dice, family: Family): string[] {
  const mistyped = (line: string) => (/^@|\{/.test(line) || HAZARDS.test(line) ? line : slip(dice, line));
  return family(dice)
    .map((line) => (line !== 'RUN' && dice.chance(40) ? mistyped(line) : line))
    .filter((line) => line.trim());
}

/** Statements made of keywords, operands and signs in no sensible order. */
export function jumbles(dice: Dice): string[] {
  const statements = HARMLESS_KEYWORDS.filter(
    (keyword) => kindOf(keyword) === 'statement' && !/DRAW|SPEED|STORE|SAVE/.test(keyword),
  );
  const others = HARMLESS_KEYWORDS.filter((keyword) => kindOf(keyword) !== 'statement');
  const piece = () =>
    dice.weighted(
      [6, () => dice.pick(['0', '1', '2', '20', '30', '1.5', 'A', 'B', 'A$', 'A%', 'A(1)', '"X"', '(1)'])],
      [4, () => dice.pick(',,,;:=()-"')],
      [2, () => dice.pick(others)],
      [1, () => dice.pick(statements)],
    );
  const line = () =>
    [dice.pick([...statements, 'A', 'A =', 'A$ =', '?', '?', 'IF']), ...dice.several(0, 4, piece)].join(' ');
  const tries = dice.several(3, 6, () => (dice.chance(50) ? [line()] : [`20 ${line()}: PRINT "ON"`, 'RUN']));
  return ['10 A = 2: B$ = "Y"', '30 PRINT "END": DATA 1,2', ...tries.flat(), '1'];
}

export function editing(dice: Dice): string[] {
  const line = () => 5 * dice.below(14);
  const keys = ['{LEFT}', '{LEFT}', '{RIGHT}', '{RIGHT}', '{^X}', '{UP}', '{DOWN}', '{DELETE}', '{^G}', 'A', '1', '?'];
  const escapes = () => `{ESC}${dice.several(0, 4, () => dice.pick('IJKM')).join('')}${dice.pick('ABCDEF@ ')}`;
  const command = () =>
    dice.weighted(
      [4, () => `${line()} ${compound(dice, ordinary)}`],
      [1, () => `${line()} ${dice.several(1, 8, () => dice.pick([...HARMLESS_KEYWORDS, ...'ANO" :1'])).join('')}`],
      [2, () => `${line()}`],
      [4, () => `LIST ${dice.pick(['', `${line()}`, `${line()}-`, `-${line()}`, `${line()},${line()}`])}`],
      [2, () => `DEL ${line()},${line()}`],
      [3, () => dice.pick(['RUN', 'RUN', `RUN ${line()}`, 'CONT', 'NEW', 'CLEAR', 'POKE 33,33'])],
      [2, () => `PRINT 12${dice.several(1, 8, () => (dice.chance(20) ? escapes() : dice.pick(keys))).join('')}`],
    );
  return [...numbered(dice.several(2, 5, () => compound(dice, ordinary))), ...dice.several(3, 8, command)];
}
