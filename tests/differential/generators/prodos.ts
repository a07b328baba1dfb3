// Families for ProDOS: its commands at the prompt, text files, EXEC, and garbage collection.
import type { Dice } from '../dice.ts';
import { numbered } from './layout.ts';
import { compound, ordinary, print, variableList } from './statements.ts';

const send = (text: string) => `PRINT D$"${text}"`;

function path(dice: Dice): string {
  const folder = dice.chance(30) ? dice.pick(['SUB/', 'SUB/', '/BLANK/', '/RAM/', '/BLANK/SUB/', '/NO/']) : '';
  return folder + dice.pick(['ONE', 'ONE', 'ONE', 'TWO', 'two', 'SUB', 'A.LONG.NAME.15C']);
}

function command(dice: Dice): string {
  const odd = dice.chance(10)
    ? dice.pick([',V1', ',D1', ',S6', ',S3,D2', ',D2', ',D3', ',L0', ',TTXT', ',Q', ','])
    : '';
  const place = () => (dice.chance(20) ? `,B${dice.pick([1, 600, 140000])}` : '');
  const plain = ['LOAD', 'LOAD', 'DELETE', 'LOCK', 'UNLOCK', 'VERIFY', 'STORE', 'RESTORE', 'CREATE'];
  const text = dice.weighted(
    [5, () => `SAVE ${path(dice)}`],
    [8, () => `${dice.pick(plain)} ${path(dice)}`],
    [1, () => `RENAME ${path(dice)},${path(dice)}`],
    [2, () => `BSAVE ${path(dice)},A$6000,${dice.pick(['L1', 'L512', 'L513', 'E$6FFF'])}${place()}`],
    [2, () => `BLOAD ${path(dice)},A$2000${dice.pick(['', ',L10', ',TBAS'])}${place()}`],
    [3, () => dice.pick(['CAT', 'CATALOG', 'CATALOG SUB', 'CAT /RAM'])],
    [2, () => `PREFIX ${dice.pick(['SUB', '/BLANK', '/RAM', '/'])}`],
    [1, () => dice.pick(['CREATE SUB', 'CREATE SUB', 'FRE', 'FLUSH', 'CLOSE', 'NOMON'])],
  );
  return text + odd;
}

export function prodosCommands(dice: Dice): string[] {
  const line = () =>
    dice.weighted(
      [9, () => command(dice)],
      [2, () => `${dice.between(1, 50)} ${compound(dice, ordinary)}`],
      [1, () => compound(dice, ordinary)],
      [2, () => `${dice.between(1, 50)} PRINT CHR$(4);"${command(dice)}"`],
      [3, () => dice.pick(['RUN', 'RUN', 'LIST', 'NEW', 'PREFIX', `RUN ${path(dice)}`, `CHAIN ${path(dice)}`])],
    );
  return ['@prodos', `10 ${compound(dice, ordinary)}`, ...dice.several(5, 14, line)];
}

export function prodosTextFiles(dice: Dice): string[] {
  const visit = (index: number) => {
    const name = dice.chance(75) ? 'ONE' : dice.pick(['TWO', '/RAM/ONE']);
    const writing = index === 0 || dice.chance(35);
    const random = dice.chance(25);
    const place = (random ? `,R${dice.below(3)}` : '') + (dice.chance(15) ? `,${dice.pick('BF')}${dice.below(5)}` : '');
    const transfer = () =>
      writing
        ? dice.pick([print(dice), 'FOR I = 1 TO 9: PRINT I * I: NEXT', 'PRINT "1,TWO,3"', 'PRINT "CAT"', 'LIST 10'])
        : dice.pick(['INPUT A$: PRINT A$', 'INPUT "?";B$', `INPUT ${variableList(dice)}`, 'GET C$: PRINT C$']);
    const opening = index && dice.chance(20) ? 'APPEND' : 'OPEN';
    return [
      send(`${opening} ${name}${random ? `,L${dice.pick([20, 300])}` : ''}`),
      ...(dice.chance(10) ? [send(`POSITION ${name},F${dice.below(4)}`)] : []),
      send(`${writing ? 'WRITE' : 'READ'} ${name}${place}`),
      ...dice.several(1, 3, transfer),
      send(dice.pick(['CLOSE', 'CLOSE', 'CLOSE', `CLOSE ${name}`, 'FLUSH', ''])),
    ];
  };
  const opening = dice.pick(['REM', 'REM', 'REM', 'TRACE', 'ONERR GOTO 900', 'ONERR GOTO 900']);
  const program = numbered(['D$ = CHR$(4)', opening, ...dice.several(2, 3, visit).flat(), 'END']);
  const handler = `900 POKE 216,0: ${send('CLOSE')}: PRINT PEEK(222),PEEK(218)`;
  return ['@prodos', ...program, handler, 'RUN', 'CLOSE', dice.pick(['CATALOG', 'CATALOG', 'EXEC ONE'])];
}

export function prodosGarbage(dice: Dice): string[] {
  const count = dice.between(5, 70);
  const pause = dice.pick(['FRE', 'STORE V', 'RESTORE V', 'APPEND F', 'CLOSE', 'CHAIN P,@50']);
  const program = [
    `10 HIMEM: ${256 * dice.between(20, 27)}: D$ = CHR$(4): DIM A$(${count}): ${send('SAVE P')}: ${send('STORE V')}`,
    `20 FOR I = 1 TO ${dice.between(100, 450)}: A$(RND(1) * ${count}) = STR$(I) + "${'X'.repeat(dice.between(1, 25))}"`,
    `30 IF I = ${dice.between(50, 300)} THEN ${send(pause)}: PRINT D$`,
    '40 NEXT',
    '50 PRINT PEEK(48713);A$(1)',
  ];
  return ['@prodos', ...program, 'RUN', dice.pick(['FRE', 'CLOSE', 'PRINT FRE(0)'])];
}
