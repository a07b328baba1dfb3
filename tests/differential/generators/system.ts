// Families for programs that rearrange memory or patch themselves, and for the Monitor.
import type { Dice } from '../dice.ts';
import { numberVariable, stringVariable } from './expressions.ts';
import { exercise } from './layout.ts';
import { ordinary } from './statements.ts';

const NOTE_ADDRESS = 'POKE 780,PEEK(131): POKE 781,PEEK(132)';

export function memory(dice: Dice): string[] {
  // Line 1 is stored from 2053: PRINT, then five digits.
  const patch = () => `POKE ${dice.between(2054, 2058)},${dice.pick([32, 44, 46, 49, 55, 65, 200, 202])}`;
  const poke = () => `POKE P,${dice.between(129, 140)}`;
  const statement = () =>
    dice.weighted(
      [8, () => ordinary(dice)],
      [2, () => `HIMEM: ${dice.pick([8192, 16384, 30000, -30000, 2000])}`],
      [1, () => `LOMEM: ${dice.pick([5000, 16384, 24576, 33000])}`],
      [3, () => `${patch()}: GOSUB 2`],
      [2, () => `${numberVariable(dice)} = 5: X = PEEK(131) + 256 * PEEK(132): PRINT X`],
      [1, () => `${stringVariable(dice)} = "AB" + "C": PRINT PEEK(PEEK(111) + 256 * PEEK(112))`],
      [
        2,
        () =>
          `X = 1.5: ${NOTE_ADDRESS}: P = PEEK(780) + 256 * PEEK(781) + ${dice.below(5)}: PRINT PEEK(P): ${poke()}: PRINT X;R`,
      ],
      [1, () => `FOR X = 1 TO 3: ${dice.pick(['X = X + .5', 'PRINT X', 'Y = Y + X: GOSUB 2'])}: NEXT`],
      [1, () => 'A(2) = 7: STORE A: A(2) = 0: RECALL A: PRINT A(2)'],
      [1, () => `POKE 768,169: POKE 769,${dice.between(160, 223)}: POKE 770,76: POKE 771,237: POKE 772,253: CALL 768`],
      [1, () => `PRINT PDL(${dice.below(4)}),PEEK(-16287) > 127`],
    );
  return [
    '1 PRINT 12345: IF R THEN R = 0: RETURN',
    '2 IF PEEK(248) < 248 THEN R = 1: GOTO 1',
    ...exercise(dice, [], statement),
  ];
}

export function monitor(dice: Dice): string[] {
  const hex = (value: number) => value.toString(16).toUpperCase();
  const byte = () => hex(dice.below(256));
  const address = () => hex(dice.between(0x300, 0x330));
  const range = () => `${address()}.${address()}`;
  const command = () =>
    dice.weighted(
      [5, () => `${address()}${dice.pick([':', ':', '{RETURN}:'])}${dice.several(1, 12, byte).join(' ')}`],
      [
        4,
        () =>
          dice.pick([
            address(),
            range(),
            `${address()} .${address()}`,
            `${address()} ${range()}`,
            `${address()}{RETURN}`,
          ]),
      ],
      [2, () => `${address()}<${range()}${dice.pick('MV')}`],
      [2, () => `${address()}L`],
      [2, () => `${byte()}${dice.pick('+-')}${byte()}`],
      [1, () => dice.pick(['I', 'N', 'Q', '3Z0'])],
    );
  return ['CALL -151', `${address()}:${byte()}`, ...dice.several(3, 9, command), '{^C}', 'PRINT PEEK(770)'];
}
